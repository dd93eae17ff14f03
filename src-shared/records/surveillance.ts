import type { Grosze } from '../money.ts'
import type { Instant, IsoDate } from '../time.ts'
import type { Side } from '../vocabulary.ts'
import type { Reasoned } from './stamp.ts'

/** A trade as evidence. */
export interface SeenTrade {
  number: number
  at: Instant
  price: Grosze
  quantity: number
  buyer: string
  seller: string
}

/** An order that its member took out of the book, untouched, soon after its own trade on the other side. */
export interface PulledOrder {
  number: number
  member: string
  id: string
  side: Side
  price: Grosze
  quantity: number
  placedAt: Instant
  pulledAt: Instant
  /** That trade's number. */
  trade: number
}

/** A pattern keeps its evidence as it was seen: the trades that it is about, and the `others` around them. */
export type Pattern = { trades: SeenTrade[]; others: SeenTrade[] } & (
  | { kind: 'settlement-move'; price: Grosze; without: Grosze; count: number }
  | { kind: 'back-and-forth'; counterparty: string; bought: number; sold: number }
  | { kind: 'layering'; orders: PulledOrder[] }
)

export type Finding =
  | Pattern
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

/** The first time that it was seen, and the later ones that it names. */
export const sightingsOf = ({ raisedAt, finding, later }: Alert): Alert['later'] => [
  { at: raisedAt, finding },
  ...later,
]

export const isPattern = (finding: Finding): finding is Pattern => 'trades' in finding

export const totalOf = (items: readonly { quantity: number }[]): number =>
  items.reduce((sum, { quantity }) => sum + quantity, 0)

/** PUB-3 */
export interface PublicationDelay {
  /** Null while it is suspended until further notice. */
  until: Instant | null
  imposed: Reasoned
}
