import { requestDeadline } from '#main/engine/amendments/terms.ts'
import { openDuties } from '#main/engine/duties/reconcile.ts'
import { present } from '#main/engine/invariant.ts'
import type { State } from '#main/engine/state/state.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { dateOf, SECOND, type Instant } from '#shared/time.ts'
import { sentByMembers, type Actor } from '../actor.ts'
import { INCIDENTS } from '../incidents/index.ts'
import { marketActors } from '../market/actors.ts'
import type { Plan, PlannedIncident } from '../plan.ts'
import type { Incident } from './incident.ts'
import { IncidentStart, Scene } from './scene.ts'
import { Script, type Situation } from './script.ts'

const UNWARRANTED = {
  title: m('Suspension {id} was not what the situation called for', 'Zawieszenie {id} nie odpowiadało sytuacji'),
  advice: m(
    'Suspend only while there is a cause, and then the whole market that it touches. One entered in error is retracted as such.',
    'Zawieszaj obrót tylko wtedy, gdy trwa przyczyna, i na całym rynku, którego ona dotyczy. Zawieszenie wpisane przez pomyłkę oznacz jako omyłkowe.',
  ),
}

export const incidentOf = ({ kind, options }: Omit<PlannedIncident, 'at'>): ReturnType<Incident['with']> =>
  present(INCIDENTS.get(kind), 'a kind of incident').with(options)

/** The world as it follows from the plan and from what the chair has done. */
export function scriptOf(situation: Situation): Script {
  const { state, plan, now } = situation
  const script = new Script()
  for (const [index, planned] of plan.incidents.entries())
    if (planned.at <= now) incidentOf(planned).write(new Scene(situation, script, index + 1, planned.at))

  // Outside a drill the chair is free to try anything.
  for (const { id, imposed, retractedFor } of plan.briefing
    ? state.records.suspensions.onDates(dateOf(plan.startsAt), state.today)
    : []) {
    if (script.warranted.has(id) || retractedFor !== null) continue
    const { title, advice } = UNWARRANTED
    script.mistakes.push({
      at: imposed.at,
      title: sentence(title, { id }),
      advice: sentence(advice),
      rule: 'HALT-1',
      rulebook: null,
    })
  }
  return script
}

const firstAfter = (times: Instant[], after: Instant): Instant => Math.min(...times.filter((at) => at > after))

/** When the RIF's last trade will be old enough to hand over (CLR-1), if that is owed. */
function handOverFrom(state: State): Instant {
  const isOwed = openDuties(state).some(({ kind, values }) => kind === 'hand-over' && values.market === 'RIF')
  const last = isOwed ? [...state.openTrades.values()].at(-1) : undefined
  return last ? requestDeadline(state, last.trade.at) + SECOND : Infinity
}

/** Everybody in a rehearsal but the chair. Only `nextNotableAt` calls `situationAt`, so it may be slow. */
export function worldOf(plan: Plan, situationAt?: (state: State, now: Instant) => Situation): Actor[] {
  const scheduled = plan.incidents.map((planned, index) => ({
    start: new IncidentStart(plan, index + 1, planned.at),
    incident: incidentOf(planned),
  }))
  const times = [...plan.incidents.map(({ at }) => at), plan.briefing?.endsAt ?? Infinity]
  const incidents: Actor = {
    nextAt: (_, after) => firstAfter(times, after),
    nextNotableAt(state, after) {
      const letters = situationAt ? scriptOf(situationAt(state, after)).letters : []
      return firstAfter([...times, handOverFrom(state), ...letters.map(({ at }) => at)], after)
    },
    *act(state, at) {
      yield { command: { cmd: 'wait' }, sender: null }
      for (const { start, incident } of scheduled)
        if (start.at === at) yield* sentByMembers(incident.begin(start, state))
    },
  }
  const absences = scheduled.flatMap(({ start, incident }) => incident.absences(start))
  return [incidents, ...marketActors(plan, () => absences)]
}
