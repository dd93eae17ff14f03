import type { State } from '#main/engine/state/state.ts'
import { HOUR, instantAt, MINUTE, timeOfDay, timeOfDayOf } from '#shared/time.ts'
import { Dice } from '#test/support/dice.ts'
import { Cast, OPENING } from './cast.ts'
import { nextCommand } from './recipes.ts'

/** A rehearsal's opening, then commands of every kind. Each fits `state` as it is then, so run one before taking the next. */
export function* randomCommands(state: State, seed: number, count: number, idPrefix = 'n') {
  const dice = new Dice(seed)
  const opensAt = instantAt('2017-06-26', timeOfDay(7, 50))
  for (const command of [{ cmd: 'venue.open', seed: String(seed) }, ...OPENING]) yield { command, now: opensAt }
  for (let step = 0; step < count; step++) {
    const hour = timeOfDayOf(state.now) / HOUR
    const now = state.now + 1 + dice.below(hour >= 8 && hour < 14.5 ? 2 * MINUTE : 2 * HOUR)
    yield { command: JSON.parse(JSON.stringify(nextCommand(new Cast(dice, state, now, `${idPrefix}${step}`)))), now }
  }
}
