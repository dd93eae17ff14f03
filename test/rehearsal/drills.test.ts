import { describe, expect, test } from 'vitest'
import { planOf } from '#main/rehearsal/drills/drill.ts'
import { shippedDrills } from '#main/rehearsal/drills/library.ts'
import { DrillRun } from '#main/rehearsal/drills/drill-run.ts'
import { tellCommand } from '#shared/story/index.ts'
import { nameField } from '#shared/text/field-names.ts'
import { carelessChair } from './careless-chair.ts'
import { idleChair, lateChair, runToEnd } from './chairs.ts'

const { drills, problems } = shippedDrills()
const SEED = process.env.PARKIET_DRILL_SEED ?? 'three chairs'

test('at least twelve drills ship, all readable, and a seed varies each one that has incidents', () => {
  expect(problems).toEqual([])
  expect(drills.length).toBeGreaterThanOrEqual(12)
  for (const drill of drills.filter(({ incidents }) => incidents.length > 0)) {
    const plans = ['1', '2', '3', '4', '5', '6'].map((seed) => JSON.stringify(planOf(drill, seed).incidents))
    expect(new Set(plans).size, drill.briefing.id).toBeGreaterThan(1)
  }
})

describe.each(drills.map((drill) => [`${drill.briefing.rules.join(' ')}: ${drill.briefing.id}`, drill] as const))(
  '%s',
  (_, drill) => {
    const plan = planOf(drill, SEED)

    test('a good chair passes, and one who invents a decision or misreads a field fails for exactly that', () => {
      const good = new DrillRun(plan)
      const { result, refusals, marks } = runToEnd(good)
      expect(result).toMatchObject({ grade: 'passed', score: 100, late: 0, missed: 0, mistakes: 0 })
      expect(result.onTime).toBeGreaterThan(1)
      expect(refusals).toEqual([])
      for (const [index, { kind }] of plan.incidents.entries()) {
        const isItsOwn = (mark: (typeof marks)[number]) =>
          kind === 'balancing' ? mark.aroseAt === plan.incidents[index]?.at : mark.id.startsWith(`${index + 1}-`)
        expect(marks.some(isItsOwn), `${kind} took place`).toBe(true)
      }

      const { debrief, slip } = carelessChair(plan, good.sentCommands(), SEED)
      expect(debrief.result).toMatchObject({ grade: 'failed', late: 0, missed: 0 })
      expect(debrief.mistakes.map(({ at }) => at), JSON.stringify(slip)).toEqual([slip.at])
      const told = debrief.mistakes[0]!.title.finished.en
      expect(told).toContain(tellCommand({ cmd: slip.command.cmd }).finished.en)
      expect(told.match(/“[^”]+”(?= recorded)/g) ?? []).toEqual(slip.field ? [`“${nameField(slip.field)!.en}”`] : [])
    })

    test('an idle chair fails', () => {
      expect(idleChair(plan).result).toMatchObject({ grade: 'failed', score: 0, onTime: 0 })
    })

    test('a late chair is marked late on exactly the duties that it delayed', () => {
      const { debrief, delayed } = lateChair(plan, 0, 3)
      expect(delayed.size).toBeGreaterThan(0)
      expect(new Set(debrief.marks.filter(({ verdict }) => verdict === 'late').map(({ id }) => id))).toEqual(delayed)
      expect(debrief.result).toMatchObject({ grade: 'late', missed: 0, mistakes: 0 })
    })
  },
)
