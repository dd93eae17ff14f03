import type { Journal } from '#main/store/journal.ts'
import type { ListedDecision } from '#shared/api/decisions.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import { resolutionPlace, type Decision } from '#shared/records/decisions.ts'
import type { Scan } from '#shared/records/venue.ts'
import { isBookkeeping } from '#shared/story/index.ts'

const MOST_EVENTS = 200

export function listed(decision: Decision, scans: readonly Scan[]): ListedDecision {
  const place = resolutionPlace(decision)
  return { ...decision, place, hasResolution: scans.some(({ thing, id }) => thing === place.thing && id === place.id) }
}

/** What a decision did, from its journal entry, without what the clock brought earlier. */
export function eventsOf(journal: Journal, { number, stamp }: Decision): VenueEvent[] {
  for (const { at, events } of journal.entries(journal.firstFrom(stamp.at))) {
    if (at > stamp.at) break
    if (!events.some((event) => event.type === 'decision.registered' && event.decision.number === number)) continue
    const own = events.filter(
      (event) => event.at === at && event.type !== 'decision.registered' && !isBookkeeping(event),
    )
    return own.slice(0, MOST_EVENTS)
  }
  return []
}
