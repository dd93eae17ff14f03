import { z } from 'zod'
import type { Loss, LostItems, Restore } from '../records/restore.ts'
import type { Downtime } from '../records/supervision.ts'
import type { Instant, IsoDate } from '../time.ts'
import { method, noParams, view } from './endpoint.ts'

/** The program was closed, ended without closing, fell silent or could not write while it ran; or the clock jumped. */
export const GAP_CAUSES = ['closed', 'crash', 'silence', 'unwritable', 'jump', 'restore'] as const
export type GapCause = (typeof GAP_CAUSES)[number]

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
  /** The suspensions after earlier gaps that were still in force when it began. */
  earlierSuspensions: string[]
  /** Set if the venue came back from a copy (LIVE-8). */
  restore: (Restore & { items: LostItems }) | null
  /** The days whose hours for OTC deals it cut into (LIVE-3). */
  otcDays: IsoDate[]
}

export interface LiveStatus {
  /** Set while the computer's clock is behind the venue's, which stands until it has caught up (LIVE-1). */
  behind: { minutes: number; standsAt: Instant } | null
  /** Set while a long gap or a jump waits for the chair's word that the computer's date is right. After a jump the venue runs on by its own count. */
  unconfirmed: { since: Instant; computerTime: Instant; isRunning: boolean } | null
  /** The gaps that matter and that the chair has not put away, oldest first. */
  gaps: Gap[]
  /** The venue's file, if it lies on a network share. */
  onNetwork?: string
}

export const liveView = view('live', noParams).returning<LiveStatus>()

export interface OtcGap {
  date: IsoDate
  since: Instant
  until: Instant
  isOutage: boolean
  isAccepted: boolean
}

export const RESTORE_CHECKS = ['people', 'record'] as const
export type RestoreCheck = (typeof RESTORE_CHECKS)[number]

/** Where the work after the open gaps stands. */
export interface Recovery {
  /** How many orders rest in each active suspension's instruments. */
  restingOrders: Record<string, number>
  otc: OtcGap[]
  overdueDuties: number
  /** The checks after each restore that somebody has vouched for, by the gap's id. */
  checked: Record<string, RestoreCheck[]>
}

export const recoveryView = view('live.recovery', noParams).returning<Recovery>()

/** Puts away the gaps up to this one. Those whose suspension is still in force stay. With `check`, it only ticks that off. */
export const dealtWithMethod = method(
  'live.dealt-with',
  z.strictObject({ id: z.string(), check: z.enum(RESTORE_CHECKS).optional() }),
).returning<null>()

/** `computerTime` is the one that the chair was shown. */
export const confirmTimeMethod = method(
  'live.confirm-time',
  z.strictObject({ computerTime: z.int() }),
).returning<null>()

/** What a live venue's copy lacks, by the venue itself or by its later copies. */
export const compareCopyMethod = method(
  'restore.compare',
  z.strictObject({ path: z.string().max(4000) }),
).returning<Loss>()
