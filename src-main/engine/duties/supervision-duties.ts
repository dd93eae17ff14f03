import type { Owed } from '#shared/records/duties.ts'
import type { State } from '../state/state.ts'
import { HALT_RULEBOOK } from '../supervision/scope.ts'
import { activeSuspensions } from '../supervision/suspensions.ts'
import { atOnce, by, owed } from './owed.ts'
import type { RecordDuty } from './record-duties.ts'

/** HALT-8 */
export const noticeDuty: RecordDuty = {
  kind: 'deliver-notice',
  subjectOf(event) {
    if (event.type === 'notice.drafted') return event.notice.number
    return event.type === 'notice.delivered' || event.type === 'notice.withdrawn' ? event.notice : null
  },
  owedFor(state, number) {
    const notice = state.records.notices.live.get(number)
    const waiting = notice?.recipients.filter(({ status }) => status === 'owed').length
    if (!notice || !waiting) return null
    const { rule, market, subject, facts, dueAt, draftedAt } = notice
    const due = dueAt === null ? atOnce(draftedAt) : by(dueAt)
    const values = { kind: facts.kind, recipients: waiting, ...subject }
    return owed('deliver-notice', number, rule, due, values, HALT_RULEBOOK[market])
  },
}

export function* supervisionDuties(state: State): Generator<Owed> {
  for (const { id, market, lapses, afterDowntime, released, imposed, until, extended } of activeSuspensions(state)) {
    if (lapses) continue
    const due = afterDowntime ? atOnce(imposed.at) : released ? atOnce(released.at) : by(until)
    yield owed(
      'resume-trading',
      id,
      afterDowntime ? 'LIVE-2' : extended ? 'HALT-3' : 'HALT-4',
      due,
      { market },
      HALT_RULEBOOK[market],
    )
  }

  for (const { code, phase, phaseSince, rules } of state.instruments.values()) {
    if (phase === 'balancing')
      yield owed('end-balancing', code, 'BAL-3', atOnce(phaseSince), { instrument: code }, rules.id)
  }
}
