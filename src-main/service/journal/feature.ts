import { ENTRY_LINES, journalEntryMethod, journalHeadView, searchJournalMethod } from '#shared/api/journal.ts'
import { STAFF } from '../access/roles.ts'
import { serveMethod, serveView, type Feature } from '../handler.ts'
import { Indexer } from './indexer.ts'
import { headingOf, lineOf, storyContext } from './lines.ts'
import { searchJournal } from './search.ts'

const handlers = [
  serveView(journalHeadView, STAFF, (_, { venue }) => {
    const { seq, hash } = venue.journal.head()
    return { entries: seq, hash }
  }),

  serveMethod(searchJournalMethod, STAFF, (search, { venue }) => searchJournal(venue, search)),

  serveMethod(journalEntryMethod, STAFF, ({ language, sequence, from }, { venue }) => {
    const [entry] = venue.journal.entries(sequence, sequence)
    if (!entry) return null
    const context = storyContext(language, venue.state)
    const lines = entry.events.slice(from, from + ENTRY_LINES).map((event) => lineOf(event, context))
    return { ...headingOf(entry, context), lines, untold: Math.max(0, entry.events.length - from - lines.length) }
  }),
]

export const journalFeature: Feature = { handlers, parts: [Indexer] }
