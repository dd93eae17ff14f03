import { totalOf, type Pattern } from '#shared/records/surveillance.ts'
import type { SessionTrade } from '#shared/records/trading.ts'
import { MINUTE } from '#shared/time.ts'
import type { Instrument } from '../state/state.ts'
import type { Turn } from '../turn.ts'
import { evidenceOnTape, tapeSince } from './evidence.ts'
import { extend, latestAlert, latestFinding, raise } from './raise.ts'

// HALT-9: these thresholds are ours.
const WITHIN = 30 * MINUTE
const LEAST_EACH_WAY = 2
/** What one bought from the other and what it sold back differ by no more than this, of the larger. */
const NET_PERCENT = 10

/** The longest run of a pair's trades that leaves both about where they began. */
function balancedRun(trades: SessionTrade[], member: string): SessionTrade[] {
  let best: SessionTrade[] = []
  for (let from = 0; from < trades.length - best.length; from++) {
    const bought = { trades: 0, quantity: 0 }
    const sold = { trades: 0, quantity: 0 }
    let length = 0
    const until = (trades[from]?.at ?? 0) + WITHIN
    for (const { at, buyer, quantity } of trades.slice(from)) {
      if (at > until) break
      const way = buyer === member ? bought : sold
      way.trades += 1
      way.quantity += quantity
      const isBalanced =
        Math.abs(bought.quantity - sold.quantity) * 100 <= Math.max(bought.quantity, sold.quantity) * NET_PERCENT
      if (isBalanced && Math.min(bought.trades, sold.trades) >= LEAST_EACH_WAY) length = bought.trades + sold.trades
    }
    if (length > best.length) best = trades.slice(from, from + length)
  }
  return best
}

function watchPair(
  turn: Turn,
  instrument: Instrument,
  member: string,
  counterparty: string,
  between: SessionTrade[],
): void {
  const findingOf = (trades: SessionTrade[]): Pattern => ({
    kind: 'back-and-forth',
    counterparty,
    bought: totalOf(trades.filter(({ buyer }) => buyer === member)),
    sold: totalOf(trades.filter(({ seller }) => seller === member)),
    ...evidenceOnTape(instrument, trades),
  })
  const alert = latestAlert(turn.state, member, instrument.code, 'back-and-forth', counterparty)
  const known = alert && latestFinding(alert)
  const told = known?.kind === 'back-and-forth' ? known.trades : []
  if (alert && !alert.reviewed) {
    const longer = balancedRun(between, member)
    if (longer.length > told.length && told.every(({ number }) => longer.some((trade) => trade.number === number)))
      return extend(turn, alert, findingOf(longer))
  }
  const lastTold = told.at(-1)?.number ?? 0
  const run = balancedRun(
    between.filter(({ number }) => number > lastTold),
    member,
  )
  if (run.length > 0) raise(turn, member, instrument.code, findingOf(run))
}

/** Looks for two members who have sold to each other what they bought from each other. */
export function watchPairs(turn: Turn, instrument: Instrument): void {
  // The trades before the latest may not have been looked at, however long ago they were.
  const { tape } = instrument
  const since = Math.max(turn.state.todayBeganAt, (tape.at(-2)?.at ?? turn.now) - WITHIN)
  const recent = tapeSince(instrument, since).filter(({ buyer, seller }) => buyer !== seller)
  if (recent.length < 2 * LEAST_EACH_WAY) return
  const pairOf = ({ buyer, seller }: SessionTrade): [string, string] =>
    buyer < seller ? [buyer, seller] : [seller, buyer]
  for (const between of Map.groupBy(recent, (trade) => JSON.stringify(pairOf(trade))).values()) {
    const [first] = between
    if (first && between.length >= 2 * LEAST_EACH_WAY) watchPair(turn, instrument, ...pairOf(first), between)
  }
}
