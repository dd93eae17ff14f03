import type { EventOf, VenueEvent } from '#shared/events/index.ts'
import type { Grosze } from '#shared/money.ts'
import type { StopQueue } from '../book/book.ts'
import { Heap } from '../structures/heap.ts'
import { requireStillCovered } from '../membership/accounts.ts'
import { refusalOf } from '../refuse.ts'
import { instrumentOf, memberOf } from '../state/lookup.ts'
import type { Instrument } from '../state/state.ts'
import type { Turn } from '../turn.ts'
import { arrivalOf, requireAdmissible } from './admission.ts'
import type { LiveOrder } from './live-order.ts'
import { match } from './matching.ts'
import { isTradingContinuously } from './opening-hours.ts'
import { endOrder, lineOf } from './order-events.ts'

/** HALT-9. The exchange's own orders in the member's name go on (MEM-5). */
const isHeldByBlock = ({ owner, onBehalf }: LiveOrder): boolean => owner.details.blocked !== null && onBehalf === null

/** STP-2, STP-3: runs the cascade that follows a step, whose events begin at `stepStart`. */
export function triggerStops(turn: Turn, stepStart: number): void {
  if (turn.state.waitingStops === 0) return
  const cascade: Cascade = { due: new Heap(), met: new Map() }
  addDue(turn, stepStart, cascade)
  for (let order = cascade.due.takeLowest(); order; order = cascade.due.takeLowest()) {
    if (!isTradingContinuously(order.tradedIn)) continue
    const start = turn.events.length
    trigger(turn, order.tradedIn, order)
    addDue(turn, start, cascade)
  }
}

type Queue = StopQueue<LiveOrder>

interface Cascade {
  /** By priority. */
  due: Heap<LiveOrder>
  /** Each queue's last level that is already in `due`. No stop can be placed during a cascade. */
  met: Map<Queue, Grosze>
}

/** STP-1: adds the orders whose condition a step has met. */
function addDue(turn: Turn, stepStart: number, { due, met }: Cascade): void {
  for (const instrument of turn.state.instruments.values()) {
    if (!isTradingContinuously(instrument)) continue
    for (const queue of instrument.book.stops) {
      const { ladder, side } = queue
      if (ladder.depth === 0) continue
      const observed = side ? limitAppeared(turn, queue, stepStart) : nearestTraded(turn, queue, stepStart)
      if (observed === undefined) continue
      const metUpTo = met.get(queue)
      let rank = metUpTo === undefined ? 0 : ladder.countReaching(metUpTo)
      for (let level = ladder.at(rank); level && ladder.reaches(level, observed); level = ladder.at(++rank)) {
        met.set(queue, level.price)
        for (const order of level.orders) if (!isHeldByBlock(order)) due.add(order, order.priority)
      }
    }
  }
}

/** STP-2: the limit of the order that the step brought to the watched side, if it still rests. No step brings two. */
function limitAppeared({ events, state }: Turn, { instrument, side }: Queue, stepStart: number): Grosze | undefined {
  for (let index = stepStart; index < events.length; index++) {
    const event = events[index]
    if (!event || !mayBringOrder(event) || event.instrument !== instrument || event.side !== side) continue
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
function nearestTraded({ events, state }: Turn, { instrument, when }: Queue, stepStart: number): Grosze | undefined {
  let nearest = instrumentOf(state, instrument).last
  if (nearest === null) return undefined
  for (let index = stepStart; index < events.length; index++) {
    const event = events[index]
    if (event?.type !== 'trade' || event.instrument !== instrument || 'deal' in event) continue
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
