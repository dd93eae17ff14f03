import type { EventOf } from '#shared/events/index.ts'
import type { SessionTrade, Trade } from '#shared/records/trading.ts'
import type { ValuesOf } from './packed-order.ts'

/** A session's trade without its fields' names. A cancelled trade and an OTC one are rare, and stay as they are. */
// oxfmt-ignore
type PackedTrade = Trade | [
  ...ValuesOf<SessionTrade, [
    'number', 'at', 'date', 'instrument', 'kind', 'price', 'quantity', 'value', 'buyer', 'seller', 'buyOrder',
    'sellOrder', 'buyNumber', 'sellNumber',
  ]>,
  buyAccount: string,
  sellAccount: string,
]

// oxfmt-ignore
export const packTrade = (trade: Trade): PackedTrade => 'deal' in trade || trade.cancelledAt !== undefined ? trade : [
  trade.number, trade.at, trade.date, trade.instrument, trade.kind, trade.price, trade.quantity, trade.value,
  trade.buyer, trade.seller, trade.buyOrder, trade.sellOrder, trade.buyNumber, trade.sellNumber,
  trade.buyAccount ?? '', trade.sellAccount ?? '',
]

// oxfmt-ignore
export function unpackTrade(packed: PackedTrade): Trade | EventOf<'trade'> {
  if (!Array.isArray(packed)) return packed
  const [
    number, at, date, instrument, kind, price, quantity, value, buyer, seller, buyOrder, sellOrder, buyNumber,
    sellNumber, buyAccount, sellAccount,
  ] = packed
  return {
    type: 'trade', number, at, date, instrument, kind, price, quantity, value, buyer, seller, buyOrder, sellOrder,
    buyNumber, sellNumber, ...(buyAccount && { buyAccount }), ...(sellAccount && { sellAccount }),
  }
}
