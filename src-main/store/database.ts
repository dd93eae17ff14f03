import { chmodSync, copyFileSync, existsSync, mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, dirname, join } from 'node:path'
import Sqlite, { type Database } from 'better-sqlite3'
import { Problem } from '#shared/problem.ts'
import { FORMAT_VERSION, migrate } from './format.ts'
import { APPLICATION_ID, mayBeLockedHere, venueHeader } from './header.ts'
import { STORE_TEXT } from './problems.ts'

const SCHEMA = `
  CREATE TABLE journal (
    seq INTEGER PRIMARY KEY, at INTEGER NOT NULL, sender TEXT, request_id TEXT, engine INTEGER NOT NULL,
    command TEXT NOT NULL, events TEXT NOT NULL, refusal TEXT, hash TEXT NOT NULL
  ) STRICT;
  CREATE INDEX journal_by_request ON journal (request_id) WHERE request_id IS NOT NULL;
  -- Kept beside the journal, so that entries cut from its end are missed.
  CREATE TABLE head (seq INTEGER NOT NULL, hash TEXT NOT NULL) STRICT;
  INSERT INTO head VALUES (0, '');
  CREATE TABLE attachments (sha256 TEXT PRIMARY KEY, bytes BLOB NOT NULL) STRICT;
  CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;
  -- These three are caches, which the journal can rebuild.
  CREATE TABLE snapshot (
    seq INTEGER NOT NULL, history_blocks INTEGER NOT NULL, version INTEGER NOT NULL, checksum TEXT NOT NULL, state TEXT NOT NULL
  ) STRICT;
  CREATE TABLE history (number INTEGER PRIMARY KEY, shelf TEXT NOT NULL, date TEXT NOT NULL, records TEXT NOT NULL) STRICT;
  CREATE INDEX history_by_date ON history (shelf, date);
  CREATE TABLE history_keys (
    shelf TEXT, key TEXT, block INTEGER, place INTEGER, PRIMARY KEY (shelf, key, block, place)
  ) STRICT, WITHOUT ROWID;
  PRAGMA application_id = ${APPLICATION_ID};
  PRAGMA user_version = ${FORMAT_VERSION};
`

function holdsVenue(path: string): boolean {
  const header = venueHeader(path)
  if (header && header.format > FORMAT_VERSION) throw new Problem(STORE_TEXT.newer, { path })
  return header !== null
}

/** WAL lets a second writer in, so the writer holds SQLite's own lock on a side file. The system frees it on a crash. */
export function lock(path: string): Database {
  const real = existsSync(path) ? realpathSync(path) : join(realpathSync(dirname(path)), basename(path))
  const guard = new Sqlite(`${real}.lock`, { timeout: 300 })
  try {
    guard.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE')
    return guard
  } catch (error) {
    guard.close()
    throw error
  }
}

export interface OpenDatabase {
  db: Database
  close(): void
}

function ensureSchema(db: Database): void {
  if (db.pragma('user_version', { simple: true }) === 0) db.exec(`PRAGMA page_size = 8192; BEGIN; ${SCHEMA} COMMIT`)
}

/** A venue file without WAL, so that it is always one whole file and can lie on a network share. */
export function openPlain(path: string): Database {
  holdsVenue(path)
  const db = new Sqlite(path)
  try {
    db.exec('PRAGMA journal_mode = DELETE; PRAGMA synchronous = FULL; PRAGMA fullfsync = ON')
    ensureSchema(db)
    return db
  } catch (error) {
    db.close()
    throw error
  }
}

export interface Opening {
  /** The file was just copied from another, so an older format needs no copy kept. */
  isCopy?: boolean
}

/** Creates the file if there is none, or it is empty, and migrates one of an older format. */
export function openForWriting(path: string, { isCopy = false }: Opening = {}): OpenDatabase {
  holdsVenue(path)
  const guard = lock(path)
  let db: Database | undefined
  const close = (): void => {
    db?.close()
    guard.close()
  }
  try {
    db = new Sqlite(path)
    // Before WAL is on, so that the header in the file itself says what it is.
    ensureSchema(db)
    db.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA fullfsync = ON')
    migrate(db, isCopy)
    return { db, close }
  } catch (error) {
    close()
    throw error
  }
}

/** Takes no lock, and sees the file as it stood on opening, whatever a writer adds meanwhile. */
export function openForReading(path: string): OpenDatabase {
  if (!holdsVenue(path)) throw new Problem(existsSync(path) ? STORE_TEXT.notAVenue : STORE_TEXT.absent, { path })
  try {
    return beginReading(path)
  } catch (error) {
    if (!(error instanceof Sqlite.SqliteError && /^SQLITE_(?:READONLY|CANTOPEN)/.test(error.code))) throw error
    if (mayBeLockedHere(path)) throw error
    return readThroughCopy(path)
  }
}

/** For a file that is known to be a venue's, and that SQLite can reach where it lies. */
export function beginReading(path: string): OpenDatabase {
  const db = new Sqlite(path, { readonly: true })
  try {
    db.exec('BEGIN').pragma('user_version')
    return { db, close: () => void db.close() }
  } catch (error) {
    db.close()
    throw error
  }
}

/** A mirror that was cut off in mid-write is whole again once a writer has played its `-journal` back. */
export function undoCutOffWrite(path: string): void {
  if (!existsSync(`${path}-journal`) || !holdsVenue(path)) return
  const db = new Sqlite(path, { fileMustExist: true })
  try {
    db.pragma('user_version')
  } finally {
    db.close()
  }
}

/** A reader can neither make a WAL file's side files in a read-only folder, nor undo a write that was cut off. */
function readThroughCopy(path: string): OpenDatabase {
  const folder = mkdtempSync(join(tmpdir(), 'parkiet-'))
  const remove = (): void => rmSync(folder, { recursive: true, force: true })
  try {
    const copy = join(folder, basename(path))
    for (const suffix of ['-journal', '', '-wal']) {
      if (!existsSync(path + suffix)) continue
      copyFileSync(path + suffix, copy + suffix)
      chmodSync(copy + suffix, 0o600)
    }
    undoCutOffWrite(copy)
    const { db } = beginReading(copy)
    return {
      db,
      close() {
        db.close()
        remove()
      },
    }
  } catch (error) {
    remove()
    throw error
  }
}

/** An empty venue file in memory. */
export function openScratch(): OpenDatabase {
  const db = new Sqlite(':memory:')
  ensureSchema(db)
  return { db, close: () => void db.close() }
}
