import type { Order, OtcTrade, Trade } from '#shared/records/trading.ts'
import type { Layout } from './compact-list.ts'
import { recordOf } from '../state/packed-order.ts'

const isNear = (a: number, b: number): boolean => Math.abs(a - b) < 2 ** 31

// An order's side, and whether it was filled, are kept in the low bits of its price, so that most orders share a model.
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
    model.trades === order.trades &&
    isNear(model.number, order.number) &&
    isNear(model.remaining, order.remaining) &&
    isNear(model.filled, order.filled) &&
    isNear(model.priority, order.priority) &&
    isNear(model.placedAt, order.placedAt),
  modelOf: recordOf,

  write(model, order, numbers, first, texts, firstText) {
    numbers[first] = order.number - model.number
    numbers[first + 1] =
      ((order.price ?? 0) << FLAG_BITS) | (order.side === 'buy' ? BUYS : 0) | (order.status === 'filled' ? FILLED : 0)
    numbers[first + 2] = order.remaining - model.remaining
    numbers[first + 3] = order.filled - model.filled
    numbers[first + 4] = order.priority - model.priority
    numbers[first + 5] = order.placedAt - model.placedAt
    texts[firstText] = order.member
    texts[firstText + 1] = order.id
  },

  read(model, numbers, first, texts, firstText) {
    const flagged = numbers[first + 1] ?? 0
    return {
      ...model,
      number: model.number + (numbers[first] ?? 0),
      price: flagged >> FLAG_BITS || null,
      side: flagged & BUYS ? 'buy' : 'sell',
      status: flagged & FILLED ? 'filled' : model.status,
      remaining: model.remaining + (numbers[first + 2] ?? 0),
      filled: model.filled + (numbers[first + 3] ?? 0),
      priority: model.priority + (numbers[first + 4] ?? 0),
      placedAt: model.placedAt + (numbers[first + 5] ?? 0),
      member: texts[firstText] ?? '',
      id: texts[firstText + 1] ?? '',
    }
  },
}

const isOtc = (trade: Trade): trade is OtcTrade => trade.kind === 'tpr' || trade.kind === 'tpnr'

/** An OTC trade is rare, and is its own model. */
export const TRADE_LAYOUT: Layout<Trade> = {
  numbers: 7,
  texts: 6,
  isAlike: (model, trade) =>
    model.instrument === trade.instrument &&
    model.kind === trade.kind &&
    model.date === trade.date &&
    model.cancelledAt === trade.cancelledAt &&
    !isOtc(model) &&
    !isOtc(trade) &&
    isNear(model.number, trade.number) &&
    isNear(model.at, trade.at) &&
    isNear(model.quantity, trade.quantity) &&
    isNear(model.value, trade.value) &&
    isNear(model.buyNumber, trade.buyNumber) &&
    isNear(model.sellNumber, trade.sellNumber),
  modelOf(trade) {
    if (isOtc(trade)) return trade
    const { buyAccount: _buy, sellAccount: _sell, ...model } = trade
    return model
  },

  write(model, trade, numbers, first, texts, firstText) {
    if (isOtc(model) || isOtc(trade)) return
    numbers[first] = trade.number - model.number
    numbers[first + 1] = trade.at - model.at
    numbers[first + 2] = trade.price - model.price
    numbers[first + 3] = trade.quantity - model.quantity
    numbers[first + 4] = trade.value - model.value
    numbers[first + 5] = trade.buyNumber - model.buyNumber
    numbers[first + 6] = trade.sellNumber - model.sellNumber
    texts[firstText] = trade.buyer
    texts[firstText + 1] = trade.seller
    texts[firstText + 2] = trade.buyOrder
    texts[firstText + 3] = trade.sellOrder
    texts[firstText + 4] = trade.buyAccount ?? ''
    texts[firstText + 5] = trade.sellAccount ?? ''
  },

  read(model, numbers, first, texts, firstText) {
    if (isOtc(model)) return model
    const buyAccount = texts[firstText + 4]
    const sellAccount = texts[firstText + 5]
    return {
      ...model,
      number: model.number + (numbers[first] ?? 0),
      at: model.at + (numbers[first + 1] ?? 0),
      price: model.price + (numbers[first + 2] ?? 0),
      quantity: model.quantity + (numbers[first + 3] ?? 0),
      value: model.value + (numbers[first + 4] ?? 0),
      buyNumber: model.buyNumber + (numbers[first + 5] ?? 0),
      sellNumber: model.sellNumber + (numbers[first + 6] ?? 0),
      buyer: texts[firstText] ?? '',
      seller: texts[firstText + 1] ?? '',
      buyOrder: texts[firstText + 2] ?? '',
      sellOrder: texts[firstText + 3] ?? '',
      ...(buyAccount && { buyAccount }),
      ...(sellAccount && { sellAccount }),
    }
  },
}
