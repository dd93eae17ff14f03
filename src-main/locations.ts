import { extname } from 'node:path'
import { fileURLToPath } from 'node:url'

const here = import.meta.url
const extension = extname(here)
const root = new URL(extension === '.ts' ? '../' : '../../', here)

/** A worker's file, from source or in the build, by its path in src-main: `workerPath('papers/pdf.worker')`. */
export function workerPath(name: `${string}.worker`): string {
  return fileURLToPath(new URL(name + extension, here))
}

/** A file or folder that ships with Parkiet, by its path in the project: `shippedPath('resources/drills')`. */
export function shippedPath(path: `${'resources' | 'out'}/${string}`): string {
  return fileURLToPath(new URL(path, root))
}
