import { randomUUID } from 'node:crypto'
import { existsSync, mkdirSync, opendirSync, rmSync, statfsSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { cannotWrite, writeWhole } from '#main/files/write-file.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { stillWorking } from './serve-jobs.ts'

const UNWRITABLE = m(
  'The folder {folder} cannot be made or written to; check the path and the permissions.',
  'Nie można utworzyć folderu {folder} ani w nim zapisywać; sprawdź ścieżkę i uprawnienia.',
)

export interface Disk {
  /** The same for two folders on one volume. */
  device: bigint
  /** Null where the system does not tell. */
  freeBytes: number | null
}

export interface FileToWrite {
  path: string
  bytes: Uint8Array
}

/** On Windows even a recursive `mkdir` fails on a drive's root. */
function makeIfAbsent(folder: string): void {
  if (!existsSync(folder)) mkdirSync(folder, { recursive: true })
}

/** Only a real write tells: `access` knows neither Windows' access lists nor a share's. */
function tryWriting(folder: string): void {
  const trial = join(folder, `.parkiet-${randomUUID()}.partial`)
  try {
    writeFileSync(trial, 'trial', { flush: true })
  } finally {
    rmSync(trial, { force: true })
  }
}

export function diskOf(folder: string): Disk {
  const { dev: device } = statSync(folder, { bigint: true })
  try {
    const { blocks, bavail, bsize } = statfsSync(folder)
    return { device, freeBytes: blocks > 0 ? bavail * bsize : null }
  } catch {
    return { device, freeBytes: null }
  }
}

export const FOLDER_JOBS = {
  prepare(folder: string): void {
    try {
      makeIfAbsent(folder)
      tryWriting(folder)
    } catch (cause) {
      throw new Problem(UNWRITABLE, { folder }, { cause })
    }
  },

  touch(folder: string, use: 'read' | 'write'): void {
    try {
      if (use === 'write') tryWriting(folder)
      else opendirSync(folder).closeSync()
    } catch {
      // A refusal is an answer too.
    }
  },

  async write(files: FileToWrite[]): Promise<void> {
    for (const { path, bytes } of files) {
      try {
        makeIfAbsent(dirname(path))
      } catch (error) {
        throw cannotWrite(dirname(path), error)
      }
      await writeWhole(path, bytes)
      stillWorking()
    }
  },
}
