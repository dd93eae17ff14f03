import { closeSync, existsSync, fsyncSync, openSync, renameSync, rmSync } from 'node:fs'
import type { Database } from 'better-sqlite3'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { explained } from './problems.ts'

/** Format 2 has events that the first release cannot read. What format 1 stores is read as it is, and never rewritten. */
export const FORMAT_VERSION = 2

const NOT_KEPT = m(
  '{path} was saved by an older Parkiet, and was left as it is, because Parkiet could not keep a copy of it before changing its format. {cause}',
  'Plik {path} zapisała starsza wersja Parkietu i pozostał bez zmian, bo przed zmianą formatu nie udało się zachować jego kopii. {cause}',
)

const formatOf = (db: Database): number => Number(db.pragma('user_version', { simple: true }))

/** From now on an older Parkiet refuses the file. Call it before adding an entry. */
export function raiseFormat(db: Database): void {
  if (formatOf(db) < FORMAT_VERSION) db.pragma(`user_version = ${FORMAT_VERSION}`)
}

/** Writes the database as one file, through to the disk. It cannot be done inside a transaction. */
export function copyDatabase(db: Database, out: string): void {
  db.prepare('VACUUM INTO ?').run(out)
  const file = openSync(out, 'r+')
  try {
    fsyncSync(file)
  } finally {
    closeSync(file)
  }
}

/** The name ends in the journal's last hash, so it never replaces the copy of another record. */
function keepOldFormat(db: Database): void {
  const lastHash = db.prepare<[], string>('SELECT hash FROM head').pluck().get() ?? ''
  const kept = `${db.name}.format-${formatOf(db)}-${lastHash.slice(0, 8)}`
  if (existsSync(kept)) return
  const partial = `${kept}.partial`
  const clear = (): void => [partial, `${partial}-journal`].forEach((path) => rmSync(path, { force: true }))
  clear()
  try {
    copyDatabase(db, partial)
    renameSync(partial, kept)
  } finally {
    clear()
  }
}

/**
 * Brings a file to today's format, with a copy of it kept beside it first unless it is a copy itself. Killed at any
 * point, it leaves the old format or the new, and the next opening finishes the work.
 */
export function migrate(db: Database, isCopy: boolean): void {
  try {
    if (formatOf(db) < FORMAT_VERSION && !isCopy) explained(db.name, () => keepOldFormat(db))
  } catch (error) {
    const cause = error instanceof Problem ? error.sentence : String(error)
    throw new Problem(NOT_KEPT, { path: db.name, cause }, { cause: error })
  }
  raiseFormat(db)
  // An older Parkiet reads the format from the file itself, and not from its log.
  db.pragma('wal_checkpoint(PASSIVE)')
}
