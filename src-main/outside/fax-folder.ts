import { readdirSync, readFileSync, statSync, type Stats } from 'node:fs'
import { join } from 'node:path'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { stillWorking } from './serve-jobs.ts'

const TEXT = {
  folder: m(
    'The folder {folder} cannot be read; check the path and the permissions.',
    'Nie można odczytać folderu {folder}; sprawdź ścieżkę i uprawnienia.',
  ),
  file: m(
    'The file cannot be opened. It may be in use, or closed to this account.',
    'Nie można otworzyć pliku. Może być w użyciu albo to konto nie ma do niego dostępu.',
  ),
}

/** A fax server keeps its logs and unfinished files beside the faxes, under other names. */
const FAX_NAME = /^[^.~].*\.(?:pdf|tiff?|png|jpe?g)$/i
const FILES_PER_SIGN = 200

export interface FaxFile {
  name: string
  size: number
  /** It differs whenever the file has been written to. */
  version: string
}

const versionOf = ({ size, mtimeMs }: Stats): string => `${size} ${mtimeMs}`

export const FAX_FOLDER_JOBS = {
  /** Those written or moved there since that time, oldest first. */
  listFaxes(folder: string, since: number): FaxFile[] {
    try {
      const names = readdirSync(folder).filter((name) => FAX_NAME.test(name))
      return names
        .flatMap((name, index) => {
          if (index % FILES_PER_SIGN === 0) stillWorking()
          const file = statSync(join(folder, name), { throwIfNoEntry: false })
          return file?.isFile() && Math.max(file.mtimeMs, file.ctimeMs) >= since ? { name, file } : []
        })
        .toSorted((a, b) => a.file.mtimeMs - b.file.mtimeMs)
        .map(({ name, file }) => ({ name, size: file.size, version: versionOf(file) }))
    } catch (cause) {
      throw new Problem(TEXT.folder, { folder }, { cause })
    }
  },

  /** Null if it has changed since it was listed. */
  readFax(folder: string, { name, version }: FaxFile): Uint8Array | null {
    try {
      const bytes = readFileSync(join(folder, name))
      return versionOf(statSync(join(folder, name))) === version ? bytes : null
    } catch (cause) {
      throw new Problem(TEXT.file, {}, { cause })
    }
  },
}
