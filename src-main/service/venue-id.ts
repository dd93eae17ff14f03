import { hash } from 'node:crypto'
import { resolve } from 'node:path'

/** The same file keeps its id across restarts, so a page that reconnects finds its venue. */
export const idOf = (file: string): string => hash('sha256', resolve(file)).slice(0, 12)
