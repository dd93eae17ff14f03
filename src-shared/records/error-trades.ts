import type { Grosze } from '../money.ts'
import type { Instant, IsoDate } from '../time.ts'
import type { OrderError } from '../vocabulary.ts'
import type { Correction, Reasoned, Stamp } from './stamp.ts'

export interface CaseTrade {
  number: number
  at: Instant
  price: Grosze
  quantity: number
  buyer: string
  seller: string
}

/** What follows from the applicant's annex 3. */
export interface CaseRequest {
  applicant: string
  order: string
  instrument: string
  errors: OrderError[]
  receivedAt: Instant
  trades: CaseTrade[]
  /** Made more than 15 minutes before the request, so out of the case and of the settlement price (ERR-2). */
  lateTrades: CaseTrade[]
}

export interface StatementFields {
  consent: boolean
  refusalReason: string | null
  receivedAt: Instant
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
  withdrawn: Stamp | null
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
