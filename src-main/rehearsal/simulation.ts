import { instantAt, timeOfDay, type Instant, type IsoDate } from '#shared/time.ts'
import { SCRIPTED_CHAIR } from './actor.ts'
import { clearingHouse, sendFigures } from './market/clearing-house.ts'
import { dayAheadMarket } from './market/day-ahead.ts'
import { founding } from './market/founding.ts'
import { members } from './market/members.ts'
import type { MoodPlan } from './market/moods.ts'
import type { Plan } from './plan.ts'
import { perform, play, type Played, type Stage } from './play.ts'
import { routineChair } from './routine.ts'

/** A simulated venue opens before any market does. */
const FOUNDED_AT = timeOfDay(7)

export interface Simulation {
  seed: string
  weather: MoodPlan
  /** The venue's first day. */
  from: IsoDate
  to: Instant
}

/** Opens an empty venue, and lets its members trade under a scripted chair. */
export function* simulate(stage: Stage, { seed, weather, from, to }: Simulation): Generator<Played> {
  const openedAt = Math.min(to, instantAt(from, FOUNDED_AT))
  const opening = [...founding(seed, 'Giełda Próbna', from)].map((command) => ({ command, sender: SCRIPTED_CHAIR }))
  yield* perform(stage, opening, openedAt)
  yield* perform(stage, sendFigures(stage.state), openedAt)
  yield* play(stage, [members(weather), clearingHouse, dayAheadMarket, routineChair], to)
}

/** Brings an empty venue to the moment at which the chair takes over. */
export const warmUp = (stage: Stage, { seed, weather, startsAt }: Plan, from = weather.from): Generator<Played> =>
  simulate(stage, { seed, weather, from, to: startsAt })
