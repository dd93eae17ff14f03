import type { Instant, IsoDate } from '../time.ts'
import type { Audience, Ground, Market, Validity } from '../vocabulary.ts'
import type { Reasoned, Stamp } from './stamp.ts'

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
  /** Why it was lifted as entered in error (COR-2). */
  retractedFor: string | null
}

export interface Restriction {
  maxQuantity: number | null
  /** Those still allowed. */
  validities: Validity[] | null
  imposed: Reasoned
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
