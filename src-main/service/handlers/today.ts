import { openDuties } from '#main/engine/duties/reconcile.ts'
import { findOrder, findTrade, listedIn } from '#main/engine/state/lookup.ts'
import { FINISHED_ORDERS, resultsKey } from '#main/engine/state/shelves.ts'
import type { Instrument, State } from '#main/engine/state/state.ts'
import { endOfSuspension, suspensionsOf } from '#main/engine/supervision/suspensions.ts'
import { auctionOutlook, awaitsAuction } from '#main/engine/trading/auction-price.ts'
import { LiveOrder } from '#main/engine/trading/live-order.ts'
import {
  dutiesView,
  findMethod,
  latestEventsView,
  todayView,
  type Found,
  type InstrumentNow,
  type Today,
} from '#shared/api/today.ts'
import type { Duty } from '#shared/records/duties.ts'
import type { Order } from '#shared/records/trading.ts'
import { MARKETS } from '#shared/vocabulary.ts'
import { serveMethod, serveView, type Handler } from '../handler.ts'
import { marketDay } from '../today/day-plan.ts'
import { latestEvents } from '../today/latest-events.ts'

const MOST_FOUND = 8

const soonestFirst = (a: Duty, b: Duty): number =>
  Number(b.atOnce) - Number(a.atOnce) ||
  (a.dueAt ?? Number.MAX_VALUE) - (b.dueAt ?? Number.MAX_VALUE) ||
  a.number - b.number

function instrumentNow(state: State, instrument: Instrument): InstrumentNow {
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

function today(state: State): Today {
  const markets = MARKETS.filter((market) => listedIn(state, market).length > 0)
  return {
    date: state.today,
    markets: markets.map((market) => marketDay(state, market)),
    instruments: markets
      .flatMap((market) => listedIn(state, market))
      .map((instrument) => instrumentNow(state, instrument)),
  }
}

/** Among the live orders and today's. */
function orderNumbered(state: State, number: number): Order | undefined {
  const isIt = (order: Order): boolean => order.number === number
  const live = state.members.values().flatMap(({ orders }) => orders.values())
  return live.find(isIt) ?? state.history.list(FINISHED_ORDERS, state.today, state.today).find(isIt)
}

/** The last word is what is looked for, so that `trade 12` and `ALFA b1` work as people would say them. */
function find(state: State, query: string): Found {
  const word = query.split(/\s+/).at(-1) ?? ''
  const number = /^#?\d{1,12}$/.test(word) ? Number(word.replace('#', '')) : null
  const named = [...state.members.keys()].map(
    (member) => findOrder(state, member, query) ?? findOrder(state, member, word),
  )
  const orders = [
    number !== null && number <= state.counters.order ? orderNumbered(state, number) : undefined,
    ...named,
  ]
  const trade = number === null ? undefined : findTrade(state, number)
  const byNumber = new Map(orders.flatMap((order) => (order ? [[order.number, order] as const] : [])))
  return { orders: [...byNumber.values()].slice(0, MOST_FOUND).map(asRecord), trades: trade ? [trade] : [] }
}

const asRecord = (order: Order): Order => (order instanceof LiveOrder ? order.toRecord() : order)

export const handlers: Handler[] = [
  serveView(dutiesView, (_, { venue }) => openDuties(venue.state).toSorted(soonestFirst)),
  serveView(todayView, (_, { venue }) => today(venue.state)),
  serveView(latestEventsView, ({ show }, { venue }) => latestEvents(venue.journal, show)),
  serveMethod(findMethod, ({ query }, { venue }) => find(venue.state, query.trim())),
]
