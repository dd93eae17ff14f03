import { z } from 'zod'
import { date } from '../commands/fields.ts'
import type { Duty } from '../records/duties.ts'
import type { FigureChange, Release, ResultLine, ResultsKind, ResultsPart } from '../records/results.ts'
import type { Stamp } from '../records/stamp.ts'
import type { Day } from '../records/venue.ts'
import { LANGUAGES, type Sentence } from '../text/message.ts'
import type { Instant, IsoDate } from '../time.ts'
import type { Market } from '../vocabulary.ts'
import { method, noParams, view } from './endpoint.ts'

export type TaskSubject =
  /** The clearing house's limits and holdings: for today in the morning, for the next trading day in the evening. */
  | { kind: 'figures'; when: 'morning' | 'evening' }
  | { kind: 'session'; market: Market; isCancelled: boolean }
  | { kind: 'acceptance' }
  | { kind: 'publication' | 'correction'; part: ResultsPart; date: IsoDate; awaitsPage: boolean }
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

export interface PageStatus {
  isWriting: boolean
  /** Why the last try at writing the public page failed. */
  problem: Sentence | null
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
    /** Why the last try at writing them failed. */
    problem: Sentence | null
    page: PageStatus
  }
}

/** Null for a date that the venue has not lived through. */
export const dayView = view('day', z.strictObject({ date })).returning<DayOverview | null>()

/** The recent days that are closed, but whose reports are not known to be written, oldest first. */
export const unwrittenReportsView = view('day.unwritten', noParams).returning<IsoDate[]>()

export interface PublicationStatus {
  /** The first publication, and then its corrections. */
  releases: Omit<Release, 'figures'>[]
  /** What has changed since the last of them. */
  uncorrected: FigureChange[]
}

export const dayResultsView = view('day.results', z.strictObject({ date })).returning<
  Record<ResultsKind, ResultLine[]> & { publications: Partial<Record<ResultsPart, PublicationStatus>> }
>()

const folder = z.string().max(1000)

/** Fails, saying why, unless the folder can be written. */
export const chooseFolderMethod = method('day.choose-folder', z.strictObject({ folder })).returning<null>()

/** Answers once the public page has every publication, and tries again if the last try failed. */
export const postMethod = method('day.post', noParams).returning<null>()

export const writeReportsMethod = method(
  'day.write-reports',
  z.strictObject({
    date,
    language: z.enum(LANGUAGES),
    /** It is remembered; without it, the last one is used. */
    folder: folder.optional(),
    publicOnly: z.boolean().optional(),
  }),
).returning<WrittenReports>()
