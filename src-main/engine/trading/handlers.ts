import type { Order } from '#shared/records/trading.ts'
import { isPastClose } from '../futures/balancing.ts'
import { requireStillCovered } from '../membership/accounts.ts'
import { requireListedBroker } from '../membership/logins.ts'
import { productOf } from '../products/index.ts'
import { refuse } from '../refuse.ts'
import { knownMember, knownOrder, rulebookOf } from '../state/lookup.ts'
import type { MemberState, State } from '../state/state.ts'
import { watchPull } from '../surveillance/layering.ts'
import type { Handlers } from '../turn.ts'
import { requireUnblocked } from '../venue/members.ts'
import { arrivalOf, requireAdmissible } from './admission.ts'
import type { LiveOrder } from './live-order.ts'
import { match } from './matching.ts'
import { requireModifiable, requireTrading } from './opening-hours.ts'
import { endOrder, lineOf, makeLocal } from './order-events.ts'
import { placeOrder } from './place-order.ts'

function refuseStatus(state: State, { id, status, instrument }: Order): never {
  refuse('order-wrong-status', { id, status: { term: `order.${status}` } }, rulebookOf(state, instrument))
}

function refuseMoved({ id, remaining, tradedIn: { rules } }: LiveOrder, seen: number): never {
  const { unit } = rules
  refuse('order-moved', { id, remaining: { quantity: remaining, unit }, seen: { quantity: seen, unit } }, rules.id)
}

function liveOrder(state: State, member: MemberState, id: string): LiveOrder {
  return member.orders.get(id) ?? refuseStatus(state, knownOrder(state, member.details.id, id))
}

export const orderHandlers: Handlers<
  'order.place' | 'order.modify' | 'order.cancel' | 'order.suspend' | 'order.activate'
> = {
  'order.place': placeOrder,

  /** ORD-8 */
  'order.modify'(turn, command) {
    const { state } = turn
    if (command.quantity === undefined && command.price === undefined)
      refuse('field-either', { first: 'quantity', second: 'price' })
    const member = knownMember(state, command.member)
    const order = liveOrder(state, member, command.id)
    const instrument = order.tradedIn
    const { quantity = order.remaining, price = order.price, seenRemaining = order.remaining } = command
    if (seenRemaining !== order.remaining) refuseMoved(order, seenRemaining)
    productOf(instrument).requireSize(instrument, price, quantity)
    requireModifiable(state, instrument)
    if (isPastClose(state, instrument))
      refuse('frozen-after-close', { instrument: instrument.code }, instrument.rules.id)

    const keepsPriority = price === order.price && quantity <= order.remaining
    requireListedBroker(turn, instrument)
    if (!keepsPriority) requireStillCovered(state, order)
    const arrivesAnew = !keepsPriority && order.status === 'resting'
    if (arrivesAnew) requireAdmissible(state, member, instrument, arrivalOf(order, quantity, price), order)
    else if (!keepsPriority && order.onBehalf === null) requireUnblocked(member)

    const { number, id, side } = order
    turn.emit({
      type: 'order.modified',
      at: turn.now,
      number,
      member: order.member,
      id,
      instrument: instrument.code,
      side,
      quantity,
      price,
      keepsPriority,
    })
    if (arrivesAnew) match(turn, instrument, order)
  },

  'order.cancel'(turn, { member, id }) {
    const order = liveOrder(turn.state, knownMember(turn.state, member), id)
    endOrder(turn, order, 'cancelled', null)
    watchPull(turn, order)
  },

  /** ORD-7 */
  'order.suspend'(turn, { member, id }) {
    const { state } = turn
    const order = liveOrder(state, knownMember(state, member), id)
    if (order.status !== 'resting') refuseStatus(state, order)
    requireTrading(state, order.tradedIn)
    makeLocal(turn, order, null)
    watchPull(turn, order)
  },

  'order.activate'(turn, command) {
    const { state } = turn
    const member = knownMember(state, command.member)
    const order = liveOrder(state, member, command.id)
    if (order.status !== 'local') refuseStatus(state, order)
    const instrument = order.tradedIn
    requireListedBroker(turn, instrument)
    requireStillCovered(state, order)
    requireAdmissible(state, member, instrument, arrivalOf(order))
    turn.emit({ type: 'order.activated', at: turn.now, ...lineOf(order) })
    match(turn, instrument, order)
  },
}
