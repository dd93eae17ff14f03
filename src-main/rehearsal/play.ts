import type { Outcome } from '#main/engine/engine.ts'
import type { StoredVenue } from '#main/store/stored-venue.ts'
import type { Instant } from '#shared/time.ts'
import { nextMoment, type ActorCommand, type Actor } from './actor.ts'

/** A venue to play in, with a file or without. */
export type Stage = Pick<StoredVenue, 'state' | 'execute'>

export interface Played extends ActorCommand {
  at: Instant
  outcome: Outcome
}

export function* perform(stage: Stage, acts: Iterable<ActorCommand>, at: Instant): Generator<Played> {
  for (const act of acts) yield { ...act, at, outcome: stage.execute({ ...act, at }) }
}

const WAIT: ActorCommand[] = [{ command: { cmd: 'wait' }, sender: null }]

/** Lets the actors act up to `to` with no clock to wait for, as a running rehearsal would, and leaves the venue at `to`. */
export function* play(stage: Stage, actors: readonly Actor[], to: Instant): Generator<Played> {
  for (let after = stage.state.now; ;) {
    const { at, isDue, acting } = nextMoment(stage.state, actors, after)
    if (at > to) break
    if (isDue) yield* perform(stage, WAIT, at)
    for (const actor of acting) yield* perform(stage, actor.act(stage.state, at), at)
    after = at
  }
  if (stage.state.now < to) yield* perform(stage, WAIT, to)
}

export function playOut(steps: Iterable<Played>): void {
  for (const _ of steps);
}
