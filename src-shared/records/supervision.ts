import { MINUTE, type Instant, type IsoDate } from '../time.ts'
import type { Audience, DayKind, Ground, Market, Validity } from '../vocabulary.ts'
import type { Reasoned, Stamp } from './stamp.ts'

/** HALT-5: this figure is ours, not a rulebook's. */
export const FIXING_DEFERRAL = 5 * MINUTE

export interface Suspension {
  id: string
  date: IsoDate
  market: Market
  instruments: string[]
  ground: Ground
  imposed: Reasoned
  since: Instant
  /** Its end, or the expected one if it does not lapse; after downtime there is none. */
  until: Instant | null
  lapses: boolean
  extended: boolean
  /** The service imposed it on finding a gap in its heartbeat (LIVE-2). */
  afterDowntime: boolean
  notify: Audience[]
  status: 'active' | 'lapsed' | 'lifted'
  released: Stamp | null
  endedAt: Instant | null
  lifted: Stamp | null
  /** Why it was marked as entered in error (COR-2). */
  retractedFor: string | null
  /** That mark, if it came only once the suspension was over. */
  voided?: Reasoned
  /** Oldest first (HALT-3). */
  extensions?: Extension[]
}

export interface Extension extends Reasoned {
  until: Instant
  /** The end that it replaced. */
  before: Instant | null
  afterRelease: boolean
}

export interface Restriction {
  maxQuantity: number | null
  /** Those still allowed. */
  validities: Validity[] | null
  imposed: Reasoned
}

/** One instrument's restriction, for as long as it held. */
export interface RestrictionPeriod extends Restriction {
  number: number
  date: IsoDate
  market: Market
  instrument: string
  endedAt: Instant | null
  /** Null if it holds, or another replaced it. */
  lifted: Stamp | null
}

/** A decision about one date of a market: its kind (TIM-3), or the session of some instruments (HALT-6, COR-3). */
export type DayDecision = { number: number; date: IsoDate; market: Market } & (
  | { kind: 'calendar'; day: DayKind; stamp: Stamp }
  | { kind: 'moved' | 'ended' | 'cancelled' | 'restored'; instruments: string[]; stamp: Reasoned }
)

export type SessionAlteration = { kind: 'cancelled' | 'ended' } | { kind: 'moved'; hours: SessionHours }

/** What became of some instruments' session. */
export type SessionChange = SessionAlteration & {
  instruments: string[]
  isWholeMarket: boolean
  /** With the other changes of its kind, it covers the whole market. */
  leavesNone: boolean
  stamp: Reasoned
}

/** One decision's restriction, on the instruments for which it ended alike. */
export interface DayRestriction extends Omit<RestrictionPeriod, 'number' | 'instrument'> {
  instruments: string[]
}

/** One market's date: what the calendar made it, and what the Board then did. */
export interface SessionDay {
  market: Market
  date: IsoDate
  kind: DayKind
  /** The decision that gave it this kind, if one did. */
  kindDecided: Stamp | null
  changes: SessionChange[]
  /** In force at some time of that date; as they stood at its end. */
  restrictions: DayRestriction[]
}

export interface SessionHours {
  /** The fixing, or the RIF's opening. */
  start: Instant
  end: Instant
}

export interface Downtime {
  id: string
  since: Instant
  until: Instant
  suspensions: string[]
}
