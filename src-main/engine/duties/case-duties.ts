import { resolutionsOf } from '#shared/amendments/words.ts'
import type { Owed } from '#shared/records/duties.ts'
import type { CancellationCase } from '#shared/records/error-trades.ts'
import { dateOf, MINUTE, type Instant } from '#shared/time.ts'
import { rulesOf } from '../amendments/terms.ts'
import { callsMissing, consentOf, otherPartiesOf } from '../error-trades/case.ts'
import { rulebookOf } from '../state/lookup.ts'
import type { State } from '../state/state.ts'
import { atOnce, by, owed } from './owed.ts'

/** The rulebook sets the Board no time. After this long we count its decision as late. */
const DECISION_WITHIN = 15 * MINUTE

function* afterNotification(state: State, found: CancellationCase, deadline: Instant): Generator<Owed> {
  const { id, instrument } = found
  const rulebook = rulebookOf(state, instrument)
  const { reached, silent } = consentOf(found)
  const collecting = silent.length > 0 && state.now <= deadline
  if (collecting) {
    const sentAt = found.notified?.sentAt ?? deadline
    const minutes = rulesOf(state, dateOf(sentAt)).RIF.statementMinutes
    const isUsual = deadline === sentAt + minutes.value * MINUTE
    const expected = otherPartiesOf(found).length
    yield owed(
      'collect-statements',
      id,
      'ERR-5',
      by(deadline),
      { instrument, received: expected - silent.length, expected, ...resolutionsOf(isUsual ? minutes : null) },
      rulebook,
    )
  }
  // ERR-7: with a party silent, consent can be acted on only until the deadline.
  if (reached || !collecting || !consentOf(found, true).reached)
    yield owed(
      'decide-case',
      id,
      'ERR-7',
      by(collecting && reached ? deadline : deadline + DECISION_WITHIN),
      { instrument },
      rulebook,
    )
}

export function* caseDuties(state: State): Generator<Owed> {
  const forStatements = rulesOf(state, state.today).RIF.statementMinutes
  for (const found of state.records.cases.live.values()) {
    const { id, instrument, status, deadline } = found
    const rulebook = rulebookOf(state, instrument)
    if (status === 'requested')
      yield owed(
        'notify-parties',
        id,
        'ERR-4',
        atOnce((found.corrections.at(-1) ?? found.recorded).at),
        { instrument, ...(forStatements.source && { minutes: forStatements.value }), ...resolutionsOf(forStatements) },
        rulebook,
      )
    if (status === 'notified' && deadline !== null) yield* afterNotification(state, found, deadline)
    const calls = callsMissing(found).length
    if (calls > 0) yield owed('confirm-by-telephone', id, 'ERR-3', by(null), { instrument, calls }, rulebook)
  }
}
