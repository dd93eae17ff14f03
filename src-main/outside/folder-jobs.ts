import { randomUUID } from 'node:crypto'
import { existsSync, mkdirSync, opendirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { cannotWrite, writeWhole } from '#main/files/write-file.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { diskOf } from './disk.ts'
import { FAX_FOLDER_JOBS } from './fax-folder.ts'
import { clearPartials, partialPath } from './partials.ts'
import { stillWorking } from './serve-jobs.ts'

const UNWRITABLE = m(
  'The folder {folder} cannot be made or written to; check the path and the permissions.',
  'Nie można utworzyć folderu {folder} ani w nim zapisywać; sprawdź ścieżkę i uprawnienia.',
)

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
  const trial = partialPath(join(folder, `.trial-${randomUUID()}.parkiet`))
  try {
    writeFileSync(trial, 'trial', { flush: true })
  } finally {
    rmSync(trial, { force: true })
  }
}

export const FOLDER_JOBS = {
  ...FAX_FOLDER_JOBS,
  diskOf,
  clearPartials,
  writeWhole,

  read(path: string, mostBytes: number): string | null {
    try {
      const file = statSync(path)
      return file.isFile() && file.size <= mostBytes ? readFileSync(path, 'utf8') : null
    } catch {
      return null
    }
  },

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
      // An error also shows that the folder responds.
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
