import type { Amount, Grosze } from '../money.ts'
import type { Instant, IsoDate, TimeOfDay } from '../time.ts'
import type { DealKind, OrderStatus, SessionTradeKind, Side, StopCondition, Validity } from '../vocabulary.ts'

export interface Stop {
  when: StopCondition
  price: Grosze
  instrument: string
}

/** What an order's member asked for. */
export interface OrderTerms {
  member: string
  id: string
  instrument: string
  side: Side
  price: Grosze | null
  validity: Validity
  untilDate: IsoDate | null
  untilTime: TimeOfDay | null
  account: string | null
  stop: Stop | null
  /** Why the exchange placed it in the member's name (MEM-5). */
  onBehalf: string | null
}

export interface Order extends OrderTerms {
  number: number
  status: OrderStatus
  remaining: number
  filled: number
  /** Lower is earlier. */
  priority: number
  placedAt: Instant
  /** The date that its validity counts from; none yet for a stop order that waits across days (STP-5). */
  day: IsoDate | null
  /** Its trades' numbers, kept only where trades can be cancelled (ERR-1). */
  trades: number[] | null
  /** Likewise, the quantity with which it last reached the market. */
  arrivedWith: number | null
}

interface TradeBase {
  number: number
  at: Instant
  /** The date in whose results it counts (TIM-8). */
  date: IsoDate
  instrument: string
  price: Grosze
  quantity: number
  value: Grosze
  buyer: string
  seller: string
  /** Absent where a side has none (MEM-4). */
  buyAccount?: string
  sellAccount?: string
  /** Set once it is cancelled, after which it counts as never made (ERR-8). */
  cancelledAt?: Instant
}

export interface SessionTrade extends TradeBase {
  kind: SessionTradeKind
  buyOrder: string
  sellOrder: string
  /** The venue's numbers of the two orders. */
  buyNumber: number
  sellNumber: number
}

export interface OtcTrade extends TradeBase {
  kind: DealKind
  deal: string
}

export type Trade = SessionTrade | OtcTrade

/** The step of AUC-1 to AUC-4 that settled an auction's price. */
export type AuctionRule =
  | 'greatest-volume'
  | 'smallest-imbalance'
  | 'excess-demand'
  | 'excess-supply'
  | 'no-imbalance'
  | 'mean'
  | 'mixed-imbalance'

export interface AuctionOutlook {
  /** The price, or the two between which a draw decides, lower first. */
  prices: [Grosze] | [Grosze, Grosze]
  volume: number
  rule: AuctionRule
}

export interface Auction extends AuctionOutlook {
  price: Grosze
  /** AUC-5: which of the instrument's draws it was, and the SHA-256 that decided it. */
  draw: { n: number; hash: string } | null
}

export type Band = [low: Grosze, high: Grosze]

interface Turnover {
  index: Amount | null
  min: Amount | null
  max: Amount | null
  volume: number
  value: Amount
}

/** PUB-1, as `show.results` prints it. */
export interface Results {
  session: Turnover & { open: Amount | null; close: Amount | null; trades: number }
  otc: Turnover & { tpr: number; tpnr: number }
  /** Only for a futures contract (CLR-3). */
  settlement?: Amount | null
}

/** MEM-4 */
export const accountOn = (trade: Trade, side: Side): string | null =>
  (side === 'buy' ? trade.buyAccount : trade.sellAccount) ?? null
