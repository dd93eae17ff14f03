import { MARKETS, TENORS } from '#shared/vocabulary.ts'
import { isListedOn } from './lookup.ts'
import type { Instrument, State } from './state.ts'

const byContract = ({ listing: { contract: a } }: Instrument, { listing: { contract: b } }: Instrument): number =>
  a && b ? TENORS.indexOf(a.tenor) - TENORS.indexOf(b.tenor) || a.delivery.localeCompare(b.delivery) : 0

/**
 * Every instrument in the order in which people are shown them: certificates as they were listed, then futures by
 * tenor and delivery. The rules go by the order of listing instead (TIM-7).
 */
export function boardOf(state: State): Instrument[] {
  return [...state.instruments.values()].toSorted(
    (a, b) => MARKETS.indexOf(a.rules.market) - MARKETS.indexOf(b.rules.market) || byContract(a, b),
  )
}

export const listedToday = (state: State): Instrument[] =>
  boardOf(state).filter((instrument) => isListedOn(instrument, state.today))
