import { expect, test } from 'vitest'
import { RECIPES } from './recipes.ts'
import { emptyTally, simulate } from './simulate.ts'

test('MAT-1, MAT-2, HALT-4, BAL-1, BAND-1, CLR-2, LIVE-2: a refusal changes nothing, and any restart gives the same state', async () => {
  const tally = emptyTally()
  for (const seed of [1, 3]) await simulate(seed, 1000, tally)

  // The run must have reached deep, or its invariants prove little.
  expect(tally.accepted.size).toBeGreaterThan(0.85 * Object.keys(RECIPES).length)
  expect([...tally.tradeKinds].toSorted()).toEqual(['balancing', 'continuous', 'fixing', 'tpnr', 'tpr'])
  expect(tally.restarts).toBeGreaterThan(5)
  expect(tally.failedCommits).toBeGreaterThan(5)
})
