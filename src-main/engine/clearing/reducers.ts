import { CLEARING_FIGURES } from '#shared/records/duties.ts'
import type { Instant, IsoDate } from '#shared/time.ts'
import { post } from '../registry/reducers.ts'
import { instrumentOf, memberOf } from '../state/lookup.ts'
import type { State } from '../state/state.ts'
import type { Reducers } from '../turn.ts'
import { holdingOf } from './cover.ts'
import { publishingReducers } from './publishing.ts'
import { editResults } from './results.ts'
import { minus, plus, whole } from './whole.ts'

function settleRights(state: State, date: IsoDate, at: Instant): void {
  for (const [id, flow] of state.unsettled.get(date) ?? []) {
    const member = memberOf(state, id)
    member.limit = plus(member.limit, BigInt(flow.roundedGrosze) * 1000n)
    member.traded = minus(member.traded, flow.exact)
    member.latestFlow = null
    for (const [instrument, { bought: quantity }] of flow.rights) {
      holdingOf(member, instrument).traded -= quantity
      post(state, { at, member: id, instrument, kind: 'hand-over', quantity, ref: null })
    }
  }
  state.unsettled.delete(date)
}

function settleFutures(state: State, date: IsoDate): void {
  for (const [number, { trade }] of state.openTrades) {
    if (trade.date !== date) continue
    state.openTrades.delete(number)
    state.lastClearedTradeAt = trade.at
  }
  // No cancellation can now reach behind the last trade that was handed over.
  for (const { marks } of state.instruments.values()) {
    const lastCleared = marks.findLastIndex(({ trade }) => trade !== null && !state.openTrades.has(trade))
    marks.splice(0, Math.max(0, lastCleared))
  }
}

export const clearingReducers: Reducers<
  | 'limit.set'
  | 'holding.set'
  | 'figures.confirmed'
  | 'trades.handed-over'
  | 'settlement.set'
  | 'settlement.fixed'
  | keyof typeof publishingReducers
  | 'day.opened'
  | 'day.closed'
> = {
  'limit.set'(state, { at, member, amount, single }) {
    memberOf(state, member).limit = whole(BigInt(amount) * 1000n)
    if (!single) state.figuresAt.limits = at
  },

  'holding.set'(state, { at, member, instrument, quantity, single }) {
    const change = quantity - holdingOf(memberOf(state, member), instrument).held
    post(state, { at, member, instrument, kind: 'figure', quantity: change, ref: null })
    if (!single) state.figuresAt.holdings = at
  },

  'figures.confirmed'(state, { at, only }) {
    for (const figures of only ? [only] : CLEARING_FIGURES) state.figuresAt[figures] = at
  },

  'trades.handed-over'(state, { at, market, date, stamp }) {
    state.records.days.edit(date).handedOver[market] ??= stamp
    if (market === 'RPM') settleRights(state, date, at)
    else settleFutures(state, date)
  },

  'settlement.set'(state, { instrument, date, price, stamp }) {
    editResults(state, instrument, date).settlementSet = { ...stamp, price }
  },

  'settlement.fixed'(state, { instrument: code, date, price }) {
    editResults(state, code, date).settlementFinal = price
    const instrument = instrumentOf(state, code)
    if (!instrument.settled || date >= instrument.settled.date) instrument.settled = { price, date }
  },

  ...publishingReducers,

  'day.opened'(state, { date, stamp }) {
    state.records.days.edit(date).opened = stamp
  },

  'day.closed'(state, { date, stamp }) {
    state.records.days.edit(date).closed = stamp
  },
}
