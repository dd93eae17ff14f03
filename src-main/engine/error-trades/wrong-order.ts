import type { WrongOrder } from '#shared/records/error-trades.ts'
import type { Order } from '#shared/records/trading.ts'
import type { State } from '../state/state.ts'

/** A new limit always reaches the market anew, so only the quantity has to be remembered. */
export const asArrived = ({
  price,
  arrivedWith,
  filled,
  remaining,
}: Order): Pick<WrongOrder, 'price' | 'quantity'> => ({
  price,
  quantity: arrivedWith ?? filled + remaining,
})

/** ERR-1: the order as it last reached the market before `firstTrade`, whatever its member has made of it since. */
export function orderAsTraded(state: State, order: Order, firstTrade: number | undefined): WrongOrder {
  const { number, side } = order
  const then = firstTrade === undefined ? undefined : state.openTrades.get(firstTrade)?.orders[side]
  return { number, side, ...(then ?? asArrived(order)) }
}
