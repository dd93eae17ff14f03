import type { Grosze } from '../money.ts'
import type { Instant, IsoDate } from '../time.ts'
import type { DayKind, Market, Mode, Publication, RulebookId, ScanSubject, Tenor, Unit } from '../vocabulary.ts'
import type { MemberAccount } from './accounts.ts'
import type { ResultsPart } from './results.ts'
import type { Reasoned, Stamp } from './stamp.ts'

/** What is not known is empty text. */
export interface Contacts {
  address: string
  phone: string
  fax: string
  email: string
}

export interface VenueProfile extends Contacts {
  name: string
  mode: Mode
  knfEmail: string
  clearingEmail: string
}

export interface MemberDetails extends Contacts {
  name: string
  /** Its code in the registry of certificates. */
  rspCode: string
  otcCode: string
  /** Its legal entity identifier, and its code in ACER's register. Absent until they are given. */
  lei?: string
  acerCode?: string
}

export interface Member extends MemberDetails {
  id: string
  markets: Market[]
  /** While it is empty, an order's account is free text (MEM-4). */
  accounts: MemberAccount[]
  blocked: Reasoned | null
}

export interface Contract {
  tenor: Tenor
  /** The first date of delivery. */
  delivery: IsoDate
  hours: number
  firstReferencePrice: Grosze
}

export interface Listing {
  code: string
  rulebook: RulebookId
  market: Market
  unit: Unit
  lastDay: IsoDate | null
  /** PUB-1; the OTC index adds `TP`. */
  indexName: string | null
  contract: Contract | null
}

export interface Day {
  date: IsoDate
  kinds: Record<Market, DayKind>
  /** The markets in which some instrument had a session. */
  sessions: Market[]
  /** Whether there are OTC results, as on an OTC day or after an additional TPR. */
  hasOtcResults: boolean
  opened: Stamp | null
  accepted: Stamp | null
  /** The first hand-over of each market. */
  handedOver: Partial<Record<Market, Stamp>>
  /** How much later than the rulebook's hour a market's last session closed, in milliseconds. */
  closedLateBy: Partial<Record<Market, number>>
  /** For `session`, the publication that completed them all. */
  published: Partial<Record<Publication, Stamp>>
  /** The numbers of each part's first publication and of its corrections. */
  releases: Partial<Record<ResultsPart, number[]>>
  closed: Stamp | null
}

export interface Scan {
  thing: ScanSubject
  id: string
  part: string | null
  sha256: string
  name: string
  mediaType: string
  bytes: number
  pages: number
  date: IsoDate
  attachedAt: Instant
}

/** OTC-5 */
export const awaitsAcceptance = (day: Day): boolean => day.kinds.RPM === 'otc' && !day.accepted
