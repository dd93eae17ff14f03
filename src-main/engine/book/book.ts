import type { Grosze } from '#shared/money.ts'
import type { Order, Stop } from '#shared/records/trading.ts'
import type { Side, StopCondition } from '#shared/vocabulary.ts'
import { invariant } from '../invariant.ts'
import { Ladder, type Level, type Queued } from './ladder.ts'

export type BookOrder<Item extends Queued<Item>> = Order & Queued<Item>

/** The stop orders that wait for one condition in one instrument, the soonest to be met first. */
export interface StopQueue<Item extends BookOrder<Item>> {
  readonly instrument: string
  readonly when: StopCondition
  readonly ladder: Ladder<Item>
  /** The side on which an order must appear, or null for the last price. */
  readonly side: Side | null
}

export interface Fill {
  price: Grosze
  quantity: number
}

export const quantityOf = (fills: Fill[]): number => fills.reduce((sum, fill) => sum + fill.quantity, 0)
export const byNumber = (a: Order, b: Order): number => a.number - b.number

/** One instrument's live orders. To change an order's status or price, remove it, change it, and add it again. */
export class Book<Item extends BookOrder<Item>> {
  readonly buys = new Ladder<Item>('highest')
  readonly sells = new Ladder<Item>('lowest')
  readonly stops: StopQueue<Item>[] = []
  readonly locals = new Set<Item>()

  side(side: Side): Ladder<Item> {
    return side === 'buy' ? this.buys : this.sells
  }

  opposite(side: Side): Ladder<Item> {
    return side === 'buy' ? this.sells : this.buys
  }

  get crossed(): boolean {
    const bid = this.buys.best
    const ask = this.sells.best
    return bid !== undefined && ask !== undefined && bid.price >= ask.price
  }

  /** An order without a limit trades at once or ends, and so joins no level. */
  add(order: Item): void {
    const { status, stop, side, price } = order
    if (status === 'local') this.locals.add(order)
    else if (status === 'waiting' && stop) this.#waitingFor(stop).add(order, stop.price)
    else if (price !== null) this.side(side).add(order, price)
  }

  remove(order: Item): void {
    const { status, stop, side, price } = order
    if (status === 'local') this.locals.delete(order)
    else if (status === 'waiting' && stop) this.#waitingFor(stop).remove(order)
    else if (price !== null) this.side(side).remove(order)
  }

  /** Lowers what remains of an order, which keeps its place. */
  reduce(order: Item, quantity: number): void {
    invariant(quantity <= order.remaining, 'no remainder is negative')
    order.remaining -= quantity
    if (order.level) order.level.quantity -= quantity
  }

  /** MAT-1: the level that an order would trade with first. */
  bestFor({ side, price }: Pick<Order, 'side' | 'price'>): Level<Item> | undefined {
    const opposite = this.opposite(side)
    const { best } = opposite
    return best && opposite.reaches(best, price) ? best : undefined
  }

  /** What an order would trade now, level by level. */
  fillsFor(side: Side, limit: Grosze | null, quantity: number): Fill[] {
    const opposite = this.opposite(side)
    const fills: Fill[] = []
    let left = quantity
    for (const level of opposite) {
      if (left === 0 || !opposite.reaches(level, limit)) break
      const taken = Math.min(left, level.quantity)
      fills.push({ price: level.price, quantity: taken })
      left -= taken
    }
    return fills
  }

  /** In the order of placing. */
  resting(counts: (order: Item) => boolean): Item[] {
    return [...this.buys.orders().filter(counts), ...this.sells.orders().filter(counts)].toSorted(byNumber)
  }

  waiting(): Item[] {
    return this.stops.flatMap(({ ladder }) => [...ladder.orders()])
  }

  /** Resting, waiting and local, in the order of placing. */
  live(counts: (order: Item) => boolean = () => true): Item[] {
    return [...this.resting(counts), ...[...this.waiting(), ...this.locals].filter(counts)].toSorted(byNumber)
  }

  #waitingFor({ instrument, when }: Stop): Ladder<Item> {
    const known = this.stops.find((queue) => queue.when === when && queue.instrument === instrument)
    if (known) return known.ladder
    const ladder = new Ladder<Item>(when.endsWith('<=') ? 'highest' : 'lowest')
    const side = when.startsWith('last') ? null : when.startsWith('buy') ? 'buy' : 'sell'
    this.stops.push({ instrument, when, ladder, side })
    return ladder
  }
}
