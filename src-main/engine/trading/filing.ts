import { instantAt, type Instant } from '#shared/time.ts'
import { holdingOf } from '../clearing/cover.ts'
import { plus } from '../clearing/whole.ts'
import { instrumentOf } from '../state/lookup.ts'
import { FINISHED_ORDERS } from '../state/shelves.ts'
import type { State } from '../state/state.ts'
import type { LiveOrder } from './live-order.ts'

// An order is filed where its status says: in the book and its member's running sums, among the stops, or as local.
// To change its status or price, unfile it, change it, and file it again.

export function fileOrder(state: State, order: LiveOrder): void {
  linkOrder(state, order)
  if (order.status === 'resting') reserve(order, order.remaining)
  else if (order.status === 'waiting') state.waitingStops += 1
}

/** The part of filing that changes no sum. */
export function linkOrder(state: State, order: LiveOrder): void {
  const { book } = order.tradedIn
  if (order.status === 'resting') {
    if (order.price !== null) book.side(order.side).add(order, order.price)
  } else if (order.status === 'waiting' && order.stop) {
    book.watching(instrumentOf(state, order.stop.instrument), order.stop.when).add(order, order.stop.price)
  } else book.locals.add(order)
  const expiresAt = timedExpiry(order)
  if (expiresAt !== null) state.timedOrders.add(order, expiresAt)
}

export function unfileOrder(state: State, order: LiveOrder): void {
  const { book } = order.tradedIn
  if (order.status === 'resting') {
    book.side(order.side).remove(order)
    reserve(order, -order.remaining)
  } else if (order.status === 'waiting' && order.stop) {
    book.watching(instrumentOf(state, order.stop.instrument), order.stop.when).remove(order)
    state.waitingStops -= 1
  } else book.locals.delete(order)
  const expiresAt = timedExpiry(order)
  if (expiresAt !== null) state.timedOrders.remove(order, expiresAt)
}

/** Lowers what remains of a filed order, which keeps its place. */
export function shrinkOrder(order: LiveOrder, quantity: number): void {
  order.remaining -= quantity
  if (order.level) order.level.quantity -= quantity
  if (order.status === 'resting') reserve(order, -quantity)
}

export function finishOrder(state: State, order: LiveOrder, status: LiveOrder['status']): void {
  unfileOrder(state, order)
  order.status = status
  order.owner.orders.remove(order)
  state.history.put(FINISHED_ORDERS, order)
  state.spareOrders.keep(order, state.now)
}

function reserve({ owner, tradedIn, side, price }: LiveOrder, quantity: number): void {
  if (tradedIn.rules.futures || quantity === 0) return
  if (side === 'sell') holdingOf(owner, tradedIn.code).offered += quantity
  else if (price !== null) owner.reserved = plus(owner.reserved, price * quantity)
}

function timedExpiry(order: LiveOrder): Instant | null {
  if (order.untilTime === null || order.day === null) return null
  if (order.status === 'local' && !order.tradedIn.rules.localOrders.lapse) return null
  return instantAt(order.day, order.untilTime)
}
