import { MARKET_RULES, RULEBOOKS } from '../rulebooks/index.ts'
import { OWN_OTC_DEADLINES } from '../rulebooks/own-terms.ts'
import type { TimeOfDay } from '../time.ts'
import type { RulebookId } from '../vocabulary.ts'
import type { Figure, Rules } from './in-force.ts'

/** PUB-2: a deadline moves by as much as what it follows ends later than the rulebook's hour, and never back. */
export function following(end: Figure<TimeOfDay>, own: TimeOfDay): Figure<TimeOfDay> {
  const lateBy = Math.max(0, end.value - end.own)
  return { value: own + lateBy, own, source: lateBy > 0 ? end.source : null }
}

/** OTC-5, PUB-2, CLR-1: those of an OTC day. The results are those for the parties. */
export function otcDeadlines({
  RPM: { otcTo },
}: Rules): Record<'acceptanceBy' | 'resultsFrom' | 'resultsBy' | 'handOverBy', Figure<TimeOfDay>> {
  const otc = OWN_OTC_DEADLINES
  const { handOverBy } = MARKET_RULES.RPM
  return {
    acceptanceBy: following(otcTo, otc.acceptanceBy),
    // It is no deadline, and moves only so as not to fall inside the window.
    resultsFrom: following({ ...otcTo, own: otc.resultsFrom }, otc.resultsFrom),
    resultsBy: following(otcTo, otc.resultsBy),
    handOverBy: following(otcTo, handOverBy),
  }
}

/** PUB-2, CLR-1: those after a session under this rulebook that closes on time. */
export function sessionDeadlines(
  rules: Rules,
  rulebook: RulebookId,
): Record<'resultsBy' | 'handOverBy', Figure<TimeOfDay>> {
  const { sessionEnd } = rules[rulebook]
  const { resultsBy, handOverBy } = MARKET_RULES[RULEBOOKS[rulebook].market]
  return { resultsBy: following(sessionEnd, resultsBy), handOverBy: following(sessionEnd, handOverBy) }
}
