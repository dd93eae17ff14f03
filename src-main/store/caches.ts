import type { Database } from 'better-sqlite3'
import { History } from '#main/engine/state/history.ts'
import { readState, writeState } from '#main/engine/state/snapshot.ts'
import { createState, type State } from '#main/engine/state/state.ts'
import { cutDaySnapshots, daySnapshotSeqs, keepDaySnapshot, readDaySnapshot } from './day-snapshots.ts'
import { countHistoryBlocks, cutHistory, HistoryTable } from './history-table.ts'
import { CACHE_VERSION, checksumOf, isIntact, type Snapshot, type SnapshotRow } from './snapshot-row.ts'

/** Null if there is none of this version. */
export function readSnapshot(db: Database): Snapshot | null {
  const row = db
    .prepare<[number], SnapshotRow>(
      'SELECT seq, history_blocks AS historyBlocks, state AS text, checksum FROM snapshot WHERE version = ?',
    )
    .get(CACHE_VERSION)
  if (!row) return null
  const { seq, historyBlocks, text } = row
  return { seq, historyBlocks, text, intact: isIntact(row) }
}

/** The newest sound one that takes account of no later entry. */
export function snapshotUpTo(db: Database, last: number): Snapshot | null {
  const latest = db.prepare('SELECT 1 FROM snapshot WHERE seq <= ?').get(last) ? readSnapshot(db) : null
  if (latest?.intact) return latest
  for (const seq of daySnapshotSeqs(db, last)) {
    const kept = readDaySnapshot(db, seq)
    if (kept?.intact) return kept
  }
  return null
}

/** The state's finished records must be in the history table already. */
export function writeSnapshot(db: Database, state: State, seq: number): void {
  const text = writeState(state)
  const historyBlocks = countHistoryBlocks(db)
  const checksum = checksumOf({ seq, historyBlocks, text })
  db.transaction(() => {
    db.exec('DELETE FROM snapshot')
    const insert = db.prepare('INSERT INTO snapshot VALUES (?, ?, ?, ?, ?)')
    insert.run(seq, historyBlocks, CACHE_VERSION, checksum, text)
    keepDaySnapshot(db, { seq, historyBlocks, checksum, text })
  })()
}

/** For a reader, who leaves the file as it is. */
export const stateFrom = (db: Database, { text, historyBlocks }: Snapshot): State =>
  readState(text, new History(new HistoryTable(db, historyBlocks)))

/** For the writer: takes the caches back to the snapshot, or empties them if there is no sound one. */
export function rewindCaches(db: Database): { state: State; seq: number } {
  const snapshot = readSnapshot(db)
  const history = new History(new HistoryTable(db))
  cutDaySnapshots(db, snapshot?.intact ? snapshot.seq : 0)
  if (!snapshot?.intact) {
    db.exec('DELETE FROM snapshot')
    cutHistory(db, 0)
    return { state: createState(history), seq: 0 }
  }
  cutHistory(db, snapshot.historyBlocks)
  return { state: readState(snapshot.text, history), seq: snapshot.seq }
}
