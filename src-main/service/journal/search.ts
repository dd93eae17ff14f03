import { setImmediate } from 'node:timers/promises'
import type { z } from 'zod'
import type { Entry, Journal } from '#main/store/journal.ts'
import type { JournalStretch, searchJournalMethod, ToldEntry } from '#shared/api/journal.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import { tellRefusal } from '#shared/refusals/index.ts'
import { isBookkeeping } from '#shared/story/index.ts'
import { searchFor } from '#shared/text/search.ts'
import { dateOf, endOfDay, startOfDay } from '#shared/time.ts'
import { commandNameOf, headingOf, lineOf, type Telling } from './telling.ts'

/** What one call reads and returns at most. */
export const STRETCH = { read: 2000, found: 50 }
const LINES_IN_A_ROW = 4
/** How long a search may hold the process before commands get their turn. */
const TURN_MS = 4

type Search = z.output<typeof searchJournalMethod.params>

interface Filter {
  event(event: VenueEvent): boolean
  /** Whether an entry is listed even without such an event. */
  entry(entry: Entry): boolean
}

const isOrderFlow = (type: string): boolean => type === 'trade' || type.startsWith('order.')

const FILTERS: Record<Search['filter'], Filter> = {
  all: { event: () => true, entry: () => true },
  decisions: {
    event: (event) => !isOrderFlow(event.type) && !isBookkeeping(event),
    entry: (entry) => entry.refusal !== null && !isOrderFlow(commandNameOf(entry)),
  },
  trades: { event: ({ type }) => type === 'trade' || type === 'trade.cancelled', entry: () => false },
  refused: { event: () => false, entry: ({ refusal }) => refusal !== null },
}

export async function searchJournal(journal: Journal, search: Search, telling: Telling): Promise<JournalStretch> {
  const { query, date } = search
  const filter = FILTERS[search.filter]
  const matches = searchFor(query)
  let turnEndsAt = performance.now() + TURN_MS
  async function giveWay(): Promise<void> {
    if (performance.now() < turnEndsAt) return
    await setImmediate()
    turnEndsAt = performance.now() + TURN_MS
  }
  const isOnDay = ({ at }: { at: number }): boolean => date === undefined || dateOf(at) === date

  async function tell(entry: Entry): Promise<ToldEntry | null> {
    const events = entry.events.filter((event) => filter.event(event) && isOnDay(event))
    const isListed = filter.entry(entry) && isOnDay(entry)
    if (events.length === 0 && !isListed) return null

    const heading = headingOf(entry, telling)
    const why = entry.refusal && tellRefusal(entry.refusal).finished[telling.language]
    const words = [heading.sender, heading.command, why, entry.refusal?.rule].join(' ')
    const notable = events.filter((event) => !isBookkeeping(event))
    const lines: ToldEntry['lines'] = []
    for (const event of notable.length > 0 ? notable : events) {
      const line = lineOf(event, telling)
      if (matches(`${words} ${line.text}`) && lines.push(line) === LINES_IN_A_ROW) break
      await giveWay()
    }
    if (lines.length === 0 && !(isListed && matches(words))) return null
    const worthTelling = entry.events.filter((event) => !isBookkeeping(event)).length
    return { ...heading, lines, untold: Math.max(0, worthTelling - lines.length) }
  }

  // What the clock brought late in a day may lie in the first entry of the next.
  const [first, last] = date ? [journal.firstFrom(startOfDay(date)), journal.firstFrom(endOfDay(date))] : [1, Infinity]
  const from = Math.min(last, (search.before ?? Infinity) - 1, journal.head().seq)
  const entries: ToldEntry[] = []
  for (const entry of journal.entriesBackFrom(from)) {
    if (entry.seq < first) break
    if (entries.length === STRETCH.found || from - entry.seq === STRETCH.read) return { entries, next: entry.seq + 1 }
    const told = await tell(entry)
    if (told) entries.push(told)
    await giveWay()
  }
  return { entries, next: null }
}
