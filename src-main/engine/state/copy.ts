import type { Instant } from '#shared/time.ts'
import type { Book } from '../book/book.ts'
import { IdMap } from '../structures/id-map.ts'
import { IdSet } from '../structures/id-set.ts'
import { indexOrder } from '../trading/filing.ts'
import { adoptOrder, type LiveOrder } from '../trading/live-order.ts'
import { Timetable } from '../trading/timetable.ts'
import { History } from './history.ts'
import { instrumentOf, memberOf } from './lookup.ts'
import { coreOf, stateOfCore } from './snapshot.ts'
import type { State } from './state.ts'

const BOOK_PARTS = ['buys', 'sells', 'stops', 'locals'] as const
type BookPart = (typeof BOOK_PARTS)[number]

/** Copies the part of a book that holds this order of the original, unless that has been done. */
type Fetch = (order: LiveOrder) => unknown

/**
 * A throw-away copy, good until the original next changes. It reads the original's history and adds nothing to it.
 * Orders can be very many, so each part of a book is copied only when somebody first asks for it.
 */
export function copyState(original: State): State {
  const ids = [...original.members.values()].map(({ idsToday }) => new CopiedIds(original.seed, idsToday))
  const copy = stateOfCore(structuredClone(coreOf(original)), ids, new History(original.history))
  const fetch: Fetch = (order) => instrumentOf(copy, order.instrument).book[partOf(order)]
  Object.assign(copy, {
    waitingStops: original.waitingStops,
    timedOrders: new CopiedTimetable(original.timedOrders, fetch),
  })
  for (const [id, { orders }] of original.members)
    Object.assign(memberOf(copy, id), { orders: new CopiedOrders(copy.seed, orders, fetch) })
  for (const [code, { book }] of original.instruments) for (const part of BOOK_PARTS) copyOnUse(copy, code, book, part)
  return copy
}

function partOf({ status, side }: LiveOrder): BookPart {
  if (status === 'resting') return side === 'buy' ? 'buys' : 'sells'
  return status === 'waiting' ? 'stops' : 'locals'
}

function ordersIn(book: Book<LiveOrder>, part: BookPart): Iterable<LiveOrder> {
  if (part === 'stops') return book.waiting()
  return part === 'locals' ? book.locals : book[part].orders()
}

function copyOnUse(copy: State, code: string, original: Book<LiveOrder>, part: BookPart): void {
  const { book } = instrumentOf(copy, code)
  const value = book[part]
  Object.defineProperty(book, part, {
    get() {
      Object.defineProperty(book, part, { value })
      for (const order of ordersIn(original, part)) indexOrder(copy, adoptOrder(copy, order))
      return value
    },
  })
}

/** It holds only the ids that were added to the copy, and reads the rest in the original. */
class CopiedIds extends IdSet {
  readonly #original: IdSet

  constructor(seed: string, original: IdSet) {
    super(seed)
    this.#original = original
  }

  override has(id: string): boolean {
    return super.has(id) || this.#original.has(id)
  }

  override values(): readonly string[] {
    return [...this.#original.values(), ...super.values()]
  }
}

/** Its `size` counts only the orders that have been copied so far. */
class CopiedOrders extends IdMap<LiveOrder> {
  readonly #original: IdMap<LiveOrder>
  readonly #fetch: Fetch

  constructor(seed: string, original: IdMap<LiveOrder>, fetch: Fetch) {
    super(seed)
    this.#original = original
    this.#fetch = fetch
  }

  override get(id: string): LiveOrder | undefined {
    const order = this.#original.get(id)
    if (order) this.#fetch(order)
    return super.get(id)
  }

  override values(): ArrayIterator<LiveOrder> {
    for (const order of this.#original.values()) this.#fetch(order)
    return super.values()
  }
}

class CopiedTimetable extends Timetable {
  /** Null once all of its orders have been copied. */
  #original: Timetable | null
  readonly #fetch: Fetch

  constructor(original: Timetable, fetch: Fetch) {
    super()
    this.#original = original
    this.#fetch = fetch
  }

  /** It may name the instant of an order that has left the copy; nothing then expires. */
  override get earliest(): Instant {
    return Math.min(super.earliest, this.#original?.earliest ?? Infinity)
  }

  override expiringAt(instant: Instant): LiveOrder[] {
    if (this.#original && instant >= this.#original.earliest) {
      for (const order of this.#original.values()) this.#fetch(order)
      this.#original = null
    }
    return super.expiringAt(instant)
  }

  override values(): LiveOrder[] {
    for (const order of this.#original?.values() ?? []) this.#fetch(order)
    return super.values()
  }
}
