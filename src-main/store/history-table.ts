import type { Database, Statement } from 'better-sqlite3'
import type { History, HistoryReader, Shelf } from '#main/engine/state/history.ts'
import { parseRich, stringifyRich } from '#main/engine/state/rich-json.ts'
import type { IsoDate } from '#shared/time.ts'
import { parseStored } from './stored-json.ts'

// A row of `history` is a block: records of one shelf and date, which `history_keys` points into. Both tables are only
// added to, and of the records with one key the last counts. So they can be written ahead of the snapshot, a little at
// a time, and whoever starts from the snapshot overlooks the blocks that came after it.

const RECORDS_PER_BLOCK = 64

interface Block {
  number: number
  shelf: string
  date: IsoDate
  records: string
}

const PLAIN_KEY = /^[\w -]*$/

/** SQLite would take all lone surrogates for one character. */
const storedKey = (key: string): string => (PLAIN_KEY.test(key) ? key : JSON.stringify(key))

function writeRecords({ packing, rich }: Shelf<unknown>, records: readonly unknown[]): string {
  const stored = packing ? records.map((record) => packing.pack(record)) : records
  return rich ? stringifyRich(stored) : JSON.stringify(stored)
}

function readRecords<Item>({ packing, rich }: Shelf<Item>, text: string): Item[] {
  // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- a shelf holds only what was filed on it
  const stored = rich ? (parseRich(text) as Item[]) : parseStored<Item[]>(text)
  return packing ? stored.map((packed) => packing.unpack(packed)) : stored
}

export class HistoryTable implements HistoryReader {
  readonly #newest: Statement<[string, string], { block: number; place: number }>
  readonly #record: Statement<[number, number], { record: string }>
  readonly #blocks: Statement<[string, IsoDate, IsoDate], Pick<Block, 'number' | 'records'>>

  /** It sees no more than the first so many blocks. */
  constructor(db: Database, blocks = Number.MAX_SAFE_INTEGER) {
    this.#newest = db.prepare(`
      SELECT block, place FROM history_keys WHERE shelf = ? AND key = ? AND block <= ${blocks}
      ORDER BY block DESC, place DESC LIMIT 1`)
    this.#record = db.prepare('SELECT records -> CAST(? AS INTEGER) AS record FROM history WHERE number = ?')
    this.#blocks = db.prepare(`
      SELECT number, records FROM history INDEXED BY history_by_date
      WHERE shelf = ? AND date BETWEEN ? AND ? AND number <= ${blocks}`)
  }

  get<Item>(shelf: Shelf<Item>, key: string): Item | undefined {
    const found = this.#newest.get(shelf.name, storedKey(key))
    const row = found && this.#record.get(found.place, found.block)
    return row && readRecords(shelf, `[${row.record}]`)[0]
  }

  list<Item>(shelf: Shelf<Item>, from: IsoDate, to: IsoDate): Item[] {
    return this.#blocks.all(shelf.name, from, to).flatMap(({ number, records }) =>
      readRecords(shelf, records).filter((record, place) => {
        const newest = this.#newest.get(shelf.name, storedKey(shelf.keyOf(record)))
        return newest?.block === number && newest.place === place
      }),
    )
  }
}

function* blocksOf(shelf: Shelf<unknown>, records: readonly unknown[]): Generator<[IsoDate, unknown[]]> {
  for (let from = 0, to = 1; from < records.length; from = to++) {
    const date = shelf.dateOf(records[from])
    while (to < records.length && to - from < RECORDS_PER_BLOCK && shelf.dateOf(records[to]) === date) to += 1
    yield [date, records.slice(from, to)]
  }
}

/** Returns a function that moves the records which a history holds in memory into the tables behind it. */
export function historyWriter(db: Database): (history: History) => void {
  const addBlock = db.prepare('INSERT INTO history (shelf, date, records) VALUES (?, ?, ?)')
  // Under OR FAIL SQLite keeps no undo log for the statement; the transaction undoes a failure.
  const addKeys = db.prepare('INSERT OR FAIL INTO history_keys SELECT ?, value, ?, key FROM json_each(?)')
  const write = db.transaction((history: History) => {
    for (const [shelf, held] of history.held()) {
      for (const [date, records] of blocksOf(shelf, held)) {
        const block = addBlock.run(shelf.name, date, writeRecords(shelf, records)).lastInsertRowid
        addKeys.run(shelf.name, block, JSON.stringify(records.map((record) => storedKey(shelf.keyOf(record)))))
      }
    }
  })
  return (history) => {
    write(history)
    history.forget()
  }
}

/** Whether the first so many blocks are what this history holds in memory, and nothing else. */
export function isHistoryStored(db: Database, blocks: number, history: History): boolean {
  const drawers = new Map(history.held().map(([shelf, held]) => [shelf.name, { shelf, held, seen: 0 }]))
  const stored = db.prepare<[number], Block & { length: number }>(
    'SELECT *, iif(json_valid(records), json_array_length(records), 0) AS length FROM history WHERE number <= ? ORDER BY number',
  )
  const pointer = db.prepare('SELECT 1 FROM history_keys WHERE shelf = ? AND key = ? AND block = ? AND place = ?')
  for (const block of stored.iterate(blocks)) {
    const drawer = drawers.get(block.shelf)
    if (!drawer) return false
    const { shelf, held, seen } = drawer
    const due = held.slice(seen, (drawer.seen += block.length))
    const isFiled = (record: unknown, place: number): boolean =>
      shelf.dateOf(record) === block.date &&
      pointer.get(shelf.name, storedKey(shelf.keyOf(record)), block.number, place) !== undefined
    if (block.records !== writeRecords(shelf, due) || !due.every(isFiled)) return false
  }
  const keys = db.prepare('SELECT count(*) FROM history_keys WHERE block <= ?').pluck().get(blocks)
  return keys === history.size && drawers.values().every(({ held, seen }) => seen === held.length)
}

/** Returns a function that says how many records the first so many blocks hold. */
export function countHistoryRecords(db: Database): (blocks: number) => number {
  const counts = db.prepare<[], [number, number]>('SELECT block, count(*) FROM history_keys GROUP BY block').raw().all()
  return (blocks) => counts.reduce((sum, [block, count]) => (block <= blocks ? sum + count : sum), 0)
}

export const countHistoryBlocks = (db: Database): number =>
  db.prepare<[], { last: number | null }>('SELECT max(number) AS last FROM history').get()?.last ?? 0

/** Keeps the first so many blocks. */
export function cutHistory(db: Database, blocks: number): void {
  if (blocks > 0 && countHistoryBlocks(db) <= blocks) return
  db.transaction(() => {
    db.prepare('DELETE FROM history WHERE number > ?').run(blocks)
    db.prepare('DELETE FROM history_keys WHERE block > ?').run(blocks)
  })()
}
