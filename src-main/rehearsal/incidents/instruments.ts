import { rulesOf } from '#main/engine/amendments/terms.ts'
import { isListedOn } from '#main/engine/state/lookup.ts'
import type { Instrument, State } from '#main/engine/state/state.ts'
import { isTradingContinuously } from '#main/engine/trading/opening-hours.ts'
import type { IsoDate } from '#shared/time.ts'
import type { IncidentStart } from '../world/scene.ts'
import { restingValidity } from './restrictions.ts'

/** Those that fit, or all if none does. */
export function preferring<Item>(items: Item[], fits: (item: Item) => boolean): Item[] {
  const fitting = items.filter(fits)
  return fitting.length > 0 ? fitting : items
}

export const certificatesOn = (state: State, date: IsoDate): Instrument[] =>
  [...state.instruments.values()].filter((one) => one.rules.market === 'RPM' && isListedOn(one, date))

/** OTC-7, in rights; 1 where there is none. */
export const minimumOf = (state: State, { rules }: Instrument, date: IsoDate): number =>
  rulesOf(state, date)[rules.id].otcMinimum?.value ?? 1

/** The contract that an incident strikes as it begins: one of the two nearest in which members can place its orders. */
export function contractFor(
  start: IncidentStart,
  state: State,
  fits: (contract: Instrument) => boolean = () => true,
): Instrument | undefined {
  const trading = [...state.instruments.values()].filter(
    (one) => one.rules.market === 'RIF' && isTradingContinuously(one) && restingValidity(one) && fits(one),
  )
  const contracts = preferring(trading, ({ listing }) => listing.contract?.tenor === 'month')
  return contracts[start.random('contract').whole(0, 1)] ?? contracts[0]
}
