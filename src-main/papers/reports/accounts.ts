import { findOrder } from '#main/engine/state/lookup.ts'
import type { Trade } from '#shared/records/trading.ts'
import { addDays } from '#shared/time.ts'
import type { Side } from '#shared/vocabulary.ts'
import { breathe, eventsOn, type Source } from '../source.ts'

export type AccountOf = (trade: Trade, side: Side) => string

/** MEM-4: the account of each side's order. Where its id has since been used again, only the journal knows it. */
export async function accountsOf(source: Source, trades: Trade[], member?: string): Promise<AccountOf> {
  const accounts = new Map<number, string | null>()
  const missing = new Set<number>()
  for (const [index, trade] of trades.entries()) {
    if (index % 500 === 499) await breathe(source)
    if ('deal' in trade) continue
    const sides = [
      [trade.buyer, trade.buyOrder, trade.buyNumber],
      [trade.seller, trade.sellOrder, trade.sellNumber],
    ] as const
    for (const [owner, id, number] of sides) {
      if (accounts.has(number) || (member !== undefined && owner !== member)) continue
      const order = findOrder(source.state, owner, id)
      if (order?.number === number) accounts.set(number, order.account)
      else missing.add(number)
    }
  }
  let date = trades.at(-1)?.date ?? source.state.today
  for (; missing.size > 0 && source.state.records.days.find(date); date = addDays(date, -1)) {
    for await (const { event } of eventsOn(source, date)) {
      if (event.type === 'order.placed' && missing.delete(event.number)) accounts.set(event.number, event.account)
    }
  }
  return (trade, side) =>
    'deal' in trade ? '' : (accounts.get(side === 'buy' ? trade.buyNumber : trade.sellNumber) ?? '')
}
