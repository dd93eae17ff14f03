import { otcDeadlines } from '#shared/amendments/deadlines.ts'
import { awaitsAcceptance } from '#shared/records/venue.ts'
import { isCancelledDay } from '#shared/story/session-day.ts'
import { dateOf, endOfDay, instantAt, type Instant } from '#shared/time.ts'
import { MARKETS } from '#shared/vocabulary.ts'
import { rulesOf } from './amendments/terms.ts'
import { handOver, owesHandOver } from './clearing/hand-over.ts'
import { reconcileDuties } from './duties/reconcile.ts'
import { refuseOpenCases } from './error-trades/decision.ts'
import { unfixedContracts } from './futures/settlement.ts'
import { endAgreements } from './market-makers/agreements.ts'
import { trackQuoting } from './market-makers/presence.ts'
import { runAcceptance } from './otc/acceptance.ts'
import { lapseTprRequests } from './otc/additional-tpr.ts'
import { markOverdueShortfalls } from './otc/shortfalls.ts'
import { currentDay, isListedOn } from './state/lookup.ts'
import type { State } from './state/state.ts'
import { sessionDayOf } from './supervision/session-day.ts'
import { activeSuspensions, lapseSuspensions } from './supervision/suspensions.ts'
import { expireAllOrders, expireDayOrders, expireTimedOrders } from './trading/expiry.ts'
import { closeSession, expectSession, followSchedules, sessionMoments } from './trading/sessions.ts'
import { triggerStops } from './trading/stops.ts'
import type { Turn } from './turn.ts'
import { dayKind, isBusiness, rpmStopsAt } from './venue/calendar.ts'

/** The next moment at which the schedule, a suspension, a deadline or the day's end changes anything. */
function nextScheduledAt(state: State): Instant {
  const { today, now } = state
  const day = currentDay(state)
  const rules = rulesOf(state, today)
  const instruments = [...state.instruments.values()]
  const ofBusinessDay = [
    rules.RPM.otcFrom,
    rules.RPM.otcTo,
    ...instruments.flatMap(({ termsToday }) => termsToday.entryFrom ?? []),
  ]
  const moments = [
    ...(isBusiness(day.kinds.RPM)
      ? [...ofBusinessDay.map(({ value }) => instantAt(today, value)), rpmStopsAt(state, today)]
      : []),
    ...(day.hasOtcResults ? [instantAt(today, otcDeadlines(rules).resultsFrom.value)] : []),
    ...instruments.flatMap((instrument) => sessionMoments(state, instrument)),
    ...activeSuspensions(state).flatMap(({ lapses, until }) => (lapses && until !== null ? [until] : [])),
    // A deadline includes its last instant (TIM-1).
    ...[...state.records.cases.live.values()].flatMap(({ status, deadline }) =>
      status === 'notified' && deadline !== null ? [deadline + 1] : [],
    ),
  ]
  return moments.reduce((next, moment) => (moment > now && moment < next ? moment : next), endOfDay(today))
}

/** When the engine next does something by itself. */
export function nextDueAt(state: State): Instant {
  if (state.scheduledAt === null || state.scheduledAt <= state.now) state.scheduledAt = nextScheduledAt(state)
  return Math.min(state.scheduledAt, state.timedOrders.earliest)
}

/** TIM-7: whatever falls due at or before `to` happens, in time order. */
export function advanceClock(turn: Turn, to: Instant): void {
  const { state } = turn
  for (let due = nextDueAt(state); due <= to; due = nextDueAt(state)) {
    state.now = due
    const start = turn.events.length
    // Otherwise only `timed` orders expire, which moves no phase, meets no stop's condition and raises no duty.
    const scheduled = due === state.scheduledAt
    if (scheduled) lapseSuspensions(turn)
    expireTimedOrders(turn)
    if (scheduled) runScheduled(turn, start)
    trackQuoting(turn, start)
    if (scheduled) reconcileDuties(turn, start, 'clock')
  }
  state.now = to
}

function runScheduled(turn: Turn, stepStart: number): void {
  const { state } = turn
  if (turn.now >= endOfDay(state.today)) {
    endDay(turn)
    beginDay(turn)
  }
  followSchedules(turn)
  triggerStops(turn, stepStart)
}

export function beginDay(turn: Turn): void {
  const { state } = turn
  const date = dateOf(turn.now)
  const cancelled = MARKETS.filter((market) => isCancelledDay(sessionDayOf(state, market, date)))
  turn.emit({
    type: 'day.began',
    at: turn.now,
    date,
    kinds: { RPM: dayKind(state, 'RPM', date), RIF: dayKind(state, 'RIF', date) },
    ...(cancelled.length > 0 && { cancelled }),
  })
  for (const instrument of state.instruments.values()) expectSession(turn, instrument)
}

/** TIM-8. In a live venue only people accept, decide and hand over (LIVE-5). */
function endDay(turn: Turn): void {
  const { state } = turn
  const day = currentDay(state)
  const unattended = state.profile.mode === 'rehearsal'
  if (unattended && awaitsAcceptance(day)) runAcceptance(turn, day.date, turn.stamp(), true)
  for (const instrument of state.instruments.values()) {
    if (instrument.session && instrument.session.stage !== 'closed') closeSession(turn, instrument)
  }
  if (unattended) refuseOpenCases(turn)
  for (const instrument of state.instruments.values()) {
    if (isListedOn(instrument, dateOf(turn.now))) expireDayOrders(turn, instrument)
    else expireAllOrders(turn, instrument)
  }
  endAgreements(turn)
  lapseTprRequests(turn)
  markOverdueShortfalls(turn)
  if (!unattended) return
  for (const market of MARKETS) {
    const owes = owesHandOver(state, market, day) || (market === 'RIF' && unfixedContracts(state, day.date).length > 0)
    if (owes) handOver(turn, market, day.date, turn.stamp(), true)
  }
}
