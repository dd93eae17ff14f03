import { requestDeadline } from '#main/engine/amendments/terms.ts'
import { openDuties } from '#main/engine/duties/reconcile.ts'
import { present } from '#main/engine/invariant.ts'
import type { State } from '#main/engine/state/state.ts'
import { sentence } from '#shared/text/translate.ts'
import { dateOf, SECOND, type Instant } from '#shared/time.ts'
import { sentByMembers, type Actor } from '../actor.ts'
import { INCIDENTS } from '../incidents/index.ts'
import { REAL_PAPER, realPaper } from '../incidents/real-paper.ts'
import { marketActors } from '../market/actors.ts'
import type { Absences } from '../market/members.ts'
import type { Plan, PlannedIncident } from '../plan.ts'
import { BOARD_SCENE, declining } from './board.ts'
import type { Incident } from './incident.ts'
import { IncidentStart, Scene } from './scene.ts'
import { Script, type Situation } from './script.ts'

export const incidentOf = ({ kind, options }: Omit<PlannedIncident, 'at'>): ReturnType<Incident['with']> =>
  (kind === REAL_PAPER ? realPaper : present(INCIDENTS.get(kind), 'a kind of incident')).with(options)

/** The world as it follows from the plan and from what the chair has done. */
export function scriptOf(situation: Situation): Script {
  const { state, plan, now } = situation
  const script = new Script()
  for (const [index, planned] of plan.incidents.entries()) {
    if (planned.at > now) continue
    const [number, incident] = [index + 1, incidentOf(planned)]
    const begunAt = incident.begunAt(new IncidentStart(plan, number), state)
    if (begunAt !== planned.at) script.delays.push({ from: planned.at, to: begunAt ?? now })
    if (begunAt !== undefined && begunAt <= now) incident.write(new Scene(situation, script, number, begunAt))
    else if (incident.needs && planned.at <= state.now) {
      const { title, needs } = incident
      const isWaiting = dateOf(now) === dateOf(planned.at) && !incident.unfit(state, now)
      const cause = incident.unfit(state, planned.at) ?? needs
      script.unbegun.push({ number, plannedAt: planned.at, title: sentence(title), cause, isWaiting })
    }
  }
  declining(new Scene(situation, script, BOARD_SCENE, plan.startsAt))
  return script
}

const firstAfter = (times: Instant[], after: Instant): Instant => Math.min(...times.filter((at) => at > after))

/** When the RIF's last trade will be old enough to hand over (CLR-1), if that is owed. */
function handOverFrom(state: State): Instant {
  const isOwed = openDuties(state).some(({ kind, values }) => kind === 'hand-over' && values.market === 'RIF')
  const last = isOwed ? [...state.openTrades.values()].at(-1)?.trade : undefined
  return last ? requestDeadline(state, last.at) + SECOND : Infinity
}

/** Everybody in a rehearsal but the chair. Only `nextNotableAt` calls `situationAt`, so it may be slow. */
export function worldOf(
  plan: Plan,
  situationAt?: (state: State, now: Instant) => Situation,
  market = (absences: Absences): Actor[] => marketActors(plan, absences),
): Actor[] {
  const scheduled = plan.incidents.map((planned, index) => ({
    planned: new IncidentStart(plan, index + 1),
    incident: incidentOf(planned),
  }))
  const times = [...plan.incidents.map(({ at }) => at), plan.briefing?.endsAt ?? Infinity]
  const waiting = scheduled.filter(({ incident }) => incident.needs)
  const incidents: Actor = {
    nextAt: (_, after) => firstAfter([...times, ...waiting.map(({ planned }) => planned.nextTry(after))], after),
    nextNotableAt(state, after) {
      const letters = situationAt ? scriptOf(situationAt(state, after)).letters : []
      const tries = waiting
        .map(({ planned, incident }) => ({ incident, at: planned.nextTry(after), number: planned.number }))
        .filter(
          ({ incident, at, number }) => at < Infinity && incident.isDue(new IncidentStart(plan, number, at), state),
        )
      return firstAfter([...times, handOverFrom(state), ...[...letters, ...tries].map(({ at }) => at)], after)
    },
    *act(state, at) {
      const wait = { command: { cmd: 'wait' }, sender: null } as const
      if (times.includes(at)) yield wait
      for (const { planned, incident } of scheduled) {
        const start = new IncidentStart(plan, planned.number, at)
        if (!planned.isTry(at)) continue
        yield* sentByMembers(incident.goOn(start, state))
        if (!incident.isDue(start, state)) continue
        if (state.now < at) yield wait
        yield* sentByMembers(incident.begin(start, state))
      }
    },
  }
  return [
    incidents,
    ...market((state) => scheduled.flatMap(({ planned, incident }) => incident.absences(planned, state))),
  ]
}
