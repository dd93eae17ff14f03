import { rulesOf } from '#main/engine/amendments/terms.ts'
import { distinct } from '#main/engine/duties/distinct.ts'
import type { Duty, DutyKind } from '#shared/records/duties.ts'
import type { Mark, Verdict } from '#shared/rehearsal/debrief.ts'
import { tellDuty } from '#shared/story/duties.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { addDays, dateOf, MINUTE, type Instant } from '#shared/time.ts'
import { dutyKey, type Script, type Situation } from '../world/script.ts'
import { adviceOn } from './advice.ts'

/** They stand in "Needs you" so that the chair watches them, but others do them. */
const OTHERS_TO_DO = new Set<DutyKind>([
  'get-figures',
  'await-fax',
  'collect-statements',
  'cover-shortfall',
  'await-decision',
  'countersign',
])
/** A duty that arose as the drill was ending is not held against the chair. */
const LAST_MOMENTS = 2 * MINUTE
const DAYS_A_DUTY_MAY_WAIT = 7

const COLLECTING = m('Collect the statements', 'Zbierz oświadczenia')
const UNBEGUN = m('{title}: it could not happen. {cause}', '{title}: nie mogło do tego dojść. {cause}')

export const dutyId = ({ number }: Duty): string => `duty-${number}`

/** A drill is judged as it stood at its end. */
export const judgedUntil = ({ plan, now }: Situation): Instant => Math.min(now, plan.briefing?.endsAt ?? now)

/** The clock stops at a drill's end, so what is sent at that very time is sent with the debrief in hand. */
export const isJudged = ({ plan, now }: Situation, at: Instant): boolean =>
  at <= now && at < (plan.briefing?.endsAt ?? Infinity)

function verdictOf({ dueAt, doneAt }: Pick<Mark, 'dueAt' | 'doneAt'>, to: Instant, mustBeDone: boolean): Verdict {
  if (doneAt !== null) return doneAt > (dueAt ?? Infinity) ? 'late' : 'on-time'
  return mustBeDone || (dueAt ?? Infinity) < to ? 'missed' : 'open'
}

/** The engine's duties and the incidents' tasks since the chair took over, in the order in which they arose. */
export function marksOf(situation: Situation, script: Script): Mark[] {
  const { state, plan } = situation
  const to = judgedUntil(situation)
  const firstDay = dateOf(plan.startsAt)
  const hasRunOut = (aroseAt: Instant): boolean => to === plan.briefing?.endsAt && aroseAt < to - LAST_MOMENTS
  const byThen = (at: Instant | null): Instant | null => (at !== null && isJudged(situation, at) ? at : null)

  const duties = state.records.duties
    .onDates(addDays(firstDay, -DAYS_A_DUTY_MAY_WAIT), state.today)
    .filter(({ openedAt, closedAt }) => isJudged(situation, openedAt) && (closedAt ?? Infinity) > plan.startsAt)
    .map((duty) => distinct(state, duty, duty.date < firstDay ? firstDay : duty.date))
    .map((duty): Mark => {
      const { kind, subject, rule, rulebook, openedAt, dueAt } = duty
      const status = byThen(duty.closedAt) === null ? 'open' : duty.status
      const times = { aroseAt: openedAt, dueAt, doneAt: status === 'done' ? duty.closedAt : null }
      const mustBeDone = status === 'missed' || (hasRunOut(openedAt) && script.solutions.has(dutyKey(kind, subject)))
      const told = tellDuty(duty)
      // The duty's own title would show the count from before the last statement.
      const title = kind === 'collect-statements' ? sentence(COLLECTING) : told.title
      // What was overdue before the chair took over could not have been done in time.
      const isOthers = OTHERS_TO_DO.has(kind) || status === 'dropped' || (dueAt ?? Infinity) < plan.startsAt
      const verdict = isOthers ? 'others' : verdictOf(times, to, mustBeDone)
      return {
        id: dutyId(duty),
        title,
        rule,
        rulebook,
        basis: duty.values.basis,
        advice: adviceOn(kind, rulesOf(state, duty.date)) ?? told.line,
        ...times,
        verdict,
      }
    })

  const tasks = script.tasks
    .filter(({ aroseAt }) => isJudged(situation, aroseAt))
    .map(({ solution: _way, ...task }): Mark => {
      const done = { ...task, doneAt: byThen(task.doneAt) }
      return { ...done, verdict: verdictOf(done, to, hasRunOut(task.aroseAt)) }
    })
  const unbegun = script.unbegun.map(({ number, plannedAt, title, cause }): Mark => ({
    id: `${number}-unbegun`,
    title: sentence(UNBEGUN, { title, cause }),
    advice: cause,
    rule: null,
    rulebook: null,
    aroseAt: plannedAt,
    dueAt: null,
    doneAt: null,
    verdict: 'others',
  }))
  return [...tasks, ...duties, ...unbegun].toSorted((a, b) => a.aroseAt - b.aroseAt)
}
