import { HUNDRED_PERCENT, isInside, referenceOf, staticBand, widthOf } from '#main/engine/futures/bands.ts'
import type { Instrument, State } from '#main/engine/state/state.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import { printGrosze } from '#shared/money.ts'
import type { Instant } from '#shared/time.ts'
import type { Dice } from '../dice.ts'
import { accountToName } from './accounts.ts'
import { characterOf, TRADERS } from './cast.ts'
import { cancelOf, idAt } from './orders.ts'

/** The simulated members take all their orders in an instrument back. */
export const withdrawAll = ({ book }: Instrument): CommandInput[] =>
  book
    .live()
    .filter(({ member }) => characterOf(member))
    .map(cancelOf)

/** News moves a contract: members pull their orders and meet again beyond the dynamic band, which starts balancing. */
export function* shock(state: State, dice: Dice, instrument: Instrument, at: Instant): Generator<CommandInput> {
  const reference = referenceOf(instrument)
  const jump = (widthOf(instrument) / HUNDRED_PERCENT) * dice.between(1.25, 1.5)
  const [low, high] = staticBand(instrument)
  const away = reference > (low + high) / 2 ? -1 : 1
  const sign = isInside([low * 1.08, high * 0.94], reference) ? dice.pick([1, -1]) : away
  const level = Math.round((reference * (1 + sign * jump)) / 5) * 5
  yield* withdrawAll(instrument)
  for (const [index, { id: member }] of dice.shuffled(TRADERS.RIF).slice(0, 6).entries()) {
    const side = index % 2 === 0 ? 'sell' : 'buy'
    const price = level + (side === 'buy' ? 1 : -1) * (10 - 10 * Math.floor(index / 2))
    const order = { member, id: `${idAt(at)}N`, instrument: instrument.code, side } as const
    yield {
      cmd: 'order.place',
      ...order,
      quantity: dice.whole(2, 8),
      price: printGrosze(price),
      ...accountToName(state, member, order.id),
    }
  }
}
