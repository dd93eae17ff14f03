import type { Database, Statement } from 'better-sqlite3'
import type { History, HistoryReader, Shelf } from '#main/engine/state/history.ts'
import { parseRich, stringifyRich } from '#main/engine/state/rich-json.ts'
import type { IsoDate } from '#shared/time.ts'
import { bulkInserter } from './bulk-insert.ts'

// The table is only added to: of the rows with one key, the last counts. So it can be written ahead of the snapshot, a
// little at a time, and whoever starts from the snapshot overlooks the rows that came after it.

/** SQLite would take all lone surrogates for one character. */
const storedKey = (key: string): string => (key.isWellFormed() && !key.startsWith('"') ? key : JSON.stringify(key))

function writeRecord(shelf: Shelf<unknown>, record: unknown): string {
  const stored = shelf.packing ? shelf.packing.pack(record) : record
  return shelf.rich ? stringifyRich(stored) : JSON.stringify(stored)
}

function readRecord<Item>(shelf: Shelf<Item>, text: string): Item {
  const stored: unknown = shelf.rich ? parseRich(text) : JSON.parse(text)
  // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- a shelf holds only what was filed on it
  return shelf.packing ? shelf.packing.unpack(stored) : (stored as Item)
}

export class HistoryTable implements HistoryReader {
  readonly #get: Statement<[string, string], { record: string }>
  readonly #list: Statement<[string, IsoDate, IsoDate], { record: string }>

  /** It sees no more than the first `rows` rows. */
  constructor(db: Database, rows = Number.MAX_SAFE_INTEGER) {
    this.#get = db.prepare(
      `SELECT record FROM history WHERE shelf = ? AND key = ? AND number <= ${rows} ORDER BY number DESC LIMIT 1`,
    )
    this.#list = db.prepare(`
      SELECT record FROM history AS own INDEXED BY history_by_date
      WHERE shelf = ? AND date BETWEEN ? AND ? AND number <= ${rows} AND NOT EXISTS (
        SELECT 1 FROM history INDEXED BY history_by_key
        WHERE shelf = own.shelf AND key = own.key AND number > own.number AND number <= ${rows}
      )`)
  }

  get<Item>(shelf: Shelf<Item>, key: string): Item | undefined {
    const row = this.#get.get(shelf.name, storedKey(key))
    return row && readRecord(shelf, row.record)
  }

  list<Item>(shelf: Shelf<Item>, from: IsoDate, to: IsoDate): Item[] {
    return this.#list.all(shelf.name, from, to).map(({ record }) => readRecord(shelf, record))
  }
}

/** Returns a function that moves the records which a history holds in memory into the table behind it. */
export function historyWriter(db: Database): (history: History) => void {
  const insert = bulkInserter(db, 'history', ['shelf', 'key', 'date', 'record'])
  const write = db.transaction(insert)
  return (history) => {
    const values: string[] = []
    for (const [shelf, records] of history.held()) {
      for (const record of records)
        values.push(shelf.name, storedKey(shelf.keyOf(record)), shelf.dateOf(record), writeRecord(shelf, record))
    }
    write(values)
    history.forget()
  }
}

/** Whether the table's first rows are what this history holds in memory, and nothing else. */
export function isHistoryStored(db: Database, rows: number, history: History): boolean {
  const drawers = new Map(history.held().map(([shelf, records]) => [shelf.name, { shelf, records: records.values() }]))
  const stored = db.prepare<[number], Record<'shelf' | 'key' | 'date' | 'record', string>>(
    'SELECT shelf, key, date, record FROM history WHERE number <= ? ORDER BY number',
  )
  let count = 0
  for (const row of stored.iterate(rows)) {
    const { shelf, records } = drawers.get(row.shelf) ?? {}
    const due = records?.next().value
    if (!shelf || !due || row.record !== writeRecord(shelf, due)) return false
    if (row.key !== storedKey(shelf.keyOf(due)) || row.date !== shelf.dateOf(due)) return false
    count += 1
  }
  return count === history.size
}

export const countHistoryRows = (db: Database): number =>
  db.prepare<[], { rows: number | null }>('SELECT max(number) AS rows FROM history').get()?.rows ?? 0

export function cutHistory(db: Database, rows: number): void {
  db.prepare('DELETE FROM history WHERE number > ?').run(rows)
}
