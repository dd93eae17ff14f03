import { isInEarlierMinute, type Instant } from '../time.ts'
import type { Authority } from '../vocabulary.ts'

/** Who decided a step, who typed it, and when. */
export interface Stamp {
  /** When it was typed. For showing, use `takenAt` and `typedAt`. */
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

type Timed = Pick<Stamp, 'at' | 'decidedAt'>

/** COR-4: a step's own time. */
export const takenAt = ({ at, decidedAt }: Timed): Instant => decidedAt ?? at

/** COR-4: the time of typing, or null if it is the step's own. */
export const typedAt = (stamp: Timed): Instant | null => (isInEarlierMinute(takenAt(stamp), stamp.at) ? stamp.at : null)
