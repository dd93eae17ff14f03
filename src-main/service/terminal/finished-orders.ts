import { findOrder } from '#main/engine/state/lookup.ts'
import { FINISHED_ORDERS } from '#main/engine/state/record-kinds.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import type { Order } from '#shared/records/trading.ts'
import type { IsoDate } from '#shared/time.ts'
import type { OpenVenue } from '../open-venue.ts'

const MOST_ENTRIES_BEHIND = 10_000

interface Remembered {
  date: IsoDate
  /** The journal's last entry that is taken account of. */
  seq: number
  /** Each member's orders, by their number. */
  byMember: Map<string, Map<number, Order>>
}

/** Listing a busy day's orders is slow, so it is done once, and the journal tells of later ones. */
const memory = (): { last?: Remembered } => ({})

function mayFinish(event: VenueEvent): [member: string, id: string][] {
  if (event.type === 'order.ended') return [[event.member, event.id]]
  if (event.type !== 'trade' || 'deal' in event) return []
  return [
    [event.buyer, event.buyOrder],
    [event.seller, event.sellOrder],
  ]
}

function finishedSince({ state, journal }: OpenVenue, seq: number): Order[] {
  return [...journal.entries(seq + 1)]
    .flatMap(({ events }) => events.flatMap(mayFinish))
    .filter(([member, id]) => !state.members.get(member)?.orders.has(id))
    .flatMap(([member, id]) => findOrder(state, member, id) ?? [])
    .filter(({ placedAt }) => placedAt >= state.todayBeganAt)
}

/** The orders that a member placed today and that are over, in no particular order. */
export function finishedToday(venue: OpenVenue, member: string): Iterable<Order> {
  const { state, journal } = venue
  const { today } = state
  const { seq } = journal.head()
  const cache = venue.cached(memory)
  const { last } = cache
  const known = last?.date === today && seq - last.seq <= MOST_ENTRIES_BEHIND ? last : undefined
  const byMember = known?.byMember ?? new Map<string, Map<number, Order>>()
  for (const order of known ? finishedSince(venue, known.seq) : state.history.list(FINISHED_ORDERS, today, today))
    byMember.set(order.member, (byMember.get(order.member) ?? new Map<number, Order>()).set(order.number, order))
  cache.last = { date: today, seq, byMember }
  return byMember.get(member)?.values() ?? []
}
