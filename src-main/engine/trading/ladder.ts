import type { Grosze } from '#shared/money.ts'
import { present } from '../invariant.ts'
import { Levels, ordersOf, type Level } from './levels.ts'
import type { LiveOrder } from './live-order.ts'

/** Emptied levels are kept for their price's next order, until there are this many more than are in use. */
const SPARE_LEVELS = 4096

/** Orders in price levels, each level a queue. */
export class Ladder {
  best: Level | undefined = undefined
  /** How many levels hold orders. */
  depth = 0
  /** 1 if a higher price is better, -1 if a lower one is. */
  private readonly direction: 1 | -1
  /** Price × direction, ascending: the best is last, where changes cost least. */
  private keys = new Int32Array(16)
  private keyCount = 0
  /** An emptied level is often filled again soon, so it keeps its key until somebody asks for a rank. */
  private emptied: Level[] = []
  private readonly byPrice = new Levels()

  constructor(best: 'highest' | 'lowest') {
    this.direction = best === 'highest' ? 1 : -1
  }

  /** 0 is the best level. */
  at(rank: number): Level | undefined {
    if (rank < 0 || rank >= this.depth) return undefined
    if (this.keyCount > this.depth) this.dropEmptiedKeys()
    return this.levelAt(this.depth - 1 - rank)
  }

  /** Whether a level is as good as `price` or better. Every level reaches no price. */
  reaches(level: Level, price: Grosze | null): boolean {
    return price === null || (this.direction === 1 ? level.price >= price : level.price <= price)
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
    const level = this.byPrice.at(price)
    order.level = level
    order.previous = level.last
    if (level.last) level.last.next = order
    else level.first = order
    level.last = order
    level.quantity += order.remaining
    if (++level.orders === 1) this.open(level)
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
    if (--level.orders === 0) this.close(level)
  }

  private open(level: Level): void {
    this.depth += 1
    if (level.isKeyed) return
    if (this.keyCount === this.keys.length) {
      const larger = new Int32Array(2 * this.keyCount)
      larger.set(this.keys)
      this.keys = larger
    }
    const index = this.indexOf(level)
    if (index === this.keyCount) this.best = level
    else this.keys.copyWithin(index + 1, index, this.keyCount)
    this.keys[index] = level.price * this.direction
    this.keyCount += 1
    level.isKeyed = true
  }

  private close(level: Level): void {
    this.depth -= 1
    if (level !== this.best && !level.isNoted) {
      level.isNoted = true
      this.emptied.push(level)
    }
    while (this.best?.orders === 0) {
      this.best.isKeyed = false
      this.best = --this.keyCount > 0 ? this.levelAt(this.keyCount - 1) : undefined
    }
    if (this.byPrice.size < 2 * this.depth + SPARE_LEVELS) return
    this.dropEmptiedKeys()
    this.byPrice.forgetEmpty()
  }

  private dropEmptiedKeys(): void {
    for (const level of this.emptied) {
      level.isNoted = false
      if (level.orders > 0 || !level.isKeyed) continue
      const index = this.indexOf(level)
      this.keys.copyWithin(index, index + 1, this.keyCount--)
      level.isKeyed = false
    }
    this.emptied = []
  }

  private levelAt(index: number): Level {
    return this.byPrice.at(Math.abs(this.keys[index] ?? 0))
  }

  /** Where this level's key is, or would go. */
  private indexOf({ price }: Level): number {
    const keys = this.keys
    const key = price * this.direction
    let low = 0
    let high = this.keyCount
    while (low < high) {
      const middle = (low + high) >>> 1
      if ((keys[middle] ?? 0) < key) low = middle + 1
      else high = middle
    }
    return low
  }
}
