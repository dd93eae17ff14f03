import { distinct } from '#main/engine/duties/distinct.ts'
import { withAlertsGrouped } from '#main/engine/duties/grouping.ts'
import { openDuties } from '#main/engine/duties/reconcile.ts'
import { listedToday } from '#main/engine/state/board.ts'
import { listedIn } from '#main/engine/state/lookup.ts'
import { resultsKey } from '#main/engine/state/record-kinds.ts'
import type { Instrument, State } from '#main/engine/state/state.ts'
import { endOfSuspension, suspensionsOf } from '#main/engine/supervision/suspensions.ts'
import { auctionOutlook, awaitsAuction } from '#main/engine/trading/auction-price.ts'
import * as api from '#shared/api/today.ts'
import type { Duty } from '#shared/records/duties.ts'
import { MARKETS } from '#shared/vocabulary.ts'
import { STAFF, STAFF_EVEN_LOCKED } from '../access/roles.ts'
import { serveMethod, serveView, type Feature } from '../handler.ts'
import { cancelledFills } from './cancelled-fills.ts'
import { marketDay } from './day-plan.ts'
import { find } from './find.ts'
import { latestEvents } from './latest-events.ts'

const soonestFirst = (a: Duty, b: Duty): number =>
  Number(b.atOnce) - Number(a.atOnce) ||
  (a.dueAt ?? Number.MAX_VALUE) - (b.dueAt ?? Number.MAX_VALUE) ||
  // Members are told of a suspension before it is lifted.
  Number(a.kind === 'resume-trading') - Number(b.kind === 'resume-trading') ||
  a.number - b.number

function instrumentNow(state: State, instrument: Instrument): api.InstrumentNow {
  const { code, listing, phase, session, book, restriction, last } = instrument
  const halt = suspensionsOf(state, instrument)
    .filter(({ status }) => status === 'active')
    .toSorted((a, b) => Math.sign(endOfSuspension(a) - endOfSuspension(b)) || 0)
    .at(-1)
  const results = state.records.results.live.get(resultsKey(code, state.today))
  return {
    code,
    market: listing.market,
    unit: listing.unit,
    phase,
    suspension: halt ? { id: halt.id, ground: halt.ground, until: halt.until, lapses: halt.lapses } : null,
    restriction,
    deferredFixing: session?.stage === 'deferred' ? { dueAt: session.fixingDueAt } : null,
    bid: book.side('buy').best?.price ?? null,
    ask: book.side('sell').best?.price ?? null,
    last,
    indicative: awaitsAuction(instrument) ? auctionOutlook(instrument) : null,
    volume: results ? results.session.volume + results.otc.volume : 0,
    trades: results ? results.session.trades + results.otc.trades : 0,
  }
}

function today(state: State): api.Today {
  const markets = MARKETS.filter((market) => listedIn(state, market).length > 0)
  return {
    date: state.today,
    markets: markets.map((market) => marketDay(state, market)),
    instruments: listedToday(state).map((instrument) => instrumentNow(state, instrument)),
  }
}

const handlers = [
  serveView(api.dutiesView, STAFF_EVEN_LOCKED, (_, { venue }) =>
    withAlertsGrouped(openDuties(venue.state))
      .map((duty) => distinct(venue.state, duty, venue.state.today))
      .toSorted(soonestFirst),
  ),
  serveView(api.todayView, STAFF, (_, { venue }) => today(venue.state)),
  serveView(api.latestEventsView, STAFF, ({ show }, { venue }) => latestEvents(venue, show)),
  serveView(api.cancelledFillsView, STAFF, (order, { venue }) => cancelledFills(venue.state, order)),
  serveMethod(api.findMethod, STAFF, ({ query }, { venue }) => find(venue, query.trim())),
]

export const todayFeature: Feature = { handlers }
