import { otcDeadlines } from '#shared/amendments/deadlines.ts'
import type { ResultsPart } from '#shared/records/results.ts'
import { awaitsAcceptance, type Day } from '#shared/records/venue.ts'
import { MARKET_RULES } from '#shared/rulebooks/index.ts'
import { instantAt, MINUTE, startOfDay, type Instant } from '#shared/time.ts'
import type { Market } from '#shared/vocabulary.ts'
import { rulesOf } from '../amendments/terms.ts'
import type { State } from '../state/state.ts'
import { nearestDay } from '../venue/calendar.ts'
import { partiesResultsDeadline, sessionResultsDeadline, type Deadline } from './deadlines.ts'
import { stillInSession } from './hand-over.ts'

interface UsualWindow extends Deadline {
  /** Whether the results are complete. */
  ready: boolean
  from: Instant
  /** Whose results go to the public; null for what only the parties get. */
  market: Market | null
}

function usualWindow(state: State, day: Day, part: ResultsPart): UsualWindow | null {
  const { date } = day
  if (part === 'RPM' || part === 'RIF') {
    if (!day.sessions.includes(part)) return null
    const ready = !stillInSession(state, part, day)
    return { ready, from: startOfDay(date), ...sessionResultsDeadline(state, day, part), market: part }
  }
  if (!day.hasOtcResults) return null
  const ready = !awaitsAcceptance(day)
  if (part === 'otc-parties')
    return {
      ready,
      from: instantAt(date, otcDeadlines(rulesOf(state, date)).resultsFrom.value),
      ...partiesResultsDeadline(state, day),
      market: null,
    }
  const nextSession = nearestDay(state, 'RPM', date, (kind) => kind === 'session')
  return {
    ready,
    from: startOfDay(nextSession),
    dueAt: instantAt(nextSession, MARKET_RULES.RPM.resultsBy),
    market: 'RPM',
  }
}

/** PUB-3 */
export function isPublicationDelayed({ publicationDelays }: State, market: Market, now: Instant): boolean {
  const delay = publicationDelays[market]
  return delay !== null && now < (delay.until ?? Infinity)
}

/** How long after a delay's end, or a change to published figures, the results still count as on time. */
export const CATCHING_UP = 30 * MINUTE

/** A deadline as the Board's delay leaves it; null while publication is suspended until further notice. */
export function afterDelay(state: State, market: Market | null, dueAt: Instant): Instant | null {
  const delay = market && state.publicationDelays[market]
  if (!delay) return dueAt
  return delay.until === null ? null : Math.max(dueAt, delay.until + CATCHING_UP)
}

export interface PublicationWindow extends Omit<UsualWindow, 'dueAt'> {
  dueAt: Instant | null
}

/** PUB-2; null if the day has no such results. */
export function publicationWindow(state: State, day: Day, part: ResultsPart): PublicationWindow | null {
  const usual = usualWindow(state, day, part)
  return usual && { ...usual, dueAt: afterDelay(state, usual.market, usual.dueAt) }
}
