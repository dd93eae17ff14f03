import type { Figure } from '#shared/amendments/in-force.ts'
import type { Grosze } from '#shared/money.ts'
import type { Band } from '#shared/records/trading.ts'
import type { Contract } from '#shared/records/venue.ts'
import { present } from '../invariant.ts'
import type { Instrument } from '../state/state.ts'

/** Widths and shares are given in hundredths of a percent. */
export const HUNDRED_PERCENT = 100_00

export const contractOf = ({ listing }: Instrument): Contract => present(listing.contract, 'a contract')

/** ORD-10 */
export const largestOrder = (instrument: Instrument): number => orderLimitOf(instrument).value

export const orderLimitOf = (instrument: Instrument): Figure<number> =>
  present(instrument.termsToday.largestOrder, 'a largest order')[contractOf(instrument).tenor]

/** BAND-3 */
export function bandAround(price: Grosze, width: number): Band {
  const reach = Math.floor((price * width) / HUNDRED_PERCENT)
  return [price - reach, price + reach]
}

/** The narrowest width whose band around `reference` holds `price`. */
export const widthToReach = (reference: Grosze, price: Grosze): number =>
  Math.ceil((Math.abs(price - reference) * HUNDRED_PERCENT) / reference)

export const isInside = ([low, high]: Band, price: Grosze): boolean => price >= low && price <= high

/** The last daily settlement price, or the first reference price until there is one. */
export const settledPrice = (instrument: Instrument): Grosze =>
  instrument.settled?.price ?? contractOf(instrument).firstReferencePrice

/** BAND-1 */
export const staticBand = (instrument: Instrument): Band =>
  bandAround(settledPrice(instrument), present(instrument.termsToday.staticBand, 'a static band').value)

/** BAND-2 */
export const referenceOf = (instrument: Instrument): Grosze => present(instrument.marks.at(-1), 'a reference').price
export const usualWidthOf = (instrument: Instrument): Figure<number> =>
  present(instrument.termsToday.dynamicBand, 'a dynamic band')[contractOf(instrument).tenor]
export const widthOf = (instrument: Instrument): number => instrument.width ?? usualWidthOf(instrument).value
export const dynamicBand = (instrument: Instrument): Band => bandAround(referenceOf(instrument), widthOf(instrument))
