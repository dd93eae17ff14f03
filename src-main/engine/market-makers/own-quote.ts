import type { Grosze } from '#shared/money.ts'
import type { Side } from '#shared/vocabulary.ts'
import type { Instrument, MemberState } from '../state/state.ts'

/**
 * The best price down to which a member's own resting orders add up to `size`. It is sought from the top of the book,
 * unless that takes longer than going through the member's orders: either can be very many.
 */
export function ownQuote(member: MemberState, instrument: Instrument, side: Side, size: number): Grosze | null {
  const ladder = instrument.book.side(side)
  let steps = member.orders.size
  let missing = size
  for (let rank = 0, level = ladder.best; level; level = ladder.at(++rank)) {
    for (let order = level.first; order; order = order.next) {
      if (steps-- === 0) return quoteFromOrders(member, instrument, side, size)
      if (order.member === member.details.id) missing -= order.remaining
      if (missing <= 0) return level.price
    }
  }
  return null
}

function quoteFromOrders({ orders }: MemberState, { code }: Instrument, side: Side, size: number): Grosze | null {
  const own = [...orders.values()].filter(
    (order) => order.instrument === code && order.side === side && order.status === 'resting',
  )
  const direction = side === 'buy' ? -1 : 1
  let missing = size
  for (const { price, remaining } of own.toSorted((a, b) => ((a.price ?? 0) - (b.price ?? 0)) * direction)) {
    missing -= remaining
    if (missing <= 0) return price
  }
  return null
}
