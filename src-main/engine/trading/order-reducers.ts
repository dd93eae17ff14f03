import type { EventOf } from '#shared/events/index.ts'
import type { Order } from '#shared/records/trading.ts'
import { instrumentOf, liveOrderOf, memberOf } from '../state/lookup.ts'
import type { Instrument, MemberState, State } from '../state/state.ts'
import type { Reducers } from '../turn.ts'
import { fileOrder, finishOrder, shrinkOrder, unfileOrder } from './filing.ts'
import { LiveOrder } from './live-order.ts'

function fileBehindAll(state: State, order: LiveOrder): void {
  order.priority = ++state.counters.priority
  if (order.trades !== null) order.arrivedWith = order.remaining
  fileOrder(state, order)
}

function changeStatus(
  state: State,
  { member, id }: Pick<Order, 'member' | 'id'>,
  changes: Partial<Pick<Order, 'status' | 'day'>>,
): void {
  const order = liveOrderOf(state, member, id)
  unfileOrder(state, order)
  fileBehindAll(state, Object.assign(order, changes))
}

export function applyPlacing(
  state: State,
  event: EventOf<'order.placed'>,
  member: MemberState,
  instrument: Instrument,
): LiveOrder {
  const order =
    state.spareOrders.take(state.now)?.become(member, instrument, event, event.at) ??
    new LiveOrder(member, instrument, event, event.at)
  order.remaining = event.quantity
  if (instrument.rules.futures) order.trades = []
  instrument.hasHadOrders = true
  state.counters.order = event.number
  member.orders.add(order)
  member.idsToday.add(order.id, order.idHash)
  fileBehindAll(state, order)
  return order
}

export function applyModification(state: State, event: EventOf<'order.modified'>, order: LiveOrder): void {
  if (event.keepsPriority) return shrinkOrder(order, order.remaining - event.quantity)
  unfileOrder(state, order)
  order.remaining = event.quantity
  order.price = event.price
  fileBehindAll(state, order)
}

export function applyEnding(state: State, { status }: EventOf<'order.ended'>, order: LiveOrder): void {
  finishOrder(state, order, status)
}

export const orderReducers: Reducers<
  'order.placed' | 'order.modified' | 'order.activated' | 'order.triggered' | 'order.suspended' | 'order.ended'
> = {
  'order.placed'(state, event) {
    applyPlacing(state, event, memberOf(state, event.member), instrumentOf(state, event.instrument))
  },
  'order.modified': (state, event) => applyModification(state, event, liveOrderOf(state, event.member, event.id)),
  'order.ended': (state, event) => applyEnding(state, event, liveOrderOf(state, event.member, event.id)),
  'order.activated': (state, event) => changeStatus(state, event, { status: 'resting' }),
  'order.triggered': (state, event) => changeStatus(state, event, { status: 'resting', day: event.day }),
  'order.suspended': (state, event) => changeStatus(state, event, { status: 'local' }),
}
