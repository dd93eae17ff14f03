import { resolutionsOf } from '#shared/amendments/words.ts'
import { addresseesOf } from '#shared/records/deliveries.ts'
import type { Owed } from '#shared/records/duties.ts'
import type { Suspension } from '#shared/records/supervision.ts'
import { haltRulebook } from '#shared/rulebooks/index.ts'
import { basisOf } from '#shared/rules/bases.ts'
import { dateOf } from '#shared/time.ts'
import { rulesOf, suspensionCap } from '../amendments/terms.ts'
import { listedIn } from '../state/lookup.ts'
import type { State } from '../state/state.ts'
import { activeSuspensions } from '../supervision/suspensions.ts'
import { atOnce, by, owed, type Due } from './owed.ts'
import type { RecordDuty } from './record-duties.ts'

/** HALT-8 */
export const noticeDuty: RecordDuty = {
  kind: 'deliver-notice',
  subjectOf(event) {
    if (event.type === 'notice.drafted') return event.notice.number
    if (event.type === 'notice.undelivered' || event.type === 'notice.widened') return event.notice
    return event.type === 'notice.delivered' || event.type === 'notice.withdrawn' ? event.notice : null
  },
  owedFor(state, number) {
    const notice = state.records.notices.live.get(number)
    const waiting = notice?.recipients.flatMap(addresseesOf).filter(({ status }) => status === 'owed').length
    if (!notice || !waiting) return null
    const { rule, market, subject, facts, dueAt, draftedAt } = notice
    const due = dueAt === null ? atOnce(draftedAt) : by(dueAt)
    const basis = facts.kind === 'suspension' && { basis: basisOf(facts.ground, facts.by) }
    const values = { kind: facts.kind, recipients: waiting, ...subject, ...basis }
    return owed('deliver-notice', number, rule, due, values, haltRulebook(market))
  },
}

/** What is owed until a suspension that will not lapse is lifted. */
function* suspensionDuties(state: State, suspension: Suspension): Generator<Owed> {
  const { id, market, instruments, ground, afterDowntime, released, imposed, since, until, extended } = suspension
  const isWhole = listedIn(state, market).every(({ code }) => instruments.includes(code))
  const awaitsRelease = ground === 'clearing' && !released
  const values = {
    market,
    scope: isWhole ? 'market' : 'instruments',
    instruments: instruments.join(', '),
    awaits: awaitsRelease ? 'release' : 'cause',
    basis: basisOf(ground, imposed.by),
  }
  const resume = (rule: string, due: Due): Owed => owed('resume-trading', id, rule, due, values, haltRulebook(market))
  const isReleased = released !== null && !suspension.extensions?.at(-1)?.afterRelease
  if (isReleased) yield resume('HALT-4', atOnce(released.at))
  else if (extended) yield resume('HALT-3', by(until))
  else if (afterDowntime) yield resume('LIVE-2', atOnce(imposed.at))
  else {
    // Nobody may resume before the release, so the deadline is the extension's (HALT-2).
    const cap = until === suspensionCap(state, since) ? rulesOf(state, dateOf(since))[market].suspensionHours : null
    yield owed('extend-suspension', id, 'HALT-2', by(until), { ...values, ...resolutionsOf(cap) }, haltRulebook(market))
    yield resume('HALT-4', by(null))
  }
}

export function* supervisionDuties(state: State): Generator<Owed> {
  for (const suspension of activeSuspensions(state)) if (!suspension.lapses) yield* suspensionDuties(state, suspension)

  for (const { code, phase, phaseSince, rules } of state.instruments.values()) {
    if (phase === 'balancing')
      yield owed('end-balancing', code, 'BAL-3', atOnce(phaseSince), { instrument: code }, rules.id)
  }
}
