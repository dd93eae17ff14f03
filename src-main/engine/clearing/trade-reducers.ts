import type { OtcTrade, SessionTrade, Trade } from '#shared/records/trading.ts'
import { present } from '../invariant.ts'
import { clearRights } from '../products/certificates.ts'
import { movePositions } from '../products/futures.ts'
import { productOf } from '../products/index.ts'
import { instrumentOf, liveOrderOf, memberOf } from '../state/lookup.ts'
import { TRADES } from '../state/record-kinds.ts'
import type { Instrument, State } from '../state/state.ts'
import { finishOrder, reduceOrder } from '../trading/filing.ts'
import type { LiveOrder } from '../trading/live-order.ts'
import type { Reducers } from '../turn.ts'
import { addToTally, editResults, editTodaysResults, emptyTally } from './results.ts'

const TAPE_LENGTH = 100

function fill(state: State, order: LiveOrder, { number, quantity }: SessionTrade): void {
  reduceOrder(order, quantity)
  order.filled += quantity
  order.trades?.push(number)
  if (order.remaining === 0) finishOrder(state, order, 'filled')
}

function keep(state: State, { tape }: Instrument, trade: Trade): void {
  state.counters.trade = trade.number
  state.history.put(TRADES, trade)
  if (tape.push(trade) >= 2 * TAPE_LENGTH) tape.splice(0, TAPE_LENGTH)
}

/** MEM-4: writes each side's account, if it has one, into a trade that is being made. */
export function noteAccounts(trade: Trade, buyAccount: string | null, sellAccount: string | null): void {
  if (buyAccount) trade.buyAccount = buyAccount
  if (sellAccount) trade.sellAccount = sellAccount
}

function applySessionTrade(state: State, event: SessionTrade): void {
  const buy = liveOrderOf(state, event.buyer, event.buyOrder)
  const sell = liveOrderOf(state, event.seller, event.sellOrder)
  const instrument = buy.tradedIn
  // In a file of format 1 only the orders name the accounts.
  const trade = buy.account || sell.account ? { ...event } : event
  noteAccounts(trade, buy.account, sell.account)
  keep(state, instrument, trade)
  addToTally(editTodaysResults(state, instrument).session, trade)
  instrument.last = trade.price
  buy.owner.lastBoughtAt = sell.owner.lastSoldAt = trade.at
  fill(state, buy, trade)
  fill(state, sell, trade)
  productOf(instrument).clear(state, trade, buy, sell)
}

function applyOtcTrade(state: State, trade: OtcTrade): void {
  keep(state, instrumentOf(state, trade.instrument), trade)
  addToTally(editResults(state, trade.instrument, trade.date).otc, trade)
  state.records.days.edit(trade.date).hasOtcResults = true
  clearRights(state, trade, memberOf(state, trade.buyer), memberOf(state, trade.seller))
}

export const tradeReducers: Reducers<'trade' | 'trade.cancelled'> = {
  trade: (state, trade) => ('deal' in trade ? applyOtcTrade(state, trade) : applySessionTrade(state, trade)),

  /** ERR-8 */
  'trade.cancelled'(state, { at, number }) {
    const { trade } = present(state.openTrades.get(number), 'an open trade')
    const cancelled = { ...trade, cancelledAt: at }
    state.openTrades.delete(number)
    state.history.put(TRADES, cancelled)
    movePositions(state, trade, -1)

    const instrument = instrumentOf(state, trade.instrument)
    instrument.tape = instrument.tape.map((taped) => (taped.number === number ? cancelled : taped))
    instrument.marks = instrument.marks.filter((mark) => mark.trade !== number)
    instrument.last = instrument.marks.findLast((mark) => mark.trade !== null)?.price ?? null

    const results = editResults(state, trade.instrument, trade.date)
    results.session = emptyTally()
    // A date is handed over whole, so all its other trades are open too.
    for (const { trade: other } of state.openTrades.values()) {
      if (other.instrument === trade.instrument && other.date === trade.date) addToTally(results.session, other)
    }
  },
}
