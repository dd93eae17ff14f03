import type { Order, OtcTrade, Trade } from '#shared/records/trading.ts'
import type { Layout } from './compact-list.ts'
import { packOrder, unpackOrder } from './packed-order.ts'

// Two facts that change from one order to the next ride in the low bits of its price, so that one model serves most.
const BUYS = 1
const FILLED = 2
const FLAG_BITS = 2

export const ORDER_LAYOUT: Layout<Order> = {
  numbers: 6,
  texts: 2,
  isAlike: (model, order) =>
    (order.status === 'filled' || model.status === order.status) &&
    model.instrument === order.instrument &&
    model.validity === order.validity &&
    model.day === order.day &&
    model.untilDate === order.untilDate &&
    model.untilTime === order.untilTime &&
    model.account === order.account &&
    model.stop === order.stop &&
    model.onBehalf === order.onBehalf &&
    model.trades === order.trades,
  // Without a live order's links.
  modelOf: (order) => unpackOrder(packOrder(order)),

  write(order, numbers, first, texts, firstText) {
    numbers[first] = order.number
    numbers[first + 1] =
      ((order.price ?? 0) << FLAG_BITS) | (order.side === 'buy' ? BUYS : 0) | (order.status === 'filled' ? FILLED : 0)
    numbers[first + 2] = order.remaining
    numbers[first + 3] = order.filled
    numbers[first + 4] = order.priority
    numbers[first + 5] = order.placedAt
    texts[firstText] = order.member
    texts[firstText + 1] = order.id
  },

  read(model, numbers, first, texts, firstText) {
    const flagged = numbers[first + 1] ?? 0
    return {
      ...model,
      number: numbers[first] ?? 0,
      price: flagged >> FLAG_BITS || null,
      side: flagged & BUYS ? 'buy' : 'sell',
      status: flagged & FILLED ? 'filled' : model.status,
      remaining: numbers[first + 2] ?? 0,
      filled: numbers[first + 3] ?? 0,
      priority: numbers[first + 4] ?? 0,
      placedAt: numbers[first + 5] ?? 0,
      member: texts[firstText] ?? '',
      id: texts[firstText + 1] ?? '',
    }
  },
}

const isOtc = (trade: Trade): trade is OtcTrade => trade.kind === 'tpr' || trade.kind === 'tpnr'

/** An OTC trade is rare, and is its own model. */
export const TRADE_LAYOUT: Layout<Trade> = {
  numbers: 7,
  texts: 4,
  isAlike: (model, trade) =>
    model.instrument === trade.instrument &&
    model.kind === trade.kind &&
    model.date === trade.date &&
    model.cancelledAt === trade.cancelledAt &&
    !isOtc(trade),
  modelOf: (trade) => trade,

  write(trade, numbers, first, texts, firstText) {
    if (isOtc(trade)) return
    numbers[first] = trade.number
    numbers[first + 1] = trade.at
    numbers[first + 2] = trade.price
    numbers[first + 3] = trade.quantity
    numbers[first + 4] = trade.value
    numbers[first + 5] = trade.buyNumber
    numbers[first + 6] = trade.sellNumber
    texts[firstText] = trade.buyer
    texts[firstText + 1] = trade.seller
    texts[firstText + 2] = trade.buyOrder
    texts[firstText + 3] = trade.sellOrder
  },

  read(model, numbers, first, texts, firstText) {
    if (isOtc(model)) return model
    return {
      ...model,
      number: numbers[first] ?? 0,
      at: numbers[first + 1] ?? 0,
      price: numbers[first + 2] ?? 0,
      quantity: numbers[first + 3] ?? 0,
      value: numbers[first + 4] ?? 0,
      buyNumber: numbers[first + 5] ?? 0,
      sellNumber: numbers[first + 6] ?? 0,
      buyer: texts[firstText] ?? '',
      seller: texts[firstText + 1] ?? '',
      buyOrder: texts[firstText + 2] ?? '',
      sellOrder: texts[firstText + 3] ?? '',
    }
  },
}
