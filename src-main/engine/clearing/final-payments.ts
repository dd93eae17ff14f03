import type { Grosze } from '#shared/money.ts'
import type { FinalSettlement } from '#shared/records/contracts.ts'
import type { IsoDate } from '#shared/time.ts'
import { contractOf, settledPrice } from '../futures/bands.ts'
import { hasStoppedTrading } from '../futures/final-settlement.ts'
import type { Instrument, State } from '../state/state.ts'

export type FinalPayment = Omit<FinalSettlement, 'payments'> & FinalSettlement['payments'][number]

/** CLR-4: what members receive or pay for the months that were settled on these dates, oldest first. */
export function finalPayments(state: State, from: IsoDate = '', to: IsoDate = state.today): FinalPayment[] {
  return [...state.records.finalSettlements.live.values()]
    .filter(({ date }) => date >= from && date <= to)
    .flatMap(({ payments, ...settlement }) => payments.map((payment) => ({ ...settlement, ...payment })))
    .filter(({ contracts, money }) => contracts !== 0 || money !== '0.00')
}

/** CLR-4: the price at which a quarter's or year's positions have passed to the clearing house, if they have. */
export const passingPrice = (state: State, contract: Instrument): Grosze | null =>
  contractOf(contract).tenor !== 'month' && hasStoppedTrading(state, contract) ? settledPrice(contract) : null
