import assert from 'node:assert/strict'
import { execute } from '#main/engine/engine.ts'
import { History } from '#main/engine/state/history.ts'
import { createState, type State } from '#main/engine/state/state.ts'
import { previewOn } from '#main/service/commands/preview.ts'
import { printGrosze } from '#shared/money.ts'
import { instantAt, timeOfDay } from '#shared/time.ts'
import { TODAY } from './age-files.ts'
import { MEMBERS, openingOn } from './aged-venue.ts'

const AT = instantAt(TODAY, timeOfDay(12))
const LEAST_MS = 300

function venueWith(restingOrders: number): State {
  const state = createState(new History())
  const run = (command: object) => assert.equal(execute(state, command, AT).refusal, null)
  for (const command of [{ cmd: 'venue.open', seed: 'age' }, ...openingOn(TODAY)]) run(command)
  for (let number = 0; number < restingOrders; number++) {
    const [member, price] = [MEMBERS[number % MEMBERS.length], printGrosze(25_00 + (number % 200))]
    run({ cmd: 'order.place', member, id: `o${number}`, instrument: 'PMOZE_A', side: 'buy', quantity: 1000, price })
  }
  return state
}

function meanMs(state: State, command: object): number {
  const started = performance.now()
  let count = 0
  for (; performance.now() - started < LEAST_MS; count++) assert.ok(previewOn(state, command, AT, null).ok)
  return (performance.now() - started) / count
}

const newMembers = (count: number) => ({
  cmd: 'batch',
  commands: Array.from({ length: count }, (_, number) => ({
    cmd: 'member.add',
    id: `N${number}`,
    name: `Nowa ${number} S.A.`,
  })),
})

/** For each round, the milliseconds of the large case and of the small, which take turns after a round to warm up. */
export function previews(rounds: number): Record<'suspension' | 'members', number[][]> {
  const inRounds = (round: () => number[]) => Array.from({ length: rounds + 1 }, round).slice(1)
  const suspension = { cmd: 'trading.suspend', id: 'Z', market: 'RPM', ground: 'technical', reason: 'Awaria' }
  const [books, empty, batches] = [[100_000, 10_000].map(venueWith), venueWith(0), [10_000, 1000].map(newMembers)]
  return {
    suspension: inRounds(() => books.map((state) => meanMs(state, suspension))),
    members: inRounds(() => batches.map((batch) => meanMs(empty, batch))),
  }
}
