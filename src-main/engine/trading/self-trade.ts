import type { Grosze } from '#shared/money.ts'
import type { Side } from '#shared/vocabulary.ts'
import { dynamicBand, isInside } from '../futures/bands.ts'
import { ownQuote } from '../market-makers/own-quote.ts'
import { refuse } from '../refuse.ts'
import type { Instrument, MemberState, State } from '../state/state.ts'

interface Taker {
  side: Side
  price: Grosze | null
  quantity: number
}

/** MM-2 */
export function requireNoOwnCross(state: State, member: MemberState, instrument: Instrument, taker: Taker): void {
  const { id } = member.details
  const { side, price } = taker
  if (!instrument.book.bestFor(taker) || !isMarketMaker(state, id)) return
  if (isFilledByOthers(id, instrument, taker)) return
  const own = ownQuote(member, instrument, side === 'buy' ? 'sell' : 'buy', 1)
  if (own !== null && (price === null || (side === 'buy' ? own <= price : own >= price)))
    refuse('self-trade', { member: id, instrument: instrument.code, price: { money: own } }, instrument.rules.id)
}

const isMarketMaker = ({ records }: State, id: string): boolean =>
  records.agreements.live.values().some(({ member, status }) => member === id && status === 'in-force')

/** Whether it would trade in full at once, before it meets an order of its own member or the band's edge (BAL-1). */
function isFilledByOthers(member: string, instrument: Instrument, { side, price, quantity }: Taker): boolean {
  if (instrument.phase !== 'continuous') return false
  const opposite = instrument.book.opposite(side)
  const band = dynamicBand(instrument)
  let left = quantity
  for (const level of opposite) {
    if (!opposite.reaches(level, price) || !isInside(band, level.price)) break
    for (const order of level.orders) {
      if (order.member === member) return false
      left -= order.remaining
      if (left <= 0) return true
    }
  }
  return false
}
