import type { Grosze } from '../money.ts'
import type { Instant, IsoDate } from '../time.ts'
import type { Correction, Stamp } from './stamp.ts'

export interface AgreementTerms {
  member: string
  instruments: string[]
  minQuantity: number | null
  maxSpread: Grosze | null
  /** The required share of the session, in hundredths of a percent. */
  presence: number | null
}

export interface Agreement extends AgreementTerms {
  number: number
  date: IsoDate
  status: 'signed' | 'in-force' | 'ended'
  signed: Stamp
  /** Of its time of signing. */
  corrections?: Correction<Instant>[]
  confirmed: Stamp | null
  terminated: (Stamp & { lastDay: IsoDate; reason: string | null }) | null
}

/** `idle`: there is no continuous trading, or it is suspended, so nothing is asked of the market maker. */
export type Quoting = 'idle' | 'absent' | 'quoting'

/** One agreement's record in one instrument's session. The times leave out the stretch that runs from `since`. */
export interface QuotingTime {
  date: IsoDate
  agreement: number
  member: string
  instrument: string
  state: Quoting
  since: Instant
  quotingMs: number
  absentMs: number
}

/** How one agreement was kept in one instrument's session. */
export interface Compliance extends Pick<QuotingTime, 'date' | 'agreement' | 'member' | 'instrument' | 'state'> {
  quotingMs: number
  /** The time of continuous trading that was not suspended. */
  askedMs: number
  /** In hundredths of a percent, rounded down, like `required`. */
  share: number
  required: number | null
  met: boolean
  /** Until the session closes, the figures may still change. */
  isFinal: boolean
}
