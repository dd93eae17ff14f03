import type { IsoDate } from '#shared/time.ts'
import { present } from '../invariant.ts'
import type { History, RecordKind } from './history.ts'

export interface TableKind<Item> extends RecordKind<Item> {
  /** Orders a list, lowest first. */
  rankOf(item: Item): number
  /** Asked as each day begins. A finished record leaves memory for the history. */
  isFinished(item: Item, today: IsoDate): boolean
}

export interface TableContents {
  count: number
  live: Map<string, unknown>
}

/** Names a record's group, from fields that never change. */
export type Grouping<Item> = (item: Item) => string

type Groups<Item> = Map<string, Set<Item>>

function join<Item>(groups: Groups<Item>, name: string, item: Item): void {
  groups.set(name, (groups.get(name) ?? new Set<Item>()).add(item))
}

/** The records of one kind: the live ones and today's in memory, the rest in the history. */
export class Table<Item> {
  live = new Map<string, Item>()
  /** How many were ever added, so the next number is one more. */
  count = 0
  readonly #kind: TableKind<Item>
  readonly #history: History
  readonly #indexes = new Map<unknown, { groupOf(item: Item): string; groups: Groups<Item> }>()

  constructor(kind: TableKind<Item>, history: History) {
    this.#kind = kind
    this.#history = history
  }

  /** For reading only. */
  find(key: string | number): Item | undefined {
    return this.live.get(String(key)) ?? this.#history.get(this.#kind, String(key))
  }

  /** The live records of one group, in the order of `live`. Pass the same function each time: it names the index. */
  inGroup(groupOf: Grouping<Item>, name: string): Item[] {
    let index = this.#indexes.get(groupOf)
    if (!index) {
      this.#indexes.set(groupOf, (index = { groupOf, groups: new Map() }))
      for (const item of this.live.values()) join(index.groups, groupOf(item), item)
    }
    return [...(index.groups.get(name) ?? [])]
  }

  /** Live and finished records alike; both dates are included. */
  onDates(from: IsoDate, to: IsoDate = from): Item[] {
    return this.#ranked([...this.#finishedOn(from, to), ...this.live.values()], from, to)
  }

  /** Likewise, of one group. */
  inGroupOnDates(groupOf: Grouping<Item>, name: string, from: IsoDate, to: IsoDate): Item[] {
    const finished = this.#finishedOn(from, to).filter((item) => groupOf(item) === name)
    return this.#ranked([...finished, ...this.inGroup(groupOf, name)], from, to)
  }

  /** It keeps a copy, since the event that brought the record must not change with it. */
  add(item: Item): Item {
    this.count += 1
    return this.#keep(item)
  }

  /** For a reducer to change. A finished record comes back into memory. */
  edit(key: string | number): Item {
    return this.live.get(String(key)) ?? this.#keep(present(this.find(key), `${this.#kind.name} ${key}`))
  }

  sweep(today: IsoDate): void {
    for (const [key, item] of this.live) {
      if (!this.#kind.isFinished(item, today)) continue
      this.#history.put(this.#kind, item)
      this.live.delete(key)
      this.#unindex(item)
    }
  }

  #keep(item: Item): Item {
    const own = structuredClone(item)
    const key = this.#kind.keyOf(own)
    if (this.live.has(key)) this.#indexes.clear()
    this.live.set(key, own)
    for (const index of this.#indexes.values()) join(index.groups, index.groupOf(own), own)
    return own
  }

  #unindex(item: Item): void {
    for (const index of this.#indexes.values()) {
      const name = index.groupOf(item)
      const group = index.groups.get(name)
      group?.delete(item)
      if (group?.size === 0) index.groups.delete(name)
    }
  }

  #finishedOn(from: IsoDate, to: IsoDate): Item[] {
    return this.#history.list(this.#kind, from, to).filter((item) => !this.live.has(this.#kind.keyOf(item)))
  }

  #ranked(items: Item[], from: IsoDate, to: IsoDate): Item[] {
    const kind = this.#kind
    return items
      .filter((item) => kind.dateOf(item) >= from && kind.dateOf(item) <= to)
      .toSorted((a, b) => kind.rankOf(a) - kind.rankOf(b))
  }
}
