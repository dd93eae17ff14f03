import { createHash } from 'node:crypto'
import type { Database } from 'better-sqlite3'
import { History } from '#main/engine/state/history.ts'
import { readState, writeState } from '#main/engine/state/snapshot.ts'
import { createState, type State } from '#main/engine/state/state.ts'
import { countHistoryBlocks, cutHistory, HistoryTable } from './history-table.ts'

/** Raise it whenever the state's shape changes. Caches of another version are rebuilt from the journal. */
const CACHE_VERSION = 2

export interface Snapshot {
  /** The last entry that it takes account of. */
  seq: number
  /** How many blocks of the history table belong to it. */
  historyBlocks: number
  text: string
  intact: boolean
}

const checksumOf = (seq: number, historyBlocks: number, text: string): string =>
  createHash('sha256').update(`${seq} ${historyBlocks}\n`).update(text).digest('hex')

/** Null if there is none of this version. */
export function readSnapshot(db: Database): Snapshot | null {
  const row = db
    .prepare<[number], Omit<Snapshot, 'intact'> & { checksum: string }>(
      'SELECT seq, history_blocks AS historyBlocks, state AS text, checksum FROM snapshot WHERE version = ?',
    )
    .get(CACHE_VERSION)
  if (!row) return null
  const { seq, historyBlocks, text, checksum } = row
  return { seq, historyBlocks, text, intact: checksum === checksumOf(seq, historyBlocks, text) }
}

/** The state's finished records must be in the history table already. */
export function writeSnapshot(db: Database, state: State, seq: number): void {
  const text = writeState(state)
  const historyBlocks = countHistoryBlocks(db)
  db.transaction(() => {
    db.exec('DELETE FROM snapshot')
    const insert = db.prepare('INSERT INTO snapshot VALUES (?, ?, ?, ?, ?)')
    insert.run(seq, historyBlocks, CACHE_VERSION, checksumOf(seq, historyBlocks, text), text)
  })()
}

/** For a reader, who leaves the file as it is. */
export const stateFrom = (db: Database, { text, historyBlocks }: Snapshot): State =>
  readState(text, new History(new HistoryTable(db, historyBlocks)))

/** For the writer: takes the caches back to the snapshot, or empties them if there is no sound one. */
export function rewindCaches(db: Database): { state: State; seq: number } {
  const snapshot = readSnapshot(db)
  const history = new History(new HistoryTable(db))
  if (!snapshot?.intact) {
    db.exec('DELETE FROM snapshot')
    cutHistory(db, 0)
    return { state: createState(history), seq: 0 }
  }
  cutHistory(db, snapshot.historyBlocks)
  return { state: readState(snapshot.text, history), seq: snapshot.seq }
}
