import { m } from '#shared/text/message.ts'
import { byNumber } from '../book/book.ts'
import { refuse } from '../refuse.ts'
import { knownInstrument, knownMember } from '../state/lookup.ts'
import type { State } from '../state/state.ts'
import { requireNotBefore } from '../step-order.ts'
import type { LiveOrder } from '../trading/live-order.ts'
import { endOrder, makeLocal } from '../trading/order-events.ts'
import type { Handlers } from '../turn.ts'

function liveOrdersOf(state: State, member: string | null, instrument: string | null): LiveOrder[] {
  if (instrument !== null) {
    if (member !== null) knownMember(state, member)
    return knownInstrument(state, instrument)
      .book.live()
      .filter((order) => order.member === (member ?? order.member))
  }
  if (member === null) refuse('field-either', { first: 'member', second: 'instrument' })
  return [...knownMember(state, member).orders.values()].toSorted(byNumber)
}

export const interventionHandlers: Handlers<'orders.cancel' | 'member.block' | 'member.release'> = {
  'orders.cancel'(turn, command) {
    const { member = null, instrument = null } = command
    const orders = liveOrdersOf(turn.state, member, instrument)
    turn.emit({
      type: 'orders.swept',
      at: turn.now,
      member,
      instrument,
      orders: orders.length,
      stamp: turn.reasoned(command),
    })
    for (const order of orders) endOrder(turn, order, 'cancelled', null)
  },

  /** Its resting orders become local, so that it trades no more and yet loses none. The exchange's own stay (MEM-5). */
  'member.block'(turn, command) {
    const { blocked } = knownMember(turn.state, command.member).details
    if (blocked) refuse('done-already', { when: { dateTime: blocked.at } })
    turn.emit({ type: 'member.blocked', at: turn.now, member: command.member, stamp: turn.reasoned(command) })
    for (const order of liveOrdersOf(turn.state, command.member, null))
      if (order.status === 'resting' && order.onBehalf === null) makeLocal(turn, order, null)
  },

  'member.release'(turn, command) {
    const { member } = command
    const { blocked } = knownMember(turn.state, member).details
    if (!blocked) refuse('member-not-blocked', { member })
    requireNotBefore(turn, command, blocked, m('the block', 'blokada członka'))
    turn.emit({ type: 'member.released', at: turn.now, member, stamp: turn.stamp(command) })
  },
}
