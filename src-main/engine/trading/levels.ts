import type { Grosze } from '#shared/money.ts'
import type { LiveOrder } from './live-order.ts'

export interface Level {
  readonly price: Grosze
  quantity: number
  orders: number
  first: LiveOrder | null
  last: LiveOrder | null
  /** Whether the ladder's keys have its price, and whether it is among the ladder's emptied levels. */
  isKeyed: boolean
  isNoted: boolean
}

const emptyShortcuts = (length: number): (Level | null)[] => Array.from({ length }, () => null)

/** A ladder's levels, by price. */
export class Levels {
  private readonly byPrice = new Map<Grosze, Level>()
  /** By a price's low bits. Prices lie close together, so this nearly always saves searching the map. */
  private shortcuts = emptyShortcuts(16)

  get size(): number {
    return this.byPrice.size
  }

  /** Makes an empty level if there is none. */
  at(price: Grosze): Level {
    const level = this.shortcuts[price & (this.shortcuts.length - 1)]
    return level?.price === price ? level : this.search(price)
  }

  forgetEmpty(): void {
    for (const [price, { orders }] of this.byPrice) if (orders === 0) this.byPrice.delete(price)
    this.shortcuts.fill(null)
  }

  private search(price: Grosze): Level {
    let level = this.byPrice.get(price)
    if (!level) {
      level = { price, quantity: 0, orders: 0, first: null, last: null, isKeyed: false, isNoted: false }
      this.byPrice.set(price, level)
      if (2 * this.size > this.shortcuts.length) this.shortcuts = emptyShortcuts(2 * this.shortcuts.length)
    }
    return (this.shortcuts[price & (this.shortcuts.length - 1)] = level)
  }
}

export function ordersOf(level: Level): LiveOrder[] {
  const orders: LiveOrder[] = []
  for (let order = level.first; order; order = order.next) orders.push(order)
  return orders
}
