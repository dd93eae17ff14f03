import type { Stamp } from '#shared/records/stamp.ts'
import type { Day } from '#shared/records/venue.ts'
import type { IsoDate } from '#shared/time.ts'
import { MARKETS, type Market } from '#shared/vocabulary.ts'
import { productIn } from '../products/index.ts'
import { refuse } from '../refuse.ts'
import type { Instrument, State } from '../state/state.ts'
import type { Turn } from '../turn.ts'

/** The dates whose trades in this market are not all handed over. */
const unsettledDates = (state: State, market: Market): IsoDate[] =>
  [...productIn(market).unsettledDates(state)].toSorted()

/** An instrument of this market whose session of that day has not closed. */
export function stillInSession(state: State, market: Market, { date }: Day): Instrument | undefined {
  if (date !== state.today) return undefined
  return state.instruments
    .values()
    .find(({ rules, session }) => rules.market === market && session !== null && session.stage !== 'closed')
}

/** CLR-1 */
export function requireReadyForHandOver(state: State, market: Market, day: Day): void {
  const open = stillInSession(state, market, day)
  if (open) refuse('handover-session-open', { instrument: open.code }, open.rules.id)
  const [earliest] = unsettledDates(state, market)
  if (earliest !== undefined && earliest < day.date) refuse('handover-earlier-day', { date: { date: earliest } })
  productIn(market).requireReadyForHandOver(state, day)
}

/** CLR-2, CLR-3 */
export function handOver(turn: Turn, market: Market, date: IsoDate, stamp: Stamp, atDayEnd: boolean): void {
  const movements = productIn(market).prepareHandOver(turn, date)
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
