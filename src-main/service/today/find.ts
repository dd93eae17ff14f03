import { findOrder, findTrade } from '#main/engine/state/lookup.ts'
import { placedAs } from '#main/store/placing.ts'
import type { VenueReader } from '#main/store/venue-reader.ts'
import type { Found } from '#shared/api/today.ts'
import type { Order } from '#shared/records/trading.ts'

const MOST_FOUND = 8

/** An order whose id has been used again is left to the journal's search. */
function orderNumbered({ state, journal }: VenueReader, number: number): Order | undefined {
  const placed = placedAs(journal, number)
  const order = placed && findOrder(state, placed.member, placed.id)
  return order?.number === number ? order : undefined
}

/** The last word is what is looked for, so that `trade 12` and `ALFA b1` work as people would say them. */
export function find(venue: VenueReader, query: string): Found {
  const { state } = venue
  const word = query.split(/\s+/).at(-1) ?? ''
  const number = /^#?\d{1,12}$/.test(word) ? Number(word.replace('#', '')) : null
  const named = [...state.members.keys()].map(
    (member) => findOrder(state, member, query) ?? findOrder(state, member, word),
  )
  const orders = [
    number !== null && number <= state.counters.order ? orderNumbered(venue, number) : undefined,
    ...named,
  ]
  const trade = number === null ? undefined : findTrade(state, number)
  const byNumber = new Map(orders.flatMap((order) => (order ? [[order.number, order] as const] : [])))
  return { orders: [...byNumber.values()].slice(0, MOST_FOUND), trades: trade ? [trade] : [] }
}
