import { findTrade, tradesOn } from '#main/engine/state/lookup.ts'
import type { State } from '#main/engine/state/state.ts'
import type { Trade } from '#shared/records/trading.ts'
import type { IsoDate } from '#shared/time.ts'

const MOST_DATES = 4

interface Remembered {
  trades: Trade[]
  /** The venue's last trade, of any date, that is taken account of. */
  lastNumber: number
  revision: string
}

/** It lives and dies with its state, so venues share nothing. */
const memory = new WeakMap<State, Map<IsoDate, Remembered>>()

/** A trade changes only by being cancelled, and a decided case stays at hand until the day ends. */
const revisionOf = ({ today, records }: State): string =>
  `${today} ${[...records.cases.live.values()].filter(({ status }) => status === 'cancelled').length}`

/** As `tradesOn`, for views: they ask many times a second, so only the new trades are fetched. */
export function dayTrades(state: State, date: IsoDate): readonly Trade[] {
  const dates = memory.get(state) ?? new Map<IsoDate, Remembered>()
  const revision = revisionOf(state)
  let day = dates.get(date)
  if (day?.revision !== revision) {
    if (dates.size >= MOST_DATES) dates.clear()
    day = { trades: tradesOn(state, date), lastNumber: state.counters.trade, revision }
    memory.set(state, dates.set(date, day))
  }
  while (day.lastNumber < state.counters.trade) {
    const trade = findTrade(state, ++day.lastNumber)
    if (trade?.date === date) day.trades.push(trade)
  }
  return day.trades
}
