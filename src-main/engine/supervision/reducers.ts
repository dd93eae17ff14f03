import type { SupervisionEvent } from '#shared/events/supervision.ts'
import type { Reasoned, Stamp } from '#shared/records/stamp.ts'
import type { DayDecision, Suspension } from '#shared/records/supervision.ts'
import type { Instant, IsoDate } from '#shared/time.ts'
import { present } from '../invariant.ts'
import { instrumentOf, memberOf } from '../state/lookup.ts'
import type { SessionPlan, State } from '../state/state.ts'
import { forTheRecord, type Reducers } from '../turn.ts'
import { plannedHours } from '../venue/calendar.ts'
import { EVERYBODY, suspensionNotices } from './notices.ts'

function endSuspension(state: State, id: string, ending: Partial<Suspension>): void {
  const suspension = Object.assign(state.records.suspensions.edit(id), ending)
  for (const code of suspension.instruments) instrumentOf(state, code).suspensions -= 1
  // A file of format 1 has no `notice.outdated`, and its notices must not say that the suspension still runs.
  const { endedAt, instruments, retractedFor } = suspension
  for (const { number } of suspensionNotices(state, suspension))
    state.records.notices.edit(number).ends = [
      { at: present(endedAt, 'an end'), instruments, cause: retractedFor === null ? 'over' : 'in-error' },
    ]
}

function planOf(state: State, code: string, date: IsoDate): SessionPlan {
  const { plans } = instrumentOf(state, code)
  const plan = plans.get(date) ?? { start: null, end: null, cancelled: false }
  plans.set(date, plan)
  return plan
}

function noteDecision(
  state: State,
  kind: Exclude<DayDecision['kind'], 'calendar'>,
  { instruments, date = state.today, stamp }: { instruments: string[]; date?: IsoDate; stamp: Reasoned },
): void {
  const { dayDecisions } = state.records
  const { market } = instrumentOf(state, present(instruments[0], 'an instrument')).rules
  dayDecisions.add({ number: dayDecisions.count + 1, date, market, kind, instruments, stamp })
}

function endRestrictions(state: State, instruments: string[], endedAt: Instant, lifted: Stamp | null): void {
  const { restrictions } = state.records
  for (const { number, instrument, endedAt: endedBefore } of restrictions.live.values()) {
    if (endedBefore === null && instruments.includes(instrument))
      Object.assign(restrictions.edit(number), { endedAt, lifted })
  }
}

export const supervisionReducers: Reducers<SupervisionEvent['type']> = {
  'suspension.imposed'(state, { suspension }) {
    state.records.suspensions.add(suspension)
    for (const code of suspension.instruments) instrumentOf(state, code).suspensions += 1
  },

  'suspension.lapsed'(state, { at, id }) {
    endSuspension(state, id, { status: 'lapsed', endedAt: at })
  },

  'suspension.lifted'(state, { at, id, stamp, retractedFor }) {
    endSuspension(state, id, { status: 'lifted', endedAt: at, lifted: stamp, retractedFor })
  },

  'suspension.extended'(state, { id, until, stamp }) {
    const suspension = state.records.suspensions.edit(id)
    const extension = { ...stamp, until, before: suspension.until, afterRelease: suspension.released !== null }
    const extensions = [...(suspension.extensions ?? []), extension]
    Object.assign(suspension, { until, lapses: false, extended: true, notify: [...EVERYBODY], extensions })
  },

  'suspension.voided'(state, { id, stamp }) {
    Object.assign(state.records.suspensions.edit(id), { retractedFor: stamp.reason, voided: stamp })
  },

  'suspension.released'(state, { id, stamp }) {
    state.records.suspensions.edit(id).released ??= stamp
  },

  'trading.restricted'(state, { at, instruments, restriction }) {
    const { restrictions } = state.records
    endRestrictions(state, instruments, at, null)
    for (const code of instruments) {
      const instrument = instrumentOf(state, code)
      instrument.restriction = restriction
      restrictions.add({
        ...restriction,
        number: restrictions.count + 1,
        date: state.today,
        market: instrument.rules.market,
        instrument: code,
        endedAt: null,
        lifted: null,
      })
    }
  },

  'trading.unrestricted'(state, { at, instruments, stamp }) {
    endRestrictions(state, instruments, at, stamp)
    for (const code of instruments) instrumentOf(state, code).restriction = null
  },

  'session.moved'(state, { instruments, date, start, end, stamp }) {
    noteDecision(state, 'moved', { instruments, date, stamp })
    for (const code of instruments) {
      // AMD-2: the time that was not moved is kept too, so that no later amendment moves it.
      const old = plannedHours(state, instrumentOf(state, code), date)
      Object.assign(planOf(state, code, date), { start: start ?? old.start, end: end ?? old.end })
    }
  },

  'session.cancelled'(state, { instruments, date, stamp }) {
    noteDecision(state, 'cancelled', { instruments, date, stamp })
    for (const code of instruments) planOf(state, code, date).cancelled = true
  },

  'session.restored'(state, { instruments, date, stamp }) {
    noteDecision(state, 'restored', { instruments, date, stamp })
    for (const code of instruments) planOf(state, code, date).cancelled = false
  },

  'session.ended-early'(state, { instruments, stamp }) {
    noteDecision(state, 'ended', { instruments, stamp })
  },

  'orders.swept': forTheRecord,

  'member.blocked'(state, { member, stamp }) {
    memberOf(state, member).details.blocked = stamp
  },

  'member.released'(state, { member }) {
    memberOf(state, member).details.blocked = null
  },

  'downtime.recorded'(state, { downtime }) {
    state.records.downtimes.add({ ...downtime, date: state.today })
  },

  'duty.opened'(state, { at, number, owed }) {
    state.records.duties.add({
      ...owed,
      number,
      date: state.today,
      openedAt: at,
      status: 'open',
      closedAt: null,
      closedBy: null,
    })
  },

  'duty.changed'(state, { number, owed }) {
    Object.assign(state.records.duties.edit(number), owed)
  },

  'duty.closed'(state, { at, number, status, person }) {
    Object.assign(state.records.duties.edit(number), { status, closedAt: at, closedBy: person })
  },
}
