import { describe, expect, test } from 'vitest'
import { planOf } from '#main/rehearsal/drills/drill.ts'
import { shippedDrills } from '#main/rehearsal/drills/library.ts'
import { idleChair, lateChair } from './chairs.ts'
import { assertCarelessChairFails, assertGoodChairPasses } from './trials.ts'

const { drills, problems } = shippedDrills()
const SEED = process.env.PARKIET_DRILL_SEED ?? 'three chairs'
/** The careless chair plays these in `npm run simulate`. */
const LONG = new Set(['ordinary-close', 'longer-than-12-hours', 'bad-day'])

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
      const good = assertGoodChairPasses(plan)
      if (!LONG.has(drill.briefing.id)) assertCarelessChairFails(plan, good)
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
