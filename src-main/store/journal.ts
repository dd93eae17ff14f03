import { hash } from 'node:crypto'
import type { Database, Statement } from 'better-sqlite3'
import type { EventType, VenueEvent } from '#shared/events/index.ts'
import type { Refusal } from '#shared/refusals/index.ts'
import type { Instant } from '#shared/time.ts'
import { parseStored } from './stored-json.ts'

/** An entry as it is stored and hashed; the last three before the hash are JSON. */
export interface Row {
  seq: number
  at: Instant
  /** The person or program that sent it; null for the clock, and where nobody signs in. */
  sender: string | null
  requestId: string | null
  engine: number
  command: string
  events: string
  refusal: string | null
  hash: string
}

export interface Entry extends Omit<Row, 'command' | 'events' | 'refusal'> {
  /** As it was sent, which for a refused one may be anything. */
  command: unknown
  /** What the clock brought, then the command's own. */
  events: VenueEvent[]
  refusal: Refusal | null
}

export interface Head {
  seq: number
  hash: string
}

/** JSON text holds no raw line break, so the parts cannot run into each other. */
export function chainHash(previous: string, row: Omit<Row, 'hash'>): string {
  const header = JSON.stringify([row.seq, row.at, row.sender, row.requestId, row.engine])
  return hash('sha256', `${previous}\n${header}\n${row.command}\n${row.events}\n${row.refusal ?? ''}`)
}

export function entryOf(row: Row): Entry {
  const refusal = row.refusal === null ? null : parseStored<Refusal>(row.refusal)
  return { ...row, command: parseStored<unknown>(row.command), events: parseStored<VenueEvent[]>(row.events), refusal }
}

const COLUMNS = 'seq, at, sender, request_id AS requestId, engine, command, events, refusal, hash'
const PAGE = 500

/** Reads in pages, so that the database is free for others between any two entries. */
export class Journal {
  /** For working out a moment of its past. */
  readonly db: Database
  readonly #forward: Statement<[number, number], Row>
  readonly #backward: Statement<[number], Row>
  readonly #time: Statement<[number], { at: Instant }>
  readonly #request: Statement<[string, string | null], Row>
  readonly #withEvent: Statement<[number, number, string], Row>
  readonly #head: Statement<[], Head>

  constructor(db: Database) {
    this.db = db
    this.#forward = db.prepare(`SELECT ${COLUMNS} FROM journal WHERE seq BETWEEN ? AND ? ORDER BY seq LIMIT ${PAGE}`)
    this.#backward = db.prepare(`SELECT ${COLUMNS} FROM journal WHERE seq <= ? ORDER BY seq DESC LIMIT ${PAGE / 5}`)
    this.#time = db.prepare('SELECT at FROM journal WHERE seq = ?')
    this.#request = db.prepare(`SELECT ${COLUMNS} FROM journal WHERE request_id = ? AND sender IS ?`)
    this.#withEvent = db.prepare(
      `SELECT ${COLUMNS} FROM journal WHERE seq BETWEEN ? AND ? AND instr(events, ?) LIMIT 1`,
    )
    this.#head = db.prepare('SELECT seq, hash FROM head')
  }

  /** The last entry's number, which is also their count, and its hash. */
  head(): Head {
    return this.#head.get() ?? { seq: 0, hash: '' }
  }

  /** Oldest first; both ends are included. */
  *rows(from = 1, to = Number.MAX_SAFE_INTEGER): Generator<Row> {
    for (let next = from; ;) {
      const page = this.#forward.all(next, to)
      yield* page
      if (page.length < PAGE) return
      next = (page.at(-1)?.seq ?? to) + 1
    }
  }

  row(seq: number): Row | undefined {
    return this.#forward.get(seq, seq)
  }

  /** The first row between two that has an event of a type. */
  firstWith(type: EventType, from: number, to: number): Row | undefined {
    return this.#withEvent.get(from, to, `"type":"${type}"`)
  }

  *entries(from?: number, to?: number): Generator<Entry> {
    for (const row of this.rows(from, to)) yield entryOf(row)
  }

  /** Newest first. */
  *entriesBackFrom(seq = Number.MAX_SAFE_INTEGER): Generator<Entry> {
    for (let page = this.#backward.all(seq); page.length > 0; page = this.#backward.all((page.at(-1)?.seq ?? 0) - 1)) {
      for (const row of page) yield entryOf(row)
    }
  }

  /** The first entry made at or after an instant, or one past the last. */
  firstFrom(instant: Instant): number {
    let low = 1
    let high = this.head().seq + 1
    while (low < high) {
      const middle = Math.floor((low + high) / 2)
      if ((this.#time.get(middle)?.at ?? Infinity) < instant) low = middle + 1
      else high = middle
    }
    return low
  }

  /** The entries that can hold events from `from` up to `to`: what the clock brings lies in the next entry after it. */
  spanning(from: Instant, to: Instant): Generator<Entry> {
    return this.entries(this.firstFrom(from), this.firstFrom(to))
  }

  answered(sender: string | null, requestId: string): Entry | undefined {
    const row = this.#request.get(requestId, sender)
    return row && entryOf(row)
  }
}
