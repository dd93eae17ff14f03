import type { Order } from '#shared/records/trading.ts'

export type ValuesOf<Item, Fields extends (keyof Item)[]> = { [Place in keyof Fields]: Item[Fields[Place]] }

/** An order without its fields' names, which are two thirds of its JSON. Caches hold orders by the hundred thousand. */
// oxfmt-ignore
export type PackedOrder = ValuesOf<Order, [
  'number', 'member', 'id', 'instrument', 'side', 'price', 'validity', 'untilDate', 'untilTime', 'account', 'stop',
  'onBehalf', 'status', 'remaining', 'filled', 'priority', 'placedAt', 'day', 'trades', 'arrivedWith',
]>

// oxfmt-ignore
export const packOrder = (order: Order): PackedOrder => [
  order.number, order.member, order.id, order.instrument, order.side, order.price, order.validity, order.untilDate,
  order.untilTime, order.account, order.stop, order.onBehalf, order.status, order.remaining, order.filled,
  order.priority, order.placedAt, order.day, order.trades, order.arrivedWith,
]

// oxfmt-ignore
export const unpackOrder = ([
  number, member, id, instrument, side, price, validity, untilDate, untilTime, account, stop, onBehalf,
  status, remaining, filled, priority, placedAt, day, trades, arrivedWith,
]: PackedOrder): Order => ({
  number, member, id, instrument, side, price, validity, untilDate, untilTime, account, stop, onBehalf,
  status, remaining, filled, priority, placedAt, day, trades, arrivedWith,
})

/** A copy of an order's own fields, without a live order's links. */
export const recordOf = (order: Order): Order => unpackOrder(packOrder(order))
