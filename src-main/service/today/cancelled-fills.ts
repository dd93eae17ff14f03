import { findTrade } from '#main/engine/state/lookup.ts'
import type { State } from '#main/engine/state/state.ts'
import type { Trade } from '#shared/records/trading.ts'
import type { IsoDate } from '#shared/time.ts'

/** ERR-8: only a case cancels a trade, so the cases since the order's day name them all. */
export function cancelledFills(
  state: State,
  { order, since }: { order: number; since: IsoDate },
): Pick<Trade, 'number' | 'quantity'>[] {
  const isOfOrder = (trade: Trade | undefined): boolean =>
    trade !== undefined && !('deal' in trade) && (trade.buyNumber === order || trade.sellNumber === order)
  return state.records.cases
    .onDates(since, state.today)
    .flatMap(({ status, trades }) => (status === 'cancelled' ? trades : []))
    .filter(({ number }) => isOfOrder(findTrade(state, number)))
    .map(({ number, quantity }) => ({ number, quantity }))
}
