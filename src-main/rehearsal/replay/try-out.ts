import { openDuties } from '#main/engine/duties/reconcile.ts'
import { copyState } from '#main/engine/state/copy.ts'
import type { VenueReader } from '#main/store/venue-reader.ts'
import { Problem } from '#shared/problem.ts'
import type { Mark } from '#shared/rehearsal/debrief.ts'
import { m } from '#shared/text/message.ts'
import { MINUTE } from '#shared/time.ts'
import { dutyId, marksOf } from '../debrief/marks.ts'
import { DrillRun } from '../drills/drill-run.ts'
import type { Plan } from '../plan.ts'
import { dutyKey, type Script } from '../world/script.ts'
import { scriptOf, worldOf } from '../world/world.ts'
import { replayedMarket } from './actors.ts'
import type { Asked } from './replay-plan.ts'

/** An incident that shows later than this before the end could be sat out. */
const LEAST_EXAM_MINUTES = 15

const TEXT = {
  never: m(
    '“{title}” would never happen on this day’s orders. {cause}',
    'Przy zleceniach z tego dnia zdarzenie „{title}” w ogóle by nie nastąpiło. {cause}',
  ),
  tooLate: m(
    '“{title}” would show only at {at}. An exam must go on for at least {least} minutes after that.',
    'Zdarzenie „{title}” ujawniłoby się dopiero {at}. Egzamin musi trwać jeszcze co najmniej {least} minut.',
  ),
  unwinnable: m(
    'Even a faultless chair could not do this by {end}: “{duty}”. Finish later, or choose another incident or time.',
    'Nawet bezbłędny przewodniczący nie wykonałby tego do {end}: „{duty}”. Zakończ później albo wybierz inne zdarzenie lub godzinę.',
  ),
}

/** The real day's own duties may need what only a person can decide, so they are not counted. */
function missedForIncidents(run: DrillRun, script: Script): Mark | undefined {
  const duties = openDuties(run.state).filter(({ kind, subject }) => script.solutions.has(dutyKey(kind, subject)))
  const own = new Set([...script.tasks.map(({ id }) => id), ...duties.map(dutyId)])
  return marksOf(run, script).find(({ id, verdict }) => verdict === 'missed' && own.has(id))
}

/** Has the good scripted chair sit a replay on a copy, and throws a problem if its incidents would make no fair test. */
export function tryOutReplay(
  { state, settings }: Pick<VenueReader, 'state' | 'settings'>,
  plan: Plan,
  { incidents, isExam }: { incidents: readonly Asked[]; isExam?: boolean },
  onProgress: (share: number) => void,
): void {
  if (!plan.briefing || incidents.length === 0) return
  const { startsAt, endsAt } = plan.briefing
  const run = new DrillRun(plan, {
    state: copyState(state),
    worldOf: (own) => worldOf(own, undefined, replayedMarket(settings)),
  })
  while (!run.isOver) {
    run.step()
    onProgress((run.now - startsAt) / (endsAt - startsAt))
  }
  const script = scriptOf(run)
  for (const [index, { title, at: plannedAt }] of incidents.entries()) {
    const unbegun = script.unbegun.find(({ number }) => number === index + 1)
    if (unbegun) throw new Problem(TEXT.never, { title, cause: unbegun.cause })
    const letters = script.letters.filter(({ id }) => id.startsWith(`${index + 1}-`))
    const at = letters.length > 0 ? Math.min(...letters.map((letter) => letter.at)) : plannedAt
    if (isExam && at > endsAt - LEAST_EXAM_MINUTES * MINUTE)
      throw new Problem(TEXT.tooLate, { title, at: { dateTime: at }, least: LEAST_EXAM_MINUTES })
  }
  const missed = missedForIncidents(run, script)
  if (missed) throw new Problem(TEXT.unwinnable, { duty: missed.title, end: { dateTime: endsAt } })
}
