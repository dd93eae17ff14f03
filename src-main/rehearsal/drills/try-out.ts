import { setImmediate as nextTurn } from 'node:timers/promises'
import type { State } from '#main/engine/state/state.ts'
import { debriefOf } from '../debrief/debrief.ts'
import { incidentOf } from '../world/world.ts'
import { eachChoiceIn, planOf, type Drill, type DrillIncident } from './drill.ts'
import { DrillRun } from './drill-run.ts'
import { DrillProblem, FAULTS } from './problems.ts'

function requireFit(file: string, { kind, line, times, options }: DrillIncident, state: State): void {
  for (const chosen of eachChoiceIn(options)) {
    const incident = incidentOf({ kind, options: chosen })
    for (const at of times) {
      const cause = incident.unfit(state, at)
      if (cause) throw new DrillProblem(file, line, FAULTS.unfit, { at: { dateTime: at }, cause })
    }
  }
}

/** Has a good scripted chair play a drill once, and throws a problem if an incident cannot happen or that chair fails. */
export async function tryOut(file: string, drill: Drill): Promise<void> {
  const drillRun = new DrillRun(planOf(drill, 'try-out'))
  for (const incident of drill.incidents) requireFit(file, incident, drillRun.state)
  while (!drillRun.isOver) {
    drillRun.step()
    await nextTurn()
  }
  const { marks, mistakes } = debriefOf(drillRun)
  const failure = marks.find(({ verdict }) => verdict === 'late' || verdict === 'missed')
  const duty = (failure ?? mistakes[0])?.title
  if (!duty) return
  const line = drill.incidents[Number.parseInt(failure?.id ?? '') - 1]?.line ?? drill.incidents[0]?.line ?? 1
  throw new DrillProblem(file, line, FAULTS.unwinnable, { duty })
}
