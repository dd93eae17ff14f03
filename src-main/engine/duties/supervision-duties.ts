import type { Owed } from '#shared/records/duties.ts'
import type { State } from '../state/state.ts'
import { HALT_RULEBOOK } from '../supervision/scope.ts'
import { activeSuspensions } from '../supervision/suspensions.ts'
import { atOnce, by, owed } from './owed.ts'

export function* supervisionDuties(state: State): Generator<Owed> {
  for (const {
    number,
    rule,
    market,
    subject,
    facts,
    recipients,
    dueAt,
    draftedAt,
  } of state.records.notices.live.values()) {
    const waiting = recipients.filter(({ status }) => status === 'owed').length
    if (waiting === 0) continue
    const due = dueAt === null ? atOnce(draftedAt) : by(dueAt)
    yield owed(
      'deliver-notice',
      number,
      rule,
      due,
      { kind: facts.kind, recipients: waiting, ...subject },
      HALT_RULEBOOK[market],
    )
  }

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
