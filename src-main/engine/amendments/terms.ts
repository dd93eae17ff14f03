import { rulesOn, type Rules } from '#shared/amendments/in-force.ts'
import type { Amendment } from '#shared/records/amendments.ts'
import { dateOf, HOUR, MINUTE, type Instant, type IsoDate } from '#shared/time.ts'
import { forToday, type State } from '../state/state.ts'

/** The venue's rules on the date that something concerns. */
export const rulesOf = ({ amendments }: State, date: IsoDate): Rules => rulesOn(amendments, date)

export const comingAmendments = ({ amendments, today }: State): Amendment[] =>
  amendments.filter(({ from, withdrawn }) => from > today && !withdrawn)

export function adoptTodaysTerms(state: State): void {
  for (const instrument of state.instruments.values()) Object.assign(instrument, forToday(state, instrument.listing))
}

/** ERR-2, CLR-1: the last moment at which a trade made at `at` can be reported as an error. */
export const requestDeadline = (state: State, at: Instant): Instant =>
  at + rulesOf(state, dateOf(at)).RIF.requestMinutes.value * MINUTE

/** HALT-2, where suspensions are limited in hours: the latest end of one that begins at `since`. */
export const suspensionCap = (state: State, since: Instant): Instant =>
  since + rulesOf(state, dateOf(since)).RPM.suspensionHours.value * HOUR
