import { deliveryDates } from '#main/engine/futures/final-settlement.ts'
import type { State } from '#main/engine/state/state.ts'
import { printGrosze, type Grosze } from '#shared/money.ts'
import { addDays, instantAt, timeOfDay, weekdayOf, type IsoDate } from '#shared/time.ts'
import { simulated, type Actor, type ActorCommand } from '../actor.ts'
import { SeededRandom } from '../random.ts'
import { priceLevel } from './contracts.ts'

const PUBLISHED_AT = timeOfDay(15)

const indexValueOn = (state: State, date: IsoDate): Grosze =>
  Math.round(
    priceLevel(state) *
      (weekdayOf(date) > 5 ? 138_00 : 172_00) *
      new SeededRandom(state.seed, 'TGe24', date).between(0.88, 1.14),
  )

/** The values of TGe24 that listed months lack, of the dates that are wanted. */
function* indexValues(state: State, isWanted: (date: IsoDate) => boolean): Generator<ActorCommand> {
  const months = [...state.instruments.values()].filter(({ listing }) => listing.contract?.tenor === 'month')
  for (const date of new Set(months.flatMap(deliveryDates))) {
    if (!isWanted(date) || state.records.indexValues.find(date)) continue
    const value = printGrosze(indexValueOn(state, date))
    yield { command: { cmd: 'index.record', date, value }, sender: simulated('TGe24') }
  }
}

/** For a venue that starts within a month of delivery. */
export const sendIndexValues = (state: State, through: IsoDate): Generator<ActorCommand> =>
  indexValues(state, (date) => date <= through)

/** The day-ahead market gives tomorrow's TGe24 each afternoon, if a listed month needs it. */
export const dayAheadMarket: Actor = {
  nextAt(state, after) {
    const at = instantAt(state.today, PUBLISHED_AT)
    return at > after ? at : Infinity
  },
  act(state) {
    const tomorrow = addDays(state.today, 1)
    return indexValues(state, (date) => date === tomorrow)
  },
}
