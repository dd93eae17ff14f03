import { planOn } from '#main/rehearsal/drills/fitting.ts'
import { shippedDrills } from '#main/rehearsal/drills/library.ts'
import { SURPRISES } from '#main/rehearsal/incidents/surprises.ts'
import { modelOf, SAMPLE_MODEL } from '#main/rehearsal/market/model.ts'
import type { Plan } from '#main/rehearsal/plan.ts'
import { tradedOtherVenue } from './other-venue.ts'
import { assertCarelessChairFails, assertGoodChairPasses, injectedPlan } from './trials.ts'

/** Has a good and a careless chair play every drill and surprise on two venues, and yields what went wrong in each. */
export function* sweepDrills(seed: string): Generator<{ name: string; fault?: string }> {
  const venues = { other: modelOf(tradedOtherVenue().state, { names: 'invented' }), sample: SAMPLE_MODEL }
  function tried(name: string, planned: () => Plan) {
    try {
      const plan = planned()
      assertCarelessChairFails(plan, assertGoodChairPasses(plan))
      return { name }
    } catch (error) {
      return { name, fault: String(error) }
    }
  }
  for (const [venue, model] of Object.entries(venues)) {
    for (const surprise of SURPRISES.keys())
      yield tried(`Injected ${surprise} on the ${venue} venue`, () => injectedPlan(model, surprise, seed))
    for (const drill of shippedDrills().drills)
      yield tried(`Drill ${drill.briefing.id} on the ${venue} venue`, () => planOn(model, drill, seed))
  }
}
