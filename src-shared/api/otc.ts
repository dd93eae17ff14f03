import { z } from 'zod'
import { date, id } from '../commands/fields.ts'
import type { Grosze } from '../money.ts'
import type { Deal, Outage, Shortfall, TprRequest, Waiver } from '../records/otc.ts'
import type { Stamp } from '../records/stamp.ts'
import type { Instant, IsoDate } from '../time.ts'
import type { FaxFormKind } from '../vocabulary.ts'
import { noParams, view } from './endpoint.ts'

export interface OtcInstrument {
  code: string
  takesFaxes: boolean
  /** OTC-2 */
  sellerEnters: boolean
  tprNamesOtcCode: boolean
  /** In rights; 0 if there is none (OTC-7). */
  minimum: number
  /** Its last price in a session, or else in a recent OTC trade. */
  lastPrice: Grosze | null
}

export interface OtcDay {
  date: IsoDate
  /** Null on a day of another kind. */
  window: { from: Instant; to: Instant } | null
  accepted: Stamp | null
  /** The nearest OTC days before and after it, if there are any. */
  previous?: IsoDate
  next?: IsoDate
  /** Likewise, counting the days on which an additional TPR was executed. */
  neighbours: { previous?: IsoDate; next?: IsoDate }
  /** Whether its forms and its acceptance can still be recorded. */
  isOpen: boolean
  /** Earlier days whose acceptance still waits (LIVE-5). */
  unaccepted: IsoDate[]
  /** Those that touch the day, voided ones included. */
  outages: Outage[]
  /** Gaps in the service during the window for which no outage is on record (LIVE-3). */
  gaps: { since: Instant; until: Instant; isCertain: boolean }[]
  instruments: OtcInstrument[]
  /** Those executed that day (TPR-4). */
  additionalTprs: TprRequest[]
}

export const otcDayView = view('otc.day', z.strictObject({ date })).returning<OtcDay>()

export interface DealLine extends Deal {
  /** The form that would complete it, if one can (FAX-3, FAX-4). */
  awaits: FaxFormKind | null
  /** The lone half that agrees with this one, and can be joined to it (FAX-5). */
  otherHalf: string | null
  /** It is pending, below the minimum size, and no waiver is left for it (OTC-7). */
  lacksWaiver: boolean
  /** Who may now ask to withdraw it (OTC-4). */
  mayWithdraw: string[]
}

/** A day's deals in the acceptance's order; with `byFax`, only those that have a form or could take one. */
export const dealsView = view('otc.deals', z.strictObject({ date, byFax: z.boolean().optional() })).returning<
  DealLine[]
>()

export const dealView = view('otc.deal', z.strictObject({ id })).returning<DealLine | null>()

/** Those that can still be used, and those of the last 30 days. Newest first. */
export const waiversView = view('otc.waivers', noParams).returning<Waiver[]>()

export interface ShortfallCase extends Shortfall {
  /** Oldest first. */
  requests: TprRequest[]
}

/** The uncovered ones, then those of the last 90 days, newest first. Only the uncovered bring their requests. */
export const shortfallsView = view('shortfalls', noParams).returning<ShortfallCase[]>()

/** `id` names the shortfall or one of its requests. `firstTprDate` is the next date without trading (TPR-2). */
export const shortfallView = view('shortfall', z.strictObject({ id })).returning<
  (ShortfallCase & { firstTprDate: IsoDate }) | null
>()
