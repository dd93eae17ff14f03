import { findOrder, instrumentOf } from '#main/engine/state/lookup.ts'
import type { State } from '#main/engine/state/state.ts'
import type { ReturnedLine } from '#shared/api/error-trades.ts'
import { tradedOrder } from './traded-orders.ts'

/** A return that names no order is answered by its member's next request, whatever the order. */
export function returnedToday(state: State): ReturnedLine[] {
  const { today, records } = state
  const cases = records.cases.onDates(today).filter(({ voided }) => !voided)
  return records.returns
    .onDates(today)
    .toReversed()
    .map((request) => {
      const { member, order: id, returned } = request
      const corrected = cases.find(
        ({ applicant, order, recorded }) =>
          applicant === member && (id ?? order) === order && recorded.at >= returned.at,
      )
      const order = id === null ? null : findOrder(state, member, id)
      const isOnRif = order && instrumentOf(state, order.instrument).listing.market === 'RIF'
      return { ...request, case: corrected?.id ?? null, traded: isOnRif ? tradedOrder(state, order) : null }
    })
}
