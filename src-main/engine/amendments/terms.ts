import { rulesOn, type Rules } from '#shared/amendments/in-force.ts'
import type { IsoDate } from '#shared/time.ts'
import type { State } from '../state/state.ts'

/** The venue's rules on the date that something concerns. */
export const rulesOf = ({ amendments }: State, date: IsoDate): Rules => rulesOn(amendments, date)

export function adoptTodaysTerms(state: State): void {
  const rules = rulesOf(state, state.today)
  for (const instrument of state.instruments.values()) instrument.termsToday = rules[instrument.rules.id]
}
