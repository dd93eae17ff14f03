import { totalOf } from '#shared/records/surveillance.ts'
import type { Order, Trade } from '#shared/records/trading.ts'
import { MINUTE, type Instant } from '#shared/time.ts'
import type { LiveOrder } from '../trading/live-order.ts'
import type { Turn } from '../turn.ts'
import { evidenceOnTape, tapeSince } from './evidence.ts'
import { extend, latestAlert, latestFinding, raise } from './raise.ts'

// HALT-9: these thresholds are ours.
const PLACED_WITHIN = 10 * MINUTE
const PULLED_WITHIN = 2 * MINUTE
const LEAST_ORDERS = 3
/** The layers are this many times what the member traded. */
const LEAST_MULTIPLE = 3
/** So many are noted in `PULLED_WITHIN`, after which a flood of cancellations costs one comparison each. */
const MOST_NOTED = 100

type Layer = Pick<Order, 'number' | 'member' | 'side' | 'placedAt'>

/** Whether the order's member made this trade on the other side, once the order had been placed. */
function isAgainst(trade: Trade, { number, member, side, placedAt }: Layer): boolean {
  if ('deal' in trade || (side === 'buy' ? trade.seller : trade.buyer) !== member) return false
  return trade.at === placedAt ? number < Math.max(trade.buyNumber, trade.sellNumber) : trade.at > placedAt
}

/** For the reducers: keeps an order that its member takes back soon after its own trade on the other side. */
export function notePull(order: LiveOrder, at: Instant): void {
  const tradedAt = order.side === 'buy' ? order.owner.lastSoldAt : order.owner.lastBoughtAt
  if (tradedAt >= order.placedAt && tradedAt >= at - PULLED_WITHIN) keepPulled(order, at)
}

function keepPulled(order: LiveOrder, at: Instant): void {
  const { pulled, tape } = order.tradedIn
  const since = at - PULLED_WITHIN
  if (pulled.length >= MOST_NOTED && (pulled[0]?.pulledAt ?? 0) >= since) return
  const { number, member, id, side, price, remaining: quantity, placedAt } = order
  if (order.status !== 'resting' || order.filled > 0 || price === null) return
  const earliest = Math.max(since, placedAt)
  const trade = tape.findLast((one) => one.at < earliest || isAgainst(one, order))
  if (!trade || trade.at < earliest || trade.at - placedAt > PLACED_WITHIN) return
  pulled.splice(0, pulled.findLastIndex(({ pulledAt }) => pulledAt < since) + 1)
  pulled.push({ number, member, id, side, price, quantity, placedAt, pulledAt: at, trade: trade.number })
}

function judge(turn: Turn, order: LiveOrder, trade: number): void {
  const { member, side, tradedIn: instrument } = order
  const alike = instrument.pulled.filter((one) => one.member === member && one.side === side && one.trade === trade)
  // An order that was suspended, activated and pulled again is one layer.
  const orders = [...new Map(alike.map((one) => [one.number, one])).values()]
  if (orders.length < LEAST_ORDERS) return
  const trades = tapeSince(instrument, order.placedAt).filter(
    (one) => one.number <= trade && orders.every((layer) => isAgainst(one, layer)),
  )
  if (trades.length === 0 || totalOf(orders) < LEAST_MULTIPLE * totalOf(trades)) return
  const finding = { kind: 'layering', orders, ...evidenceOnTape(instrument, trades) } as const
  const alert = latestAlert(turn.state, member, instrument.code, 'layering')
  const known = alert && latestFinding(alert)
  const isKnown = known?.kind === 'layering' && known.trades.at(-1)?.number === trade
  if (!alert || !isKnown) raise(turn, member, instrument.code, finding)
  else if (!alert.reviewed) extend(turn, alert, finding)
}

/** After a member has cancelled or suspended an order. */
export function watchPull(turn: Turn, order: LiveOrder): void {
  const { pulled } = order.tradedIn
  if (pulled.length === 0) return
  const latest = pulled.at(-1)
  if (latest?.number === order.number && latest.pulledAt === turn.now) judge(turn, order, latest.trade)
}
