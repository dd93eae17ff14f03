import { z } from 'zod'
import { date, id } from '../commands/fields.ts'
import type { Amount, Grosze } from '../money.ts'
import type { Alert } from '../records/surveillance.ts'
import type { Sentence } from '../text/message.ts'
import type { Instant, IsoDate } from '../time.ts'
import { method } from './endpoint.ts'
import { jobId } from './papers.ts'

/** To two places; null where there is nothing to divide by. */
type Percent = number | null

export interface OrderCounts {
  placed: number
  modified: number
  /** By the member, or for it one at a time. */
  cancelled: number
  /** By the exchange, all at once. */
  swept: number
}

export interface Activity extends OrderCounts {
  cancelRatio: Percent
  /** Those that stand. One with itself counts once. */
  trades: number
  value: Amount
  /** Of the value of everyone's trades. */
  valueShare: Percent
}

export interface InstrumentActivity extends Activity {
  instrument: string
  bought: number
  sold: number
  /** The quantity of its trades, and of everyone's. */
  quantity: number
  marketQuantity: number
  volumeShare: Percent
}

export interface Counterparty {
  member: string
  trades: number
  otcTrades: number
  boughtFor: Amount
  soldFor: Amount
  /** Of the value of the member's own trades. */
  share: Percent
}

/** CLR-3, for a contract and a day on which the member traded in it. */
export interface SettlementPart {
  date: IsoDate
  instrument: string
  price: Grosze | null
  basis: 'trades' | 'provisional' | 'chair' | 'previous'
  /** The trades whose mean is the price, and the member's among them. */
  counted: number
  own: number
  share: Percent
  /** The mean as it would be without the member's trades; null if no others count. */
  without: Grosze | null
}

export interface MemberActivity {
  asAt: Instant
  /** LIVE-8 */
  caveats: Sentence[]
  total: Activity
  instruments: InstrumentActivity[]
  /** The largest first. */
  counterparties: Counterparty[]
  settlements: SettlementPart[]
  /** Those raised or repeated in the period, with how often. */
  alerts: (Alert & { sightings: number })[]
}

const activityRequest = z.strictObject({ member: id, date, to: date })
export type ActivityRequest = z.infer<typeof activityRequest>

/** Worked out on a worker, as a paper is, and cancelled by `papers.cancel`. */
export const activityMethod = method(
  'member.activity',
  z.strictObject({ job: jobId, request: activityRequest }),
).returning<MemberActivity>()
