import type { MemberState } from '../state/state.ts'
import type { LiveOrder } from '../trading/live-order.ts'
import { endOrder } from '../trading/order-events.ts'
import type { Turn } from '../turn.ts'
import { availableMoney, freeRights } from './cover.ts'

// COV-4: resting orders that have lost their cover are removed whole, latest priority first.

export function removeUncoveredBuys(turn: Turn, member: MemberState): void {
  const drawsOnLimit = ({ side, tradedIn }: LiveOrder): boolean =>
    side === 'buy' && tradedIn.rules.product === 'certificates'
  removeWhile(turn, member, drawsOnLimit, () => availableMoney(member) < 0n)
}

export function removeUncoveredSells(turn: Turn, member: MemberState, instrument: string): void {
  const drawsOnHolding = (order: LiveOrder): boolean => order.side === 'sell' && order.instrument === instrument
  removeWhile(turn, member, drawsOnHolding, () => freeRights(member, instrument) < 0)
}

function removeWhile(
  turn: Turn,
  member: MemberState,
  counts: (order: LiveOrder) => boolean,
  isShort: () => boolean,
): void {
  if (!isShort()) return
  const resting = [...member.orders.values()].filter((order) => order.status === 'resting' && counts(order))
  for (const order of resting.toSorted((a, b) => b.priority - a.priority)) {
    if (!isShort()) return
    endOrder(turn, order, 'removed', 'COV-4')
  }
}
