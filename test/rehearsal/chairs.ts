import { debriefOf } from '#main/rehearsal/debrief/debrief.ts'
import { DrillRun, type OpenTask } from '#main/rehearsal/drills/drill-run.ts'
import type { Plan } from '#main/rehearsal/plan.ts'

export function runToEnd(drillRun: DrillRun, wants?: (task: OpenTask) => boolean) {
  while (!drillRun.isOver) drillRun.step(wants)
  return debriefOf(drillRun)
}

export function idleChair(plan: Plan) {
  const drillRun = new DrillRun(plan)
  drillRun.passTo(plan.briefing!.endsAt)
  return debriefOf(drillRun)
}

/** Lets the deadline pass on every `nth` task that is due within the drill, counting from the `first`, and then does it. */
export function lateChair(plan: Plan, first: number, nth: number) {
  const drillRun = new DrillRun(plan)
  const seen: string[] = []
  const delayed = new Set<string>()
  const debrief = runToEnd(drillRun, ({ id, dueAt }) => {
    if (dueAt === null || dueAt >= plan.briefing!.endsAt) return true
    if (!seen.includes(id)) seen.push(id)
    if (seen.indexOf(id) % nth !== first) return true
    if (drillRun.now > dueAt) delayed.add(id)
    return drillRun.now > dueAt
  })
  return { debrief, delayed }
}
