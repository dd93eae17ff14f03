import { resultsOf } from '#main/engine/clearing/results.ts'
import { knownInstrument } from '#main/engine/state/lookup.ts'
import { recordOf } from '#main/engine/state/packed-order.ts'
import { resultsKey } from '#main/engine/state/record-kinds.ts'
import type { Instrument } from '#main/engine/state/state.ts'
import { awaitsAuction } from '#main/engine/trading/auction-price.ts'
import { plannedHours } from '#main/engine/venue/calendar.ts'
import { seemsUnused } from '#main/engine/venue/listing-slips.ts'
import * as api from '#shared/api/markets.ts'
import { VALIDITIES } from '#shared/vocabulary.ts'
import { allow, CHAIR, STAFF } from '../access/roles.ts'
import { serveView, type Feature } from '../handler.ts'
import type { OpenVenue } from '../open-venue.ts'
import { pageOf } from '../paging.ts'
import { DayTrades } from './day-trades.ts'
import { auctionPicture, pricePath } from './pictures.ts'

const BOOK_LEVELS = 50

function sideOf(ladder: Instrument['book']['buys']): api.BookSide {
  const levels = ladder.levels(BOOK_LEVELS)
  return { levels, deeper: ladder.depth - levels.length }
}

function marketOf(venue: OpenVenue, instrument: Instrument): api.InstrumentMarket {
  const { code, phase, book, rules, session } = instrument
  const { state } = venue
  const { today } = state
  const auctions = state.records.results.find(resultsKey(code, today))?.auctions ?? []
  const sessionTrades = venue
    .part(DayTrades)
    .on(today)
    .filter((trade) => trade.instrument === code && !('deal' in trade) && trade.cancelledAt === undefined)
  const hours = plannedHours(state, instrument, today)
  return {
    phase,
    suspended: instrument.suspensions > 0,
    restriction: instrument.restriction,
    isUnused: seemsUnused(instrument),
    validities: VALIDITIES.filter((validity) => validity in rules.validities),
    last: instrument.last,
    results: resultsOf(state, instrument, today),
    buys: sideOf(book.buys),
    sells: sideOf(book.sells),
    auction: awaitsAuction(instrument) ? auctionPicture(instrument) : null,
    hours: session && { start: hours.start, end: session.closedAt ?? hours.end },
    fixing: auctions.find(({ kind }) => kind === 'fixing')?.auction ?? null,
    prices: pricePath(sessionTrades),
  }
}

const handlers = [
  serveView(api.marketView, STAFF, ({ instrument: code }, { venue }) =>
    marketOf(venue, knownInstrument(venue.state, code)),
  ),

  serveView(api.liveOrdersView, STAFF, ({ instrument, member, before }, { venue: { state } }) => {
    const owners = [...state.members.values()].filter(({ details }) => !member || details.id === member)
    const orders = owners.flatMap((owner) => [...owner.orders.values()]).toSorted((a, b) => a.number - b.number)
    const { rows, hasOlder } = pageOf(
      orders,
      { most: api.PAGE_ROWS, before },
      (order) => !instrument || order.instrument === instrument,
    )
    return { rows: rows.map(recordOf), hasOlder }
  }),

  serveView(api.levelView, STAFF, ({ instrument, side, price }, { venue: { state } }) => {
    const ladder = knownInstrument(state, instrument).book.side(side)
    const level = ladder.at(Math.max(0, ladder.countReaching(price) - 1))
    if (level?.price !== price) return { orders: [], behind: 0 }
    const orders = Iterator.from(level.orders).take(api.PAGE_ROWS).map(recordOf).toArray()
    return { orders, behind: level.orders.size - orders.length }
  }),

  serveView(api.tradesView, STAFF, ({ instrument, member, before, date }, { venue }) =>
    pageOf(
      venue.part(DayTrades).on(date),
      { most: api.PAGE_ROWS, before },
      (trade) =>
        (!instrument || trade.instrument === instrument) &&
        (!member || trade.buyer === member || trade.seller === member),
    ),
  ),
]

export const marketsFeature: Feature = {
  handlers,
  commands: [
    allow(CHAIR, 'instrument.list', 'orders.cancel', 'instrument.correct', 'instrument.void'),
    // Staff act in a member's name only as MEM-5 allows.
    allow([...CHAIR, 'broker'], 'order.place', 'order.modify', 'order.cancel', 'order.suspend', 'order.activate'),
  ],
  parts: [DayTrades],
}
