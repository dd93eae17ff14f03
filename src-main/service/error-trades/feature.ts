import { caseIn, OPEN_STATUSES } from '#main/engine/error-trades/case.ts'
import { supervisorOf } from '#main/engine/membership/brokers.ts'
import { findOrder } from '#main/engine/state/lookup.ts'
import { isOpenCase } from '#main/engine/state/shelves.ts'
import {
  cancellingMethod,
  casesView,
  caseView,
  memberOrdersView,
  returnedView,
  supervisorsView,
  tradedOrdersView,
} from '#shared/api/error-trades.ts'
import { addDays } from '#shared/time.ts'
import { cancellingOf, caseFileOf, summaryOf } from './case-file.ts'
import { returnedToday } from './returned.ts'
import { orderSearch, ordersThatTraded, tradedOrder } from './traded-orders.ts'
import { serveMethod, serveView, type Handler } from '../handler.ts'

const ORDERS_SHOWN = 50
const DAYS_SHOWN = 31

export const handlers: Handler[] = [
  serveView(tradedOrdersView, ({ search = '' }, { venue: { state } }) => {
    const orders = ordersThatTraded(state, orderSearch(state, search))
      .take(ORDERS_SHOWN + 1)
      .toArray()
    return {
      orders: orders.slice(0, ORDERS_SHOWN).map((order) => tradedOrder(state, order)),
      hasOlder: orders.length > ORDERS_SHOWN,
    }
  }),

  serveView(memberOrdersView, ({ member, order: wanted, ownCase }, { venue: { state } }) => {
    const latest = ordersThatTraded(state, (order) => order.member === member)
      .take(ORDERS_SHOWN)
      .toArray()
    const older =
      wanted === undefined || latest.some(({ id }) => id === wanted) ? null : findOrder(state, member, wanted)
    return [...latest, ...(older ? [older] : [])].map((order) => tradedOrder(state, order, ownCase))
  }),

  serveView(supervisorsView, (_, { venue: { state } }) =>
    [...state.members.keys()].flatMap((member) => {
      const broker = supervisorOf(state, member)
      return broker ? { member, name: broker.name, phone: broker.phone } : []
    }),
  ),

  serveView(casesView, ({ openOnly }, { venue }) => {
    const { state } = venue
    const { cases } = state.records
    const finished = openOnly
      ? []
      : cases.onDates(addDays(state.today, -DAYS_SHOWN), state.today).filter((found) => !isOpenCase(found))
    return [...cases.live.values().filter(isOpenCase), ...finished.toReversed()].map((found) =>
      summaryOf(state, found, venue.now()),
    )
  }),

  serveView(returnedView, (_, { venue: { state } }) => returnedToday(state)),

  serveView(caseView, ({ id }, { venue }) => {
    const found = venue.state.records.cases.find(id)
    return found ? caseFileOf(venue.state, found, venue.now()) : null
  }),

  serveMethod(cancellingMethod, ({ id }, { venue: { state } }) =>
    cancellingOf(state, caseIn(state, id, OPEN_STATUSES)),
  ),
]
