import type { IsoDate } from '../time.ts'
import type { Stamp } from './stamp.ts'

export const APPLICATION_KINDS = ['membership', 'admission'] as const
export type ApplicationKind = (typeof APPLICATION_KINDS)[number]

export const ADMISSION_ATTACHMENTS = [
  'broker-list',
  'clearing-confirmation',
  'licence',
  'means-statement',
  'procedures',
] as const
export const ADMISSION_CONDITIONS = ['can-clear', 'undertaking', 'representative', 'means', 'standing'] as const

/** MEM-2: annex 1's attachments; then annex 2's, with the clearing house's confirmation, and the five conditions. */
export const CHECKLISTS = {
  membership: ['identity', 'capital-group', 'representatives', 'contact-persons', 'procedures', 'finances', 'fee'],
  admission: [...ADMISSION_ATTACHMENTS, ...ADMISSION_CONDITIONS],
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

export interface Admission extends Application, AdmissionTerms {
  /** Annex 2 also serves an admitted member that wants to change its scope. */
  changesScope: boolean
}

/** Somebody on one of the annexes' lists. What is not known is empty text. */
export interface ListedPerson {
  name: string
  role: string
  phone: string
  mobile: string
  email: string
}

/** What annex 1 asks beyond a member's details. */
export interface Particulars {
  shortName: string
  website: string
  vat: string
  regon: string
  postalAddress: string
  /** Form 1: who signs for the firm. */
  representatives: ListedPerson[]
  /** Form 2: who deals with the exchange. */
  contactPersons: ListedPerson[]
}

export interface Broker extends ListedPerson {
  id: string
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
  admission: Admission | null
  /** As the Board last approved it. */
  scope: Pick<AdmissionTerms, 'ownAccount' | 'clientAccount'> | null
  particulars: Particulars
  brokers: Broker[]
  /** A broker's id. */
  supervisor: string | null
}

export const emptyFile = (id: string, date: IsoDate): MemberFile => ({
  id,
  date,
  firm: 'investment-firm',
  membership: null,
  admission: null,
  scope: null,
  particulars: {
    shortName: '',
    website: '',
    vat: '',
    regon: '',
    postalAddress: '',
    representatives: [],
    contactPersons: [],
  },
  brokers: [],
  supervisor: null,
})
