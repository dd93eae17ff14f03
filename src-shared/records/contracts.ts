import type { Amount, Grosze } from '../money.ts'
import type { IsoDate } from '../time.ts'
import type { Correction, Stamp } from './stamp.ts'

/** One day's TGe24. */
export interface IndexValue {
  date: IsoDate
  value: Grosze
  recorded: Stamp
  corrections: Correction<{ value: Grosze }>[]
}

/** CLR-4 */
export interface FinalSettlement {
  instrument: string
  date: IsoDate
  price: Grosze
  /** What each member receives, or pays if it is negative, and the position that this closes. */
  payments: { member: string; contracts: number; money: Amount }[]
  recorded: Stamp
}
