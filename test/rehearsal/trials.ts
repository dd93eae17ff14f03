import assert from 'node:assert/strict'
import { DrillRun } from '#main/rehearsal/drills/drill-run.ts'
import { shippedDrills } from '#main/rehearsal/drills/library.ts'
import { SURPRISES } from '#main/rehearsal/incidents/surprises.ts'
import type { VenueModel } from '#main/rehearsal/market/model.ts'
import { freePlan, type Plan } from '#main/rehearsal/plan.ts'
import { SeededRandom } from '#main/rehearsal/random.ts'
import { foundedState } from '#main/rehearsal/simulation.ts'
import { incidentOf, scriptOf } from '#main/rehearsal/world/world.ts'
import { tellCommand } from '#shared/story/index.ts'
import { nameField } from '#shared/text/field-names.ts'
import { addDays, dateOf, HOUR, instantAt, MINUTE, timeOfDay } from '#shared/time.ts'
import { carelessChair } from './careless-chair.ts'
import { runToEnd } from './chairs.ts'

/** Every incident takes place, and a good chair has full marks and nothing refused. */
export function assertGoodChairPasses(plan: Plan): DrillRun {
  const good = new DrillRun(plan)
  const { result, refusals, marks, mistakes } = runToEnd(good)
  const slips = marks.filter(({ verdict }) => verdict === 'late' || verdict === 'missed')
  assert.deepEqual(
    [...slips, ...mistakes].map(({ title }) => title.finished.en),
    [],
  )
  assert.deepEqual(
    refusals.map(({ refusal }) => refusal.reason),
    [],
  )
  assert.deepEqual(
    scriptOf(good).unbegun.map(({ cause }) => cause.finished.en),
    [],
  )
  assert.deepEqual([result.grade, result.score, result.onTime > 0], ['passed', 100, true])
  for (const [index, { kind, at }] of plan.incidents.entries()) {
    const isItsOwn = ({ id, aroseAt }: (typeof marks)[number]) =>
      kind === 'balancing' ? aroseAt === at : id.startsWith(`${index + 1}-`)
    assert.ok(marks.some(isItsOwn), `${kind} did not take place`)
  }
  return good
}

/** One invented decision or misread field fails the drill, and is the only thing that the debrief holds against it. */
export function assertCarelessChairFails(plan: Plan, good: DrillRun): void {
  const { debrief, slip } = carelessChair(plan, good.sentCommands(), plan.seed)
  const { grade, late, missed } = debrief.result
  const told = debrief.mistakes.map(({ title }) => title.finished.en)
  const shown = JSON.stringify({ slip, told, late, missed })
  // Misread hours also leave the true ones unrecorded.
  const undone = slip.field === 'end' ? 1 : 0
  assert.deepEqual([grade, late, missed, debrief.mistakes.map(({ at }) => at)], ['failed', 0, undone, [slip.at]], shown)
  assert.ok(told[0]!.includes(tellCommand({ cmd: slip.command.cmd }).finished.en), shown)
  const fields = told[0]!.match(/“[^”]+”(?= recorded)/g) ?? []
  assert.deepEqual([...fields], slip.field ? [`“${nameField(slip.field)!.en}”`] : [], shown)
}

const HOURS_NEEDED: Record<string, number> = { 'long-fault': 30, shortfall: 6, outage: 7, 'below-minimum': 7 }

/** A rehearsal into which a surprise is injected, on the venue's first day that takes it, at a time that the seed draws. */
export function injectedPlan(model: VenueModel, surprise: string, seed: string): Plan {
  const { kind, options } = SURPRISES.get(surprise)!
  const first = model.founding?.from ?? '2017-06-19'
  const state = foundedState(freePlan(seed, { mood: 'calm', from: first }, 0, model), first)
  const timesOn = (date: string) =>
    Array.from({ length: 30 }, (_, step) => instantAt(date, timeOfDay(8, 7)) + step * 10 * MINUTE).filter(
      (at) => !incidentOf({ kind, options }).unfit(state, at),
    )
  const times = Array.from({ length: 7 }, (_, day) => timesOn(addDays(first, day))).find(({ length }) => length > 0)
  const at = new SeededRandom(seed, surprise).pick(times!)
  const startsAt = at - MINUTE
  const endsAt = at + (HOURS_NEEDED[kind] ?? 2) * HOUR
  return {
    ...freePlan(seed, { mood: 'calm', from: dateOf(at) }, startsAt, model),
    // The scripted chair plays up to a briefing's end.
    briefing: { ...shippedDrills().drills[0]!.briefing, id: surprise, startsAt, endsAt },
    incidents: [{ kind, options, at }],
  }
}
