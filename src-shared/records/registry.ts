import type { Instant, IsoDate } from '../time.ts'
import type { Reasoned, Stamp } from './stamp.ts'

/** The three of energy efficiency are legal bases: the 2011 act, article 20 of the 2016 act, and its article 57(2). */
export const CERTIFICATE_KINDS = [
  'efficiency-2011',
  'efficiency-2016',
  'efficiency-transitional',
  'renewable',
  'agricultural-biogas',
] as const
export type CertificateKind = (typeof CERTIFICATE_KINDS)[number]

export interface Certificate {
  id: string
  /** When it was entered. */
  date: IsoDate
  kind: CertificateKind
  issuedOn: IsoDate
  productionStart: IsoDate | null
  owner: string
  instrument: string
  quantity: number
  entered: Stamp
  /** Counts the entries under its number, from 1: a voided certificate can be entered again. */
  entry: number
  voided: Reasoned | null
}

/** REG-1: numbers that differ only in letter case or spaces are the same. */
export const certificateKey = ({ id, entry }: Pick<Certificate, 'id' | 'entry'>): string =>
  `${entry} ${id.normalize().replaceAll(/\s/g, '').toUpperCase()}`

/** One line of a member's account in one instrument. */
export interface AccountEntry {
  number: number
  date: IsoDate
  at: Instant
  member: string
  instrument: string
  /** `figure` is the clearing house's new holding. */
  kind: 'certificate' | 'certificate-voided' | 'blocked' | 'unblocked' | 'redeemed' | 'figure' | 'hand-over'
  /** The change: in the blocked rights for blocking and unblocking, otherwise in the holding. */
  quantity: number
  /** As they stand afterwards. */
  held: number
  blocked: number
  ref: string | null
}
