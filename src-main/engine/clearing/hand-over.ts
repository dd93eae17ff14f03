import type { Movement } from '#shared/events/venue.ts'
import { printGrosze } from '#shared/money.ts'
import type { Stamp } from '#shared/records/stamp.ts'
import type { Day } from '#shared/records/venue.ts'
import type { IsoDate } from '#shared/time.ts'
import { MARKETS, type Market } from '#shared/vocabulary.ts'
import { REQUEST_WINDOW } from '../error-trades/request.ts'
import { fixSettlementPrices } from '../futures/settlement.ts'
import { refuse } from '../refuse.ts'
import { isOpenCase } from '../state/shelves.ts'
import type { Instrument, State } from '../state/state.ts'
import type { Turn } from '../turn.ts'

/** The dates whose trades in this market are not all handed over. */
function unsettledDates(state: State, market: Market): IsoDate[] {
  const dates =
    market === 'RPM' ? state.unsettled.keys() : new Set(state.openTrades.values().map(({ trade }) => trade.date))
  return [...dates].toSorted()
}

/** An instrument of this market whose session of that day has not closed. */
export function stillInSession(state: State, market: Market, { date }: Day): Instrument | undefined {
  if (date !== state.today) return undefined
  return state.instruments
    .values()
    .find(({ rules, session }) => rules.market === market && session !== null && session.stage !== 'closed')
}

export const awaitsAcceptance = (day: Day): boolean => day.kinds.RPM === 'otc' && !day.accepted

/** CLR-1 */
export function requireReadyForHandOver(state: State, market: Market, day: Day): void {
  const open = stillInSession(state, market, day)
  if (open) refuse('handover-session-open', { instrument: open.code }, open.rules.id)
  const [earliest] = unsettledDates(state, market)
  if (earliest !== undefined && earliest < day.date) refuse('handover-earlier-day', { date: { date: earliest } })
  if (market === 'RPM') {
    if (awaitsAcceptance(day)) refuse('handover-before-acceptance')
    return
  }
  const trades = [...state.openTrades.values()].map(({ trade }) => trade).filter((trade) => trade.date === day.date)
  const lastAt = trades.at(-1)?.at ?? state.lastClearedTradeAt
  if (lastAt !== null && state.now <= lastAt + REQUEST_WINDOW)
    refuse('handover-trade-fresh', { until: { time: lastAt + REQUEST_WINDOW } })
  const undecided = state.records.cases.live
    .values()
    .find(
      (found) =>
        isOpenCase(found) && found.trades.some(({ number }) => trades.some((trade) => trade.number === number)),
    )
  if (undecided) refuse('handover-case-open', { id: undecided.id })
}

/** CLR-2, CLR-3 */
export function handOver(turn: Turn, market: Market, date: IsoDate, stamp: Stamp, atDayEnd: boolean): void {
  if (market === 'RIF') fixSettlementPrices(turn, date)
  const flows = market === 'RPM' ? (turn.state.unsettled.get(date) ?? []) : []
  const movements = [...flows].map(([member, flow]): Movement => ({
    member,
    money: printGrosze(flow.roundedGrosze),
    rights: [...flow.rights].map(([instrument, { bought }]) => ({ instrument, quantity: bought })),
  }))
  turn.emit({ type: 'trades.handed-over', at: turn.now, market, date, movements, atDayEnd, stamp })
}

/** The markets that had a session or OTC results on this day. */
export const tradedMarkets = ({ sessions, hasOtcResults }: Day): Market[] =>
  MARKETS.filter((market) => sessions.includes(market) || (market === 'RPM' && hasOtcResults))

/** Whether a market has anything of that day left to hand over, be it only its settlement prices. */
export function owesHandOver(state: State, market: Market, day: Day): boolean {
  const traded = tradedMarkets(day).includes(market)
  return (traded && !day.handedOver[market]) || unsettledDates(state, market).includes(day.date)
}
