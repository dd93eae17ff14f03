import { findOrder, findTrade } from '#main/engine/state/lookup.ts'
import { FINISHED_ORDERS } from '#main/engine/state/shelves.ts'
import type { State } from '#main/engine/state/state.ts'
import { LiveOrder } from '#main/engine/trading/live-order.ts'
import type { Found } from '#shared/api/today.ts'
import type { Order } from '#shared/records/trading.ts'

const MOST_FOUND = 8

/** Among the live orders and today's. */
function orderNumbered(state: State, number: number): Order | undefined {
  const isIt = (order: Order): boolean => order.number === number
  const live = state.members.values().flatMap(({ orders }) => orders.values())
  return live.find(isIt) ?? state.history.list(FINISHED_ORDERS, state.today, state.today).find(isIt)
}

/** The last word is what is looked for, so that `trade 12` and `ALFA b1` work as people would say them. */
export function find(state: State, query: string): Found {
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
