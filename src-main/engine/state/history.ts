import type { IsoDate } from '#shared/time.ts'
import { CompactList, type Layout, type RecordList } from '../structures/compact-list.ts'

/** One kind of record, and how it is stored. */
export interface RecordKind<Item> {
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
  get<Item>(kind: RecordKind<Item>, key: string): Item | undefined
  /** Both dates are included. The order is not defined. */
  list<Item>(kind: RecordKind<Item>, from: IsoDate, to: IsoDate): Item[]
}

export type HeldRecords = Omit<RecordList<unknown>, 'push'>

class RecordLog<Item> {
  readonly items: RecordList<Item>
  readonly kind: RecordKind<Item>
  readonly #index = new Map<string, Item>()
  #indexed = 0

  constructor(kind: RecordKind<Item>) {
    this.kind = kind
    this.items = kind.layout ? new CompactList(kind.layout) : []
  }

  /** The index is built when somebody first looks: most records are stored before anybody does. */
  byKey(): Map<string, Item> {
    if (this.#indexed === this.items.length) return this.#index
    for (const item of this.items.slice(this.#indexed)) this.#index.set(this.kind.keyOf(item), item)
    this.#indexed = this.items.length
    return this.#index
  }
}

/**
 * Finished records, which nobody changes in place. Alone it keeps them all in memory. With another reader behind it,
 * it holds only what is new: since it was last written to a venue file, or since a preview's copy was made.
 */
export class History implements HistoryReader {
  readonly #logs = new Map<RecordKind<unknown>, RecordLog<unknown>>()
  readonly #behind: HistoryReader | null

  constructor(behind: HistoryReader | null = null) {
    this.#behind = behind
  }

  /** It replaces any record with the same key. */
  put<Item>(kind: RecordKind<Item>, item: Item): void {
    this.#log(kind).items.push(item)
  }

  get<Item>(kind: RecordKind<Item>, key: string): Item | undefined {
    return this.#log(kind).byKey().get(key) ?? this.#behind?.get(kind, key)
  }

  list<Item>(kind: RecordKind<Item>, from: IsoDate, to: IsoDate): Item[] {
    const own = this.#log(kind).byKey()
    const items = this.#behind?.list(kind, from, to).filter((item) => !own.has(kind.keyOf(item))) ?? []
    for (const item of own.values()) {
      const date = kind.dateOf(item)
      if (date >= from && date <= to) items.push(item)
    }
    return items
  }

  /** How many records it holds itself. */
  get size(): number {
    return this.#logs.values().reduce((size, { items }) => size + items.length, 0)
  }

  /** What it holds itself, by kind, oldest first. Of two records with one key, the later counts. */
  *held(): Generator<[RecordKind<unknown>, HeldRecords]> {
    for (const { kind, items } of this.#logs.values()) yield [kind, items]
  }

  /** Once the reader behind has it all. */
  forget(): void {
    this.#logs.clear()
  }

  #log<Item>(kind: RecordKind<Item>): RecordLog<Item> {
    let log = this.#logs.get(kind)
    if (!log) this.#logs.set(kind, (log = new RecordLog<unknown>(kind)))
    // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- a log is found by its own kind
    return log as RecordLog<Item>
  }
}
