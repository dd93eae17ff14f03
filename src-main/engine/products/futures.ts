import { resolutionsOf } from '#shared/amendments/words.ts'
import { printGrosze } from '#shared/money.ts'
import { isOpenCase } from '#shared/records/error-trades.ts'
import type { Trade } from '#shared/records/trading.ts'
import { dateOf } from '#shared/time.ts'
import { requestDeadline, rulesOf } from '../amendments/terms.ts'
import { asArrived } from '../error-trades/wrong-order.ts'
import { contractOf, dynamicBand, isInside, orderLimitOf, referenceOf, staticBand } from '../futures/bands.ts'
import { fixSettlementPrices, settlementPrice } from '../futures/settlement.ts'
import { refuse } from '../refuse.ts'
import { memberOf } from '../state/lookup.ts'
import type { State } from '../state/state.ts'
import { requireNoOwnCross } from '../trading/self-trade.ts'
import type { Product } from './product.ts'

/** A `sign` of -1 undoes the trade. */
export function movePositions(state: State, { buyer, seller, instrument, price, quantity }: Trade, sign: 1 | -1): void {
  for (const [id, bought] of [
    [buyer, sign * quantity],
    [seller, -sign * quantity],
  ] as const) {
    const { positions } = memberOf(state, id)
    const { contracts, costGrosze } = positions.get(instrument) ?? { contracts: 0, costGrosze: 0 }
    positions.set(instrument, { contracts: contracts + bought, costGrosze: costGrosze + price * bought })
  }
}

/** Futures contracts: orders keep to bands and need no cover, and a trade can be cancelled until its hand-over. */
export const futures: Product = {
  ordersOnBehalf: false,
  cancellableTrades: true,

  /** ORD-10 */
  requireSize(instrument, _price, quantity) {
    const { code, rules } = instrument
    const limit = orderLimitOf(instrument)
    if (quantity <= limit.value) return
    const most = { quantity: limit.value, unit: rules.unit }
    refuse('order-too-large', { instrument: code, quantity, most, ...resolutionsOf(limit) }, rules.id)
  },

  /** BAND-1, MM-2 */
  admit(state, member, instrument, arrival) {
    const { price } = arrival
    const band = staticBand(instrument)
    if (price !== null && !isInside(band, price)) {
      const values = { price: { money: price }, low: { money: band[0] }, high: { money: band[1] } }
      refuse(
        'outside-static-band',
        { ...values, ...resolutionsOf(instrument.termsToday.staticBand) },
        instrument.rules.id,
      )
    }
    requireNoOwnCross(state, member, instrument, arrival)
  },

  reserve() {},
  dynamicBand,
  marketPrice: referenceOf,
  value: (instrument, price, quantity) => price * quantity * contractOf(instrument).hours,
  volume: ({ contract }, quantity) => quantity * (contract?.hours ?? 0) * 1000,

  clear(state, trade, buy, sell) {
    buy.tradedIn.marks.push({ price: trade.price, trade: trade.number })
    state.openTrades.set(trade.number, { trade, lateIn: [], orders: { buy: asArrived(buy), sell: asArrived(sell) } })
    movePositions(state, trade, 1)
  },

  unsettledDates: ({ openTrades }) => new Set(openTrades.values().map(({ trade }) => trade.date)),

  requireReadyForHandOver(state, { date }) {
    const trades = [...state.openTrades.values()].map(({ trade }) => trade).filter((trade) => trade.date === date)
    const lastAt = trades.at(-1)?.at ?? state.lastClearedTradeAt
    if (lastAt !== null && state.now <= requestDeadline(state, lastAt)) {
      const amended = resolutionsOf(rulesOf(state, dateOf(lastAt)).RIF.requestMinutes)
      refuse('handover-trade-fresh', { until: { time: requestDeadline(state, lastAt) }, ...amended })
    }
    const numbers = new Set(trades.map(({ number }) => number))
    const undecided = state.records.cases.live
      .values()
      .find((found) => isOpenCase(found) && found.trades.some(({ number }) => numbers.has(number)))
    if (undecided) refuse('handover-case-open', { id: undecided.id })
  },

  /** CLR-3 */
  prepareHandOver(turn, date) {
    fixSettlementPrices(turn, date)
    return []
  },

  settle(state, date) {
    for (const [number, { trade }] of state.openTrades) {
      if (trade.date !== date) continue
      state.openTrades.delete(number)
      state.lastClearedTradeAt = trade.at
    }
    // No cancellation can now reach behind the last trade that was handed over.
    for (const { marks } of state.instruments.values()) {
      const lastCleared = marks.findLastIndex(({ trade }) => trade !== null && !state.openTrades.has(trade))
      marks.splice(0, Math.max(0, lastCleared))
    }
  },

  showInstrument: (instrument) => ({
    reference: printGrosze(referenceOf(instrument)),
    staticBand: staticBand(instrument).map(printGrosze),
    dynamicBand: dynamicBand(instrument).map(printGrosze),
  }),
  showAccount: ({ positions }, { code }) => ({ position: positions.get(code)?.contracts ?? 0 }),
  showResults(state, instrument, date) {
    const price = settlementPrice(state, instrument, date)
    return { settlement: price === null ? null : printGrosze(price) }
  },
}
