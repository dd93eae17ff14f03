import { z } from 'zod'
import { id } from '../commands/fields.ts'
import type { Grosze } from '../money.ts'
import type {
  CancellationCase,
  CaseTrade,
  Consent,
  ReturnedRequest,
  Statement,
  TelephoneCall,
  WrongOrder,
} from '../records/error-trades.ts'
import type { Notice } from '../records/notices.ts'
import type { Instant } from '../time.ts'
import { method, noParams, view } from './endpoint.ts'

/** Why a trade cannot be named in a request (ERR-1), or `free`. */
export type TradeEligibility = 'free' | 'balancing' | 'cancelled' | 'in-case' | 'handed-over'

export interface OrderTrade extends CaseTrade {
  standing: TradeEligibility
  /** A request received later than this is late for it (ERR-2). */
  requestBy: Instant
}

export interface TradedOrder extends WrongOrder {
  member: string
  id: string
  instrument: string
  /** Oldest first. */
  trades: OrderTrade[]
}

/** The RIF orders with a trade that is not handed over, those that traded last first. */
export const tradedOrdersView = view('cases.orders', z.strictObject({ search: z.string().optional() })).returning<{
  orders: TradedOrder[]
  hasOlder: boolean
}>()

/** The trades of `ownCase` count as free, so that its request can be corrected. */
export const memberOrdersView = view(
  'cases.member-orders',
  z.strictObject({ member: id, order: id.optional(), ownCase: id.optional() }),
).returning<TradedOrder[]>()

/** Whom the chair rings at each member that has named a supervising broker (MEM-3). */
export const supervisorsView = view('cases.supervisors', noParams).returning<
  { member: string; name: string; phone: string }[]
>()

/** What the chair should do next in a case. */
export type NextStep =
  | 'notify'
  | 'collect'
  /** Consent is reached with a party silent, so it can be acted on only until the deadline. */
  | 'decide-by-deadline'
  | 'decide'
  | 'refuse-no-consent'
  | 'refuse-after-deadline'
  | 'tell'
  | 'nothing'

export interface CaseSummary extends Pick<
  CancellationCase,
  'id' | 'status' | 'instrument' | 'applicant' | 'receivedAt' | 'deadline'
> {
  trades: number
  silent: string[]
  next: NextStep
  /** It counts as notified, but a party's notice has not gone out. */
  isUnsent: boolean
}

/** The open cases first, then those of the last month. */
export const casesView = view('cases', z.strictObject({ openOnly: z.boolean().optional() })).returning<CaseSummary[]>()

export interface ReturnedLine extends ReturnedRequest {
  /** The case that the corrected request opened. */
  case: string | null
  /** The RIF order that it names, if the venue knows it. */
  traded: TradedOrder | null
}

/** ERR-3: today's requests that were returned as incomplete, newest first. */
export const returnedView = view('cases.returned', noParams).returning<ReturnedLine[]>()

export interface Party {
  member: string
  trades: number[]
  /** Its sides of the case's trades. */
  contracts: number
  statement: Statement | null
  /** `at` is null for a call that is still owed. */
  calls: { about: TelephoneCall['about']; at: Instant | null }[]
}

export interface CaseFile {
  record: CancellationCase
  next: NextStep
  consent: Consent
  needs: { parties: number; sides: number }
  /** The applicant first. */
  parties: Party[]
  notices: Notice[]
  /** While it is open: the order's other trades that it could name (ERR-1). */
  leftOut: number[]
  isUnsent: CaseSummary['isUnsent']
  isCorrectable: boolean
  isSuspended: boolean
}

export const caseView = view('case', z.strictObject({ id })).returning<CaseFile | null>()

export interface ContractFigures {
  last: Grosze | null
  reference: Grosze
  settlement: Grosze | null
  volume: number
  positions: { member: string; contracts: number }[]
}

/** ERR-8: the contract as it stands, and as cancelling an open case's trades would leave it. */
export const cancellingMethod = method('case.cancelling', z.strictObject({ id })).returning<{
  before: ContractFigures
  after: ContractFigures
}>()
