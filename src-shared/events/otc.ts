import type { Grosze } from '../money.ts'
import type {
  DealRemoval,
  DealState,
  DealTerms,
  FaxFields,
  Outage,
  OutageTimes,
  QueuePlace,
  Shortfall,
  TprFields,
  TprRequest,
  Waiver,
} from '../records/otc.ts'
import type { Reasoned, Stamp } from '../records/stamp.ts'
import type { Instant, IsoDate } from '../time.ts'
import type { DealKind, FaxFormKind, Side } from '../vocabulary.ts'
import type { Event } from './event.ts'

interface FormOfDeal {
  id: string
  form: FaxFormKind
  /** Where the deal stands afterwards. */
  standing: DealState
}

/** A member's act in the system, with its account if it has one (MEM-4). */
interface OnAccount {
  account?: string
}

/** `letter` is there if the request came in writing. */
interface Withdrawal {
  id: string
  member: string
  letter?: Stamp
}

export type OtcEvent =
  | Event<'deal.entered', DealTerms & OnAccount & { id: string; kind: DealKind; enteredBy: Side; entry: QueuePlace }>
  | Event<'deal.modified', { id: string; instrument: string; quantity: number; price: Grosze; entry: QueuePlace }>
  | Event<'deal.confirmed', OnAccount & { id: string; member: string; confirmation: QueuePlace }>
  | Event<'deal.withdrawal-asked', Withdrawal>
  | Event<'deal.withdrawn', Withdrawal>
  | Event<'withdrawal.voided', { id: string; member: string; stamp: Reasoned }>
  | Event<'deal.accepted', { id: string; trade: number; waiver: number | null }>
  | Event<'deal.removed', { id: string; removal: DealRemoval; lacksNotification?: true }>
  | Event<'waiver.granted', { waiver: Omit<Waiver, 'voided'> }>
  | Event<'waiver.voided', { number: number; stamp: Reasoned }>
  /** `inTray` has the numbers of the pages that still waited, if any did. */
  | Event<
      'acceptance.ran',
      { date: IsoDate; accepted: number; removed: number; atDayEnd: boolean; inTray?: number[]; stamp: Stamp }
    >
  | Event<'outage.declared', { outage: Outage }>
  /** `until` is given if it ended before this was recorded. */
  | Event<'outage.ended', { number: number; until?: Instant }>
  | Event<'outage.corrected', { number: number; times: OutageTimes; stamp: Reasoned }>
  | Event<'outage.voided', { number: number; stamp: Reasoned }>
  | Event<'fax.recorded', FormOfDeal & { date: IsoDate; fields: FaxFields; otherThan?: string[]; stamp: Stamp }>
  | Event<'fax.corrected', FormOfDeal & { fields: FaxFields; otherThan?: string[]; stamp: Reasoned }>
  | Event<'fax.voided', FormOfDeal & { stamp: Reasoned }>
  | Event<'fax.joined', FormOfDeal & { from: string; stamp: Stamp }>
  | Event<'shortfall.recorded', { shortfall: Omit<Shortfall, 'account' | 'voidedReports'> & OnAccount }>
  | Event<'shortfall.reported', { id: string; receivedAt: Instant; stamp: Stamp }>
  | Event<'shortfall.report-voided', { id: string; stamp: Reasoned }>
  | Event<'shortfall.reduced', { id: string; instrument: string; trade: number; quantity: number; missing: number }>
  | Event<'shortfall.overdue', { id: string }>
  | Event<'shortfall.corrected', { id: string; instrument: string; quantity: number; missing: number; stamp: Reasoned }>
  | Event<'shortfall.voided', { id: string; stamp: Reasoned }>
  | Event<'tpr.requested', { request: TprRequest }>
  | Event<'tpr.corrected', { id: string; instrument: string; fields: TprFields; stamp: Reasoned }>
  | Event<'tpr.voided', { id: string; stamp: Reasoned }>
  | Event<'tpr.agreed', { id: string; stamp: Stamp }>
  | Event<'tpr.decided', { id: string; approve: boolean; reason: string | null; stamp: Stamp }>
  | Event<'tpr.executed', { id: string; trade: number; stamp: Stamp }>
  | Event<'tpr.lapsed', { id: string }>
