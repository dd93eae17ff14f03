import { resolutionsOf } from '#shared/amendments/words.ts'
import { refuse } from '../refuse.ts'
import { currentDay } from '../state/lookup.ts'
import type { Instrument, State } from '../state/state.ts'
import { isBusiness } from '../venue/calendar.ts'

/** TIM-6 */
function inEntryHours(state: State, { rules, session, entryHours }: Instrument): boolean {
  if (!entryHours) return true
  if (state.now < entryHours.from) return false
  if (session && session.stage !== 'closed') return true
  return state.now < entryHours.to && isBusiness(currentDay(state).kinds[rules.market])
}

const takesOrders = ({ phase }: Instrument): boolean => phase !== 'closed' && phase !== 'fixing'

export const isOpen = (state: State, instrument: Instrument): boolean =>
  takesOrders(instrument) && inEntryHours(state, instrument)

export const isTradingContinuously = ({ phase, suspensions }: Instrument): boolean =>
  phase === 'continuous' && suspensions === 0

export function requireEntryHours(state: State, instrument: Instrument): void {
  const { code, rules, termsToday, entryHours } = instrument
  if (!entryHours || inEntryHours(state, instrument)) return
  const hours = { from: { time: entryHours.from }, to: { time: entryHours.to } }
  const resolutions = resolutionsOf(termsToday.entryFrom, termsToday.entryTo)
  refuse('outside-entry-hours', { instrument: code, ...hours, ...resolutions }, rules.id)
}

export function requireNotSuspended({ code, rules, suspensions }: Instrument): void {
  if (suspensions > 0) refuse('instrument-suspended', { instrument: code }, rules.id)
}

/** Open, and not suspended (ORD-3, ORD-9). */
export function requireTrading(state: State, instrument: Instrument): void {
  const { code, phase, rules } = instrument
  if (!takesOrders(instrument))
    refuse('instrument-closed', { instrument: code, phase: { term: `phase.${phase}` } }, rules.id)
  requireEntryHours(state, instrument)
  requireNotSuspended(instrument)
}

/** ORD-9 */
export function requireModifiable(state: State, instrument: Instrument): void {
  if (instrument.phase === 'pre-auction' && instrument.rules.modifiesThroughoutPreAuction)
    requireNotSuspended(instrument)
  else requireTrading(state, instrument)
}
