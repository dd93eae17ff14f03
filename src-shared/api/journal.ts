import { z } from 'zod'
import { date, serial } from '../commands/fields.ts'
import type { Refusal } from '../refusals/index.ts'
import { LANGUAGES } from '../text/message.ts'
import type { Instant } from '../time.ts'
import { method, noParams, view } from './endpoint.ts'

export interface JournalHead {
  entries: number
  /** The last link of the chain, which vouches for all before it. */
  hash: string
}

export const journalHeadView = view('journal.head', noParams).returning<JournalHead>()

export interface NamedOrder {
  member: string
  id: string
  number: number
}

export interface ToldEntry {
  sequence: number
  at: Instant
  sender: string
  command: string
  refusal: Refusal | null
  /** Some of its events in words, each with its own time and the orders that it concerns. */
  lines: { at: Instant; text: string; orders: NamedOrder[] }[]
  /** How many events are left out. */
  untold: number
  hash: string
}

export const JOURNAL_FILTERS = ['all', 'decisions', 'trades', 'refused'] as const
export type JournalFilter = (typeof JOURNAL_FILTERS)[number]

export interface JournalStretch {
  /** Newest first. There may be none although older ones match. */
  entries: ToldEntry[]
  /** What to give as `before` to read on; null at the beginning of the journal, or of the day. */
  next: number | null
}

/** Each call reads a bounded stretch, so that a search through a long journal never holds up trading. */
export const searchJournalMethod = method(
  'journal.search',
  z.strictObject({
    language: z.enum(LANGUAGES),
    query: z.string().max(200),
    filter: z.enum(JOURNAL_FILTERS),
    date: date.optional(),
    before: serial.optional(),
  }),
).returning<JournalStretch>()

export const ENTRY_LINES = 200

/** One entry with all its events, {@link ENTRY_LINES} at a time. */
export const journalEntryMethod = method(
  'journal.entry',
  z.strictObject({ language: z.enum(LANGUAGES), sequence: serial, from: z.int().min(0) }),
).returning<ToldEntry | null>()
