import type { Grosze } from '../money.ts'
import type { Instant, IsoDate } from '../time.ts'
import type { DealKind, FaxFormKind, Side } from '../vocabulary.ts'
import type { Correction, Reasoned, Stamp } from './stamp.ts'

export interface DealTerms {
  instrument: string
  seller: string
  buyer: string
  quantity: number
  price: Grosze
}

export const DEAL_TERMS = ['seller', 'buyer', 'quantity', 'price', 'instrument'] as const

/** What the two halves of a deal disagree in (FAX-3). A term that is not given yet differs in nothing. */
export const differingTerms = (a: Partial<DealTerms>, b: Partial<DealTerms>): (keyof DealTerms)[] =>
  DEAL_TERMS.filter((term) => a[term] !== undefined && b[term] !== undefined && a[term] !== b[term])

/** A place in the acceptance's queue: by time, then in the order of recording (OTC-6). */
export interface QueuePlace {
  at: Instant
  sequence: number
}

export interface FaxFields extends DealTerms {
  issuer: string
  receivedAt: Instant
}

export interface FaxForm extends FaxFields {
  form: FaxFormKind
  recorded: Stamp
  corrections: Correction<FaxFields>[]
  voided: Reasoned | null
}

export type DealStatus = 'entered' | 'confirmed' | 'accepted' | 'withdrawn' | 'removed'
export type DealRemoval =
  | 'suspended'
  | 'below-minimum'
  | 'holdings-exceeded'
  | 'limit-exceeded'
  | 'unconfirmed'
  | 'mismatch'
  | 'voided'

/** The part of a deal that follows from what its parties have said so far. */
export interface DealStanding extends DealTerms {
  status: DealStatus
  removal: DealRemoval | null
  /** The side that entered it; null while there is only a faxed confirmation (FAX-4). */
  enteredBy: Side | null
  entry: QueuePlace
  /** Also of a confirmation that disagrees with the deal. */
  confirmation: QueuePlace | null
}

export interface Deal extends DealStanding {
  id: string
  date: IsoDate
  kind: DealKind
  /** Whether its terms were last given in the system, and not by a form. */
  keyedIn: boolean
  /** In the order of recording, voided ones included. */
  forms: FaxForm[]
  /** The parties who have asked to withdraw a confirmed TPNR (OTC-4). */
  withdrawalAskedBy: string[]
  trade: number | null
}

export interface Waiver {
  number: number
  date: IsoDate
  seller: string
  buyer: string
  instrument: string
  quantity: number
  granted: Reasoned
  /** The deal that used it up. */
  usedBy: string | null
}

export interface OutageTimes {
  since: Instant
  until: Instant | null
}

export interface Outage extends OutageTimes {
  number: number
  date: IsoDate
  declared: Reasoned
  corrections: Correction<OutageTimes>[]
  voided: Reasoned | null
}

export interface Shortfall {
  id: string
  date: IsoDate
  member: string
  instrument: string
  quantity: number
  missing: number
  due: IsoDate
  status: 'open' | 'overdue' | 'covered' | 'voided'
  recorded: Stamp
  /** The member's written report of its covering order. */
  reported: (Stamp & { receivedAt: Instant }) | null
  purchases: { trade: number; quantity: number; at: Instant }[]
  corrections: Correction<{ quantity: number }>[]
  voided: Reasoned | null
}

export interface TprFields {
  seller: string
  quantity: number
  price: Grosze
  /** The date on which it is to be executed. */
  date: IsoDate
}

export interface TprRequest extends TprFields {
  id: string
  shortfall: string
  buyer: string
  instrument: string
  status: 'requested' | 'agreed' | 'approved' | 'refused' | 'executed' | 'lapsed' | 'voided'
  requested: Stamp
  agreed: Stamp | null
  decided: (Stamp & { approve: boolean; reason: string | null }) | null
  executed: (Stamp & { trade: number }) | null
  corrections: Correction<TprFields>[]
  voided: Reasoned | null
}
