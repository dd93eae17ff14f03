import type { Grosze } from '../money.ts'
import type { Instant, IsoDate } from '../time.ts'
import type { Reasoned } from './stamp.ts'

export type Finding =
  | { kind: 'self-trade'; trade: number; price: Grosze; quantity: number }
  | { kind: 'far-price'; order: string; price: Grosze; marketPrice: Grosze }
  /** `usual` is the largest of the instrument's latest trades. */
  | { kind: 'large-order'; order: string; quantity: number; usual: number }
  | { kind: 'chained-suspensions'; suspensions: string[]; since: Instant; until: Instant }

export interface Sighting {
  member: string | null
  instrument: string | null
  finding: Finding
}

export interface Alert extends Sighting {
  number: number
  date: IsoDate
  raisedAt: Instant
  /** How often the like was seen again, by the same member in the same instrument, before the review. */
  repeats: number
  /** Those of them that it names. The journal names them all. */
  later: { at: Instant; finding: Finding }[]
  /** The place in `later` of the worst of all, or null if that is the first. */
  worst: number | null
  reviewed: Reasoned | null
}

/** PUB-3 */
export interface PublicationDelay {
  /** Null while it is suspended until further notice. */
  until: Instant | null
  imposed: Reasoned
}
