import type { Instant } from '#shared/time.ts'
import { byNumber } from './book.ts'
import type { LiveOrder } from './live-order.ts'

/** The `timed` orders, by when they expire. */
export class Timetable {
  readonly #orders = new Map<Instant, Set<LiveOrder>>()
  /** Null once the earliest has gone, until somebody asks again. */
  #earliest: Instant | null = Infinity

  /** Infinity if there is none. */
  get earliest(): Instant {
    return (this.#earliest ??= this.#orders.keys().reduce((a, b) => Math.min(a, b), Infinity))
  }

  add(order: LiveOrder, expiresAt: Instant): void {
    this.#orders.set(expiresAt, (this.#orders.get(expiresAt) ?? new Set<LiveOrder>()).add(order))
    if (this.#earliest !== null) this.#earliest = Math.min(this.#earliest, expiresAt)
  }

  remove(order: LiveOrder, expiresAt: Instant): void {
    const orders = this.#orders.get(expiresAt)
    orders?.delete(order)
    if (orders?.size !== 0) return
    this.#orders.delete(expiresAt)
    if (expiresAt === this.#earliest) this.#earliest = null
  }

  expiringAt(instant: Instant): LiveOrder[] {
    return [...(this.#orders.get(instant) ?? [])].toSorted(byNumber)
  }
}
