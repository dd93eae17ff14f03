import type { Grosze } from '../money.ts'
import type { Term } from '../text/terms.ts'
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

/** Equal for deals that may be one bargain (FAX-5). */
export const bargainOf = (terms: Partial<DealTerms>): string => JSON.stringify(DEAL_TERMS.map((term) => terms[term]))

/** Each side's account (MEM-4); null where it has none. */
export interface DealAccounts {
  buyAccount: string | null
  sellAccount: string | null
}

/** A place in the acceptance's queue: by time, then in the order of recording (OTC-6). */
export interface QueuePlace {
  at: Instant
  sequence: number
}

export interface FaxFields extends DealTerms {
  issuer: string
  /** The issuer's. */
  account?: string | null
  receivedAt: Instant
}

export interface FaxForm extends FaxFields {
  form: FaxFormKind
  recorded: Stamp
  /** It was first recorded as the deal `from` (FAX-5). */
  joined?: Stamp & { from: string }
  /** The chair's word that it is for another deal than these, of the same terms (FAX-5). */
  vouched?: (Stamp & { otherThan: string[] })[]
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
  | 'joined'

/** The part of a deal that follows from what its parties have said so far. */
export interface DealState extends DealTerms {
  status: DealStatus
  removal: DealRemoval | null
  /** The side that entered it; null while there is only a faxed confirmation (FAX-4). */
  enteredBy: Side | null
  entry: QueuePlace
  /** Also of a confirmation that disagrees with the deal. */
  confirmation: QueuePlace | null
}

/** A written request to withdraw a confirmed TPNR (OTC-4). */
export interface WithdrawalLetter {
  member: string
  recorded: Stamp
  voided: Reasoned | null
}

export interface Deal extends DealState {
  id: string
  date: IsoDate
  kind: DealKind
  /** Whether its terms were last given in the system, and not by a form. */
  keyedIn: boolean
  /** In the order of recording, voided ones included. */
  forms: FaxForm[]
  /** The parties who have asked to withdraw a confirmed TPNR (OTC-4). */
  withdrawalAskedBy: string[]
  letters: WithdrawalLetter[]
  /** Those given in the system; `accountsOf` adds the forms'. */
  keyedAccounts: DealAccounts
  /** The deal that took its form over (FAX-5). */
  joinedTo: string | null
  trade: number | null
}

export const isPending = ({ status }: Pick<Deal, 'status'>): boolean => status === 'entered' || status === 'confirmed'

export const validForm = ({ forms }: Deal, kind: FaxFormKind): FaxForm | undefined =>
  forms.find(({ form, voided }) => form === kind && !voided)

export function accountsOf(deal: Deal): DealAccounts {
  const [notification, confirmation] = [validForm(deal, 'notification'), validForm(deal, 'confirmation')]
  const hasBuyerSpoken = deal.enteredBy === 'buy' || deal.confirmation !== null
  return {
    sellAccount: notification ? (notification.account ?? null) : deal.keyedAccounts.sellAccount,
    buyAccount: confirmation ? (confirmation.account ?? null) : hasBuyerSpoken ? deal.keyedAccounts.buyAccount : null,
  }
}

/** Why a deal was removed. One that has only the buyer's form is `unconfirmed` too, but lacks the other half. */
export const removalTerm = (removal: DealRemoval, lacksNotification: boolean): Term =>
  removal === 'unconfirmed' && lacksNotification ? 'removal.unnotified' : `removal.${removal}`

export const whyRemoved = ({ removal, enteredBy }: Pick<Deal, 'removal' | 'enteredBy'>): Term | null =>
  removal && removalTerm(removal, enteredBy === null)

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
  voided: Reasoned | null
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

/** The member's written report of its covering order. */
export interface CoverReport extends Stamp {
  receivedAt: Instant
}

export interface Shortfall {
  id: string
  date: IsoDate
  member: string
  instrument: string
  /** If it names one, only purchases on it count (TPR-1). */
  account: string | null
  quantity: number
  missing: number
  due: IsoDate
  status: 'open' | 'overdue' | 'covered' | 'voided'
  recorded: Stamp
  reported: CoverReport | null
  voidedReports: (CoverReport & { voided: Reasoned })[]
  purchases: { trade: number; quantity: number; at: Instant }[]
  corrections: Correction<{ quantity: number }>[]
  voided: Reasoned | null
}

export interface TprFields extends Partial<DealAccounts> {
  seller: string
  quantity: number
  price: Grosze
  /** The date on which it is to be executed. */
  date: IsoDate
  /** When the letter came, if that was given. */
  receivedAt?: Instant | null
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

/** COR-4: a paper's own time is that of its receipt. */
export const asReceived = (stamp: Stamp, receivedAt: Instant | null | undefined): Stamp => ({
  ...stamp,
  decidedAt: receivedAt ?? stamp.decidedAt,
})

export const isPendingTpr = ({ status }: TprRequest): boolean =>
  status === 'requested' || status === 'agreed' || status === 'approved'
