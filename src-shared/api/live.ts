import { z } from 'zod'
import type { Downtime } from '../records/supervision.ts'
import type { Instant, IsoDate } from '../time.ts'
import { method, noParams, view } from './endpoint.ts'

/** The program was closed, ended without closing, or fell silent while it ran. */
export type GapCause = 'closed' | 'crash' | 'silence'

/** What the clock brought during a gap. */
export interface Missed {
  /** Instruments whose fixing fell due. */
  fixings: string[]
  /** Instruments whose session ended. */
  closed: string[]
  expiredOrders: number
}

export interface Gap extends Downtime, Missed {
  cause: GapCause
  /** The days whose hours for OTC deals it cut into (LIVE-3). */
  otcDays: IsoDate[]
}

export interface LiveStatus {
  /** Set while the computer's clock is behind the venue's, which stands until it has caught up (LIVE-1). */
  behind: { minutes: number; standsAt: Instant } | null
  /** Set while a long gap waits for the chair's word that the computer's date is right. */
  unconfirmed: { since: Instant; computerTime: Instant } | null
  /** The gaps that matter and that the chair has not put away, oldest first. */
  gaps: Gap[]
}

export const liveView = view('live', noParams).returning<LiveStatus>()

export interface OtcGap {
  date: IsoDate
  since: Instant
  until: Instant
  isOutage: boolean
  isAccepted: boolean
}

/** Where the work after the open gaps stands. */
export interface Recovery {
  /** How many orders rest in each active suspension's instruments. */
  restingOrders: Record<string, number>
  otc: OtcGap[]
  overdueDuties: number
}

export const recoveryView = view('live.recovery', noParams).returning<Recovery>()

/** Puts away the gaps up to this one. Those whose suspension is still in force stay. */
export const dealtWithMethod = method('live.dealt-with', z.strictObject({ id: z.string() })).returning<null>()

/** `computerTime` is the one that the chair was shown. */
export const confirmTimeMethod = method(
  'live.confirm-time',
  z.strictObject({ computerTime: z.int() }),
).returning<null>()
