import type { z } from 'zod'
import type { Entry, Journal } from '#main/store/journal.ts'
import { firstOf, stretchOf, type Sought } from '#main/store/word-index.ts'
import type { JournalStretch, searchJournalMethod, ToldEntry } from '#shared/api/journal.ts'
import { isBookkeeping } from '#shared/story/index.ts'
import { searchable } from '#shared/text/search.ts'
import { dateOf, endOfDay, startOfDay } from '#shared/time.ts'
import type { OpenVenue } from '../open-venue.ts'
import { inShortTurns } from '../short-turns.ts'
import { FILTERS } from './filters.ts'
import { Indexer } from './indexer.ts'
import { headingOf, lineOf, storyContext, type StoryContext } from './lines.ts'
import { eventMarks, filterMark, headingWords, holds, soughtBy } from './words.ts'

/** What one call reads and returns at most. */
export const STRETCH = { read: 2000, found: 50 }
const LINES_IN_A_ROW = { listed: 4, found: 20 }

type Search = z.output<typeof searchJournalMethod.params>

interface Asked extends Search {
  sought: Sought
  context: StoryContext
}

function* tell(entry: Entry, { sought, context, date, ...asked }: Asked): Generator<void, ToldEntry | null> {
  const filter = FILTERS[asked.filter]
  const isOnDay = ({ at }: { at: number }): boolean => date === undefined || dateOf(at) === date
  const events = entry.events.filter((event) => filter.event(event) && isOnDay(event))
  const isListed = filter.entry(entry) && isOnDay(entry)
  if (events.length === 0 && !isListed) return null

  const words = searchable(headingWords(entry, context)[context.language])
  const most = sought.length > 0 ? LINES_IN_A_ROW.found : LINES_IN_A_ROW.listed
  const notable = events.filter((event) => !isBookkeeping(event))
  const lines: ToldEntry['lines'] = []
  for (const event of notable.length > 0 ? notable : events) {
    const line = lineOf(event, context)
    const isFound = holds(`${words} ${searchable(`${line.text} ${eventMarks(event, context)}`)}`, sought)
    if (isFound && lines.push(line) === most) break
    yield
  }
  if (lines.length === 0 && !(isListed && holds(words, sought))) return null
  const worthTelling = entry.events.filter((event) => !isBookkeeping(event)).length
  return { ...headingOf(entry, context), lines, untold: Math.max(0, worthTelling - lines.length) }
}

function* readBack(
  journal: Journal,
  asked: Asked,
  worthReading: (upTo: number) => number,
): Generator<void, JournalStretch> {
  const { date, before = Infinity } = asked
  // What the clock brought late in a day may lie in the first entry of the next.
  const [first, last] = date ? [journal.firstFrom(startOfDay(date)), journal.firstFrom(endOfDay(date))] : [1, Infinity]
  const entries: ToldEntry[] = []
  let read = 0
  for (let from = worthReading(Math.min(last, before - 1, journal.head().seq)); from >= first;) {
    const to = Math.max(first, firstOf(stretchOf(from)))
    for (const entry of journal.entriesBackFrom(from)) {
      if (entry.seq < to) break
      if (entries.length === STRETCH.found || read++ === STRETCH.read) return { entries, next: entry.seq + 1 }
      const told = yield* tell(entry, asked)
      if (told) entries.push(told)
      yield
    }
    from = worthReading(to - 1)
  }
  return { entries, next: null }
}

export async function searchJournal(venue: OpenVenue, search: Search): Promise<JournalStretch> {
  const sought = soughtBy(search.query, venue.state)
  const narrowing = search.filter === 'all' ? sought : [...sought, [filterMark(search.filter)]]
  const worthReading =
    narrowing.length > 0 ? await (venue.origin ?? venue).part(Indexer).finder(narrowing) : (seq: number): number => seq
  const asked = { ...search, sought, context: storyContext(search.language, venue.state) }
  return inShortTurns(venue, readBack(venue.journal, asked, worthReading))
}
