import { statfsSync, statSync } from 'node:fs'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'

export const UNREADABLE_FOLDER = m(
  'The folder {folder} does not exist, or cannot be read.',
  'Folder {folder} nie istnieje albo nie można go odczytać.',
)

export interface Disk {
  /** The same for two folders on one volume. */
  device: bigint
  /** Infinite where the system does not tell. */
  freeBytes: number
}

function freeBytesIn(folder: string): number {
  try {
    const { blocks, bavail, bsize } = statfsSync(folder)
    return blocks > 0 ? bavail * bsize : Infinity
  } catch {
    return Infinity
  }
}

export function diskOf(folder: string): Disk {
  try {
    return { device: statSync(folder, { bigint: true }).dev, freeBytes: freeBytesIn(folder) }
  } catch (cause) {
    throw new Problem(UNREADABLE_FOLDER, { folder }, { cause })
  }
}
