import { caseIn, OPEN_STATUSES } from '#main/engine/error-trades/case.ts'
import { supervisorOf } from '#main/engine/membership/brokers.ts'
import { findOrder } from '#main/engine/state/lookup.ts'
import * as api from '#shared/api/error-trades.ts'
import { isOpenCase } from '#shared/records/error-trades.ts'
import { addDays } from '#shared/time.ts'
import { allow, CHAIR, STAFF } from '../access/roles.ts'
import { serveMethod, serveView, type Feature } from '../handler.ts'
import { cancellingOf, caseFileOf, summaryOf } from './case-file.ts'
import { returnedToday } from './returned.ts'
import { orderSearch, ordersThatTraded, tradedOrder } from './traded-orders.ts'

const ORDERS_SHOWN = 50
const DAYS_SHOWN = 31

const handlers = [
  serveView(api.tradedOrdersView, STAFF, ({ search = '' }, { venue: { state } }) => {
    const orders = ordersThatTraded(state, orderSearch(state, search))
      .take(ORDERS_SHOWN + 1)
      .toArray()
    return {
      orders: orders.slice(0, ORDERS_SHOWN).map((order) => tradedOrder(state, order)),
      hasOlder: orders.length > ORDERS_SHOWN,
    }
  }),

  serveView(api.memberOrdersView, STAFF, ({ member, order: wanted, ownCase }, { venue: { state } }) => {
    const latest = ordersThatTraded(state, (order) => order.member === member)
      .take(ORDERS_SHOWN)
      .toArray()
    const older =
      wanted === undefined || latest.some(({ id }) => id === wanted) ? null : findOrder(state, member, wanted)
    return [...latest, ...(older ? [older] : [])].map((order) => tradedOrder(state, order, ownCase))
  }),

  serveView(api.supervisorsView, STAFF, (_, { venue: { state } }) =>
    [...state.members.keys()].flatMap((member) => {
      const broker = supervisorOf(state, member)
      return broker ? { member, name: broker.name, phone: broker.phone } : []
    }),
  ),

  serveView(api.casesView, STAFF, ({ openOnly }, { venue }) => {
    const { state } = venue
    const { cases } = state.records
    const finished = openOnly
      ? []
      : cases.onDates(addDays(state.today, -DAYS_SHOWN), state.today).filter((found) => !isOpenCase(found))
    return [...cases.live.values().filter(isOpenCase), ...finished.toReversed()].map((found) =>
      summaryOf(state, found, venue.now()),
    )
  }),

  serveView(api.returnedView, STAFF, (_, { venue: { state } }) => returnedToday(state)),

  serveView(api.caseView, STAFF, ({ id }, { venue }) => {
    const found = venue.state.records.cases.find(id)
    return found ? caseFileOf(venue.state, found, venue.now()) : null
  }),

  serveMethod(api.cancellingMethod, STAFF, ({ id }, { venue: { state } }) =>
    cancellingOf(state, caseIn(state, id, OPEN_STATUSES)),
  ),
]

export const errorTradesFeature: Feature = {
  handlers,
  commands: [
    allow(CHAIR, 'cancellation.request', 'cancellation.return', 'cancellation.correct', 'cancellation.void'),
    allow(CHAIR, 'cancellation.withdraw', 'cancellation.notify', 'cancellation.statement', 'cancellation.call'),
    allow(CHAIR, 'cancellation.extend', 'cancellation.decide', 'statement.correct', 'statement.void'),
  ],
}
