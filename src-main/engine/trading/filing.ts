import { instantAt, type Instant } from '#shared/time.ts'
import { holdingOf } from '../clearing/cover.ts'
import { plus } from '../clearing/whole.ts'
import { FINISHED_ORDERS } from '../state/shelves.ts'
import type { Instrument, MemberState, State } from '../state/state.ts'
import type { LiveOrder } from './live-order.ts'

// An order is filed where its status says: in the book and its member's running sums, among the stops, or as local.
// To change its status or price, unfile it, change it, and file it again.

export function fileOrder(state: State, member: MemberState, instrument: Instrument, order: LiveOrder): void {
  if (order.status === 'resting') {
    if (order.price !== null) instrument.book.side(order.side).add(order, order.price)
    reserve(member, instrument, order, order.remaining)
  } else if (order.status === 'waiting' && order.stop) {
    instrument.book.watching(order.stop).add(order, order.stop.price)
    state.waitingStops += 1
  } else instrument.book.locals.add(order)
  const expiresAt = timedExpiry(instrument, order)
  if (expiresAt !== null) state.timedOrders.add(order, expiresAt)
}

export function unfileOrder(state: State, member: MemberState, instrument: Instrument, order: LiveOrder): void {
  if (order.status === 'resting') {
    instrument.book.side(order.side).remove(order)
    reserve(member, instrument, order, -order.remaining)
  } else if (order.status === 'waiting' && order.stop) {
    instrument.book.watching(order.stop).remove(order)
    state.waitingStops -= 1
  } else instrument.book.locals.delete(order)
  const expiresAt = timedExpiry(instrument, order)
  if (expiresAt !== null) state.timedOrders.remove(order, expiresAt)
}

/** Lowers what remains of a filed order, which keeps its place. */
export function shrinkOrder(member: MemberState, instrument: Instrument, order: LiveOrder, quantity: number): void {
  order.remaining -= quantity
  if (order.level) order.level.quantity -= quantity
  if (order.status === 'resting') reserve(member, instrument, order, -quantity)
}

export function finishOrder(
  state: State,
  member: MemberState,
  instrument: Instrument,
  order: LiveOrder,
  status: LiveOrder['status'],
): void {
  unfileOrder(state, member, instrument, order)
  order.status = status
  member.orders.remove(order)
  state.history.put(FINISHED_ORDERS, order.toRecord())
}

function reserve(member: MemberState, instrument: Instrument, order: LiveOrder, quantity: number): void {
  if (instrument.rules.futures || quantity === 0) return
  if (order.side === 'sell') holdingOf(member, instrument.code).offered += quantity
  else if (order.price !== null) member.reserved = plus(member.reserved, order.price * quantity)
}

function timedExpiry(instrument: Instrument, order: LiveOrder): Instant | null {
  if (order.untilTime === null || order.day === null) return null
  return order.status === 'local' && !instrument.rules.localOrders.lapse ? null : instantAt(order.day, order.untilTime)
}
