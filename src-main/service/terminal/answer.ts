import { printPrice } from '#main/engine/clearing/results.ts'
import type { State } from '#main/engine/state/state.ts'
import type { MemberRefusal, Report } from '#shared/api/terminal.ts'
import { isObject } from '#shared/commands/read.ts'
import type { EventOf, VenueEvent } from '#shared/events/index.ts'
import { refusal, tellRefusal, type ReasonName, type Refusal } from '#shared/refusals/index.ts'
import { m, type Message } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { printInstant } from '#shared/time.ts'
import { isParty } from './deals.ts'
import { ownSidesOf } from './own.ts'

// A command's answer, as its member may see it. It is made from the journal's entry, so a resent one is the same.

const COUNTERPARTY = sentence(m('The counterparty', 'Kontrahent'))

type OrderEvent = EventOf<`order.${'placed' | 'modified' | 'activated' | 'triggered' | 'suspended' | 'ended'}`>

function orderReport(event: OrderEvent): Report {
  const { id, number, instrument, side, quantity: remaining } = event
  const line = { at: printInstant(event.at), id, number, instrument, side, price: printPrice(event.price), remaining }
  if (event.type === 'order.placed') return { type: event.type, ...line, status: event.status }
  if (event.type === 'order.ended') return { type: event.type, ...line, status: event.status, rule: event.rule }
  return { type: event.type, ...line }
}

/** Members see only the events that are named here. */
export function reportsOf(event: VenueEvent, member: string): Report[] {
  switch (event.type) {
    case 'order.placed':
    case 'order.modified':
    case 'order.activated':
    case 'order.triggered':
    case 'order.suspended':
    case 'order.ended':
      return event.member === member ? [orderReport(event)] : []
    case 'trade':
      return ownSidesOf(event, member).map((side) => ({ type: 'trade', ...side }))
    case 'deal.entered':
    case 'deal.modified':
    case 'deal.confirmed':
    case 'deal.withdrawal-asked':
    case 'deal.withdrawn':
      return [{ type: event.type, at: printInstant(event.at), id: event.id }]
    default:
      return []
  }
}

const ACTS_ON_A_DEAL = new Set<unknown>(['otc.modify', 'otc.confirm', 'otc.withdraw'])

function discreet(state: State, refused: Refusal, command: unknown, member: string): Refusal {
  // Another pair's deal is answered as one that does not exist.
  if (isObject(command) && ACTS_ON_A_DEAL.has(command.cmd) && typeof command.id === 'string') {
    const deal = state.records.deals.find(command.id)
    if (deal && !isParty(deal, member) && refused.code !== 'invalid')
      return refusal('unknown', { thing: { term: 'thing.deal' }, id: command.id })
  }
  // Nor does a refusal say who is behind an OTC code.
  const named = refused.values.member
  return named === undefined || named === member
    ? refused
    : { ...refused, values: { ...refused.values, member: COUNTERPARTY } }
}

/** The desk's words for these advise what only the chair can do. */
const FOR_A_BROKER: Partial<Record<ReasonName, Message>> = {
  'limit-exceeded': m(
    'The purchase is worth {worth} PLN, and {member} has {available} PLN available. Lower it, or ask the clearing house for a higher limit.',
    'Wartość kupna to {worth} zł, a {member} ma do dyspozycji {available} zł. Zmniejsz ją albo wystąp do Izby Rozliczeniowej o wyższy limit transakcyjny.',
  ),
  'holdings-exceeded': m(
    'The sale is of {quantity}, and {member} has {free} free. Lower it, or ask the exchange to check the holding.',
    'Sprzedaż obejmuje {quantity}, a wolne prawa {member} to {free}. Zmniejsz ją albo poproś giełdę o sprawdzenie stanu posiadania.',
  ),
}

export function refusalFor(state: State, refused: Refusal, command: unknown, member: string): MemberRefusal {
  const shown = discreet(state, refused, command, member)
  const advice = FOR_A_BROKER[shown.reason]
  const told = advice ? sentence(advice, shown.values) : tellRefusal(shown)
  return { code: shown.code, rule: shown.rule, rulebook: shown.rulebook, message: told.finished }
}
