import type { Grosze } from '#shared/money.ts'
import type { LiveOrder } from './live-order.ts'

export interface Level {
  readonly price: Grosze
  quantity: number
  orders: number
  first: LiveOrder | null
  last: LiveOrder | null
}

/** Orders in price levels, each level a queue. The best level is the array's last, where changes cost least. */
export class Ladder {
  readonly #levels: Level[] = []
  /** 1 if a higher price is better, -1 if a lower one is. */
  readonly #direction: 1 | -1

  constructor(best: 'highest' | 'lowest') {
    this.#direction = best === 'highest' ? 1 : -1
  }

  get depth(): number {
    return this.#levels.length
  }

  /** 0 is the best level. */
  at(rank: number): Level | undefined {
    return rank < this.#levels.length ? this.#levels[this.#levels.length - 1 - rank] : undefined
  }

  get best(): Level | undefined {
    return this.at(0)
  }

  get worst(): Level | undefined {
    return this.#levels[0]
  }

  /** Whether a level is as good as `price` or better. Every level reaches no price. */
  reaches(level: Level, price: Grosze | null): boolean {
    return price === null || (level.price - price) * this.#direction >= 0
  }

  /** Best first. */
  levels(most = this.depth): Level[] {
    return this.#levels.slice(Math.max(0, this.depth - most)).toReversed()
  }

  /** By price, then priority. */
  orders(): LiveOrder[] {
    return this.levels().flatMap(ordersOf)
  }

  add(order: LiveOrder, price: Grosze): void {
    const index = this.#indexOf(price)
    let level = index < this.#levels.length ? this.#levels[index] : undefined
    if (level?.price !== price) {
      level = { price, quantity: 0, orders: 0, first: null, last: null }
      this.#levels.splice(index, 0, level)
    }
    order.level = level
    order.previous = level.last
    if (level.last) level.last.next = order
    else level.first = order
    level.last = order
    level.orders += 1
    level.quantity += order.remaining
  }

  remove(order: LiveOrder): void {
    const { level, previous, next } = order
    if (!level) return
    if (previous) previous.next = next
    else level.first = next
    if (next) next.previous = previous
    else level.last = previous
    order.level = order.previous = order.next = null
    level.orders -= 1
    level.quantity -= order.remaining
    if (level.orders === 0) this.#levels.splice(this.#indexOf(level.price), 1)
  }

  /** Where the level of this price is, or would go. */
  #indexOf(price: Grosze): number {
    let low = 0
    let high = this.#levels.length
    while (low < high) {
      const middle = (low + high) >>> 1
      const level = this.#levels[middle]
      if (level && (level.price - price) * this.#direction < 0) low = middle + 1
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
