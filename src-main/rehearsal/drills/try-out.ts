import { setImmediate as nextTurn } from 'node:timers/promises'
import { isDeepStrictEqual } from 'node:util'
import type { State } from '#main/engine/state/state.ts'
import { tellScenarioRefusal } from '#shared/refusals/index.ts'
import { debriefOf } from '../debrief/debrief.ts'
import type { VenueModel } from '../market/model.ts'
import { incidentOf, scriptOf } from '../world/world.ts'
import { eachChoiceIn, planOf, type Drill, type DrillIncident } from './drill.ts'
import { DrillRun } from './drill-run.ts'
import { planOn } from './fitting.ts'
import { unknownNameIn } from './known-names.ts'
import { DrillProblem, FAULTS } from './problems.ts'

const SEED = 'try-out'

function requireFit(file: string, { kind, lineOf, times, options }: DrillIncident, state: State): void {
  for (const chosen of eachChoiceIn(options)) {
    const incident = incidentOf({ kind, options: chosen })
    for (const at of times) {
      const cause = incident.unfit(state, at)
      if (cause) throw new DrillProblem(file, lineOf([]), FAULTS.unfit, { at: { dateTime: at }, cause })
    }
  }
}

function requireAllHappened({ file, incidents }: Drill, drillRun: DrillRun): void {
  const [unbegun] = scriptOf(drillRun).unbegun
  if (unbegun) {
    const line = incidents[unbegun.number - 1]?.lineOf([]) ?? 1
    throw new DrillProblem(file, line, FAULTS.never, { cause: unbegun.cause })
  }
  for (const [index, { options }] of drillRun.plan.incidents.entries()) {
    const commands: unknown[] = Array.isArray(options.commands) ? options.commands : []
    const refusals = commands.map(
      (command) => drillRun.refusedActs.find((act) => isDeepStrictEqual(act.command, command))?.outcome.refusal,
    )
    const [first] = refusals
    if (!first || !refusals.every(Boolean)) continue
    const line = incidents[index]?.lineOf(['commands', 0]) ?? 1
    throw new DrillProblem(file, line, FAULTS.never, { cause: tellScenarioRefusal(first) })
  }
}

function requirePassed({ file, incidents }: Drill, drillRun: DrillRun): void {
  const { marks, mistakes } = debriefOf(drillRun)
  const failure = marks.find(({ verdict }) => verdict === 'late' || verdict === 'missed')
  const duty = (failure ?? mistakes[0])?.title
  if (!duty) return
  const line = (incidents[Number.parseInt(failure?.id ?? '') - 1] ?? incidents[0])?.lineOf([]) ?? 1
  throw new DrillProblem(file, line, FAULTS.unwinnable, { duty })
}

/** On the sample venue, unless the drill names what only the instructor's own has. */
function runOf(drill: Drill, ownVenue: () => VenueModel | undefined): DrillRun {
  const plan = planOf(drill, SEED)
  const problem = unknownNameIn(drill, plan)
  const model = problem && ownVenue()
  if (model) return new DrillRun(planOn(model, drill, SEED))
  if (problem) throw problem
  const drillRun = new DrillRun(plan)
  for (const incident of drill.incidents) requireFit(drill.file, incident, drillRun.state)
  return drillRun
}

/** Has a good scripted chair play a drill once, and throws a problem if an incident does not happen or that chair fails. */
export async function tryOut(drill: Drill, ownVenue: () => VenueModel | undefined = () => undefined): Promise<void> {
  const drillRun = runOf(drill, ownVenue)
  while (!drillRun.isOver) {
    drillRun.step()
    await nextTurn()
  }
  requireAllHappened(drill, drillRun)
  requirePassed(drill, drillRun)
}
