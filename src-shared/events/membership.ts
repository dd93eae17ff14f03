import type {
  AdmissionTerms,
  ApplicationKind,
  Broker,
  ChecklistItem,
  FirmKind,
  Particulars,
} from '../records/membership.ts'
import type { Reasoned, Stamp } from '../records/stamp.ts'
import type { Instant } from '../time.ts'
import type { Market } from '../vocabulary.ts'
import type { Event } from './event.ts'

export type MembershipEvent =
  | Event<'membership.applied', { member: string; stamp: Stamp }>
  | Event<'admission.applied', { member: string; terms: AdmissionTerms; changesScope: boolean; stamp: Stamp }>
  | Event<'application.checked', { member: string; application: ApplicationKind; items: ChecklistItem[] }>
  | Event<
      'application.decided',
      { member: string; application: ApplicationKind; approve: boolean; reason: string | null; stamp: Stamp }
    >
  | Event<
      'application.corrected',
      { member: string; application: ApplicationKind; receivedAt: Instant; stamp: Reasoned }
    >
  | Event<'member.admitted', { member: string; market: Market }>
  | Event<'member.classified', { member: string; firm: FirmKind }>
  | Event<'member.described', { member: string; changes: Partial<Particulars> }>
  | Event<'broker.added', { member: string; broker: Broker }>
  | Event<'broker.updated', { member: string; broker: Broker }>
  | Event<'broker.removed', { member: string; id: string; name: string }>
  | Event<'broker.made-supervisor', { member: string; id: string; name: string; phone: string; alongside?: boolean }>
  | Event<'broker.relieved', { member: string; id: string; name: string }>
