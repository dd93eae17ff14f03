import { closeSync, fstatSync, openSync, readdirSync, readSync, statSync } from 'node:fs'
import Sqlite from 'better-sqlite3'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { STORE_TEXT } from './problems.ts'

/** "PRKT" */
export const APPLICATION_ID = 0x50_52_4b_54

const VENUES_OWN = m(
  '{path} is a venue’s file or belongs to one, and was left as it is; choose another.',
  'Plik {path} jest plikiem giełdy albo należy do takiego pliku i pozostał bez zmian; wybierz inny.',
)

const SIDE_FILE = /(?:-wal|-shm|-journal|\.lock)$/

interface Header {
  format: number
  /** Every file that has run as a venue has it, and no backup or mirror does. */
  isWal: boolean
}

function isDescriptorOf(descriptor: number, file: { dev: bigint; ino: bigint }): boolean {
  try {
    const { dev, ino } = fstatSync(descriptor, { bigint: true })
    return dev === file.dev && ino === file.ino
  } catch {
    return false
  }
}

/** On Linux and macOS, closing any descriptor of a file drops every lock that this process holds on it. */
export function mayBeLockedHere(path: string): boolean {
  if (process.platform === 'win32') return false
  const file = statSync(path, { bigint: true })
  try {
    return readdirSync('/dev/fd').some((name) => isDescriptorOf(Number(name), file))
  } catch {
    return true
  }
}

/** SQLite puts off closing its descriptors while another connection holds a lock. */
function askSqlite(path: string): Header | null {
  const db = new Sqlite(path, { readonly: true })
  try {
    const ask = (pragma: string): unknown => db.pragma(pragma, { simple: true })
    if (ask('application_id') !== APPLICATION_ID) return null
    return { format: Number(ask('user_version')), isWal: ask('journal_mode') === 'wal' }
  } catch (error) {
    if (error instanceof Sqlite.SqliteError && error.code === 'SQLITE_NOTADB') return null
    throw error
  } finally {
    db.close()
  }
}

/** Without SQLite, which would leave its side files beside a stranger's database. */
function readHeaderBytes(path: string): Header | null {
  const bytes = Buffer.alloc(100)
  const file = openSync(path, 'r')
  try {
    readSync(file, bytes)
  } finally {
    closeSync(file)
  }
  if (bytes.toString('latin1', 0, 15) !== 'SQLite format 3' || bytes.readInt32BE(68) !== APPLICATION_ID) return null
  return { format: bytes.readInt32BE(60), isWal: bytes[18] === 2 }
}

export function inspect(path: string): Header | 'empty' | 'other' {
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats || (stats.isFile() && stats.size === 0)) return 'empty'
  return (stats.isFile() && (mayBeLockedHere(path) ? askSqlite(path) : readHeaderBytes(path))) || 'other'
}

function isVenueFile(path: string): boolean {
  try {
    return typeof inspect(path) === 'object'
  } catch {
    // What cannot be read is left to whoever opens it, who can say why.
    return false
  }
}

const isSideFile = (path: string): boolean => SIDE_FILE.test(path) && isVenueFile(path.replace(SIDE_FILE, ''))

/** Null if there is no file, or it is empty. It is safe on a venue that this process has open. */
export function venueHeader(path: string): Header | null {
  const found = isSideFile(path) ? 'other' : inspect(path)
  if (found === 'other') throw new Problem(STORE_TEXT.notAVenue, { path })
  return found === 'empty' ? null : found
}

/** Call it before reading or replacing, as anything but a venue, a file that a person has named. */
export function refuseVenueFile(path: string): void {
  if (isSideFile(path) || isVenueFile(path)) throw new Problem(VENUES_OWN, { path })
}
