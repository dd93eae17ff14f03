import type { Grosze } from '#shared/money.ts'
import { refusalOf } from '../refuse.ts'
import { instrumentOf, memberOf } from '../state/lookup.ts'
import type { Instrument } from '../state/state.ts'
import type { Turn } from '../turn.ts'
import { arrivalOf, requireAdmissible } from './admission.ts'
import type { Watch } from './book.ts'
import { Heap } from './heap.ts'
import { ordersOf, type Ladder } from './ladder.ts'
import type { LiveOrder } from './live-order.ts'
import { match } from './matching.ts'
import { endOrder, lineOf } from './order-events.ts'

const isTriggerable = ({ phase, suspensions }: Instrument): boolean => phase === 'continuous' && suspensions === 0

/** STP-2, STP-3: runs the cascade that follows a step, whose events begin at `stepStart`. */
export function triggerStops(turn: Turn, stepStart: number): void {
  if (turn.state.waitingStops === 0) return
  let cascade = noteDue(turn, stepStart, null)
  for (let order = cascade?.due.takeLowest(); order; order = cascade?.due.takeLowest()) {
    const instrument = instrumentOf(turn.state, order.instrument)
    if (!isTriggerable(instrument)) continue
    const start = turn.events.length
    trigger(turn, instrument, order)
    cascade = noteDue(turn, start, cascade)
  }
}

interface Cascade {
  /** By priority. */
  due: Heap<LiveOrder>
  /** No stop can be placed during a cascade, so a watch is done with down to the price that it has met. */
  met: Map<Watch, Grosze>
}

/** Adds the orders that a step has made due. Most steps make none, and then no cascade is begun. */
function noteDue(turn: Turn, stepStart: number, begun: Cascade | null): Cascade | null {
  let cascade = begun
  for (const instrument of turn.state.instruments.values()) {
    if (!isTriggerable(instrument)) continue
    for (const watch of instrument.book.watches) {
      const { ladder } = watch
      const observed = ladder.depth > 0 ? observe(turn, watch, stepStart) : null
      if (observed === null) continue
      let rank = rankBeyond(ladder, cascade?.met.get(watch))
      for (let level = ladder.at(rank); level && ladder.reaches(level, observed); level = ladder.at(++rank)) {
        cascade ??= { due: new Heap(), met: new Map() }
        cascade.met.set(watch, level.price)
        for (const order of ordersOf(level)) cascade.due.add(order, order.priority)
      }
    }
  }
  return cascade
}

/** The rank of the best level that does not reach `price`. */
function rankBeyond(ladder: Ladder, price: Grosze | undefined): number {
  if (price === undefined) return 0
  let low = 0
  let high = ladder.depth
  while (low < high) {
    const middle = (low + high) >>> 1
    const level = ladder.at(middle)
    if (level && ladder.reaches(level, price)) low = middle + 1
    else high = middle
  }
  return low
}

/** The price that comes nearest to meeting a watch's condition (STP-1). */
function observe({ state, events }: Turn, { instrument: code, when }: Watch, stepStart: number): Grosze | null {
  const { book, last } = instrumentOf(state, code)
  if (when === 'buy>=') return book.buys.best?.price ?? null
  if (when === 'buy<=') return book.buys.worst?.price ?? null
  if (when === 'sell<=') return book.sells.best?.price ?? null
  if (when === 'sell>=') return book.sells.worst?.price ?? null
  if (last === null) return null
  let nearest = last
  for (let index = stepStart; index < events.length; index++) {
    const event = events[index]
    if (event?.type !== 'trade' || event.instrument !== code || 'deal' in event) continue
    nearest = when === 'last<=' ? Math.min(nearest, event.price) : Math.max(nearest, event.price)
  }
  return nearest
}

/** STP-4 */
function trigger(turn: Turn, instrument: Instrument, order: LiveOrder): void {
  const { state } = turn
  const day = state.today
  const refused = refusalOf(() =>
    requireAdmissible(state, memberOf(state, order.member), instrument, { ...arrivalOf(order), day }),
  )
  if (refused) return endOrder(turn, order, 'removed', refused.rule ?? 'STP-4')
  turn.emit({ type: 'order.triggered', at: turn.now, ...lineOf(order), day })
  match(turn, instrument, order)
}
