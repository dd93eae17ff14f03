import type { Grosze } from '#shared/money.ts'
import { refusalOf } from '../refuse.ts'
import { instrumentOf, memberOf } from '../state/lookup.ts'
import type { Instrument } from '../state/state.ts'
import type { Turn } from '../turn.ts'
import { arrivalOf, requireAdmissible } from './admission.ts'
import type { Watch } from './book.ts'
import { ordersOf, type Level } from './ladder.ts'
import type { LiveOrder } from './live-order.ts'
import { match } from './matching.ts'
import { endOrder, lineOf } from './order-events.ts'

const isTriggerable = ({ phase, suspensions }: Instrument): boolean => phase === 'continuous' && suspensions === 0

/** STP-2, STP-3: runs the cascade that follows a step, whose events begin at `stepStart`. */
export function triggerStops(turn: Turn, stepStart: number): void {
  if (turn.state.waitingStops === 0) return
  let met = levelsMet(turn, stepStart, null)
  if (!met) return

  // No stop can be placed during a cascade, so a level that has fallen due is done with.
  const seen = new Set<Level>()
  let due: LiveOrder[] = []
  for (;;) {
    if (met) {
      for (const level of met) seen.add(level)
      due = [...due, ...met.flatMap(ordersOf)].toSorted((a, b) => b.priority - a.priority)
    }
    const order = due.pop()
    if (!order) return
    const instrument = instrumentOf(turn.state, order.instrument)
    const start = turn.events.length
    if (isTriggerable(instrument)) trigger(turn, instrument, order)
    met = levelsMet(turn, start, seen)
  }
}

function levelsMet(turn: Turn, stepStart: number, seen: Set<Level> | null): Level[] | null {
  let met: Level[] | null = null
  for (const instrument of turn.state.instruments.values()) {
    if (!isTriggerable(instrument)) continue
    for (const watch of instrument.book.watches) {
      const { ladder } = watch
      const observed = ladder.depth > 0 ? observe(turn, watch, stepStart) : null
      if (observed === null) continue
      for (let rank = 0, level = ladder.best; level && ladder.reaches(level, observed); level = ladder.at(++rank)) {
        if (!seen?.has(level)) (met ??= []).push(level)
      }
    }
  }
  return met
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
