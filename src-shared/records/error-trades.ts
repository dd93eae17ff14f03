import type { Grosze } from '../money.ts'
import type { Instant, IsoDate } from '../time.ts'
import type { OrderError, Side } from '../vocabulary.ts'
import type { Correction, Reasoned, Stamp } from './stamp.ts'

export interface CaseTrade {
  number: number
  at: Instant
  price: Grosze
  quantity: number
  buyer: string
  seller: string
}

/** When a member's paper came, and the broker who signed it. */
export interface Receipt {
  receivedAt: Instant
  signedBy?: string | undefined
}

/** The wrong order as it last reached the market before the first trade of the request (ERR-1). */
export interface WrongOrder {
  number: number
  side: Side
  price: Grosze | null
  quantity: number
}

/** What follows from the applicant's annex 3. */
export interface CaseRequest extends Receipt {
  applicant: string
  order: string
  instrument: string
  terms?: WrongOrder | undefined
  errors: OrderError[]
  trades: CaseTrade[]
  /** Made more than 15 minutes before the request, so out of the case and of the settlement price (ERR-2). */
  lateTrades: CaseTrade[]
}

export interface StatementFields extends Receipt {
  consent: boolean
  refusalReason: string | null
}

export interface Statement extends StatementFields {
  member: string
  recorded: Stamp
  corrections: Correction<StatementFields>[]
  voided: Reasoned | null
}

export interface TelephoneCall extends Stamp {
  about: 'request' | 'withdrawal' | 'notification' | 'statement'
  member: string
  spokeTo: string | null
  /** What it confirmed was later voided or changed, so another call is owed (COR-1). */
  outdated?: true
}

export type CaseStatus = 'requested' | 'notified' | 'late' | 'withdrawn' | 'cancelled' | 'refused' | 'voided'

export interface CancellationCase extends CaseRequest {
  id: string
  date: IsoDate
  status: CaseStatus
  recorded: Stamp
  notified: (Stamp & { sentAt: Instant }) | null
  deadline: Instant | null
  extensions: (Stamp & { until: Instant; reason: string | null })[]
  /** Voided ones included. */
  statements: Statement[]
  calls: TelephoneCall[]
  withdrawn: (Stamp & Receipt) | null
  decided: (Stamp & { reason: string | null; atDayEnd: boolean }) | null
  corrections: Correction<CaseRequest>[]
  voided: Reasoned | null
}

/** ERR-6 as it stands. */
export interface Consent {
  parties: number
  partiesAgreeing: number
  /** Twice the trades' quantity. */
  sides: number
  sidesAgreeing: number
  reached: boolean
  silent: string[]
}

/** A request that was sent back as incomplete, and so opened no case (ERR-3). */
export interface ReturnedRequest {
  number: number
  date: IsoDate
  member: string
  order: string | null
  receivedAt: Instant
  returned: Reasoned
}

export const isOpenCase = ({ status }: Pick<CancellationCase, 'status'>): boolean =>
  status === 'requested' || status === 'notified'
