import type { IsoDate } from '#shared/time.ts'
import { MARKETS, TENORS } from '#shared/vocabulary.ts'
import { isListedOn } from './lookup.ts'
import type { Instrument, State } from './state.ts'
import { voidedShownOn } from './voided.ts'

const byContract = ({ listing: { contract: a } }: Instrument, { listing: { contract: b } }: Instrument): number =>
  a && b ? TENORS.indexOf(a.tenor) - TENORS.indexOf(b.tenor) || a.delivery.localeCompare(b.delivery) : 0

const byPlace = (a: Instrument, b: Instrument): number =>
  MARKETS.indexOf(a.rules.market) - MARKETS.indexOf(b.rules.market) || byContract(a, b)

/**
 * Every instrument in the order in which people are shown them: certificates as they were listed, then futures by
 * tenor and delivery. The rules go by the order of listing instead (TIM-7).
 */
export const boardOf = (state: State): Instrument[] => [...state.instruments.values()].toSorted(byPlace)

/** The board of a date's results, with the listings that were voided only afterwards. */
export function boardOn(state: State, date: IsoDate): Instrument[] {
  const voided = voidedShownOn(state, date)
  if (voided.length === 0) return boardOf(state)
  // Of the listings under one code, the earliest that was still shown on that date counts.
  const byCode = new Map([...state.instruments.values(), ...voided.toReversed()].map((one) => [one.code, one]))
  return [...byCode.values()].toSorted(byPlace)
}

export const listedToday = (state: State): Instrument[] =>
  boardOf(state).filter((instrument) => isListedOn(instrument, state.today))
