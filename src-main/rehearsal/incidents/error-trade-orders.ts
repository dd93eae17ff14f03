import { dynamicBand, largestOrder, referenceOf, staticBand } from '#main/engine/futures/bands.ts'
import { findOrder } from '#main/engine/state/lookup.ts'
import type { Instrument, State } from '#main/engine/state/state.ts'
import type { CommandInput, InputOf } from '#shared/commands/index.ts'
import { printGrosze } from '#shared/money.ts'
import type { Order } from '#shared/records/trading.ts'
import { accountToName } from '../market/accounts.ts'
import { tradersIn } from '../market/cast.ts'
import { idAt } from '../market/orders.ts'
import { within } from '../market/prices.ts'
import { withdrawAll } from '../market/shock.ts'
import type { IncidentStart } from '../world/scene.ts'
import { contractFor } from './instruments.ts'

/** The last buyer is too small to stand in the way of consent (ERR-6); the first is not. `depth` is into the dynamic band. */
const BIDS = [
  { depth: 0.17, least: 10, most: 14 },
  { depth: 0.4, least: 6, most: 9 },
  { depth: 0.67, least: 1, most: 3 },
]
export const PARTIES = BIDS.length + 1
/** Of fewer contracts, even one is more than consent can do without. */
const SMALLEST_ORDER = 5
/** The mistyped limit, as a share of the price. */
const SLIP = 0.94

const idOf = ({ plannedAt }: IncidentStart): string => `${idAt(plannedAt)}E`

/** The first is the one to mistype. */
const membersOf = (start: IncidentStart): string[] =>
  start.random('parties').shuffled(tradersIn(start.cast, 'RIF').map(({ id }) => id))

const partiesOf = (start: IncidentStart, { members }: State): string[] =>
  membersOf(start).filter((id) => !members.get(id)?.details.blocked)

const roomIn = (contract: Instrument): number =>
  Math.min(largestOrder(contract), contract.restriction?.maxQuantity ?? Infinity)

const contractOf = (start: IncidentStart, state: State): Instrument | undefined =>
  contractFor(start, state, (contract) => roomIn(contract) >= SMALLEST_ORDER)

export const canMistype = (start: IncidentStart, state: State): boolean =>
  contractOf(start, state) !== undefined && partiesOf(start, state).length >= PARTIES

export function mistypedOrder(start: IncidentStart, state: State): Order | undefined {
  const id = idOf(start)
  return membersOf(start)
    .values()
    .map((member) => findOrder(state, member, id))
    .find((order) => order?.side === 'sell' && order.filled > 0)
}

function quantitiesIn(start: IncidentStart, contract: Instrument): number[] {
  const random = start.random('bids')
  const drawn = BIDS.map(({ least, most }) => random.whole(least, most))
  const room = roomIn(contract)
  const second = Math.floor(room / 3)
  return drawn.reduce((sum, quantity) => sum + quantity) <= room ? drawn : [room - second - 1, second, 1]
}

/** Three bids, and the order that sells to them all. */
export function* mistyping(start: IncidentStart, state: State): Generator<CommandInput> {
  const contract = contractOf(start, state)
  if (!contract) return
  const id = idOf(start)
  const [applicant = '', ...buyers] = partiesOf(start, state)
  const quantities = quantitiesIn(start, contract)
  const reference = referenceOf(contract)
  const [lowest] = dynamicBand(contract)
  const order = (member: string, price: number): Omit<InputOf<'order.place'>, 'side' | 'quantity'> => ({
    cmd: 'order.place',
    id,
    instrument: contract.code,
    member,
    price: printGrosze(within(staticBand(contract), price)),
    ...accountToName(state, member, id),
  })
  yield* withdrawAll(start.cast, contract)
  for (const [index, { depth }] of BIDS.entries()) {
    const price = Math.ceil((reference - depth * (reference - lowest)) / 5) * 5
    yield { ...order(buyers[index] ?? '', price), side: 'buy', quantity: quantities[index] ?? 1 }
  }
  const quantity = quantities.reduce((sum, one) => sum + one)
  const limit = Math.floor(Math.min(reference * SLIP, lowest) / 5) * 5
  yield { ...order(applicant, limit), side: 'sell', quantity, validity: 'fak' }
}
