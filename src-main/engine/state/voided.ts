import type { Listing } from '#shared/records/venue.ts'
import type { Instant, IsoDate } from '#shared/time.ts'
import { instrumentFrom, type Instrument, type InstrumentData, type State } from './state.ts'

export const justListed = (listing: Listing, at: Instant): InstrumentData => ({
  listing,
  phase: 'closed',
  phaseSince: at,
  session: null,
  plans: new Map(),
  suspensions: 0,
  restriction: null,
  last: null,
  draws: 0,
  tape: [],
  pulled: [],
  marks: listing.contract ? [{ price: listing.contract.firstReferencePrice, trade: null }] : [],
  width: null,
  settled: null,
  marketMakers: [],
  hasHadOrders: false,
})

/** COR-3: an empty stand-in, for the records that still name a voided listing. */
export function voidedInstrument(state: State, code: string): Instrument | undefined {
  const voided = state.voidedListings.findLast(({ listing }) => listing.code === code)
  return voided && instrumentFrom(state, justListed(voided.listing, state.now))
}

/** The voided listings that a date's results still show, since a past day reads the same for ever (COR-4). */
export function voidedShownOn(state: State, date: IsoDate): Instrument[] {
  return state.voidedListings
    .filter(({ shownThrough }) => date <= shownThrough)
    .map(({ listing }) => instrumentFrom(state, justListed(listing, state.now)))
}
