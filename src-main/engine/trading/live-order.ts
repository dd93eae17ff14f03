import type { Order, OrderTerms } from '#shared/records/trading.ts'
import type { Queued } from '../book/ladder.ts'
import type { Chained } from '../structures/id-map.ts'
import { instrumentOf, memberOf } from '../state/lookup.ts'
import type { Instrument, MemberState, State } from '../state/state.ts'

/** An order with its member and its instrument at hand. Only its record may leave the engine. */
export interface LiveOrder extends Order, Queued<LiveOrder>, Omit<Chained<LiveOrder>, 'id'> {
  readonly owner: MemberState
  readonly tradedIn: Instrument
}

type Placed = OrderTerms & Pick<Order, 'number' | 'status' | 'day'>

// oxfmt-ignore
export const liveOrderFrom = (
  owner: MemberState,
  tradedIn: Instrument,
  { number, member, id, instrument, side, price, validity, untilDate, untilTime, account, stop, onBehalf, status, day }: Placed,
  { remaining, filled, priority, placedAt, trades, arrivedWith }: Omit<Order, keyof Placed>,
): LiveOrder => ({
  number, member, id, instrument, side, price, validity, untilDate, untilTime, account, stop, onBehalf, status, day,
  remaining, filled, priority, placedAt, trades, arrivedWith, owner, tradedIn, previous: null, next: null,
  level: null, idHash: 0, nextInBucket: null,
})

/** An order of a snapshot or of another state, as this state's own. It is not in the book yet. */
export function adoptOrder(state: State, record: Order): LiveOrder {
  const order = liveOrderFrom(memberOf(state, record.member), instrumentOf(state, record.instrument), record, record)
  order.trades &&= [...order.trades]
  order.owner.orders.add(order)
  return order
}
