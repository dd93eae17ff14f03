import type { Pattern, SeenTrade } from '#shared/records/surveillance.ts'
import type { SessionTrade, Trade } from '#shared/records/trading.ts'
import { MINUTE, type Instant } from '#shared/time.ts'
import type { Instrument } from '../state/state.ts'

const MOST_OTHERS = 30
const LEAD_IN = 15 * MINUTE

const stands = (trade: Trade): trade is SessionTrade => !('deal' in trade) && trade.cancelledAt === undefined

/** The tape's session trades from an instant on, oldest first. */
export const tapeSince = ({ tape }: Instrument, since: Instant): SessionTrade[] =>
  tape.slice(tape.findLastIndex(({ at }) => at < since) + 1).filter(stands)

const seen = ({ number, at, price, quantity, buyer, seller }: SessionTrade): SeenTrade => ({
  number,
  at,
  price,
  quantity,
  buyer,
  seller,
})

export const evidenceOf = (trades: SessionTrade[], around: SessionTrade[]): Pick<Pattern, 'trades' | 'others'> => ({
  trades: trades.map(seen),
  others: around
    .filter((trade) => !trades.includes(trade))
    .slice(-MOST_OTHERS)
    .map(seen),
})

/** With the market's trades from a little before the first of them. */
export const evidenceOnTape = (instrument: Instrument, trades: SessionTrade[]): Pick<Pattern, 'trades' | 'others'> =>
  evidenceOf(trades, tapeSince(instrument, (trades[0]?.at ?? Infinity) - LEAD_IN))
