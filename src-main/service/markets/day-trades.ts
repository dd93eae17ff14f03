import { findTrade, tradesOn } from '#main/engine/state/lookup.ts'
import type { State } from '#main/engine/state/state.ts'
import type { Trade } from '#shared/records/trading.ts'
import type { IsoDate } from '#shared/time.ts'
import type { OpenVenue } from '../open-venue.ts'

const MOST_DATES = 4

interface Remembered {
  trades: Trade[]
  /** The venue's last trade, of any date, that is taken account of. */
  lastNumber: number
  revision: string
}

/** It lives and dies with its state, so venues share nothing. */
const memory = new WeakMap<State, Map<IsoDate, Remembered>>()

/** A trade changes only by being cancelled, and a decided case stays at hand until the day ends. A restore skips numbers. */
const revisionOf = ({ today, records }: State): string =>
  `${today} ${records.restores.count} ${[...records.cases.live.values()].filter(({ status }) => status === 'cancelled').length}`

/** The latest trades are at hand on their instruments' tapes, while the history may have to read them from the file. */
function tapedAfter({ instruments }: State, number: number): Map<number, Trade> {
  const taped = new Map<number, Trade>()
  for (const { tape } of instruments.values())
    for (const trade of tape.slice(tape.findLastIndex((one) => one.number <= number) + 1))
      taped.set(trade.number, trade)
  return taped
}

const followed = new WeakSet<OpenVenue>()

/** From now on today's list is kept up after every commit, so that no view has many trades to fetch at once. */
export function followTrades(venue: OpenVenue): void {
  if (followed.has(venue)) return
  followed.add(venue)
  venue.onChange(() => {
    if (venue.fault === null) dayTrades(venue.state, venue.state.today)
  })
}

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
  if (day.lastNumber === state.counters.trade) return day.trades
  const taped = tapedAfter(state, day.lastNumber)
  while (day.lastNumber < state.counters.trade) {
    const trade = taped.get(++day.lastNumber) ?? findTrade(state, day.lastNumber)
    if (trade?.date === date) day.trades.push(trade)
  }
  return day.trades
}
