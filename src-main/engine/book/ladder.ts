import type { Grosze } from '#shared/money.ts'
import { LinkedSet, type Linked } from '../structures/linked-set.ts'
import { present } from '../invariant.ts'

export interface Queued<Item extends Queued<Item>> extends Linked<Item> {
  remaining: number
  /** Null while it is in no ladder. */
  level: Level<Item> | null
}

export interface Level<Item extends Queued<Item>> {
  readonly price: Grosze
  quantity: number
  /** By priority. */
  readonly orders: LinkedSet<Item>
}

/** Orders in price levels, each level a queue. */
export class Ladder<Item extends Queued<Item>> {
  best: Level<Item> | undefined = undefined
  readonly #isHighestBest: boolean
  /** The best is last, where changes cost least. */
  readonly #levels: Level<Item>[] = []

  constructor(best: 'highest' | 'lowest') {
    this.#isHighestBest = best === 'highest'
  }

  get depth(): number {
    return this.#levels.length
  }

  /** 0 is the best level. */
  at(rank: number): Level<Item> | undefined {
    return this.#levels.at(-1 - rank)
  }

  /** Whether a level is as good as `limit` or better. Without a limit, every level is. */
  reaches({ price }: Level<Item>, limit: Grosze | null): boolean {
    return limit === null || !this.#isWorse(price, limit)
  }

  /** How many levels are as good as `limit` or better. */
  countReaching(limit: Grosze): number {
    return this.depth - this.#indexOf(limit)
  }

  /** Best first. */
  *[Symbol.iterator](): Generator<Level<Item>> {
    for (let rank = 0, level = this.best; level; level = this.at(++rank)) yield level
  }

  /** The best so many, as they are shown. */
  levels(most = this.depth): { price: Grosze; quantity: number; orders: number }[] {
    const levels = this[Symbol.iterator]().take(most).toArray()
    return levels.map(({ price, quantity, orders }) => ({ price, quantity, orders: orders.size }))
  }

  /** By price, then priority. */
  *orders(): Generator<Item> {
    for (const level of this) yield* level.orders
  }

  add(order: Item, price: Grosze): void {
    const index = this.#indexOf(price)
    const found = this.#levels[index]
    const level = found?.price === price ? found : this.#addLevel(index, price)
    level.orders.add(order)
    level.quantity += order.remaining
    order.level = level
  }

  remove(order: Item): void {
    const level = present(order.level, 'a level')
    level.orders.delete(order)
    level.quantity -= order.remaining
    order.level = null
    if (level.orders.size === 0) this.#removeLevel(level)
  }

  #addLevel(index: number, price: Grosze): Level<Item> {
    const level: Level<Item> = { price, quantity: 0, orders: new LinkedSet() }
    this.#levels.splice(index, 0, level)
    this.best = this.#levels.at(-1)
    return level
  }

  #removeLevel(level: Level<Item>): void {
    if (level === this.best) this.#levels.pop()
    else this.#levels.splice(this.#indexOf(level.price), 1)
    this.best = this.#levels.at(-1)
  }

  #isWorse(price: Grosze, other: Grosze): boolean {
    return this.#isHighestBest ? price < other : price > other
  }

  /** Where this price is, or would go. */
  #indexOf(price: Grosze): number {
    let low = 0
    let high = this.#levels.length
    while (low < high) {
      const middle = (low + high) >>> 1
      if (this.#isWorse(this.#levels[middle]?.price ?? price, price)) low = middle + 1
      else high = middle
    }
    return low
  }
}
