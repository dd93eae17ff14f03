import type { EventOf, VenueEvent } from '#shared/events/index.ts'
import type { Grosze } from '#shared/money.ts'
import { requireStillCovered } from '../membership/accounts.ts'
import { refusalOf } from '../refuse.ts'
import { memberOf } from '../state/lookup.ts'
import type { Instrument } from '../state/state.ts'
import type { Turn } from '../turn.ts'
import { arrivalOf, requireAdmissible } from './admission.ts'
import type { Watch } from './book.ts'
import { Heap } from './heap.ts'
import type { Ladder } from './ladder.ts'
import { ordersOf } from './levels.ts'
import type { LiveOrder } from './live-order.ts'
import { match } from './matching.ts'
import { endOrder, lineOf } from './order-events.ts'

const isTriggerable = ({ phase, suspensions }: Instrument): boolean => phase === 'continuous' && suspensions === 0

/** HALT-9. The exchange's own orders in the member's name go on (MEM-5). */
const isHeldByBlock = ({ owner, onBehalf }: LiveOrder): boolean => owner.details.blocked !== null && onBehalf === null

/** STP-2, STP-3: runs the cascade that follows a step, whose events begin at `stepStart`. */
export function triggerStops(turn: Turn, stepStart: number): void {
  if (turn.state.waitingStops > 0) runCascade(turn, stepStart)
}

function runCascade(turn: Turn, stepStart: number): void {
  let cascade = noteDue(turn, stepStart, null)
  for (let order = cascade?.due.takeLowest(); order; order = cascade?.due.takeLowest()) {
    const instrument = order.tradedIn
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
      const observed = priceMeeting(turn, watch, stepStart)
      if (observed !== null) addMet((cascade ??= { due: new Heap(), met: new Map() }), watch, observed)
    }
  }
  return cascade
}

function addMet(cascade: Cascade, watch: Watch, observed: Grosze): void {
  const { ladder } = watch
  let rank = rankBeyond(ladder, cascade.met.get(watch))
  for (let level = ladder.at(rank); level && ladder.reaches(level, observed); level = ladder.at(++rank)) {
    cascade.met.set(watch, level.price)
    for (const order of ordersOf(level)) if (!isHeldByBlock(order)) cascade.due.add(order, order.priority)
  }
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

/** STP-1: the price that comes nearest to meeting a watch's condition, if it meets that of any of its orders. */
function priceMeeting(turn: Turn, watch: Watch, stepStart: number): Grosze | null {
  const { ladder, side } = watch
  const soonest = ladder.best
  if (!soonest) return null
  const price = side ? limitAppeared(turn, watch, stepStart) : nearestTraded(turn, watch, stepStart)
  return price !== undefined && ladder.reaches(soonest, price) ? price : null
}

/** STP-2: the limit of the order that the step brought to the watched side, if it still rests. No step brings two. */
function limitAppeared({ events, state }: Turn, { watched, side }: Watch, stepStart: number): Grosze | undefined {
  for (let index = stepStart; index < events.length; index++) {
    const event = events[index]
    if (!event || !mayBringOrder(event) || event.instrument !== watched.code || event.side !== side) continue
    const order = memberOf(state, event.member).orders.get(event.id)
    return order?.status === 'resting' ? (order.price ?? undefined) : undefined
  }
  return undefined
}

/** ORD-3 */
function mayBringOrder(
  event: VenueEvent,
): event is EventOf<'order.placed' | 'order.modified' | 'order.activated' | 'order.triggered'> {
  if (event.type === 'order.modified') return !event.keepsPriority
  return event.type === 'order.placed' || event.type === 'order.activated' || event.type === 'order.triggered'
}

/** Of the last price, and those that the step has passed through. */
function nearestTraded({ events }: Turn, { watched, when }: Watch, stepStart: number): Grosze | undefined {
  let nearest = watched.last
  if (nearest === null) return undefined
  // A step of one event has made no trade but the last.
  if (events.length - stepStart === 1) return nearest
  for (let index = stepStart; index < events.length; index++) {
    const event = events[index]
    if (event?.type !== 'trade' || event.instrument !== watched.code || 'deal' in event) continue
    nearest = when === 'last<=' ? Math.min(nearest, event.price) : Math.max(nearest, event.price)
  }
  return nearest
}

/** STP-4 */
function trigger(turn: Turn, instrument: Instrument, order: LiveOrder): void {
  const { state } = turn
  const day = state.today
  const refused = refusalOf(() => {
    requireStillCovered(state, order)
    requireAdmissible(state, order.owner, instrument, { ...arrivalOf(order), day })
  })
  if (refused) return endOrder(turn, order, 'removed', refused.rule ?? 'STP-4')
  turn.emit({ type: 'order.triggered', at: turn.now, ...lineOf(order), day })
  match(turn, instrument, order)
}
