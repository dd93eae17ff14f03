import type { Command } from '#shared/commands/index.ts'
import { readCommand } from '#shared/commands/read.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import { refusal, type Refusal } from '#shared/refusals/index.ts'
import type { Instant } from '#shared/time.ts'
import { applyEvent } from './apply.ts'
import { advanceClock } from './clock.ts'
import { runStep } from './dispatch.ts'
import { reconcileDuties } from './duties/reconcile.ts'
import { invariant } from './invariant.ts'
import { refusalOf, Refused } from './refuse.ts'
import type { State } from './state/state.ts'
import { recordDowntime } from './supervision/downtime.ts'
import { Turn } from './turn.ts'

/** Raise it whenever a command could give other events than before: `verify` re-runs only this version's commands. */
export const ENGINE_VERSION = 1

export interface Outcome {
  /** All that happened, what the clock brought first. */
  events: VenueEvent[]
  /** Where the command's own events begin. */
  ownFrom: number
  refusal: Refusal | null
  /** A query's answer. */
  result: unknown
}

/** Moves the clock to `at` and runs one command, which may be anything that a client sent. */
export function execute(state: State, input: unknown, at: Instant, person: string | null = null): Outcome {
  return executeRead(state, readCommand(input), at, person)
}

/** For a command that `readCommand` has seen already. */
export function executeRead(state: State, command: Command | Refusal, at: Instant, person: string | null): Outcome {
  invariant(at >= state.now || !state.opened, 'the clock never goes back')
  const turn = new Turn(state, person, applyEvent)
  const { events } = turn
  if (!state.opened) {
    if (!('cmd' in command && command.cmd === 'venue.open'))
      return { events, ownFrom: 0, refusal: 'cmd' in command ? refusal('venue-not-open') : command, result: undefined }
    state.now = at
  } else if ('cmd' in command && command.cmd === 'downtime.record') {
    const refused = refusalOf(() => recordDowntime(turn, command, at))
    advanceClock(turn, at)
    reconcileDuties(turn, 0, 'clock')
    return { events, ownFrom: refused ? events.length : 0, refusal: refused, result: undefined }
  } else advanceClock(turn, at)

  const ownFrom = events.length
  if (!('cmd' in command)) return { events, ownFrom, refusal: command, result: undefined }
  try {
    const result = runStep(turn, command)
    if (turn.stirredSince(ownFrom)) reconcileDuties(turn, ownFrom, 'command')
    return { events, ownFrom, refusal: null, result }
  } catch (error) {
    if (!(error instanceof Refused)) throw error
    invariant(events.length === ownFrom, 'a refused command changes nothing')
    return { events, ownFrom, refusal: error.refusal, result: undefined }
  }
}

/** Applies a journal entry's stored events. It runs no rules. */
export function replay(state: State, events: readonly VenueEvent[], at: Instant): void {
  for (const event of events) applyEvent(state, event)
  if (state.opened) state.now = at
}
