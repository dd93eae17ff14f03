import type { IsoDate } from '#shared/time.ts'
import { present } from '../invariant.ts'
import type { History, Shelf } from './history.ts'

export interface LedgerShelf<Item> extends Shelf<Item> {
  /** Orders a list, lowest first. */
  rankOf(item: Item): number
  /** Asked as each day begins. A finished record leaves memory for the history. */
  isFinished(item: Item, today: IsoDate): boolean
}

export interface LedgerContents {
  count: number
  live: Map<string, unknown>
}

/** The records of one kind: the live ones and today's in memory, the rest in the history. */
export class Ledger<Item> {
  live = new Map<string, Item>()
  /** How many were ever added, so the next number is one more. */
  count = 0
  readonly #shelf: LedgerShelf<Item>
  readonly #history: History

  constructor(shelf: LedgerShelf<Item>, history: History) {
    this.#shelf = shelf
    this.#history = history
  }

  /** For reading only. */
  find(key: string | number): Item | undefined {
    return this.live.get(String(key)) ?? this.#history.get(this.#shelf, String(key))
  }

  /** Live and finished records alike; both dates are included. */
  onDates(from: IsoDate, to: IsoDate = from): Item[] {
    const shelf = this.#shelf
    const finished = this.#history.list(shelf, from, to).filter((item) => !this.live.has(shelf.keyOf(item)))
    const live = [...this.live.values()].filter((item) => shelf.dateOf(item) >= from && shelf.dateOf(item) <= to)
    return [...finished, ...live].toSorted((a, b) => shelf.rankOf(a) - shelf.rankOf(b))
  }

  /** It keeps a copy, since the event that brought the record must not change with it. */
  add(item: Item): Item {
    const own = structuredClone(item)
    this.live.set(this.#shelf.keyOf(own), own)
    this.count += 1
    return own
  }

  /** For a reducer to change. A finished record comes back into memory. */
  edit(key: string | number): Item {
    let item = this.live.get(String(key))
    if (!item)
      this.live.set(String(key), (item = structuredClone(present(this.find(key), `${this.#shelf.name} ${key}`))))
    return item
  }

  sweep(today: IsoDate): void {
    for (const [key, item] of this.live) {
      if (!this.#shelf.isFinished(item, today)) continue
      this.#history.put(this.#shelf, item)
      this.live.delete(key)
    }
  }
}
