import type { Amount, Grosze } from '../money.ts'
import { addDays, addMonths, type IsoDate } from '../time.ts'
import type { Tenor } from '../vocabulary.ts'
import type { Correction, Stamp } from './stamp.ts'
import type { Contract } from './venue.ts'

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

export const MONTHS_IN: Record<Tenor, number> = { month: 1, quarter: 3, year: 12 }

export const lastDeliveryDay = ({ delivery, tenor }: Pick<Contract, 'delivery' | 'tenor'>): IsoDate =>
  addDays(addMonths(delivery, MONTHS_IN[tenor]), -1)
