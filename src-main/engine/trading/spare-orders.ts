import type { Instant } from '#shared/time.ts'
import type { LiveOrder } from './live-order.ts'

const MOST = 4096

/**
 * Finished orders' objects, for new orders to take over, which spares the garbage collector a copy of every order that
 * rests a while. One is given out only after the clock has moved, so a live order can be held until then.
 */
export class SpareOrders {
  private readonly orders: LiveOrder[] = []
  /** How many, from the first on, had finished before `now`. */
  private ready = 0
  private now: Instant = NaN

  keep(order: LiveOrder, now: Instant): void {
    this.moveTo(now)
    if (this.orders.length < MOST) this.orders.push(order)
  }

  take(now: Instant): LiveOrder | undefined {
    this.moveTo(now)
    if (this.ready === 0) return undefined
    const order = this.orders[--this.ready]
    const last = this.orders.pop()
    if (last && last !== order) this.orders[this.ready] = last
    return order
  }

  private moveTo(now: Instant): void {
    if (now === this.now) return
    this.now = now
    this.ready = this.orders.length
  }
}
