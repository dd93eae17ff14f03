import type { IsoDate } from '#shared/time.ts'
import { CompactList, type Layout, type RecordList } from './compact-list.ts'

/** One kind of record, and how it is filed. */
export interface Shelf<Item> {
  readonly name: string
  /** Whether it holds BigInts or Maps, which are slower to store. */
  readonly rich?: boolean
  /** A shorter form to store than the record's own JSON. */
  readonly packing?: { pack(item: Item): unknown; unpack(packed: unknown): Item }
  /** A smaller form to keep in memory. */
  readonly layout?: Layout<Item>
  keyOf(item: Item): string
  dateOf(item: Item): IsoDate
}

export interface HistoryReader {
  get<Item>(shelf: Shelf<Item>, key: string): Item | undefined
  /** Both dates are included. The order is not defined. */
  list<Item>(shelf: Shelf<Item>, from: IsoDate, to: IsoDate): Item[]
}

class Drawer<Item> {
  readonly items: RecordList<Item>
  readonly shelf: Shelf<Item>
  readonly #byKey = new Map<string, Item>()
  #filedCount = 0

  constructor(shelf: Shelf<Item>) {
    this.shelf = shelf
    this.items = shelf.layout ? new CompactList(shelf.layout) : []
  }

  /** Filing is put off until somebody looks, which keeps it off the hot path. */
  filed(): Map<string, Item> {
    if (this.#filedCount === this.items.length) return this.#byKey
    for (const item of this.items.slice(this.#filedCount)) this.#byKey.set(this.shelf.keyOf(item), item)
    this.#filedCount = this.items.length
    return this.#byKey
  }
}

/**
 * Finished records, which nobody changes in place. Alone it keeps them all in memory. With another reader behind it,
 * it holds only what is new: since it was last written to a venue file, or since a preview's copy was made.
 */
export class History implements HistoryReader {
  /** They are few, and comparing them all costs less than hashing one. */
  #drawers: Drawer<unknown>[] = []
  readonly #behind: HistoryReader | null

  constructor(behind: HistoryReader | null = null) {
    this.#behind = behind
  }

  /** It replaces any record with the same key. */
  put<Item>(shelf: Shelf<Item>, item: Item): void {
    this.#drawer(shelf).items.push(item)
  }

  get<Item>(shelf: Shelf<Item>, key: string): Item | undefined {
    return this.#drawer(shelf).filed().get(key) ?? this.#behind?.get(shelf, key)
  }

  list<Item>(shelf: Shelf<Item>, from: IsoDate, to: IsoDate): Item[] {
    const own = this.#drawer(shelf).filed()
    const items = this.#behind?.list(shelf, from, to).filter((item) => !own.has(shelf.keyOf(item))) ?? []
    for (const item of own.values()) {
      const date = shelf.dateOf(item)
      if (date >= from && date <= to) items.push(item)
    }
    return items
  }

  /** How many records it holds itself. */
  get size(): number {
    return this.#drawers.reduce((size, { items }) => size + items.length, 0)
  }

  /** What it holds itself, by shelf, oldest first. Of two records with one key, the later counts. */
  *held(): Generator<[Shelf<unknown>, readonly unknown[]]> {
    for (const { shelf, items } of this.#drawers) yield [shelf, items.slice()]
  }

  /** Once the reader behind has it all. */
  forget(): void {
    this.#drawers = []
  }

  #drawer<Item>(shelf: Shelf<Item>): Drawer<Item> {
    let drawer = this.#drawers.find((known) => known.shelf === shelf)
    if (!drawer) this.#drawers.push((drawer = new Drawer<unknown>(shelf)))
    // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- a drawer is found by its own shelf
    return drawer as Drawer<Item>
  }
}
