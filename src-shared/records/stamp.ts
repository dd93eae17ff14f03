import type { Instant } from '../time.ts'
import type { Authority } from '../vocabulary.ts'

/** Who decided a step, who typed it, and when. */
export interface Stamp {
  at: Instant
  by: Authority
  /** Null if nobody was signed in, or the clock did it. */
  typedBy: string | null
  ref: string | null
  note: string | null
  decider: string | null
  decidedAt: Instant | null
}

/** A step that was taken for a stated reason. */
export interface Reasoned extends Stamp {
  reason: string
}

/** COR-1: what stood before a slip was corrected stays on the record. */
export interface Correction<Fields> extends Reasoned {
  before: Fields
}
