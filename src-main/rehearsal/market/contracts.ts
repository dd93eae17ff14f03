import { settledPrice } from '#main/engine/futures/bands.ts'
import { contractCode } from '#main/engine/futures/series.ts'
import type { State } from '#main/engine/state/state.ts'
import type { InputOf } from '#shared/commands/index.ts'
import { printGrosze } from '#shared/money.ts'
import { MONTHS_IN } from '#shared/records/contracts.ts'
import type { IsoDate } from '#shared/time.ts'
import type { Tenor } from '#shared/vocabulary.ts'

/** Power is dearer in winter and in the heat of summer. The sample venue's PLN/MWh, from January. */
const MONTHLY_PRICES = [171, 166, 156, 153, 158, 169, 165, 162, 167, 173, 166, 157]

function seasonalPrice(tenor: Tenor, delivery: IsoDate): number {
  const month = Number(delivery.slice(5, 7))
  const prices = MONTHLY_PRICES.slice(month - 1, month - 1 + MONTHS_IN[tenor])
  return (100 * prices.reduce((sum, price) => sum + price, 0)) / prices.length
}

/** How dear power is in a venue, beside the sample's, by the contract that it listed last. */
export function priceLevel(state: State): number {
  const latest = [...state.instruments.values()].findLast(({ listing }) => listing.contract)
  const contract = latest?.listing.contract
  return contract ? settledPrice(latest) / seasonalPrice(contract.tenor, contract.delivery) : 1
}

export function contractListing(tenor: Tenor, delivery: IsoDate, level = 1): InputOf<'instrument.list'> {
  const reference = printGrosze(Math.max(1, Math.round((level * seasonalPrice(tenor, delivery)) / 5)) * 5)
  return {
    cmd: 'instrument.list',
    code: contractCode(tenor, delivery),
    rulebook: 'rif-2017',
    tenor,
    delivery,
    reference,
  }
}
