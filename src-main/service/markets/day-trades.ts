import { findTrade, tradesOn } from '#main/engine/state/lookup.ts'
import type { State } from '#main/engine/state/state.ts'
import type { Trade } from '#shared/records/trading.ts'
import type { IsoDate } from '#shared/time.ts'
import { VenuePart } from '../venue-part.ts'

const MOST_DATES = 4

interface Remembered {
  trades: Trade[]
  /** The venue's last trade, of any date, that is taken account of. */
  lastNumber: number
  revision: string
  /** The first `sorted` trades, by their parties. */
  byMember: Map<string, Trade[]>
  sorted: number
}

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

const rememberedDays = (): Map<IsoDate, Remembered> => new Map()

/** Views ask for a day's trades many times a second, so only the new ones are fetched. */
export class DayTrades extends VenuePart {
  #isFollowed = false

  /** Once a terminal has asked, today's list is kept up after every commit, so that no view has many to fetch at once. */
  override start(): void {
    this.venue.onChange(() => {
      if (this.#isFollowed && this.venue.fault === null) this.#day(this.venue.state.today)
    })
  }

  on(date: IsoDate): readonly Trade[] {
    return this.#day(date).trades
  }

  ofMemberToday(member: string): readonly Trade[] {
    this.#isFollowed = true
    const day = this.#day(this.venue.state.today)
    for (const trade of day.trades.slice(day.sorted)) {
      for (const party of new Set([trade.buyer, trade.seller])) {
        const own = day.byMember.get(party)
        if (own) own.push(trade)
        else day.byMember.set(party, [trade])
      }
    }
    day.sorted = day.trades.length
    return day.byMember.get(member) ?? []
  }

  #day(date: IsoDate): Remembered {
    const { state } = this.venue
    const dates = this.venue.cached(rememberedDays)
    const revision = revisionOf(state)
    let day = dates.get(date)
    if (day?.revision !== revision) {
      if (dates.size >= MOST_DATES) dates.clear()
      day = {
        trades: tradesOn(state, date),
        lastNumber: state.counters.trade,
        revision,
        byMember: new Map(),
        sorted: 0,
      }
      dates.set(date, day)
    }
    if (day.lastNumber === state.counters.trade) return day
    const taped = tapedAfter(state, day.lastNumber)
    while (day.lastNumber < state.counters.trade) {
      const trade = taped.get(++day.lastNumber) ?? findTrade(state, day.lastNumber)
      if (trade?.date === date) day.trades.push(trade)
    }
    return day
  }
}
