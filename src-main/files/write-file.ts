import { randomUUID } from 'node:crypto'
import { rename, rm, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { errorCode } from '#main/error-code.ts'
import { refuseVenueFile } from '#main/store/header.ts'
import { Problem } from '#shared/problem.ts'
import { m, type Message } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'

const CANNOT_WRITE = m('{path} cannot be written: {cause}.', 'Nie można zapisać {path}: {cause}.')
const FORBIDDEN = m(
  'there is no permission, or another program has it open',
  'brak uprawnień albo plik jest otwarty w innym programie',
)
const FILE_IN_THE_WAY = m('a file stands where its folder should be', 'w miejscu folderu znajduje się plik')
const CAUSES: Record<string, Message> = {
  EACCES: FORBIDDEN,
  EPERM: FORBIDDEN,
  EBUSY: FORBIDDEN,
  ENOTDIR: FILE_IN_THE_WAY,
  EEXIST: FILE_IN_THE_WAY,
  ENOENT: m('its folder does not exist', 'nie ma takiego folderu'),
  EISDIR: m('it is a folder', 'to jest folder'),
  ENOSPC: m('the disk is full', 'dysk jest pełny'),
  EROFS: m('the disk is read-only', 'dysk jest tylko do odczytu'),
  ENAMETOOLONG: m('the name is too long', 'nazwa jest za długa'),
}

export function cannotWrite(path: string, error: unknown): Problem {
  const known = CAUSES[errorCode(error) ?? '']
  const cause = known ? sentence(known) : error instanceof Error ? error.message : String(error)
  return new Problem(CANNOT_WRITE, { path, cause }, { cause: error })
}

/** The file is there in full, or as it was before: a web server never reads half a page. */
export async function writeWhole(path: string, bytes: Uint8Array): Promise<void> {
  refuseVenueFile(path)
  const draft = join(dirname(path), `.${randomUUID()}.part`)
  try {
    await writeFile(draft, bytes, { flush: true })
    await rename(draft, path)
  } catch (error) {
    await rm(draft, { force: true }).catch(() => {})
    throw cannotWrite(path, error)
  }
}
