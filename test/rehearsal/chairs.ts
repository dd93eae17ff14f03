import { debriefOf } from '#main/rehearsal/debrief/debrief.ts'
import { Flight, type Chore } from '#main/rehearsal/drills/flight.ts'
import type { Plan } from '#main/rehearsal/plan.ts'

export function flyOut(flight: Flight, wants?: (chore: Chore) => boolean) {
  while (!flight.isOver) flight.step(wants)
  return debriefOf(flight)
}

export const goodChair = (plan: Plan) => flyOut(new Flight(plan))

export function idleChair(plan: Plan) {
  const flight = new Flight(plan)
  flight.passTo(plan.briefing!.endsAt)
  return debriefOf(flight)
}

/** Lets the deadline pass on every `nth` chore that is due within the drill, counting from the `first`, and then does it. */
export function lateChair(plan: Plan, first: number, nth: number) {
  const flight = new Flight(plan)
  const seen: string[] = []
  const delayed = new Set<string>()
  const debrief = flyOut(flight, ({ id, dueAt }) => {
    if (dueAt === null || dueAt >= plan.briefing!.endsAt) return true
    if (!seen.includes(id)) seen.push(id)
    if (seen.indexOf(id) % nth !== first) return true
    if (flight.now > dueAt) delayed.add(id)
    return flight.now > dueAt
  })
  return { debrief, delayed }
}
