import { hash } from 'node:crypto'
import type { Database, Statement } from 'better-sqlite3'
import { History, type HistoryReader, type Shelf } from '#main/engine/state/history.ts'
import { parseRich, stringifyRich } from '#main/engine/state/rich-json.ts'
import { readState, writeState } from '#main/engine/state/snapshot.ts'
import type { State } from '#main/engine/state/state.ts'
import type { IsoDate } from '#shared/time.ts'

/** Raise it whenever the state's shape changes. Caches of another version are rebuilt from the journal. */
const CACHE_VERSION = 1

export const writeRecord = (shelf: Shelf<unknown>, record: unknown): string =>
  shelf.rich ? stringifyRich(record) : JSON.stringify(record)

function readRecord<Item>(shelf: Shelf<Item>, text: string): Item {
  // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- a shelf holds only what was filed on it
  return (shelf.rich ? parseRich(text) : JSON.parse(text)) as Item
}

export class HistoryTable implements HistoryReader {
  readonly #get: Statement<[string, string], { record: string }>
  readonly #list: Statement<[string, IsoDate, IsoDate], { record: string }>

  constructor(db: Database) {
    this.#get = db.prepare('SELECT record FROM history WHERE shelf = ? AND key = ?')
    this.#list = db.prepare(
      'SELECT record FROM history INDEXED BY history_by_date WHERE shelf = ? AND date BETWEEN ? AND ?',
    )
  }

  get<Item>(shelf: Shelf<Item>, key: string): Item | undefined {
    const row = this.#get.get(shelf.name, key)
    return row && readRecord(shelf, row.record)
  }

  list<Item>(shelf: Shelf<Item>, from: IsoDate, to: IsoDate): Item[] {
    return this.#list.all(shelf.name, from, to).map(({ record }) => readRecord(shelf, record))
  }
}

export interface Snapshot {
  /** The last entry that it takes account of. */
  seq: number
  text: string
  intact: boolean
}

/** Null if there is none of this version. */
export function readSnapshot(db: Database): Snapshot | null {
  const row = db
    .prepare<[number], { seq: number; checksum: string; state: string }>(
      'SELECT seq, checksum, state FROM snapshot WHERE version = ?',
    )
    .get(CACHE_VERSION)
  return row ? { seq: row.seq, text: row.state, intact: row.checksum === checksumOf(row.seq, row.state) } : null
}

const checksumOf = (seq: number, text: string): string => hash('sha256', `${seq}\n${text}`)

export const stateFrom = (db: Database, snapshot: Snapshot): State =>
  readState(snapshot.text, new History(new HistoryTable(db)))

/** Writes the snapshot and the newly finished records together, so that they always agree. */
export function writeCaches(db: Database, state: State, seq: number): void {
  const file = db.prepare('INSERT OR REPLACE INTO history VALUES (?, ?, ?, ?)')
  db.transaction(() => {
    for (const [shelf, records] of state.history.held()) {
      for (const record of records)
        file.run(shelf.name, shelf.keyOf(record), shelf.dateOf(record), writeRecord(shelf, record))
    }
    const text = writeState(state)
    db.exec('DELETE FROM snapshot')
    db.prepare('INSERT INTO snapshot VALUES (?, ?, ?, ?)').run(seq, CACHE_VERSION, checksumOf(seq, text), text)
  })()
  state.history.forget()
}

export function dropCaches(db: Database): void {
  db.exec('BEGIN; DELETE FROM snapshot; DELETE FROM history; COMMIT')
}
