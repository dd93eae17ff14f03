import type { Grosze } from '#shared/money.ts'
import type { Auction } from '#shared/records/trading.ts'
import type { SessionTradeKind } from '#shared/vocabulary.ts'
import { noteAccounts } from '../clearing/trade-reducers.ts'
import { present } from '../invariant.ts'
import { reduceShortfalls } from '../otc/shortfalls.ts'
import { productOf } from '../products/index.ts'
import type { Instrument } from '../state/state.ts'
import { watchTrade } from '../surveillance/alerts.ts'
import type { Turn } from '../turn.ts'
import type { LiveOrder } from './live-order.ts'

/** Trades as much as both orders have left. */
export function trade(
  turn: Turn,
  instrument: Instrument,
  kind: SessionTradeKind,
  buy: LiveOrder,
  sell: LiveOrder,
  price: Grosze,
): number {
  const quantity = Math.min(buy.remaining, sell.remaining)
  const made = {
    type: 'trade' as const,
    number: turn.state.counters.trade + 1,
    at: turn.now,
    date: turn.state.today,
    instrument: instrument.code,
    kind,
    price,
    quantity,
    value: productOf(instrument).value(instrument, price, quantity),
    buyer: buy.member,
    seller: sell.member,
    buyOrder: buy.id,
    sellOrder: sell.id,
    buyNumber: buy.number,
    sellNumber: sell.number,
  }
  noteAccounts(made, buy.account, sell.account)
  turn.emit(made)
  reduceShortfalls(turn, made)
  watchTrade(turn, instrument, made)
  return quantity
}

/** AUC-6 */
export function holdAuction(
  turn: Turn,
  instrument: Instrument,
  kind: 'fixing' | 'balancing',
  auction: Auction | null,
): void {
  turn.emit({ type: 'auction.held', at: turn.now, instrument: instrument.code, kind, auction })
  if (!auction) return
  const { buys, sells } = instrument.book
  for (let left = auction.volume; left > 0;) {
    left -= trade(
      turn,
      instrument,
      kind,
      present(buys.best?.orders.first, 'a buy'),
      present(sells.best?.orders.first, 'a sell'),
      auction.price,
    )
  }
}
