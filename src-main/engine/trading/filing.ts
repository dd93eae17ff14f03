import type { OrderStatus } from '#shared/vocabulary.ts'
import { instantAt, type Instant } from '#shared/time.ts'
import { productOf } from '../products/index.ts'
import { FINISHED_ORDERS } from '../state/record-kinds.ts'
import type { State } from '../state/state.ts'
import type { LiveOrder } from './live-order.ts'

// These keep an order's book, its expiry and its member's cover in step. To change an order's status or price,
// unfile it, change it, and file it again.

export function fileOrder(state: State, order: LiveOrder): void {
  indexOrder(state, order)
  if (order.status === 'resting') productOf(order.tradedIn).reserve(order, order.remaining)
  else if (order.status === 'waiting') state.waitingStops += 1
}

/** The part of filing that changes no sum. */
export function indexOrder(state: State, order: LiveOrder): void {
  order.tradedIn.book.add(order)
  const expiresAt = timedExpiry(order)
  if (expiresAt !== null) state.timedOrders.add(order, expiresAt)
}

export function unfileOrder(state: State, order: LiveOrder): void {
  order.tradedIn.book.remove(order)
  const expiresAt = timedExpiry(order)
  if (expiresAt !== null) state.timedOrders.remove(order, expiresAt)
  if (order.status === 'resting') productOf(order.tradedIn).reserve(order, -order.remaining)
  else if (order.status === 'waiting') state.waitingStops -= 1
}

/** The order keeps its place. */
export function reduceOrder(order: LiveOrder, quantity: number): void {
  order.tradedIn.book.reduce(order, quantity)
  if (order.status === 'resting') productOf(order.tradedIn).reserve(order, -quantity)
}

export function finishOrder(state: State, order: LiveOrder, status: OrderStatus): void {
  unfileOrder(state, order)
  order.status = status
  order.owner.orders.delete(order)
  state.history.put(FINISHED_ORDERS, order)
}

function timedExpiry(order: LiveOrder): Instant | null {
  if (order.untilTime === null || order.day === null) return null
  if (order.status === 'local' && !order.tradedIn.rules.localOrders.lapse) return null
  return instantAt(order.day, order.untilTime)
}
