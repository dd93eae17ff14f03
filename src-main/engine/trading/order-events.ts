import type { OrderEnding } from '#shared/events/trading.ts'
import type { Turn } from '../turn.ts'
import type { LiveOrder } from './live-order.ts'

type OrderLine = Pick<LiveOrder, 'number' | 'member' | 'id' | 'instrument' | 'side' | 'price'> & { quantity: number }

export function lineOf({ number, member, id, instrument, side, remaining, price }: LiveOrder): OrderLine {
  return { number, member, id, instrument, side, quantity: remaining, price }
}

/** Its event is written out, since spreading `lineOf` into it would slow every cancellation. */
export function endOrder(turn: Turn, order: LiveOrder, status: OrderEnding, rule: string | null): void {
  const { number, member, id, instrument, side, remaining: quantity, price } = order
  turn.emit({ type: 'order.ended', at: turn.now, number, member, id, instrument, side, quantity, price, status, rule })
}

export function makeLocal(turn: Turn, order: LiveOrder, rule: string | null): void {
  turn.emit({ type: 'order.suspended', at: turn.now, ...lineOf(order), rule })
}
