import type { Order, Trade } from '#shared/records/trading.ts'
import type { Day } from '#shared/records/venue.ts'
import type { Term } from '#shared/text/terms.ts'
import type { IsoDate } from '#shared/time.ts'
import type { Market, RulebookId } from '#shared/vocabulary.ts'
import { present } from '../invariant.ts'
import { refuse } from '../refuse.ts'
import type { LiveOrder } from '../trading/live-order.ts'
import type { Table } from './table.ts'
import { recordOf } from './packed-order.ts'
import { FINISHED_ORDERS, isCleared, orderKey, TRADES } from './record-kinds.ts'
import type { Instrument, MemberState, State } from './state.ts'
import { voidedInstrument } from './voided.ts'

type Thing = Extract<Term, `thing.${string}`>

// A `known…` function takes a name from a command, and refuses it; an `…Of` function takes one that must exist.

export function refuseUnknown(thing: Thing, id: string | number): never {
  refuse('unknown', { thing: { term: thing }, id: String(id) })
}

export function refuseDuplicate(thing: Thing, id: string): never {
  refuse('duplicate', { thing: { term: thing }, id })
}

export const knownMember = (state: State, id: string): MemberState =>
  state.members.get(id) ?? refuseUnknown('thing.member', id)

export function knownInstrument(state: State, code: string, market?: Market): Instrument {
  const instrument = state.instruments.get(code) ?? refuseUnknown('thing.instrument', code)
  if (market && instrument.rules.market !== market) refuse('wrong-market', { instrument: code, market })
  return instrument
}

export function knownRecord<Item>(table: Table<Item>, thing: Thing, key: string | number): Item {
  return table.find(key) ?? refuseUnknown(thing, key)
}

export function requireNewRecord<Item>(table: Table<Item>, thing: Thing, id: string): void {
  if (table.find(id)) refuseDuplicate(thing, id)
}

/** The newest order with this id, live or finished. */
export function findOrder(state: State, member: string, id: string): Order | undefined {
  const live = state.members.get(member)?.orders.get(id)
  return live ? recordOf(live) : state.history.get(FINISHED_ORDERS, orderKey(member, id))
}

export function knownOrder(state: State, member: string, id: string): Order {
  knownMember(state, member)
  return findOrder(state, member, id) ?? refuseUnknown('thing.order', id)
}

/** The day that a command's `date` names: today, or an earlier one of a live venue or of its branch (LIVE-5). */
export function knownDay(state: State, date: IsoDate = state.today): Day {
  const day = state.records.days.live.get(date)
  const reachable = day && (date === state.today || state.profile.mode === 'live' || !isCleared(day))
  return reachable ? day : refuse('day-unknown', { date: { date } })
}

export const memberOf = (state: State, id: string): MemberState => present(state.members.get(id), 'a member')
export const instrumentOf = (state: State, code: string): Instrument =>
  present(state.instruments.get(code) ?? voidedInstrument(state, code), 'an instrument')
export const liveOrderOf = (state: State, member: string, id: string): LiveOrder =>
  present(memberOf(state, member).orders.get(id), 'a live order')
export const rulebookOf = (state: State, code: string): RulebookId => instrumentOf(state, code).rules.id
export const currentDay = (state: State): Day => present(state.records.days.live.get(state.today), 'today')

export const findTrade = (state: State, number: number): Trade | undefined => state.history.get(TRADES, String(number))

/** Cancelled ones included, by number. */
export function tradesOn(state: State, from: IsoDate, to: IsoDate = from): Trade[] {
  return state.history.list(TRADES, from, to).toSorted((a, b) => a.number - b.number)
}

export const isListedOn = ({ listing }: Instrument, date: IsoDate): boolean =>
  listing.lastDay === null || date <= listing.lastDay

/** A market's instruments that are not past their last day. */
export function listedIn(state: State, market: Market): Instrument[] {
  return [...state.instruments.values()].filter(
    (instrument) => instrument.rules.market === market && isListedOn(instrument, state.today),
  )
}
