import { createHash } from 'node:crypto'

// The rules at their plainest, with none of the engine's data structures: one list of orders, and every tick tried.

export interface NaiveOrder {
  id: string
  side: 'buy' | 'sell'
  price: number | null
  quantity: number
}

export interface NaiveTrade {
  buyOrder: string
  sellOrder: string
  price: number
  quantity: number
}

const total = (orders: NaiveOrder[]) => orders.reduce((sum, { quantity }) => sum + quantity, 0)

export class NaiveBook {
  /** In order of priority. */
  orders: NaiveOrder[] = []

  queue(side: 'buy' | 'sell') {
    const direction = side === 'buy' ? -1 : 1
    return this.orders.filter((order) => order.side === side).toSorted((a, b) => (a.price! - b.price!) * direction)
  }

  levels(side: 'buy' | 'sell') {
    const byPrice = Map.groupBy(this.queue(side), ({ price }) => price)
    return [...byPrice].map(([price, orders]) => ({ price, quantity: total(orders), orders: orders.length }))
  }

  /** MAT-1 */
  arrive(order: NaiveOrder, validity: string): NaiveTrade[] {
    const buying = order.side === 'buy'
    const reached = this.queue(buying ? 'sell' : 'buy').filter(
      ({ price }) => order.price === null || (buying ? price! <= order.price : price! >= order.price),
    )
    if (validity === 'fok' && total(reached) < order.quantity) return []
    const trades = reached.flatMap((resting) =>
      buying ? this.#pair(order, resting, resting.price!) : this.#pair(resting, order, resting.price!),
    )
    if (order.quantity > 0 && validity === 'day') this.orders.push(order)
    return trades
  }

  cancel(id: string) {
    this.orders = this.orders.filter((order) => order.id !== id)
  }

  /** ORD-8 */
  modify(order: NaiveOrder, quantity: number, price: number): NaiveTrade[] {
    if (price === order.price && quantity <= order.quantity) {
      order.quantity = quantity
      return []
    }
    this.cancel(order.id)
    return this.arrive({ ...order, quantity, price }, 'day')
  }

  /** AUC-1 to AUC-6 */
  auction(drawText: string, takesMean: boolean): NaiveTrade[] {
    const limits = this.orders.map(({ price }) => price!)
    let rows = []
    for (let price = Math.min(...limits); price <= Math.max(...limits); price++) {
      const demand = total(this.queue('buy').filter((order) => order.price! >= price))
      const supply = total(this.queue('sell').filter((order) => order.price! <= price))
      rows.push({ price, volume: Math.min(demand, supply), imbalance: demand - supply })
    }
    const greatest = Math.max(0, ...rows.map(({ volume }) => volume))
    if (greatest === 0) return []
    rows = rows.filter(({ volume }) => volume === greatest)
    const smallest = Math.min(...rows.map(({ imbalance }) => Math.abs(imbalance)))
    rows = rows.filter(({ imbalance }) => Math.abs(imbalance) === smallest)

    const prices = rows.map(({ price }) => price)
    const surplus = rows.filter(({ imbalance }) => imbalance > 0).map(({ price }) => price)
    const deficit = rows.filter(({ imbalance }) => imbalance < 0).map(({ price }) => price)
    let pair = [Math.min(...prices), Math.max(...prices)]
    if (smallest > 0)
      pair = [
        ...(surplus.length > 0 ? [Math.max(...surplus)] : []),
        ...(deficit.length > 0 ? [Math.min(...deficit)] : []),
      ]
    else if (takesMean) pair = [Math.floor, Math.ceil].map((round) => round((pair[0]! + pair[1]!) / 2))
    const price = createHash('sha256').update(drawText).digest()[0]! % 2 === 0 ? pair[0]! : pair.at(-1)!

    const sells = this.queue('sell').filter((order) => order.price! <= price)
    return this.queue('buy')
      .filter((order) => order.price! >= price)
      .flatMap((buy) => sells.flatMap((sell) => this.#pair(buy, sell, price)))
  }

  #pair(buy: NaiveOrder, sell: NaiveOrder, price: number): NaiveTrade[] {
    const quantity = Math.min(buy.quantity, sell.quantity)
    buy.quantity -= quantity
    sell.quantity -= quantity
    this.orders = this.orders.filter((order) => order.quantity > 0)
    return quantity > 0 ? [{ buyOrder: buy.id, sellOrder: sell.id, price, quantity }] : []
  }
}
