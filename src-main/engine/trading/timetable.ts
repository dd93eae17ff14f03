import type { Instant } from '#shared/time.ts'
import { byNumber } from './book.ts'
import { Heap } from './heap.ts'
import type { LiveOrder } from './live-order.ts'

/** The `timed` orders, by when they expire. */
export class Timetable {
  /** An instant whose orders have all gone stays, here and in the heap, until it is the earliest. */
  readonly #orders = new Map<Instant, Set<LiveOrder>>()
  readonly #instants = new Heap<Instant>()
  #earliest: Instant = Infinity

  /** Infinity if there is none. */
  get earliest(): Instant {
    return this.#earliest
  }

  add(order: LiveOrder, expiresAt: Instant): void {
    const orders = this.#orders.get(expiresAt)
    if (orders) return void orders.add(order)
    this.#orders.set(expiresAt, new Set([order]))
    this.#instants.add(expiresAt, expiresAt)
    this.#earliest = Math.min(this.#earliest, expiresAt)
  }

  remove(order: LiveOrder, expiresAt: Instant): void {
    this.#orders.get(expiresAt)?.delete(order)
    while (this.#orders.get(this.#earliest)?.size === 0) {
      this.#orders.delete(this.#earliest)
      this.#instants.takeLowest()
      this.#earliest = this.#instants.lowest ?? Infinity
    }
  }

  values(): LiveOrder[] {
    return [...this.#orders.values()].flatMap((orders) => [...orders])
  }

  expiringAt(instant: Instant): LiveOrder[] {
    return [...(this.#orders.get(instant) ?? [])].toSorted(byNumber)
  }
}
