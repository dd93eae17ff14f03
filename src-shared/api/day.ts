import { z } from 'zod'
import { date } from '../commands/fields.ts'
import type { Amount, Grosze } from '../money.ts'
import type { Duty } from '../records/duties.ts'
import type { Stamp } from '../records/stamp.ts'
import type { Day, Listing } from '../records/venue.ts'
import { LANGUAGES } from '../text/message.ts'
import type { Instant, IsoDate } from '../time.ts'
import type { Market, Publication } from '../vocabulary.ts'
import { method, view } from './endpoint.ts'

export type TaskSubject =
  /** The clearing house's limits and holdings: for today in the morning, for the next trading day in the evening. */
  | { kind: 'figures'; when: 'morning' | 'evening' }
  | { kind: 'session'; market: Market }
  | { kind: 'acceptance' }
  | { kind: 'publication'; publication: Publication; date: IsoDate }
  | { kind: 'hand-over'; market: Market }
  /** Any other duty that is open. */
  | { kind: 'duty' }

/** A line of a checklist. Unlike a duty, it is listed before its time has come and after it is done. */
export type DayTask = TaskSubject & {
  status: 'waiting' | 'ready' | 'done' | 'missed'
  /** While it waits, when its time comes, if that is known. */
  readyAt: Instant | null
  doneAt: Instant | null
  stamp: Stamp | null
  duty: Duty | null
}

export interface WrittenReports {
  dayFolder: string
  publicPage: string
  files: number
}

export interface DayOverview {
  day: Day
  opening: DayTask[]
  closing: DayTask[]
  /** Earlier days that were opened and never closed. */
  unclosed: IsoDate[]
  reports: {
    folder: string
    /** The job's id, to cancel it, and its progress. */
    writing: { job: string; share: number } | null
    written: (WrittenReports & { at: Instant }) | null
  }
}

/** Null for a date that the venue has not lived through. */
export const dayView = view('day', z.strictObject({ date })).returning<DayOverview | null>()

export type ResultsKind = 'session' | 'otc'

/** PUB-1 for one instrument and date. Changes are percentages, against the last day with trades. */
export interface ResultLine {
  date: IsoDate
  listing: Listing
  indexName: string | null
  index: Grosze | null
  priceChange: number | null
  volumeChange: number | null
  fixing: Grosze | null
  /** Whether a draw set one of its prices (AUC-5). */
  drawn: boolean
  open: Grosze | null
  close: Grosze | null
  min: Grosze | null
  max: Grosze | null
  settlement: Grosze | null
  isSettled: boolean
  quantity: number
  value: Amount
  trades: number
  tprs: number
}

export const dayResultsView = view('day.results', z.strictObject({ date })).returning<
  Record<ResultsKind, ResultLine[]>
>()

export const writeReportsMethod = method(
  'day.write-reports',
  z.strictObject({
    date,
    language: z.enum(LANGUAGES),
    /** It is remembered; without it, the last one is used. */
    folder: z.string().max(1000).optional(),
    publicOnly: z.boolean().optional(),
  }),
).returning<WrittenReports>()
