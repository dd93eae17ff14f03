import type { Side, StopCondition } from '#shared/vocabulary.ts'
import type { Instrument } from '../state/state.ts'
import { Ladder } from './ladder.ts'
import type { LiveOrder } from './live-order.ts'

/** The waiting orders that watch one instrument for one condition, the soonest to be met first. */
export interface Watch {
  readonly watched: Instrument
  readonly when: StopCondition
  readonly ladder: Ladder
  /** The side on which an order must appear, or null for the last price. */
  readonly side: Side | null
}

/** One instrument's live orders: resting, waiting and local. */
export class Book {
  readonly buys = new Ladder('highest')
  readonly sells = new Ladder('lowest')
  readonly watches: Watch[] = []
  readonly locals = new Set<LiveOrder>()

  side(side: Side): Ladder {
    return side === 'buy' ? this.buys : this.sells
  }

  opposite(side: Side): Ladder {
    return side === 'buy' ? this.sells : this.buys
  }

  get crossed(): boolean {
    const bid = this.buys.best
    const ask = this.sells.best
    return bid !== undefined && ask !== undefined && bid.price >= ask.price
  }

  watching(watched: Instrument, when: StopCondition): Ladder {
    const known = this.watches.find((watch) => watch.when === when && watch.watched === watched)
    if (known) return known.ladder
    const ladder = new Ladder(when.endsWith('<=') ? 'highest' : 'lowest')
    const side = when.startsWith('last') ? null : when.startsWith('buy') ? 'buy' : 'sell'
    this.watches.push({ watched, when, ladder, side })
    return ladder
  }

  /** In the order of placing. */
  resting(counts: OrderTest = everyOrder): LiveOrder[] {
    return ordersIn([this.buys, this.sells], counts).toSorted(byNumber)
  }

  /** In the order of placing. */
  live(counts: OrderTest = everyOrder): LiveOrder[] {
    const ladders = [this.buys, this.sells, ...this.watches.map(({ ladder }) => ladder)]
    return [...ordersIn(ladders, counts), ...this.locals.values().filter(counts)].toSorted(byNumber)
  }
}

type OrderTest = (order: LiveOrder) => boolean

const everyOrder: OrderTest = () => true

/** A deep book has few orders that count, and only those are gathered and sorted. */
function ordersIn(ladders: Ladder[], counts: OrderTest): LiveOrder[] {
  const orders: LiveOrder[] = []
  for (const ladder of ladders) {
    for (let rank = 0, level = ladder.best; level; level = ladder.at(++rank))
      for (let order = level.first; order; order = order.next) if (counts(order)) orders.push(order)
  }
  return orders
}

export const byNumber = (a: LiveOrder, b: LiveOrder): number => a.number - b.number
