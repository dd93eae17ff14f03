import { setImmediate as nextTurn } from 'node:timers/promises'
import { debriefOf } from '../debrief/debrief.ts'
import { incidentOf } from '../world/world.ts'
import { planOf, type Drill } from './drill.ts'
import { Flight } from './flight.ts'
import { DrillProblem, FAULTS } from './problems.ts'

/** Has a good scripted chair play a drill once, and throws a problem if an incident cannot happen or that chair fails. */
export async function tryOut(file: string, drill: Drill): Promise<void> {
  const flight = new Flight(planOf(drill, 'try-out'))
  for (const { kind, line, times, options } of drill.incidents) {
    const usual = Object.fromEntries(Object.entries(options).map(([name, [first]]) => [name, first]))
    for (const at of times) {
      const cause = incidentOf({ kind, at, options: usual }).unfit(flight.state, at)
      if (cause) throw new DrillProblem(file, line, FAULTS.unfit, { at: { dateTime: at }, cause: { finished: cause } })
    }
  }
  while (!flight.isOver) {
    flight.step()
    await nextTurn()
  }
  const { marks, mistakes } = debriefOf(flight)
  const failure = marks.find(({ verdict }) => verdict === 'late' || verdict === 'missed')
  const duty = (failure ?? mistakes[0])?.title
  if (!duty) return
  const line = drill.incidents[Number.parseInt(failure?.id ?? '') - 1]?.line ?? drill.incidents[0]?.line ?? 1
  throw new DrillProblem(file, line, FAULTS.unwinnable, { duty })
}
