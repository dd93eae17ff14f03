import type { Listing } from '#shared/records/venue.ts'
import { addDays } from '#shared/time.ts'
import { refuse } from '../refuse.ts'
import { currentDay, instrumentOf, isListedOn, knownInstrument, listedIn } from '../state/lookup.ts'
import { resultsKey } from '../state/record-kinds.ts'
import type { Instrument, State } from '../state/state.ts'
import { expectSession } from '../trading/sessions.ts'
import type { Handlers, Reducers } from '../turn.ts'
import { departure, usualLastDay } from './listing.ts'
import { noteOtcResults } from './reducers.ts'

const EVER = '0000-01-01'

/** Quick enough for a view, which leaves a deal that was never accepted to the refusal. */
export const seemsUnused = ({ hasHadOrders, tape }: Instrument): boolean => !hasHadOrders && tape.length === 0

/** COR-3: a listing without an order or deal. */
function unusedInstrument(state: State, code: string): Instrument {
  const instrument = knownInstrument(state, code)
  const hasHadDeals = (): boolean =>
    state.records.deals.onDates(EVER, state.today).some((deal) => deal.instrument === code)
  if (!seemsUnused(instrument) || hasHadDeals()) refuse('listing-used', { instrument: code })
  if (state.records.finalSettlements.live.has(code)) refuse('listing-settled', { instrument: code })
  return instrument
}

/** What would be left without its instrument. Each can be ended or voided first. */
function* dependants(state: State, { code }: Instrument): Generator<{ what: string; member: string }> {
  const { agreements, waivers, shortfalls } = state.records
  for (const [member, { holdings, orders }] of state.members) {
    const holding = holdings.get(code)
    if (holding && (holding.held !== 0 || holding.blocked !== 0)) yield { what: 'holding', member }
    if (orders.values().some(({ status, stop }) => status === 'waiting' && stop?.instrument === code))
      yield { what: 'stop', member }
  }
  for (const { member, instruments, status } of agreements.live.values())
    if (status !== 'ended' && instruments.includes(code)) yield { what: 'agreement', member }
  for (const waiver of waivers.live.values())
    if (waiver.instrument === code && waiver.usedBy === null && !waiver.voided)
      yield { what: 'waiver', member: waiver.seller }
  for (const { member, instrument, status } of shortfalls.live.values())
    if (instrument === code && status !== 'covered' && status !== 'voided') yield { what: 'shortfall', member }
}

/** No correction changes what was handed over or published. */
function hasTodayGoneOut(state: State, { market }: Listing): boolean {
  const { handedOver, releases } = currentDay(state)
  const isOtcOut = market === 'RPM' && releases['otc-parties'] !== undefined
  return handedOver[market] !== undefined || releases[market] !== undefined || isOtcOut
}

export const listingSlipHandlers: Handlers<'instrument.correct' | 'instrument.void'> = {
  'instrument.correct'(turn, command) {
    const { state } = turn
    const instrument = unusedInstrument(state, command.instrument)
    const { code, rules, listing: before } = instrument
    const { reference, lastDay = before.lastDay } = command
    if (reference !== undefined && rules.product === 'certificates') refuse('field-not-here', { field: 'reference' })
    const contract = before.contract && {
      ...before.contract,
      firstReferencePrice: reference ?? before.contract.firstReferencePrice,
    }
    const usual = usualLastDay(code, rules, contract)
    const listing = { ...before, contract, lastDay: lastDay ?? usual }
    if (listing.lastDay === before.lastDay && contract?.firstReferencePrice === before.contract?.firstReferencePrice)
      refuse('listing-unchanged', { instrument: code })
    const isOver = listing.lastDay !== null && listing.lastDay < state.today
    const leavesToday = isOver && !hasTodayGoneOut(state, listing)
    turn.emit({
      type: 'listing.corrected',
      at: turn.now,
      before,
      listing,
      ...departure(listing, usual),
      leavesToday,
      stamp: turn.reasoned(command),
    })
    if (instrument.session === null) expectSession(turn, instrument)
  },

  'instrument.void'(turn, command) {
    const { state } = turn
    const instrument = unusedInstrument(state, command.instrument)
    const { code, listing } = instrument
    for (const dependant of dependants(state, instrument))
      refuse('listing-relied-on', { instrument: code, ...dependant })
    const shownThrough = hasTodayGoneOut(state, listing) ? state.today : addDays(state.today, -1)
    turn.emit({ type: 'listing.voided', at: turn.now, listing, shownThrough, stamp: turn.reasoned(command) })
  },
}

/** Today goes on as if the instrument had not been listed, and so may its market have nothing to publish. */
function forgetToday(state: State, { code, market }: Listing): void {
  const day = currentDay(state)
  state.records.results.live.delete(resultsKey(code, state.today))
  const others = listedIn(state, market)
  if (!others.some(({ session }) => session !== null)) day.sessions = day.sessions.filter((one) => one !== market)
  if (market === 'RPM' && others.length === 0 && !day.accepted) day.hasOtcResults = false
}

export const listingSlipReducers: Reducers<'listing.corrected' | 'listing.voided'> = {
  'listing.corrected'(state, { before, listing, leavesToday }) {
    const instrument = Object.assign(instrumentOf(state, listing.code), { listing })
    const wrong = before.contract?.firstReferencePrice
    if (listing.contract && listing.contract.firstReferencePrice !== wrong) {
      instrument.marks = [{ price: listing.contract.firstReferencePrice, trade: null }]
      // Without trades, a settlement price that the chair did not set only repeated the slip.
      if (instrument.settled?.price === wrong) instrument.settled = null
    }
    if (!isListedOn(instrument, state.today)) instrument.session = null
    if (leavesToday) forgetToday(state, listing)
    noteOtcResults(state)
  },

  'listing.voided'(state, { listing, shownThrough }) {
    state.instruments.delete(listing.code)
    state.voidedListings.push({ listing, shownThrough })
    for (const { holdings } of state.members.values()) holdings.delete(listing.code)
    if (shownThrough < state.today) forgetToday(state, listing)
  },
}
