import { z } from 'zod'
import { RESULT } from '../rehearsal/debrief.ts'
import { RULEBOOK_IDS } from '../vocabulary.ts'
import { LONGEST_NAME, SITTING, tidyName } from './sitting.ts'

const instant = SITTING.shape.begunAt
const name = z.string().max(LONGEST_NAME).transform(tidyName).pipe(z.string().min(1))

export const PLAYED_RULES = z.object({
  /** The rehearsal's own date. */
  date: z.iso.date(),
  rulebooks: z.array(z.enum(RULEBOOK_IDS)),
  /** The resolutions whose amendments were in force. */
  resolutions: z.array(z.string()),
})
export type PlayedRules = z.infer<typeof PLAYED_RULES>

export const RECORD = SITTING.extend({
  trainee: name,
  /** On the computer's clock. */
  endedAt: instant,
  drill: z.object({ id: z.string(), title: z.object({ finished: z.object({ en: z.string(), pl: z.string() }) }) }),
  seed: z.string(),
  venue: z.string(),
  rules: PLAYED_RULES,
  result: RESULT,
  /** The name that the rehearsal's file was played under. */
  file: z.string().regex(/^[^\\/]+$/),
  /** How far the file had come when the drill ended. It can be played on afterwards. */
  end: z.object({ entries: z.int().min(1), hash: z.string(), calls: z.int().min(0) }),
})

/** A named trainee's finished drill. It is written once, and never changed. */
export type TrainingRecord = z.infer<typeof RECORD>

export const LONGEST_PASS_MONTHS = 120

export const COURSE = z.object({
  id: z.uuid(),
  name,
  drills: z.array(RECORD.shape.drill).min(1).max(200),
  /** For how long a pass holds. */
  months: z.int().min(1).max(LONGEST_PASS_MONTHS),
  /** A removed course stays on file, or a merge would bring it back. */
  isRemoved: z.boolean(),
  changedAt: instant,
})
export type Course = z.infer<typeof COURSE>

export const LONGEST_REASON = 500

/** An instructor's word that a record does not count. A null reason takes that word back. */
export const STRIKE = z.object({
  id: z.uuid(),
  reason: z.string().max(LONGEST_REASON).regex(/\S/).nullable(),
  by: z.string().nullable(),
  changedAt: instant,
})
export type Strike = z.infer<typeof STRIKE>

export const CHECK = z.object({
  id: z.uuid(),
  at: instant,
  /** Of the record that was checked, so that a record edited since counts as unchecked. */
  digest: z.string(),
  fault: RECORD.shape.drill.shape.title.nullable(),
})
export type Check = z.infer<typeof CHECK>

export interface ListedRecord extends TrainingRecord {
  strike: Strike | null
  check: Check | null
}
