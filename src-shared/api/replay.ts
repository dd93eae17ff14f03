import { z } from 'zod'
import { date, id, market, price, time } from '../commands/fields.ts'
import type { Grosze } from '../money.ts'
import type { Comparison } from '../replay/comparison.ts'
import type { Sentence } from '../text/message.ts'
import type { Instant, IsoDate } from '../time.ts'
import { entrantFields } from '../training/sitting.ts'
import { RULEBOOK_IDS, type RulebookId } from '../vocabulary.ts'
import { method, noParams, view } from './endpoint.ts'

/** As for a paper: `papers.progress` says how far it has come, and `papers.cancel` stops it. */
const job = z.string().min(1).max(100)
const files = z
  .array(z.strictObject({ name: z.string().max(200), base64: z.string() }))
  .min(1)
  .max(400)

/** An instrument of a log, and how it can be listed. */
export interface LoggedInstrument {
  code: string
  orders: number
  /** Those that can list it, the usual one first. */
  rulebooks: RulebookId[]
  /** For a futures contract, the middle of its first orders' prices. */
  reference: Grosze | null
}

export interface LogSummary {
  /** Null if no row could be read. */
  span: { from: Instant; to: Instant } | null
  placed: number
  changed: number
  cancelled: number
  /** Trades, expiries and refusals, and exact repeats. */
  skipped: number
  wrong: number
  faults: Sentence[]
  ignoredColumns: string[]
  /** Whether this venue's record reaches into its days, and whether the log is that record's own export. */
  journal: 'none' | 'same-days' | 'own-export'
  unknownMembers: { id: string; orders: number }[]
  unknownInstruments: LoggedInstrument[]
}

/** Changes nothing. */
export const readLogMethod = method('replay.read', z.strictObject({ job, files })).returning<LogSummary>()

const replayRequest = z.strictObject({
  job,
  from: date,
  to: date,
  /** Without it, the orders are those of this venue's journal. */
  log: z
    .strictObject({
      files,
      /** Takes all but the orders from this venue's journal. */
      withJournal: z.boolean(),
      /** The unknown ones to add. */
      members: z.array(id),
      instruments: z.array(z.strictObject({ code: id, rulebook: z.enum(RULEBOOK_IDS), reference: price.optional() })),
    })
    .optional(),
  inventNames: z.boolean().optional(),
  /** When the trainee has the desk. Without it, the days are played to their end. */
  desk: z.strictObject({ from: time, to: time }).optional(),
  /** `what` is one of `rehearsal.surprises`. */
  incidents: z
    .array(z.strictObject({ what: id, at: time }))
    .max(20)
    .default([]),
  /** In force from the first day. `set` is as in `amendment.record`. */
  amendments: z
    .array(
      z.strictObject({ market, rulebook: z.enum(RULEBOOK_IDS).optional(), set: z.record(z.string(), z.unknown()) }),
    )
    .max(20)
    .default([]),
  ...entrantFields,
})
export type ReplayRequest = z.output<typeof replayRequest>

/** Returns the id of the venue to switch to. */
export const startReplayMethod = method('replay.start', replayRequest).returning<string>()

export interface ReplayChoices {
  /** The days of this venue's record, and the latest on which it had a session. */
  from: IsoDate
  to: IsoDate
  latest: IsoDate
  hasRealNames: boolean
  incidents: { id: string; title: Sentence }[]
}

export const replayChoicesMethod = method('replay.choices', noParams).returning<ReplayChoices>()

export interface ReplayStatus {
  title: Sentence
  /** The last day that has been played out, if any has. */
  playedThrough: IsoDate | null
  isOver: boolean
  /** Until when the trainee has the desk, if that is still ahead. */
  deskUntil: Instant | null
}

/** Null in a venue that is no replay. */
export const replayView = view('replay.status', noParams).returning<ReplayStatus | null>()
export const comparisonMethod = method('replay.compare', noParams).returning<Comparison>()
/** Lets the rest of the recorded days pass. */
export const playOutMethod = method('replay.play-out', noParams).returning<null>()
