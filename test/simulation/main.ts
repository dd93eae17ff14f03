import { randomInt } from 'node:crypto'
import { parseArgs } from 'node:util'
import { sweepDrills } from '../rehearsal/sweep.ts'
import { survivesKills } from '../store/kills.ts'
import { RECIPES } from './recipes.ts'
import { emptyTally, simulate } from './simulate.ts'

const { values } = parseArgs({
  options: {
    seed: { type: 'string' },
    seeds: { type: 'string', default: '100' },
    kills: { type: 'string', default: '200' },
    drills: { type: 'string', default: '3' },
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

for (let seed = first; seed < first + Number(values.drills); seed++) {
  const tried = [...sweepDrills(String(seed))]
  const failed = tried.filter(({ fault }) => fault)
  for (const { name, fault } of failed) console.error(`${name}: ${fault}`)
  if (failed.length > 0)
    throw new Error(`Repeat with: npm run simulate -- --seed ${seed} --seeds 0 --drills 1 --kills 0`)
  console.log(`Seed ${seed}: a good chair passed ${tried.length} drills and incidents, and a careless one failed each.`)
}

const acknowledged = await survivesKills(Number(values.kills), first)
console.log(`${values.kills} kills lost none of ${acknowledged} acknowledged commands.`)
