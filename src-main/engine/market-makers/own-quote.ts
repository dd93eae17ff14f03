import type { Grosze } from '#shared/money.ts'
import { kindOfAccount } from '#shared/records/accounts.ts'
import type { Side } from '#shared/vocabulary.ts'
import type { Instrument, MemberState } from '../state/state.ts'

/** MM-1: what a market maker places for a client is no quote. */
const isForClient = ({ details }: MemberState, account: string | null): boolean =>
  account !== null && kindOfAccount(details.accounts, account) === 'client'

/**
 * The best price down to which a member's own resting orders add up to `size`. It is sought from the top of the book,
 * unless that takes longer than going through the member's orders: either can be very many.
 */
export function ownQuote(member: MemberState, instrument: Instrument, side: Side, size: number): Grosze | null {
  let steps = member.orders.size
  let missing = size
  for (const order of instrument.book.side(side).orders()) {
    if (steps-- === 0) return quoteFromOrders(member, instrument, side, size)
    if (order.member === member.details.id && !isForClient(member, order.account)) missing -= order.remaining
    if (missing <= 0) return order.price
  }
  return null
}

function quoteFromOrders(member: MemberState, { code }: Instrument, side: Side, size: number): Grosze | null {
  const own = [...member.orders.values()].filter(
    (order) =>
      order.instrument === code &&
      order.side === side &&
      order.status === 'resting' &&
      !isForClient(member, order.account),
  )
  const direction = side === 'buy' ? -1 : 1
  let missing = size
  for (const { price, remaining } of own.toSorted((a, b) => ((a.price ?? 0) - (b.price ?? 0)) * direction)) {
    missing -= remaining
    if (missing <= 0) return price
  }
  return null
}
