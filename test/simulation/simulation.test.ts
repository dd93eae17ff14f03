import { expect, test } from 'vitest'
import { RECIPES } from './recipes.ts'
import { emptyTally, simulate, type Tally } from './simulate.ts'

const MOST_SEEDS = 10
const TRADE_KINDS = ['balancing', 'continuous', 'fixing', 'tpnr', 'tpr']
const MISHAPS = [
  'snapshot failed',
  'snapshot spoilt',
  'mirror unplugged',
  'mirror cut off',
  'mirror damaged',
  'mirror restored',
  'backup unplugged',
  'backup damaged',
  'backup restored',
]

/** The run must reach deep, or its invariants prove little. */
function notReached({ accepted, tradeKinds, mishaps, restarts, failedCommits, bandChecks }: Tally) {
  return [
    accepted.size <= 0.85 * Object.keys(RECIPES).length && 'most commands',
    restarts <= 5 && 'restarts',
    failedCommits <= 5 && 'failed commits',
    bandChecks === 0 && 'a future’s trade in a rehearsal',
    ...['amendment.record', 'amendment.withdraw'].filter((command) => !accepted.has(command)),
    ...TRADE_KINDS.filter((kind) => !tradeKinds.has(kind)),
    ...MISHAPS.filter((mishap) => !mishaps.has(mishap)),
  ].filter(Boolean)
}

test(
  'MAT-1, MAT-2, HALT-4, BAL-1, BAND-1, CLR-2, LIVE-2, LIVE-8: a refusal changes nothing, and any restart or restore gives the same state',
  { timeout: 600_000 },
  async () => {
    const tally = emptyTally()
    // Live venues and rehearsals take turns. A new recipe changes what each seed reaches, so their number is not fixed.
    const isEnough = () => notReached(tally).length === 0
    for (let seed = 1; seed <= MOST_SEEDS && !isEnough(); seed++) await simulate(seed, 1000, tally, isEnough)
    expect(notReached(tally)).toEqual([])
  },
)
