import { requestDeadline } from '#main/engine/amendments/terms.ts'
import { isTaken } from '#main/engine/error-trades/request.ts'
import { orderAsTraded } from '#main/engine/error-trades/wrong-order.ts'
import { findOrder, findTrade } from '#main/engine/state/lookup.ts'
import { orderKey } from '#main/engine/state/record-kinds.ts'
import type { State } from '#main/engine/state/state.ts'
import type { OrderTrade, TradedOrder, TradeEligibility } from '#shared/api/error-trades.ts'
import { isOpenCase, type CancellationCase } from '#shared/records/error-trades.ts'
import type { Order, SessionTrade, Trade } from '#shared/records/trading.ts'
import { searchFor } from '#shared/text/search.ts'

function eligibilityOf(state: State, trade: Trade, ownCase: string | null): TradeEligibility {
  if (trade.kind !== 'continuous') return 'balancing'
  if (trade.cancelledAt !== undefined) return 'cancelled'
  if (isTaken(state, trade, ownCase)) return 'in-case'
  return state.openTrades.has(trade.number) ? 'free' : 'handed-over'
}

export function tradedOrder(state: State, order: Order, ownCase: string | null = null): TradedOrder {
  const trades = (order.trades ?? []).flatMap((number): OrderTrade[] => {
    const trade = state.openTrades.get(number)?.trade ?? findTrade(state, number)
    if (!trade) return []
    const { at, price, quantity, buyer, seller } = trade
    const standing = eligibilityOf(state, trade, ownCase)
    return [
      {
        number,
        at,
        price,
        quantity,
        buyer,
        seller,
        standing,
        requestBy: requestDeadline(state, at),
      },
    ]
  })
  const first =
    trades.find(({ standing }) => standing === 'free') ?? trades.find(({ standing }) => standing === 'in-case')
  const { member, id, instrument } = order
  return { ...orderAsTraded(state, order, first?.number), member, id, instrument, trades }
}

export function tradesLeftOut(state: State, found: CancellationCase): number[] {
  const order = isOpenCase(found) ? findOrder(state, found.applicant, found.order) : undefined
  const late = new Set(found.lateTrades.map(({ number }) => number))
  const trades = order ? tradedOrder(state, order).trades : []
  return trades.flatMap(({ number, standing }) => (standing === 'free' && !late.has(number) ? number : []))
}

export interface OrderInTrade {
  member: string
  id: string
  number: number
  trade: SessionTrade
}

/** The later of the two orders comes first: it made the trade, and is more often the wrong one. */
function ordersIn(trade: SessionTrade): OrderInTrade[] {
  const buy = { member: trade.buyer, id: trade.buyOrder, number: trade.buyNumber, trade }
  const sell = { member: trade.seller, id: trade.sellOrder, number: trade.sellNumber, trade }
  return buy.number > sell.number ? [buy, sell] : [sell, buy]
}

/** The orders behind the trades that are not handed over, those that traded last first. */
export function* ordersThatTraded(state: State, fits: (order: OrderInTrade) => boolean): Generator<Order> {
  const seen = new Set<string>()
  for (const { trade } of [...state.openTrades.values()].toReversed()) {
    for (const { member, id } of ordersIn(trade).filter(fits)) {
      const key = orderKey(member, id)
      const order = seen.has(key) ? undefined : findOrder(state, member, id)
      seen.add(key)
      if (order) yield order
    }
  }
}

/** Each word is the number of the order or of a trade, or is found in the member, the order's id or the instrument. */
export function orderSearch(state: State, search: string): (order: OrderInTrade) => boolean {
  const tests = search
    .toLowerCase()
    .split(/\s+/)
    .filter(Boolean)
    .map((word) => {
      const isNamed = searchFor(word)
      const members = new Set(
        state.members.values().flatMap(({ details: { id, name } }) => (isNamed(`${id} ${name}`) ? [id] : [])),
      )
      const isNumber = /^\d+$/.test(word)
      return ({ member, id, number, trade }: OrderInTrade): boolean =>
        isNumber
          ? number === Number(word) || trade.number === Number(word) || id === word || member === word
          : members.has(member) || `${id} ${trade.instrument}`.toLowerCase().includes(word)
    })
  return (order) => tests.every((test) => test(order))
}
