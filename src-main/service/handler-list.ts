import { readdirSync } from 'node:fs'
import type { Handler } from './handler.ts'

interface HandlerFile {
  handlers: Handler[]
}

/** Each file directly in `handlers/` exports `handlers`. */
export async function loadHandlers(): Promise<Handler[]> {
  const loaders = import.meta.env
    ? Object.values(import.meta.glob<HandlerFile>('./handlers/*.ts'))
    : readdirSync(new URL('handlers', import.meta.url))
        .filter((name) => name.endsWith('.ts'))
        .map((name) => (): Promise<HandlerFile> => import(/* @vite-ignore */ `./handlers/${name}`))
  return (await Promise.all(loaders.map((load) => load()))).flatMap(({ handlers }) => handlers)
}
