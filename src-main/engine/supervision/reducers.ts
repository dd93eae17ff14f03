import type { SupervisionEvent } from '#shared/events/supervision.ts'
import type { Recipient } from '#shared/records/notices.ts'
import type { Suspension } from '#shared/records/supervision.ts'
import type { IsoDate } from '#shared/time.ts'
import { present } from '../invariant.ts'
import { instrumentOf, memberOf } from '../state/lookup.ts'
import type { SessionPlan, State } from '../state/state.ts'
import { forTheRecord, type Reducers } from '../turn.ts'

function endSuspension(state: State, id: string, ending: Partial<Suspension>): void {
  const suspension = Object.assign(state.records.suspensions.edit(id), ending)
  for (const code of suspension.instruments) instrumentOf(state, code).suspensions -= 1
}

function planOf(state: State, code: string, date: IsoDate): SessionPlan {
  const { plans } = instrumentOf(state, code)
  const plan = plans.get(date) ?? { start: null, end: null, cancelled: false }
  plans.set(date, plan)
  return plan
}

function recipientOf(
  state: State,
  { notice, to, member }: Pick<Recipient, 'to' | 'member'> & { notice: number },
): Recipient {
  const { recipients } = state.records.notices.edit(notice)
  return present(
    recipients.find((recipient) => recipient.to === to && recipient.member === member),
    'a recipient',
  )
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

  'suspension.released'(state, { id, stamp }) {
    state.records.suspensions.edit(id).released ??= stamp
  },

  'trading.restricted'(state, { instruments, restriction }) {
    for (const code of instruments) instrumentOf(state, code).restriction = restriction
  },

  'trading.unrestricted'(state, { instruments }) {
    for (const code of instruments) instrumentOf(state, code).restriction = null
  },

  'session.moved'(state, { instruments, date, start, end }) {
    for (const code of instruments) {
      const plan = planOf(state, code, date)
      plan.start = start ?? plan.start
      plan.end = end ?? plan.end
    }
  },

  'session.cancelled'(state, { instruments, date }) {
    for (const code of instruments) planOf(state, code, date).cancelled = true
  },

  'session.ended-early': forTheRecord,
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

  'notice.drafted'(state, { notice }) {
    state.records.notices.add(notice)
  },

  'notice.delivered'(state, event) {
    const recipient = recipientOf(state, event)
    recipient.status = 'delivered'
    recipient.delivery = { ...event.stamp, via: event.via, deliveredAt: event.deliveredAt }
  },

  'notice.withdrawn'(state, event) {
    recipientOf(state, event).status = 'withdrawn'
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
