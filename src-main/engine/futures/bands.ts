import type { Grosze } from '#shared/money.ts'
import type { Band } from '#shared/records/trading.ts'
import type { Contract } from '#shared/records/venue.ts'
import type { FuturesRules } from '#shared/rulebooks/rulebook.ts'
import { invariant, present } from '../invariant.ts'
import type { Instrument } from '../state/state.ts'

/** Widths and shares are given in hundredths of a percent. */
export const HUNDRED_PERCENT = 100_00

export const contractOf = ({ listing }: Instrument): Contract => present(listing.contract, 'a contract')

function futuresRules({ rules }: Instrument): FuturesRules {
  invariant(rules.product === 'futures', 'only futures have bands')
  return rules
}

/** ORD-10 */
export const largestOrder = (instrument: Instrument): number =>
  futuresRules(instrument).largestOrder[contractOf(instrument).tenor]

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
  bandAround(settledPrice(instrument), futuresRules(instrument).staticWidth)

/** BAND-2 */
export const referenceOf = (instrument: Instrument): Grosze => present(instrument.marks.at(-1), 'a reference').price
export const widthOf = (instrument: Instrument): number =>
  instrument.width ?? futuresRules(instrument).dynamicWidth[contractOf(instrument).tenor]
export const dynamicBand = (instrument: Instrument): Band => bandAround(referenceOf(instrument), widthOf(instrument))
