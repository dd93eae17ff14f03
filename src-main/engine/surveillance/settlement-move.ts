import type { Grosze } from '#shared/money.ts'
import { totalOf } from '#shared/records/surveillance.ts'
import type { SessionTrade } from '#shared/records/trading.ts'
import { MINUTE } from '#shared/time.ts'
import { settledPrice } from '../futures/bands.ts'
import { meanPrice, openTradesOn, sessionResults, tradesInMean } from '../futures/settlement.ts'
import type { Instrument, OpenTrade } from '../state/state.ts'
import type { Turn } from '../turn.ts'
import { evidenceOf } from './evidence.ts'
import { raise } from './raise.ts'

// HALT-9: these thresholds are ours.
const MOVE_PERCENT = 1
const CLOSING = 15 * MINUTE
/** Earlier in the day, a member's trades are looked at if it has this many of those in the mean. */
const LEAST_IN_MEAN = 5
const MOST_SHOWN = 50

type Party = 'buyer' | 'seller'

const tradesOf = (open: OpenTrade[]): SessionTrade[] => open.map(({ trade }) => trade)

/** CLR-3, if these were the day's only trades. */
function priceFrom(instrument: Instrument, open: OpenTrade[]): Grosze {
  const prices = tradesInMean(open).map(({ trade }) => trade.price)
  return prices.length > 0 ? meanPrice(prices) : settledPrice(instrument)
}

function largest(trades: SessionTrade[], party: Party): string | null {
  const byMember = [...Map.groupBy(trades, (trade) => trade[party])]
  return byMember.toSorted(([, a], [, b]) => totalOf(b) - totalOf(a))[0]?.[0] ?? null
}

/** The closing minutes' trades, and then those of each member who made most of the mean on one side. */
function* suspectsAmong(open: OpenTrade[], closedAt: number): Generator<{ suspect: OpenTrade[]; pusher?: Party }> {
  yield { suspect: open.filter(({ trade }) => trade.at >= closedAt - CLOSING) }
  const inMean = tradesOf(tradesInMean(open))
  for (const pusher of ['buyer', 'seller'] as const) {
    for (const [member, own] of Map.groupBy(inMean, (trade) => trade[pusher])) {
      const since = (own[0]?.at ?? Infinity) - CLOSING
      if (own.length >= LEAST_IN_MEAN)
        yield { suspect: open.filter(({ trade }) => trade[pusher] === member && trade.at >= since), pusher }
    }
  }
}

/** At a contract's close: whether its settlement price would be another without a few trades. */
export function watchSettlement(turn: Turn, instrument: Instrument): void {
  const { state } = turn
  if (sessionResults(state, instrument, state.today)?.settlementSet) return
  const open = openTradesOn(state, instrument, state.today).filter(({ lateIn }) => lateIn.length === 0)
  const price = priceFrom(instrument, open)
  for (const { suspect, pusher } of suspectsAmong(open, turn.now)) {
    const left = new Set(suspect)
    const rest = open.filter((one) => !left.has(one))
    const without = priceFrom(instrument, rest)
    const party = price > without ? 'buyer' : 'seller'
    if (Math.abs(price - without) * 100 < without * MOVE_PERCENT || (pusher ?? party) !== party) continue
    const trades = tradesOf(suspect)
    const evidence = evidenceOf(trades.slice(-MOST_SHOWN), tradesOf(tradesInMean(rest)))
    const finding = { kind: 'settlement-move', price, without, count: trades.length, ...evidence } as const
    return raise(turn, largest(trades, party), instrument.code, finding)
  }
}
