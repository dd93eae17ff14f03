import {
  HUNDRED_PERCENT,
  isInside,
  largestOrder,
  referenceOf,
  staticBand,
  widthOf,
} from '#main/engine/futures/bands.ts'
import type { Instrument, State } from '#main/engine/state/state.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import { printGrosze } from '#shared/money.ts'
import type { Instant } from '#shared/time.ts'
import type { SeededRandom } from '../random.ts'
import { accountToName } from './accounts.ts'
import { castMember, tradersIn, type Cast } from './cast.ts'
import { cancelOf, idAt } from './orders.ts'
import { within } from './prices.ts'

/** The simulated members take all their orders in an instrument back. */
export const withdrawAll = (cast: Cast, { book }: Instrument): CommandInput[] =>
  book
    .live()
    .filter(({ member }) => castMember(cast, member))
    .map(cancelOf)

/** News moves a contract: members pull their orders and meet again beyond the dynamic band, which starts balancing. */
export function* shock(
  state: State,
  cast: Cast,
  random: SeededRandom,
  instrument: Instrument,
  at: Instant,
): Generator<CommandInput> {
  const reference = referenceOf(instrument)
  const jump = (widthOf(instrument) / HUNDRED_PERCENT) * random.between(1.25, 1.5)
  const [low, high] = staticBand(instrument)
  const away = reference > (low + high) / 2 ? -1 : 1
  const sign = isInside([low * 1.08, high * 0.94], reference) ? random.pick([1, -1]) : away
  const level = Math.round((reference * (1 + sign * jump)) / 5) * 5
  yield* withdrawAll(cast, instrument)
  const free = tradersIn(cast, 'RIF').filter(({ id }) => state.members.get(id)?.details.blocked === null)
  const most = Math.min(largestOrder(instrument), instrument.restriction?.maxQuantity ?? Infinity)
  for (const [index, { id: member }] of random.shuffled(free).slice(0, 6).entries()) {
    const side = index % 2 === 0 ? 'sell' : 'buy'
    const price = level + (side === 'buy' ? 1 : -1) * (10 - 10 * Math.floor(index / 2))
    const order = { member, id: `${idAt(at)}N`, instrument: instrument.code, side } as const
    yield {
      cmd: 'order.place',
      ...order,
      quantity: Math.min(most, random.whole(2, 8)),
      price: printGrosze(within([low, high], price)),
      ...accountToName(state, member, order.id),
    }
  }
}
