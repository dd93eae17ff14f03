import type { CommandOf } from '#shared/commands/index.ts'
import type { EventOf } from '#shared/events/index.ts'
import type { Stop } from '#shared/records/trading.ts'
import { isDate, readTimeOfDay, type IsoDate, type TimeOfDay } from '#shared/time.ts'
import { present } from '../invariant.ts'
import { accountFor } from '../membership/accounts.ts'
import { requireListedBroker } from '../membership/logins.ts'
import { productOf } from '../products/index.ts'
import { refuse } from '../refuse.ts'
import { knownInstrument, knownMember } from '../state/lookup.ts'
import type { Instrument, MemberState, State } from '../state/state.ts'
import type { Turn } from '../turn.ts'
import { requireAdmitted, requireListed, requireUnblocked } from '../venue/members.ts'
import { anyValidity, requireAdmissible, requireUnexpired } from './admission.ts'
import { match } from './matching.ts'
import { requireEntryHours, requireNotSuspended } from './opening-hours.ts'

type Placing = CommandOf<'order.place'>
type Placed = EventOf<'order.placed'>

export function placeOrder(turn: Turn, command: Placing): void {
  const { state } = turn
  const member = knownMember(state, command.member)
  const instrument = knownInstrument(state, command.instrument)
  const placed = placedEvent(state, member, instrument, command)
  requireAcceptableTerms(state, member, instrument, placed)
  requireListedBroker(turn, instrument)
  placed.account = accountFor(state, member, instrument, command.account)

  if (placed.status === 'resting') requireAdmissible(state, member, instrument, placed)
  else requireMayWait(state, member, instrument, placed)

  turn.emit(placed)
  if (placed.status === 'resting') match(turn, instrument, present(member.orders.get(placed.id), 'the order'))
}

function placedEvent(state: State, member: MemberState, instrument: Instrument, command: Placing): Placed {
  const { validity = 'day', until } = command
  if (until !== undefined && validity !== 'date' && validity !== 'timed') refuse('field-not-here', { field: 'until' })
  if (command.stop && command.local) refuse('field-not-here', { field: 'local' })
  const stop = command.stop ? stopOf(state, instrument, command.stop) : null
  return {
    type: 'order.placed',
    at: state.now,
    number: state.counters.order + 1,
    member: member.details.id,
    id: command.id,
    instrument: instrument.code,
    side: command.side,
    quantity: command.quantity,
    price: command.price ?? null,
    validity,
    untilDate: validity === 'date' ? untilDateOf(until) : null,
    untilTime: validity === 'timed' ? untilTimeOf(until) : null,
    account: null,
    stop,
    onBehalf: command.onBehalf ?? null,
    status: stop ? 'waiting' : command.local ? 'local' : 'resting',
    day: stop && !instrument.rules.stops.withinOneSession ? null : state.today,
  }
}

function untilDateOf(until: string | undefined): IsoDate {
  if (until === undefined) refuse('field-missing', { field: 'until' })
  return isDate(until) ? until : refuse('field-date', { field: 'until', given: JSON.stringify(until) })
}

function untilTimeOf(until: string | undefined): TimeOfDay {
  if (until === undefined) refuse('field-missing', { field: 'until' })
  return readTimeOfDay(until) ?? refuse('field-time-of-day', { field: 'until', given: JSON.stringify(until) })
}

/** STP-1 */
function stopOf(
  state: State,
  { code, rules }: Instrument,
  { when, price, instrument = code }: NonNullable<Placing['stop']>,
): Stop {
  knownInstrument(state, instrument, rules.market)
  if (rules.stops.watch === 'own-last-price' && (instrument !== code || !when.startsWith('last')))
    refuse('stop-not-offered', {}, rules.id)
  return { when, price, instrument }
}

/** What holds for every new order, on the market or not. */
function requireAcceptableTerms(state: State, member: MemberState, instrument: Instrument, placed: Placed): void {
  const { code, rules } = instrument
  const { id, validity } = placed
  const product = productOf(instrument)
  product.requireSize(instrument, placed.price, placed.quantity)
  requireAdmitted(member, instrument)
  requireListed(instrument, state.today)
  if (member.orders.has(id) || member.idsToday.has(id)) refuse('order-id-taken', { member: placed.member, id })
  if (placed.onBehalf !== null && !product.ordersOnBehalf) refuse('on-behalf-not-allowed')
  if (!rules.validities[validity])
    refuse('validity-absent', { instrument: code, validity: { term: `validity.${validity}` } }, rules.id)
  if (placed.price === null && !rules.validWithoutPrice.includes(validity))
    refuse('price-required', { allowed: anyValidity(rules.validWithoutPrice) }, rules.id)
}

/** ORD-5, STP-5 */
function requireMayWait(state: State, member: MemberState, instrument: Instrument, placed: Placed): void {
  const { code, phase, rules } = instrument
  if (placed.onBehalf === null) requireUnblocked(member)
  if (placed.status === 'local') {
    if (rules.localOrders.keepEntryHours) requireEntryHours(state, instrument)
  } else if (rules.stops.withinOneSession) {
    if (phase !== 'continuous') refuse('stop-outside-continuous', { instrument: code }, rules.id)
    requireNotSuspended(instrument)
  } else return
  requireUnexpired(state, instrument, placed)
}
