import type { IsoDate } from '../time.ts'
import type { Stamp } from './stamp.ts'

export const APPLICATION_KINDS = ['membership', 'admission'] as const
export type ApplicationKind = (typeof APPLICATION_KINDS)[number]

/** MEM-2: annex 1's attachments; then annex 2's, with the clearing house's confirmation, and the five conditions. */
export const CHECKLISTS = {
  membership: ['identity', 'capital-group', 'representatives', 'contact-persons', 'procedures', 'finances', 'fee'],
  admission: [
    'broker-list',
    'clearing-confirmation',
    'licence',
    'means-statement',
    'procedures',
    'can-clear',
    'undertaking',
    'representative',
    'means',
    'standing',
  ],
} as const
export type ChecklistItem = (typeof CHECKLISTS)[ApplicationKind][number]

/** The last two need no broker from KNF's list (MEM-3). */
export const FIRM_KINDS = ['investment-firm', 'foreign-without-branch', 'own-account-only'] as const
export type FirmKind = (typeof FIRM_KINDS)[number]

export interface Application {
  status: 'pending' | 'approved' | 'refused'
  filed: Stamp
  checked: ChecklistItem[]
  decided: (Stamp & { reason: string | null }) | null
}

export interface AdmissionTerms {
  ownAccount: boolean
  clientAccount: boolean
  firstSession: IsoDate
}

export interface Broker {
  id: string
  name: string
  phone: string
  email: string
  bond: 'employee' | 'governing-body'
  /** Its number on KNF's list. */
  knfLicence: string | null
}

/** What the RIF keeps on a member. One that was added as already admitted has no applications. */
export interface MemberFile {
  id: string
  date: IsoDate
  firm: FirmKind
  membership: Application | null
  admission: (Application & AdmissionTerms) | null
  brokers: Broker[]
  /** A broker's id. */
  supervisor: string | null
}
