import type { Entry } from '#main/store/journal.ts'
import type { JournalFilter } from '#shared/api/journal.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import { isBookkeeping } from '#shared/story/index.ts'
import { commandNameOf } from './lines.ts'

interface Filter {
  event(event: VenueEvent): boolean
  /** Whether an entry is listed even without such an event. */
  entry(entry: Entry): boolean
}

const isOrderFlow = (type: string): boolean => type === 'trade' || type.startsWith('order.')

export const FILTERS: Record<JournalFilter, Filter> = {
  all: { event: () => true, entry: () => true },
  decisions: {
    event: (event) => !isOrderFlow(event.type) && !isBookkeeping(event),
    entry: (entry) => entry.refusal !== null && !isOrderFlow(commandNameOf(entry)),
  },
  trades: { event: ({ type }) => type === 'trade' || type === 'trade.cancelled', entry: () => false },
  refused: { event: () => false, entry: ({ refusal }) => refusal !== null },
}
