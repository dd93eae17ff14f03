import { listedIn } from '#main/engine/state/lookup.ts'
import type { Instrument, State } from '#main/engine/state/state.ts'
import { sessionDayOf } from '#main/engine/supervision/session-day.ts'
import { endOfSuspension, suspensionsOf } from '#main/engine/supervision/suspensions.ts'
import { expectedStart, fixingLength } from '#main/engine/trading/sessions.ts'
import { dayKind, otcWindowOn, plannedHours, sessionStands } from '#main/engine/venue/calendar.ts'
import type { Lane, MarketDay, Milestone, Stretch } from '#shared/api/today.ts'
import { addDays, datesBetween, endOfDay, startOfDay, type IsoDate } from '#shared/time.ts'
import type { Market } from '#shared/vocabulary.ts'

const DAYS_AHEAD = 21

function stretchesOf(state: State, instrument: Instrument): Stretch[] {
  const { today } = state
  const { session, rules, phase, phaseSince } = instrument
  if (!session) {
    if (dayKind(state, rules.market, today) === 'otc') {
      return [{ kind: 'otc', ...otcWindowOn(state, today) }]
    }
    return phase === 'pre-auction'
      ? [{ kind: phase, from: Math.max(phaseSince, startOfDay(today)), to: endOfDay(today) }]
      : []
  }
  const end = session.closedAt ?? plannedHours(state, instrument, today).end
  const start = Math.min(expectedStart(state, instrument), end)
  const hasFixing = rules.session.opensWith === 'fixing'
  const continuousFrom = Math.min(start + fixingLength(instrument), end)
  const balancingFrom = phase === 'balancing' ? phaseSince : end
  const stretches: Stretch[] = [
    { kind: 'pre-auction', from: hasFixing ? startOfDay(today) : start, to: start },
    { kind: 'fixing', from: start, to: continuousFrom },
    { kind: 'continuous', from: continuousFrom, to: balancingFrom },
    // BAL-6: it may outlast the close.
    { kind: 'balancing', from: balancingFrom, to: phase === 'balancing' && state.now >= end ? endOfDay(today) : end },
  ]
  return stretches.filter(({ from, to }) => from < to)
}

function lanesOf(state: State, instruments: readonly Instrument[]): Lane[] {
  const lanes = new Map<string, Lane>()
  for (const instrument of instruments) {
    const stretches = stretchesOf(state, instrument)
    const halts = suspensionsOf(state, instrument)
      .map((suspension) => ({ from: suspension.since, to: endOfSuspension(suspension) }))
      .filter(({ from, to }) => from < to)
      .map(({ from, to }) => ({ from, to: to === Infinity ? null : to }))
    const shape = JSON.stringify([stretches, halts])
    const lane = lanes.get(shape) ?? { instruments: [], stretches, halts }
    lane.instruments.push(instrument.code)
    lanes.set(shape, lane)
  }
  return [...lanes.values()]
}

function milestonesOn(state: State, instrument: Instrument, date: IsoDate): Milestone[] {
  const { market, session } = instrument.rules
  if (dayKind(state, market, date) === 'otc') {
    return [
      { what: 'otc-start', at: otcWindowOn(state, date).from },
      { what: 'otc-end', at: otcWindowOn(state, date).to },
    ]
  }
  if (!sessionStands(state, instrument, date)) return []
  const { start, end } = plannedHours(state, instrument, date)
  const startsAt = date === state.today ? expectedStart(state, instrument) : start
  const close: Milestone = { what: 'close', at: end }
  return startsAt < end
    ? [{ what: session.opensWith === 'fixing' ? 'fixing' : 'opening', at: startsAt }, close]
    : [close]
}

function nextMilestone(state: State, instruments: readonly Instrument[]): Milestone | null {
  for (const date of datesBetween(state.today, addDays(state.today, DAYS_AHEAD))) {
    const [next] = instruments
      .flatMap((instrument) => milestonesOn(state, instrument, date))
      .filter(({ at }) => at > state.now)
      .toSorted((a, b) => a.at - b.at)
    if (next) return next
  }
  return null
}

/** A market's day as it has run so far, and as it will unless somebody steps in. */
export function marketDay(state: State, market: Market): MarketDay {
  const instruments = listedIn(state, market)
  return {
    ...sessionDayOf(state, market, state.today),
    lanes: lanesOf(state, instruments),
    next: nextMilestone(state, instruments),
  }
}
