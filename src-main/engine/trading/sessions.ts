import { FIXING_DEFERRAL } from '#shared/records/supervision.ts'
import { instantAt, type Instant } from '#shared/time.ts'
import type { Phase } from '#shared/vocabulary.ts'
import { isInside, staticBand } from '../futures/bands.ts'
import { currentDay } from '../state/lookup.ts'
import type { Instrument, Session, State } from '../state/state.ts'
import { endOfSuspension, suspensionsOf } from '../supervision/suspensions.ts'
import { watchClose } from '../surveillance/alerts.ts'
import type { Turn } from '../turn.ts'
import { hasSessionOn, isBusiness, nearestDay, plannedHours } from '../venue/calendar.ts'
import { decideAuction } from './auction-price.ts'
import { expireDayOrders, expirePhaseOrders } from './expiry.ts'
import { makeLocal } from './order-events.ts'
import { holdAuction } from './trades.ts'

/** How long after a session's start its continuous trading begins. */
export const fixingLength = ({ rules: { session } }: Instrument): number =>
  session.opensWith === 'fixing' ? session.fixingLasts : 0

export function expectSession(turn: Turn, instrument: Instrument): void {
  const { today } = turn.state
  if (hasSessionOn(turn.state, instrument, today))
    turn.emit({ type: 'session.expected', at: turn.now, instrument: instrument.code, date: today })
}

export function setPhase(turn: Turn, instrument: Instrument, phase: Phase): void {
  if (instrument.phase !== phase) turn.emit({ type: 'phase.changed', at: turn.now, instrument: instrument.code, phase })
}

/** Brings each instrument to where its schedule says it is now (TIM-4, TIM-5). Doing so twice changes nothing. */
export function followSchedules(turn: Turn): void {
  for (const instrument of turn.state.instruments.values()) followSchedule(turn, instrument)
}

function followSchedule(turn: Turn, instrument: Instrument): void {
  const { session } = instrument
  if (session && session.stage !== 'closed') {
    const { start, end } = plannedHours(turn.state, instrument, turn.state.today)
    if (turn.now >= end) {
      // BAL-6: balancing outlasts the scheduled close.
      if (instrument.phase !== 'balancing') closeSession(turn, instrument)
    } else if (session.stage !== 'running' && turn.now >= start) {
      if (instrument.rules.session.opensWith === 'fixing') fixOrDefer(turn, instrument, session, start)
      else openContinuous(turn, instrument, start)
    }
  }
  setPhase(turn, instrument, scheduledPhase(turn.state, instrument))
}

export function closeSession(turn: Turn, instrument: Instrument): void {
  turn.emit({ type: 'session.closed', at: turn.now, instrument: instrument.code })
  setPhase(turn, instrument, scheduledPhase(turn.state, instrument))
  expireDayOrders(turn, instrument)
  watchClose(turn, instrument)
}

/** When a fixing that has not been held is due; null while it waits for a suspension to end (HALT-5). */
export const fixingDueAt = (session: Session | null, plannedStart: Instant): Instant | null =>
  session && session.stage !== 'ahead' ? session.fixingDueAt : plannedStart

/** HALT-5 */
function fixOrDefer(turn: Turn, instrument: Instrument, session: Session, start: Instant): void {
  const defer = (dueAt: Instant | null): void =>
    turn.emit({ type: 'fixing.deferred', at: turn.now, instrument: instrument.code, dueAt })
  const suspended = instrument.suspensions > 0
  const dueAt = fixingDueAt(session, start)
  if (dueAt === null) {
    if (!suspended) defer(turn.now + FIXING_DEFERRAL)
    return
  }
  if (turn.now < dueAt) return
  if (suspended) return defer(null)
  turn.emit({ type: 'session.started', at: turn.now, instrument: instrument.code, startedAt: dueAt })
  // An instrument that was listed after its fixing was due has had none.
  if (turn.now > dueAt) return
  setPhase(turn, instrument, 'fixing')
  holdAuction(turn, instrument, 'fixing', decideAuction(turn.state, instrument))
  expirePhaseOrders(turn, instrument, 'ORD-4')
}

/**
 * When today's session started, or when {@link fixOrDefer} will start it if nobody lifts a suspension early; Infinity if
 * that is not known.
 */
export function expectedStart(state: State, instrument: Instrument): Instant {
  const { session, rules } = instrument
  const { start } = plannedHours(state, instrument, state.today)
  if (session?.stage === 'running' || session?.stage === 'closed') return session.startedAt ?? Infinity
  if (rules.session.opensWith !== 'fixing') return start
  const active = suspensionsOf(state, instrument).filter(({ status }) => status === 'active')
  const freeAt = Math.max(...active.map(endOfSuspension))
  const dueAt = fixingDueAt(session, start)
  return dueAt === null || freeAt > dueAt ? freeAt + FIXING_DEFERRAL : dueAt
}

/** BAND-1, BAL-6 */
function openContinuous(turn: Turn, instrument: Instrument, start: Instant): void {
  turn.emit({ type: 'session.started', at: turn.now, instrument: instrument.code, startedAt: start })
  const band = staticBand(instrument)
  const outside = instrument.book.resting(({ price }) => price !== null && !isInside(band, price))
  for (const order of outside) makeLocal(turn, order, 'BAND-1')
  if (instrument.book.crossed) setPhase(turn, instrument, 'balancing')
}

function scheduledPhase(state: State, instrument: Instrument): Phase {
  const { session, phase, rules } = instrument
  if (session?.stage === 'running') {
    if (phase === 'balancing') return phase
    return rules.session.opensWith === 'fixing' && state.now < (session.startedAt ?? 0) + fixingLength(instrument)
      ? 'fixing'
      : 'continuous'
  }
  if (rules.session.opensWith !== 'fixing') return 'closed'
  if (session && session.stage !== 'closed') return 'pre-auction'
  const gathering =
    !isBusiness(currentDay(state).kinds[rules.market]) ||
    state.now >= instantAt(state.today, instrument.termsToday.entryFrom?.value ?? 0)
  return gathering && hasSessionOn(state, instrument, nearestDay(state, rules.market, state.today, isBusiness))
    ? 'pre-auction'
    : 'closed'
}

/** The moments of today's session at which {@link followSchedule} has something to do. */
export function sessionMoments(state: State, instrument: Instrument): Instant[] {
  const { session, phase } = instrument
  if (!session || session.stage === 'closed') return []
  const { start, end } = plannedHours(state, instrument, state.today)
  if (session.stage === 'ahead') return [start, end]
  if (session.stage === 'deferred') return [session.fixingDueAt ?? end, end]
  return phase === 'fixing' ? [(session.startedAt ?? 0) + fixingLength(instrument), end] : [end]
}
