import type { Grosze } from '#shared/money.ts'
import { present } from '../invariant.ts'
import type { LiveOrder } from './live-order.ts'

export interface Level {
  readonly price: Grosze
  quantity: number
  orders: number
  first: LiveOrder | null
  last: LiveOrder | null
}

/** Emptied levels are kept for their price's next order, until there are this many more than are in use. */
const SPARE_LEVELS = 4096

/** Orders in price levels, each level a queue. */
export class Ladder {
  best: Level | undefined = undefined
  depth = 0
  /** 1 if a higher price is better, -1 if a lower one is. */
  readonly #direction: 1 | -1
  /** Price × direction of the levels in use, ascending: the best is last, where changes cost least. */
  #keys = new Int32Array(16)
  readonly #levels = new Map<Grosze, Level>()

  constructor(best: 'highest' | 'lowest') {
    this.#direction = best === 'highest' ? 1 : -1
  }

  /** 0 is the best level. */
  at(rank: number): Level | undefined {
    if (rank < 0 || rank >= this.depth) return undefined
    return this.#levels.get((this.#keys[this.depth - 1 - rank] ?? 0) * this.#direction)
  }

  get worst(): Level | undefined {
    return this.at(this.depth - 1)
  }

  /** Whether a level is as good as `price` or better. Every level reaches no price. */
  reaches(level: Level, price: Grosze | null): boolean {
    return price === null || (this.#direction === 1 ? level.price >= price : level.price <= price)
  }

  /** Best first. */
  levels(most = this.depth): Level[] {
    return Array.from({ length: Math.min(most, this.depth) }, (_, rank) => present(this.at(rank), 'a level'))
  }

  /** By price, then priority. */
  orders(): LiveOrder[] {
    return this.levels().flatMap(ordersOf)
  }

  add(order: LiveOrder, price: Grosze): void {
    let level = this.#levels.get(price)
    if (!level) this.#levels.set(price, (level = { price, quantity: 0, orders: 0, first: null, last: null }))
    order.level = level
    order.previous = level.last
    if (level.last) level.last.next = order
    else level.first = order
    level.last = order
    level.quantity += order.remaining
    if (++level.orders === 1) this.#open(level)
  }

  remove(order: LiveOrder): void {
    const { level, previous, next } = order
    if (!level) return
    if (previous) previous.next = next
    else level.first = next
    if (next) next.previous = previous
    else level.last = previous
    order.level = order.previous = order.next = null
    level.quantity -= order.remaining
    if (--level.orders === 0) this.#close(level)
  }

  #open(level: Level): void {
    if (this.depth === this.#keys.length) {
      const larger = new Int32Array(2 * this.depth)
      larger.set(this.#keys)
      this.#keys = larger
    }
    const index = this.#indexOf(level)
    if (index === this.depth) this.best = level
    else this.#keys.copyWithin(index + 1, index, this.depth)
    this.#keys[index] = level.price * this.#direction
    this.depth += 1
  }

  #close(level: Level): void {
    this.depth -= 1
    if (level === this.best) this.best = this.at(0)
    else {
      const index = this.#indexOf(level)
      this.#keys.copyWithin(index, index + 1, this.depth + 1)
    }
    if (this.#levels.size < 2 * this.depth + SPARE_LEVELS) return
    for (const [price, { orders }] of this.#levels) if (orders === 0) this.#levels.delete(price)
  }

  /** Where this level's key is, or would go. */
  #indexOf({ price }: Level): number {
    const keys = this.#keys
    const key = price * this.#direction
    let low = 0
    let high = this.depth
    while (low < high) {
      const middle = (low + high) >>> 1
      if ((keys[middle] ?? 0) < key) low = middle + 1
      else high = middle
    }
    return low
  }
}

export function ordersOf(level: Level): LiveOrder[] {
  const orders: LiveOrder[] = []
  for (let order = level.first; order; order = order.next) orders.push(order)
  return orders
}
