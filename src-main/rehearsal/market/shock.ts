import { HUNDRED_PERCENT, isInside, referenceOf, staticBand, widthOf } from '#main/engine/futures/bands.ts'
import type { Instrument, State } from '#main/engine/state/state.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import { printGrosze } from '#shared/money.ts'
import type { Instant } from '#shared/time.ts'
import type { SeededRandom } from '../random.ts'
import { accountToName } from './accounts.ts'
import { simulatedMember, TRADERS } from './cast.ts'
import { cancelOf, idAt } from './orders.ts'

/** The simulated members take all their orders in an instrument back. */
export const withdrawAll = ({ book }: Instrument): CommandInput[] =>
  book
    .live()
    .filter(({ member }) => simulatedMember(member))
    .map(cancelOf)

/** News moves a contract: members pull their orders and meet again beyond the dynamic band, which starts balancing. */
export function* shock(
  state: State,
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
  yield* withdrawAll(instrument)
  for (const [index, { id: member }] of random.shuffled(TRADERS.RIF).slice(0, 6).entries()) {
    const side = index % 2 === 0 ? 'sell' : 'buy'
    const price = level + (side === 'buy' ? 1 : -1) * (10 - 10 * Math.floor(index / 2))
    const order = { member, id: `${idAt(at)}N`, instrument: instrument.code, side } as const
    yield {
      cmd: 'order.place',
      ...order,
      quantity: random.whole(2, 8),
      price: printGrosze(price),
      ...accountToName(state, member, order.id),
    }
  }
}
