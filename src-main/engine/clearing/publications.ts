import type { Day } from '#shared/records/venue.ts'
import { instantAt, MINUTE, timeOfDay, type Instant } from '#shared/time.ts'
import { MARKETS, type Market, type Publication } from '#shared/vocabulary.ts'
import type { State } from '../state/state.ts'
import { nearestDay } from '../venue/calendar.ts'
import { awaitsAcceptance, stillInSession } from './hand-over.ts'

export const OTC_RESULTS_FROM = timeOfDay(14)

interface UsualWindow {
  /** Whether the results are complete. */
  ready: boolean
  from: Instant
  dueAt: Instant
}

function usualWindow(state: State, day: Day, publication: Publication): UsualWindow | null {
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

/** PUB-3 */
export function isPublicationDelayed({ publicationDelays }: State, market: Market, now: Instant): boolean {
  const delay = publicationDelays[market]
  return delay !== null && now < (delay.until ?? Infinity)
}

/** How long after a delay's end the results still count as on time. */
const CATCHING_UP = 30 * MINUTE

export interface PublicationWindow extends Omit<UsualWindow, 'dueAt'> {
  /** Null while the Board has suspended publication until further notice. */
  dueAt: Instant | null
  /** Whose results go to the public. */
  markets: Market[]
}

/** PUB-2; null if the day has no such results. */
export function publicationWindow(state: State, day: Day, publication: Publication): PublicationWindow | null {
  const usual = usualWindow(state, day, publication)
  if (!usual) return null
  const markets: Market[] = publication === 'session' ? day.sessions : publication === 'otc-public' ? ['RPM'] : []
  const ends = markets
    .flatMap((market) => state.publicationDelays[market] ?? [])
    .map(({ until }) => (until ?? Infinity) + CATCHING_UP)
  const dueAt = Math.max(usual.dueAt, ...ends)
  return { ...usual, dueAt: dueAt === Infinity ? null : dueAt, markets }
}
