import type { EventFilter, LatestEvent } from '#shared/api/today.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import { eventLines } from '#shared/story/imports.ts'
import { isBookkeeping } from '#shared/story/index.ts'
import type { OpenVenue } from '../open-venue.ts'

const MOST_SHOWN = 80
/** Bounds the work of one look, however busy the market. The journal's screen goes further back. */
const MOST_READ = 3000

const isOrder = ({ type }: VenueEvent): boolean => type.startsWith('order.')

const FILTERS: Record<EventFilter, (event: VenueEvent) => boolean> = {
  notable: (event) => !isOrder(event) && event.type !== 'trade',
  trades: (event) => !isOrder(event),
  all: () => true,
}

interface Feed {
  readUpTo: number
  events: LatestEvent[]
}

const feeds = (): Partial<Record<EventFilter, Feed>> => ({})

/** Newest first. Each look reads only the entries that are new since the last. */
export function latestEvents(venue: OpenVenue, show: EventFilter): LatestEvent[] {
  const { journal } = venue
  const known = venue.cached(feeds)
  const { readUpTo, events } = known[show] ?? { readUpTo: 0, events: [] }
  const head = journal.head().seq
  if (head === readUpTo) return events
  const fresh: LatestEvent[] = []
  for (const entry of journal.entriesBackFrom(head)) {
    if (entry.seq <= Math.max(readUpTo, head - MOST_READ) || fresh.length >= MOST_SHOWN) break
    const shown = eventLines(entry).flatMap((line, index) =>
      !isBookkeeping(line.event) && FILTERS[show](line.event) ? [{ key: `${entry.seq}.${index}`, ...line }] : [],
    )
    fresh.push(...shown.slice(-MOST_SHOWN).toReversed())
  }
  const feed = { readUpTo: head, events: [...fresh, ...events].slice(0, MOST_SHOWN) }
  known[show] = feed
  return feed.events
}
