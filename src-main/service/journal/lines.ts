import { findTrade } from '#main/engine/state/lookup.ts'
import type { State } from '#main/engine/state/state.ts'
import type { Entry } from '#main/store/journal.ts'
import type { NamedOrder, ToldEntry } from '#shared/api/journal.ts'
import { isObject } from '#shared/commands/read.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import type { Trade } from '#shared/records/trading.ts'
import { tellCommand, tellEvent, unitsOf, type UnitOf } from '#shared/story/index.ts'
import { m, type Language } from '#shared/text/message.ts'

const CLOCK = m('the clock', 'zegar')
const UNSIGNED = m('this workstation', 'to stanowisko')

export interface StoryContext {
  language: Language
  unitOf: UnitOf
  state: State
}

export const storyContext = (language: Language, state: State): StoryContext => ({
  language,
  unitOf: unitsOf(state.instruments.values().map(({ listing }) => listing)),
  state,
})

const sidesOf = (trade: Trade | undefined): NamedOrder[] =>
  trade && !('deal' in trade)
    ? [
        { member: trade.buyer, id: trade.buyOrder, number: trade.buyNumber },
        { member: trade.seller, id: trade.sellOrder, number: trade.sellNumber },
      ]
    : []

/** The orders in whose life an event is a step. */
export function ordersOf(event: VenueEvent, state: State): NamedOrder[] {
  if (event.type === 'trade') return sidesOf(event)
  if (event.type === 'trade.cancelled') return sidesOf(findTrade(state, event.number))
  if (event.type === 'case.opened' || event.type === 'case.corrected') {
    const { applicant, order, trades, lateTrades } = event.request
    const made = trades[0] ?? lateTrades[0]
    return sidesOf(made && findTrade(state, made.number)).filter(
      ({ member, id }) => member === applicant && id === order,
    )
  }
  const isOrders = event.type.startsWith('order.') && 'member' in event && 'id' in event && 'number' in event
  return isOrders ? [{ member: event.member, id: event.id, number: event.number }] : []
}

export const commandNameOf = ({ command }: Entry): string =>
  isObject(command) && typeof command.cmd === 'string' ? command.cmd : ''

export const lineOf = (event: VenueEvent, { language, unitOf, state }: StoryContext): ToldEntry['lines'][number] => ({
  at: event.at,
  text: tellEvent(event, unitOf).finished[language],
  orders: ordersOf(event, state),
})

export const senderOf = (entry: Entry, language: Language): string =>
  entry.sender ?? (commandNameOf(entry) === 'wait' ? CLOCK : UNSIGNED)[language]

/** An entry in words, without its events. */
export function headingOf(entry: Entry, { language }: StoryContext): Omit<ToldEntry, 'lines' | 'untold'> {
  const { seq, at, command, refusal, hash } = entry
  return {
    sequence: seq,
    at,
    sender: senderOf(entry, language),
    command: tellCommand(command).finished[language],
    refusal,
    hash,
  }
}
