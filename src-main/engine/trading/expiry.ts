import type { IsoDate } from '#shared/time.ts'
import type { Instrument } from '../state/state.ts'
import type { Turn } from '../turn.ts'
import type { LiveOrder } from './live-order.ts'
import { endOrder } from './order-events.ts'

export function expireTimedOrders(turn: Turn): void {
  for (const order of turn.state.timedOrders.expiringAt(turn.now)) endOrder(turn, order, 'expired', 'ORD-4')
}

/** The resting orders that last no longer than the phase that is ending. */
export function expirePhaseOrders(turn: Turn, instrument: Instrument, rule: string): void {
  const ending = instrument.book.resting(({ validity }) => validity === 'phase' || validity === 'auction')
  for (const order of ending) endOrder(turn, order, 'expired', rule)
}

/** At the session's close, and again at 24:00 for what was placed since (ORD-4, ORD-6, STP-5). */
export function expireDayOrders(turn: Turn, instrument: Instrument): void {
  const ending = instrument.book.live((order) => endsWithDay(instrument, order, turn.state.today))
  for (const order of ending) endOrder(turn, order, 'expired', order.status === 'waiting' ? 'STP-5' : 'ORD-4')
}

/** INS-2 */
export function expireAllOrders(turn: Turn, instrument: Instrument): void {
  for (const order of instrument.book.live()) endOrder(turn, order, 'expired', 'INS-2')
}

function endsWithDay({ rules }: Instrument, { status, validity, untilDate }: LiveOrder, today: IsoDate): boolean {
  if (status === 'waiting') return rules.stops.withinOneSession
  if (status === 'local' && !rules.localOrders.lapse) return false
  if (validity === 'expiry' || validity === 'timed') return false
  return untilDate === null || untilDate <= today
}
