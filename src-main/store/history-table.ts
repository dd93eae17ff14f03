import type { Database, Statement } from 'better-sqlite3'
import type { HeldRecords, History, HistoryReader, RecordKind } from '#main/engine/state/history.ts'
import { parseRich, stringifyRich } from '#main/engine/state/rich-json.ts'
import type { IsoDate } from '#shared/time.ts'
import { parseStored } from './stored-json.ts'

// A row of `history` is a block: records of one kind (the column `shelf`) and date, which `history_keys` points into. Both tables are only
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

function writeRecords({ packing, rich }: RecordKind<unknown>, records: readonly unknown[]): string {
  const stored = packing ? records.map((record) => packing.pack(record)) : records
  return rich ? stringifyRich(stored) : JSON.stringify(stored)
}

function readRecords<Item>({ packing, rich }: RecordKind<Item>, text: string): Item[] {
  // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- a block holds only records of its kind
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

  get<Item>(kind: RecordKind<Item>, key: string): Item | undefined {
    const found = this.#newest.get(kind.name, storedKey(key))
    const row = found && this.#record.get(found.place, found.block)
    return row && readRecords(kind, `[${row.record}]`)[0]
  }

  list<Item>(kind: RecordKind<Item>, from: IsoDate, to: IsoDate): Item[] {
    return this.#blocks.all(kind.name, from, to).flatMap(({ number, records }) =>
      readRecords(kind, records).filter((record, place) => {
        const newest = this.#newest.get(kind.name, storedKey(kind.keyOf(record)))
        return newest?.block === number && newest.place === place
      }),
    )
  }
}

/** Reads no further ahead than a block, since a record takes far more memory once it is read. */
function* blocksOf(kind: RecordKind<unknown>, held: HeldRecords): Generator<[IsoDate, unknown[]]> {
  for (let first = 0; first < held.length; first += RECORDS_PER_BLOCK) {
    const records = held.slice(first, first + RECORDS_PER_BLOCK)
    for (let from = 0, to = 1; from < records.length; from = to++) {
      const date = kind.dateOf(records[from])
      while (to < records.length && kind.dateOf(records[to]) === date) to += 1
      yield [date, records.slice(from, to)]
    }
  }
}

/** Returns a function that moves the records which a history holds in memory into the tables behind it. */
export function historyWriter(db: Database): (history: History) => void {
  const addBlock = db.prepare('INSERT INTO history (shelf, date, records) VALUES (?, ?, ?)')
  // Under OR FAIL SQLite keeps no undo log for the statement; the transaction undoes a failure.
  // In the index's own order, each of its pages is visited once.
  const addKeys = db.prepare(`
    INSERT OR FAIL INTO history_keys
    SELECT ?, record.value, ? + block.key, record.key
    FROM json_each(?) AS block, json_each(block.value) AS record ORDER BY record.value`)
  const write = db.transaction((history: History) => {
    for (const [kind, held] of history.held()) {
      const firstBlock = countHistoryBlocks(db) + 1
      const keysByBlock: string[] = []
      for (const [date, records] of blocksOf(kind, held)) {
        addBlock.run(kind.name, date, writeRecords(kind, records))
        keysByBlock.push(JSON.stringify(records.map((record) => storedKey(kind.keyOf(record)))))
      }
      addKeys.run(kind.name, firstBlock, `[${keysByBlock.join()}]`)
    }
  })
  return (history) => {
    write(history)
    history.forget()
  }
}

/** Whether the first so many blocks are what this history holds in memory, and nothing else. */
export function isHistoryStored(db: Database, blocks: number, history: History): boolean {
  const logs = new Map(history.held().map(([kind, held]) => [kind.name, { kind, held, seen: 0 }]))
  const stored = db.prepare<[number], Block & { length: number }>(
    'SELECT *, iif(json_valid(records), json_array_length(records), 0) AS length FROM history WHERE number <= ? ORDER BY number',
  )
  const pointer = db.prepare('SELECT 1 FROM history_keys WHERE shelf = ? AND key = ? AND block = ? AND place = ?')
  for (const block of stored.iterate(blocks)) {
    const log = logs.get(block.shelf)
    if (!log) return false
    const { kind, held, seen } = log
    const due = held.slice(seen, (log.seen += block.length))
    const isFiled = (record: unknown, place: number): boolean =>
      kind.dateOf(record) === block.date &&
      pointer.get(kind.name, storedKey(kind.keyOf(record)), block.number, place) !== undefined
    if (block.records !== writeRecords(kind, due) || !due.every(isFiled)) return false
  }
  const keys = db.prepare('SELECT count(*) FROM history_keys WHERE block <= ?').pluck().get(blocks)
  return keys === history.size && logs.values().every(({ held, seen }) => seen === held.length)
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
