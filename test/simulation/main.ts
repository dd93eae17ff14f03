import { randomInt } from 'node:crypto'
import { parseArgs } from 'node:util'
import { survivesKills } from '../store/kills.ts'
import { RECIPES } from './recipes.ts'
import { emptyTally, simulate } from './simulate.ts'

const { values } = parseArgs({
  options: {
    seed: { type: 'string' },
    seeds: { type: 'string', default: '100' },
    kills: { type: 'string', default: '200' },
    steps: { type: 'string', default: '2000' },
  },
})
const first = values.seed === undefined ? randomInt(1e9) : Number(values.seed)
const tally = emptyTally()

for (let seed = first; seed < first + Number(values.seeds); seed++) {
  await simulate(seed, Number(values.steps), tally)
  console.log(`Seed ${seed} held.`)
}
const accepted = tally.accepted.values().reduce((sum, count) => sum + count, 0)
console.log(`${accepted} commands accepted, ${tally.restarts} restarts, ${tally.failedCommits} failed commits.`)
console.log(`Survived: ${Array.from(tally.mishaps, ([mishap, count]) => `${mishap} ${count}`).join(', ')}.`)
console.log(
  `Never accepted: ${Object.keys(RECIPES)
    .filter((name) => !tally.accepted.has(name))
    .join(', ')}`,
)

const acknowledged = await survivesKills(Number(values.kills), first)
console.log(`${values.kills} kills lost none of ${acknowledged} acknowledged commands.`)
