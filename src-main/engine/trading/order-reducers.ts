import type { Order } from '#shared/records/trading.ts'
import { productOf } from '../products/index.ts'
import { instrumentOf, liveOrderOf, memberOf } from '../state/lookup.ts'
import type { State } from '../state/state.ts'
import { notePull } from '../surveillance/layering.ts'
import type { Reducers } from '../turn.ts'
import { fileOrder, finishOrder, reduceOrder, unfileOrder } from './filing.ts'
import { liveOrderFrom, type LiveOrder } from './live-order.ts'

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

export const orderReducers: Reducers<
  'order.placed' | 'order.modified' | 'order.activated' | 'order.triggered' | 'order.suspended' | 'order.ended'
> = {
  'order.placed'(state, event) {
    const member = memberOf(state, event.member)
    const instrument = instrumentOf(state, event.instrument)
    const order = liveOrderFrom(member, instrument, event, {
      remaining: event.quantity,
      filled: 0,
      priority: 0,
      placedAt: event.at,
      trades: productOf(instrument).cancellableTrades ? [] : null,
      arrivedWith: null,
    })
    instrument.hasHadOrders = true
    state.counters.order = event.number
    member.orders.add(order)
    member.idsToday.add(order.id)
    fileBehindAll(state, order)
  },

  'order.modified'(state, { member, id, quantity, price, keepsPriority }) {
    const order = liveOrderOf(state, member, id)
    if (keepsPriority) return reduceOrder(order, order.remaining - quantity)
    unfileOrder(state, order)
    order.remaining = quantity
    order.price = price
    fileBehindAll(state, order)
  },

  'order.ended'(state, { at, member, id, status, rule }) {
    const order = liveOrderOf(state, member, id)
    if (status === 'cancelled' && rule === null) notePull(order, at)
    finishOrder(state, order, status)
  },

  'order.suspended'(state, event) {
    if (event.rule === null) notePull(liveOrderOf(state, event.member, event.id), event.at)
    changeStatus(state, event, { status: 'local' })
  },

  'order.activated': (state, event) => changeStatus(state, event, { status: 'resting' }),
  'order.triggered': (state, event) => changeStatus(state, event, { status: 'resting', day: event.day }),
}
