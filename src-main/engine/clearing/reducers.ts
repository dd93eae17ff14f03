import { CLEARING_FIGURES } from '#shared/records/duties.ts'
import { productIn } from '../products/index.ts'
import { post } from '../registry/reducers.ts'
import { instrumentOf, memberOf } from '../state/lookup.ts'
import type { Reducers } from '../turn.ts'
import { holdingOf } from './cover.ts'
import { publishingReducers } from './publishing.ts'
import { editResults } from './results.ts'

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
    memberOf(state, member).limit = amount * 1000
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
    productIn(market).settle(state, date, at)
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
