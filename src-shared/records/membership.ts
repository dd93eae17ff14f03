import type { Instant, IsoDate } from '../time.ts'
import type { Correction, Stamp } from './stamp.ts'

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

export const FIRM_KINDS = [
  'investment-firm',
  'foreign-with-branch',
  'foreign-without-branch',
  'own-account-only',
] as const
export type FirmKind = (typeof FIRM_KINDS)[number]

/** MEM-3: whether its brokers must be on KNF's list. */
export const needsLicences = (firm: FirmKind): boolean => firm === 'investment-firm' || firm === 'foreign-with-branch'

export interface Application {
  status: 'pending' | 'approved' | 'refused'
  filed: Stamp
  /** Of its time of receipt. */
  corrections?: Correction<Instant>[]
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
  /** The latest application of each kind. */
  membership: Application | null
  admission: Admission | null
  /** Those before the latest, oldest first. */
  earlier: { membership: Application[]; admission: Admission[] }
  /** As the Board last approved it. */
  scope: Pick<AdmissionTerms, 'ownAccount' | 'clientAccount'> | null
  particulars: Particulars
  brokers: Broker[]
  /** Brokers' ids. The first is called first. */
  supervisors: string[]
}

export interface FiledApplication extends Application {
  member: string
  kind: ApplicationKind
  /** Counts the member's applications of this kind, from 1. */
  number: number
  /** Annex 2's. */
  terms: Pick<Admission, keyof AdmissionTerms | 'changesScope'> | null
}

/** Every application that a member has made, oldest first. */
export function applicationsIn({ id: member, membership, admission, earlier }: MemberFile): FiledApplication[] {
  const memberships = membership ? [...earlier.membership, membership] : []
  const admissions = admission ? [...earlier.admission, admission] : []
  return [
    ...memberships.map((one, index): FiledApplication => ({
      ...one,
      member,
      kind: 'membership',
      number: index + 1,
      terms: null,
    })),
    ...admissions.map(({ status, filed, corrections, checked, decided, ...terms }, index): FiledApplication => ({
      status,
      filed,
      ...(corrections && { corrections }),
      checked,
      decided,
      member,
      kind: 'admission',
      number: index + 1,
      terms,
    })),
  ]
}

export const supervisorsIn = ({ brokers, supervisors }: MemberFile): Broker[] =>
  supervisors.flatMap((id) => brokers.find((broker) => broker.id === id) ?? [])

export const emptyFile = (id: string, date: IsoDate): MemberFile => ({
  id,
  date,
  firm: 'investment-firm',
  membership: null,
  admission: null,
  earlier: { membership: [], admission: [] },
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
  supervisors: [],
})
