import type { Instant } from '#shared/time.ts'
import { byNumber } from '../book/book.ts'
import { Heap } from '../structures/heap.ts'
import type { LiveOrder } from './live-order.ts'

/** The `timed` orders, by when they expire. */
export class Timetable {
  /** An instant whose orders have all gone stays, here and in the heap, until it is the earliest. */
  readonly #orders = new Map<Instant, Set<LiveOrder>>()
  readonly #instants = new Heap<Instant>()

  /** Infinity if there is none. */
  get earliest(): Instant {
    return this.#instants.lowest ?? Infinity
  }

  add(order: LiveOrder, expiresAt: Instant): void {
    const orders = this.#orders.get(expiresAt)
    if (orders) return void orders.add(order)
    this.#orders.set(expiresAt, new Set([order]))
    this.#instants.add(expiresAt, expiresAt)
  }

  remove(order: LiveOrder, expiresAt: Instant): void {
    this.#orders.get(expiresAt)?.delete(order)
    for (let first = this.#instants.lowest; first !== undefined; first = this.#instants.lowest) {
      if (this.#orders.get(first)?.size) break
      this.#orders.delete(first)
      this.#instants.takeLowest()
    }
  }

  values(): LiveOrder[] {
    return [...this.#orders.values()].flatMap((orders) => [...orders])
  }

  expiringAt(instant: Instant): LiveOrder[] {
    return [...(this.#orders.get(instant) ?? [])].toSorted(byNumber)
  }
}
