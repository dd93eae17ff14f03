import { z } from 'zod'
import type { RecordCommand } from '../amendments/transfer.ts'
import { termsSchema } from '../commands/amendments.ts'
import { anyListOf, date, id, market } from '../commands/fields.ts'
import type { Grosze } from '../money.ts'
import type { Band, Order } from '../records/trading.ts'
import type { IsoDate, TimeOfDay } from '../time.ts'
import { RULEBOOK_IDS, type DayKind } from '../vocabulary.ts'
import { method } from './endpoint.ts'

export interface BeforeAndAfter<Value> {
  before: Value
  after: Value
}

export interface OutlookDay extends BeforeAndAfter<DayKind> {
  date: IsoDate
}

export interface DayHours {
  date: IsoDate
  stretches: { kind: 'pre-auction' | 'continuous' | 'otc'; from: TimeOfDay; to: TimeOfDay }[]
  fixing: TimeOfDay | null
}

/** Instruments whose next session runs alike, or with none the next OTC day. Null where there is no such day. */
export interface OutlookHours extends BeforeAndAfter<DayHours | null> {
  instruments: string[]
}

export interface OutlookBands {
  instrument: string
  /** The last trade's, or the last settlement price. */
  price: Grosze
  static: BeforeAndAfter<Band>
  dynamic: BeforeAndAfter<Band>
}

/** What other rules would do to a market. Each part is empty if it stays as it is. */
export interface Outlook {
  calendar: {
    /** Monday to Friday of a few weeks, from that of the first change. */
    weeks: OutlookDay[]
    /** Within a year. */
    changed: IsoDate[]
    /** Days whose kind was set by a decision, and which therefore do not follow (AMD-2). */
    kept: IsoDate[]
  }
  hours: OutlookHours[]
  bands: OutlookBands[]
  /** BAND-1: resting orders that only the new static band shuts out. */
  local: { count: number; first: Pick<Order, 'number' | 'member' | 'instrument' | 'side' | 'price' | 'remaining'>[] }
}

/** The venue's amendments, with these added and those left out. */
const variant = z.strictObject({
  with: anyListOf(z.strictObject({ rulebook: z.enum(RULEBOOK_IDS).optional(), set: termsSchema }), 10).default([]),
  without: anyListOf(id, 10).default([]),
})

export const outlookMethod = method(
  'rules.outlook',
  z.strictObject({ market, from: date, before: variant, after: variant }),
).returning<Outlook>()

export type OutlookParams = z.input<typeof outlookMethod.params>
export type CheckedOutlookParams = z.output<typeof outlookMethod.params>

/** Reads a file of amendments. Nothing is recorded. */
export const readAmendmentsMethod = method('rules.read-file', z.strictObject({ base64: z.string() })).returning<
  RecordCommand[]
>()
