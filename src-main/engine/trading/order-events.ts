import type { OrderEnding } from '#shared/events/trading.ts'
import type { Turn } from '../turn.ts'
import type { LiveOrder } from './live-order.ts'
import { applyEnding } from './order-reducers.ts'

type OrderLine = Pick<LiveOrder, 'number' | 'member' | 'id' | 'instrument' | 'side' | 'price'> & { quantity: number }

export function lineOf({ number, member, id, instrument, side, remaining, price }: LiveOrder): OrderLine {
  return { number, member, id, instrument, side, quantity: remaining, price }
}

export function endOrder(turn: Turn, order: LiveOrder, status: OrderEnding, rule: string | null): void {
  const { number, member, id, instrument, side, remaining: quantity, price } = order
  const ended = {
    type: 'order.ended' as const,
    at: turn.now,
    number,
    member,
    id,
    instrument,
    side,
    quantity,
    price,
    status,
    rule,
  }
  turn.record(ended)
  applyEnding(turn.state, ended, order)
}

export function makeLocal(turn: Turn, order: LiveOrder, rule: string | null): void {
  turn.emit({ type: 'order.suspended', at: turn.now, ...lineOf(order), rule })
}
