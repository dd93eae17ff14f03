import { deflateRawSync, inflateRawSync } from 'node:zlib'
import type { Database } from 'better-sqlite3'
import { CACHE_VERSION, isIntact, type Snapshot, type SnapshotRow } from './snapshot-row.ts'

// The snapshots that stay, so that any past moment is at most about a day's entries away from one.

const TABLE = `
  CREATE TABLE IF NOT EXISTS day_snapshots (
    seq INTEGER PRIMARY KEY, history_blocks INTEGER NOT NULL, version INTEGER NOT NULL, checksum TEXT NOT NULL, state BLOB NOT NULL
  ) STRICT`

/** Quiet days and very deep books get fewer, which keeps them a small share of the file. */
const FEWEST_ENTRIES = 200
const CHARACTERS_PER_ENTRY = 1000

const hasTable = (db: Database): boolean =>
  db.prepare(`SELECT 1 FROM sqlite_schema WHERE name = 'day_snapshots'`).get() !== undefined

/** For the writer: keeps those of this version up to an entry. */
export function cutDaySnapshots(db: Database, seq: number): void {
  db.exec(TABLE)
  db.prepare('DELETE FROM day_snapshots WHERE seq > ? OR version != ?').run(seq, CACHE_VERSION)
}

export function keepDaySnapshot(db: Database, { seq, historyBlocks, checksum, text }: SnapshotRow): void {
  const last = db.prepare<[], number | null>('SELECT max(seq) FROM day_snapshots').pluck().get() ?? 0
  if (seq - last < Math.max(FEWEST_ENTRIES, text.length / CHARACTERS_PER_ENTRY)) return
  const insert = db.prepare('INSERT INTO day_snapshots VALUES (?, ?, ?, ?, ?)')
  insert.run(seq, historyBlocks, CACHE_VERSION, checksum, deflateRawSync(text, { level: 1 }))
}

/** The entries that have one, newest first. */
export function daySnapshotSeqs(db: Database, upTo = Number.MAX_SAFE_INTEGER): number[] {
  if (!hasTable(db)) return []
  return db
    .prepare<[number, number], number>('SELECT seq FROM day_snapshots WHERE seq <= ? AND version = ? ORDER BY seq DESC')
    .pluck()
    .all(upTo, CACHE_VERSION)
}

function inflated(bytes: Buffer): string {
  try {
    return inflateRawSync(bytes).toString()
  } catch {
    // The checksum then says that it is damaged.
    return ''
  }
}

export function readDaySnapshot(db: Database, seq: number): Snapshot | null {
  const row = db
    .prepare<[number], Omit<SnapshotRow, 'text'> & { state: Buffer }>(
      'SELECT seq, history_blocks AS historyBlocks, checksum, state FROM day_snapshots WHERE seq = ?',
    )
    .get(seq)
  if (!row) return null
  const { historyBlocks, checksum } = row
  const text = inflated(row.state)
  return { seq, historyBlocks, text, intact: isIntact({ seq, historyBlocks, checksum, text }) }
}
