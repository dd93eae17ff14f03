import { debriefOf } from '#main/rehearsal/debrief/debrief.ts'
import { planOf } from '#main/rehearsal/drills/drill.ts'
import { DrillRun } from '#main/rehearsal/drills/drill-run.ts'
import { shippedDrills } from '#main/rehearsal/drills/library.ts'
import { readDrill } from '#main/rehearsal/drills/read-drill.ts'
import { scriptOf } from '#main/rehearsal/world/world.ts'
import { MINUTE } from '#shared/time.ts'

export function shippedPlan(id: string, seed: string) {
  const plan = planOf(
    shippedDrills().drills.find(({ briefing }) => briefing.id === id)!,
    seed,
  )
  return { ...plan, weather: { ...plan.weather, mood: 'calm' as const } }
}

/** A drill at the moment of its incident. */
export function drillRunIn(id: string, options: object = {}, seed = 'world') {
  const plan = shippedPlan(id, seed)
  const incident = plan.incidents[0]!
  Object.assign(incident.options, options)
  const drillRun = new DrillRun(plan)
  drillRun.passTo(incident.at)
  return drillRun
}

/** An instructor's drill, at its start. */
export function drillRunOf(date: string, start: string, end: string, ...incidents: object[]) {
  const drill = { title: 'a', summary: 'b', briefing: 'c', date, start, end, incidents }
  return new DrillRun(planOf(readDrill('own.json', Buffer.from(JSON.stringify(drill))), 'world'))
}

export const letters = (drillRun: DrillRun) => scriptOf(drillRun).letters.filter(({ at }) => at <= drillRun.now)
export const subjects = (drillRun: DrillRun) => letters(drillRun).map(({ subject }) => subject.finished.en)
export const mistakes = (drillRun: DrillRun) => debriefOf(drillRun).mistakes.map(({ title }) => title.finished.en)
export const wait = (drillRun: DrillRun, minutes: number) => drillRun.passTo(drillRun.now + minutes * MINUTE)
