import type { Order } from '#shared/records/trading.ts'
import { present } from '../invariant.ts'
import { instrumentOf, memberOf } from '../state/lookup.ts'
import type { State } from '../state/state.ts'
import type { Reducers } from '../turn.ts'
import { fileOrder, finishOrder, shrinkOrder, unfileOrder } from './filing.ts'
import { LiveOrder } from './live-order.ts'

type OrderName = Pick<Order, 'member' | 'id' | 'instrument'>

/** Changes an order, and files it anew behind all others. */
function refile(state: State, name: OrderName, change: (order: LiveOrder) => void): void {
  const member = memberOf(state, name.member)
  const instrument = instrumentOf(state, name.instrument)
  const order = present(member.orders.get(name.id), 'a live order')
  unfileOrder(state, member, instrument, order)
  change(order)
  order.priority = ++state.counters.priority
  fileOrder(state, member, instrument, order)
}

export const orderReducers: Reducers<
  'order.placed' | 'order.modified' | 'order.activated' | 'order.triggered' | 'order.suspended' | 'order.ended'
> = {
  'order.placed'(state, event) {
    const member = memberOf(state, event.member)
    const instrument = instrumentOf(state, event.instrument)
    const order = new LiveOrder(event, event.at)
    order.status = event.status
    order.remaining = event.quantity
    order.day = event.day
    order.priority = ++state.counters.priority
    if (instrument.rules.futures) order.trades = []
    state.counters.order = event.number
    member.orders.add(order)
    member.idsToday.add(order.id)
    fileOrder(state, member, instrument, order)
  },

  'order.modified'(state, event) {
    if (event.keepsPriority) {
      const member = memberOf(state, event.member)
      const order = present(member.orders.get(event.id), 'a live order')
      return shrinkOrder(member, instrumentOf(state, event.instrument), order, order.remaining - event.quantity)
    }
    refile(state, event, (order) => {
      order.remaining = event.quantity
      order.price = event.price
    })
  },

  'order.activated'(state, event) {
    refile(state, event, (order) => (order.status = 'resting'))
  },

  'order.triggered'(state, event) {
    refile(state, event, (order) => {
      order.status = 'resting'
      order.day = event.day
    })
  },

  'order.suspended'(state, event) {
    refile(state, event, (order) => (order.status = 'local'))
  },

  'order.ended'(state, event) {
    const member = memberOf(state, event.member)
    finishOrder(
      state,
      member,
      instrumentOf(state, event.instrument),
      present(member.orders.get(event.id), 'a live order'),
      event.status,
    )
  },
}
