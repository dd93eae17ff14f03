import { rulesOf } from '#main/engine/amendments/terms.ts'
import { isListedOn } from '#main/engine/state/lookup.ts'
import type { State } from '#main/engine/state/state.ts'
import { HOUR, instantAt, type Instant } from '#shared/time.ts'

export interface Span {
  from: Instant
  to: Instant
}

/** Members come to a fixing's book this long before it, where the rules let them. */
const BEFORE_FIXING = 3 * HOUR

/** From today's first opening to its last close, by the rules in force. */
export function workingHours(state: State): Span {
  const { today } = state
  const { otcFrom, otcTo } = rulesOf(state, today).RPM
  let [from, to] = [otcFrom.value, otcTo.value]
  for (const instrument of state.instruments.values()) {
    if (!isListedOn(instrument, today)) continue
    const { sessionStart, sessionEnd } = instrument.termsToday
    const early = instrument.rules.session.opensWith === 'fixing' ? BEFORE_FIXING : 0
    from = Math.min(from, Math.max(0, sessionStart.value - early))
    to = Math.max(to, sessionEnd.value)
  }
  return { from: instantAt(today, from), to: instantAt(today, to) }
}

/** The hours of today's futures session; undefined if no contract is listed. */
export function futuresHours({ instruments, today }: State): Span | undefined {
  const contract = instruments.values().find((one) => one.listing.contract && isListedOn(one, today))
  const terms = contract?.termsToday
  return terms && { from: instantAt(today, terms.sessionStart.value), to: instantAt(today, terms.sessionEnd.value) }
}
