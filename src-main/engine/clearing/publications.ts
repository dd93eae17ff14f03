import type { Day } from '#shared/records/venue.ts'
import { instantAt, timeOfDay, type Instant } from '#shared/time.ts'
import { MARKETS, type Publication } from '#shared/vocabulary.ts'
import type { State } from '../state/state.ts'
import { nearestDay } from '../venue/calendar.ts'
import { awaitsAcceptance, stillInSession } from './hand-over.ts'

export const OTC_RESULTS_FROM = timeOfDay(14)

export interface PublicationWindow {
  /** Whether the results are complete. */
  ready: boolean
  from: Instant
  dueAt: Instant
}

/** PUB-2; null if the day has no such results. */
export function publicationWindow(state: State, day: Day, publication: Publication): PublicationWindow | null {
  const { date } = day
  if (publication === 'session') {
    const ready = MARKETS.every((market) => !stillInSession(state, market, day))
    return day.sessions.length > 0
      ? { ready, from: instantAt(date, 0), dueAt: instantAt(date, timeOfDay(14, 30)) }
      : null
  }
  if (!day.hasOtcResults) return null
  const ready = !awaitsAcceptance(day)
  if (publication === 'otc-parties')
    return { ready, from: instantAt(date, OTC_RESULTS_FROM), dueAt: instantAt(date, timeOfDay(15)) }
  const nextSession = nearestDay(state, 'RPM', date, (kind) => kind === 'session')
  return { ready, from: instantAt(nextSession, 0), dueAt: instantAt(nextSession, timeOfDay(14, 30)) }
}
