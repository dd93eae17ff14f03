import { execute } from '#main/engine/engine.ts'
import { History } from '#main/engine/state/history.ts'
import { createState, type State } from '#main/engine/state/state.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import { isObject } from '#shared/commands/read.ts'
import { Problem } from '#shared/problem.ts'
import { tellRefusal } from '#shared/refusals/index.ts'
import { m } from '#shared/text/message.ts'
import { instantAt, timeOfDay, type Instant, type IsoDate, type TimeOfDay } from '#shared/time.ts'
import { SCRIPTED_CHAIR } from './actor.ts'
import { marketActors } from './market/actors.ts'
import { sendFigures, sendMissingFigures } from './market/clearing-house.ts'
import { sendIndexValues } from './market/day-ahead.ts'
import { founding, type Origin } from './market/founding.ts'
import type { MarketPlan } from './market/members.ts'
import type { Plan } from './plan.ts'
import { perform, play, type Played, type Stage } from './play.ts'
import { routineChair } from './routine.ts'

const TEXT = {
  notAmendment: m(
    'Only amendments can be taken into a new rehearsal.',
    'Do nowej próby można przenieść tylko zmiany zasad.',
  ),
  refused: m(
    'Amendment {id} cannot be taken into the rehearsal. {cause}',
    'Zmiany {id} nie można przenieść do próby. {cause}',
  ),
}

/** A simulated venue opens before any market does: under amended rules that can be at any hour. */
const foundedAt = ({ founding: original, amendments }: Origin): TimeOfDay =>
  original || amendments.length > 0 ? 0 : timeOfDay(7)

export interface Simulation extends MarketPlan, Origin {
  /** The venue's first day. */
  from: IsoDate
  to: Instant
}

/** Opens an empty venue, and lets its members trade under a scripted chair. */
export function* simulate(stage: Stage, simulation: Simulation): Generator<Played> {
  const { cast, from, to } = simulation
  const openedAt = Math.min(to, instantAt(from, foundedAt(simulation)))
  const opening = founding(stage.state, simulation, from).map((command) => ({ command, sender: SCRIPTED_CHAIR }))
  yield* perform(stage, opening, openedAt)
  yield* perform(stage, sendFigures(stage.state, cast), openedAt)
  yield* perform(stage, sendIndexValues(stage.state, from), openedAt)
  yield* play(stage, [...marketActors(simulation), routineChair], to)
}

/** A venue as it is founded on a date, in memory, before anybody has traded. */
export function foundedState(origin: Origin, date: IsoDate): State {
  const state = createState(new History())
  for (const command of founding(state, origin, date)) execute(state, command, instantAt(date, 0))
  return state
}

const isAmendment = (given: unknown): given is CommandInput => isObject(given) && given.cmd === 'amendment.record'

/** Checks the amendments that a rehearsal is to be founded with, and throws a problem for one that it would refuse. */
export function takenAmendments(origin: Origin, given: unknown[], date: IsoDate): CommandInput[] {
  const amendments = given.filter(isAmendment)
  if (amendments.length < given.length) throw new Problem(TEXT.notAmendment)
  const state = createState(new History())
  for (const command of founding(state, { ...origin, amendments }, date)) {
    const { refusal } = execute(state, command, instantAt(date, 0))
    if (refusal && command.cmd === 'amendment.record')
      throw new Problem(TEXT.refused, { id: String(command.id), cause: tellRefusal(refusal) })
  }
  return amendments
}

/** Lets a venue's own members trade on from an instant, under a scripted chair. */
export function* carryOn(stage: Stage, plan: MarketPlan, from: Instant, to: Instant): Generator<Played> {
  yield* play(stage, [], from)
  yield* perform(stage, sendMissingFigures(stage.state, plan.cast), from)
  yield* perform(stage, sendIndexValues(stage.state, stage.state.today), from)
  yield* play(stage, [...marketActors(plan), routineChair], to)
}

/** Brings an empty venue to the moment at which the chair takes over. */
export const warmUp = (stage: Stage, plan: Plan, from = plan.weather.from): Generator<Played> =>
  simulate(stage, { ...plan, from, to: plan.startsAt })
