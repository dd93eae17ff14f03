import { boardOf } from '#main/engine/state/board.ts'
import type { DayResults, State, Tally } from '#main/engine/state/state.ts'
import { divideHalfUp, type Grosze } from '#shared/money.ts'
import type { Listing } from '#shared/records/venue.ts'
import {
  addDays,
  addMonths,
  daysBetween,
  firstOfMonth,
  lastOfMonth,
  weekdayOf,
  yearOf,
  type IsoDate,
} from '#shared/time.ts'
import type { Params } from '../paper.ts'

export const TRADINGS = ['together', 'session', 'otc'] as const
export type Trading = (typeof TRADINGS)[number]

export interface Turnover {
  trades: number
  quantity: number
  value: bigint
  /** Weighted by volume, as an index is (PUB-1). */
  price: Grosze | null
  min: Grosze | null
  max: Grosze | null
}

/** An instrument's days with trades, in a period and in the one before it. */
export interface TradedInstrument {
  listing: Listing
  days: DayResults[]
  daysBefore: DayResults[]
}

const monthNumber = (date: IsoDate): number => 12 * yearOf(date) + Number(date.slice(5, 7))

const [MONDAY, FRIDAY] = [1, 5]

/** As many calendar months before whole months, as many working weeks before those, and otherwise as many days. */
export function periodBefore({ date, to }: Params): Params {
  const isWholeMonths = date === firstOfMonth(date) && to === lastOfMonth(to)
  if (!isWholeMonths && weekdayOf(date) === MONDAY && weekdayOf(to) === FRIDAY)
    return { date: addDays(date, -daysBetween(date, to) - 3), to: addDays(date, -3) }
  return {
    date: isWholeMonths
      ? addMonths(date, monthNumber(date) - monthNumber(to) - 1)
      : addDays(date, -daysBetween(date, to) - 1),
    to: addDays(date, -1),
  }
}

export function turnoverOf(days: DayResults[], trading: Trading): Turnover {
  const tallies = days.flatMap((day) => (trading === 'together' ? [day.session, day.otc] : day[trading]))
  const sum = (key: keyof Tally): bigint => tallies.reduce((total, tally) => total + BigInt(tally[key] ?? 0), 0n)
  const prices = tallies.flatMap(({ min, max }) => (min === null || max === null ? [] : [min, max]))
  const quantity = sum('volume')
  const isTraded = quantity > 0n
  return {
    trades: Number(sum('trades')),
    quantity: Number(quantity),
    value: sum('valueGrosze'),
    price: isTraded ? Number(divideHalfUp(sum('weighted'), quantity)) : null,
    min: isTraded ? prices.reduce((a, b) => Math.min(a, b)) : null,
    max: isTraded ? prices.reduce((a, b) => Math.max(a, b)) : null,
  }
}

/** In the board's order, those that traded in either period. Only the days' results are read, and no trade. */
export function tradedInstruments(state: State, period: Params, before: Params): TradedInstrument[] {
  const daysOf = ({ date, to }: Params): Map<string, DayResults[]> =>
    Map.groupBy(
      state.records.results.onDates(date, to).filter(({ session, otc }) => session.trades + otc.trades > 0),
      ({ instrument }) => instrument,
    )
  const [days, daysBefore] = [daysOf(period), daysOf(before)]
  return boardOf(state)
    .filter(({ code }) => days.has(code) || daysBefore.has(code))
    .map(({ code, listing }) => ({ listing, days: days.get(code) ?? [], daysBefore: daysBefore.get(code) ?? [] }))
}
