import type { Command, CommandOf } from '#shared/commands/index.ts'
import { readCommand } from '#shared/commands/read.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import type { Sender } from '#shared/records/people.ts'
import { refusal, type Refusal } from '#shared/refusals/index.ts'
import type { Instant } from '#shared/time.ts'
import { announceAmendments } from './amendments/notices.ts'
import { applyEvent } from './apply.ts'
import { advanceClock } from './clock.ts'
import { registerDecisions } from './decisions/register.ts'
import { runStep } from './dispatch.ts'
import { reconcileDuties } from './duties/reconcile.ts'
import { invariant } from './invariant.ts'
import { refusalOf, Refused } from './refuse.ts'
import { recordRestore } from './restore/restore.ts'
import type { State } from './state/state.ts'
import { recordDowntime } from './supervision/downtime.ts'
import { Turn } from './turn.ts'

/** Raise it whenever a command could give other events than before: `verify` re-runs only this version's commands. */
export const ENGINE_VERSION = 2

export interface Outcome {
  /** All that happened, what the clock brought first. */
  events: VenueEvent[]
  /** Where the command's own events begin. */
  ownFrom: number
  refusal: Refusal | null
  /** A query's answer. */
  result: unknown
}

const refusedOutcome = ({ events }: Turn, refused: Refusal): Outcome => ({
  events,
  ownFrom: events.length,
  refusal: refused,
  result: undefined,
})

/** Moves the clock to `at` and runs one command, which may be anything that a client sent. */
export function execute(state: State, input: unknown, at: Instant, sender: Sender | null = null): Outcome {
  invariant(at >= state.now || !state.opened, 'the clock never goes back')
  const turn = new Turn(state, sender, applyEvent)
  const command: Command | (Refusal & { cmd?: never }) = readCommand(input)
  const { cmd } = command
  if ((cmd === 'downtime.record' || cmd === 'restore.record') && state.opened) return afterDowntime(turn, command, at)
  if (state.opened) advanceClock(turn, at)
  else if (cmd === 'venue.open') state.now = at
  else if (cmd !== undefined) return refusedOutcome(turn, refusal('venue-not-open'))
  if (cmd === undefined) return refusedOutcome(turn, command)

  const ownFrom = turn.events.length
  try {
    const result = runStep(turn, command)
    if (!turn.isRoutineSince(ownFrom)) {
      announceAmendments(turn, ownFrom)
      registerDecisions(turn, command)
      reconcileDuties(turn, ownFrom, 'command')
    }
    return { events: turn.events, ownFrom, refusal: null, result }
  } catch (error) {
    if (!(error instanceof Refused)) throw error
    invariant(turn.events.length === ownFrom, 'a refused command changes nothing')
    return refusedOutcome(turn, error.refusal)
  }
}

function afterDowntime(turn: Turn, command: CommandOf<'downtime.record' | 'restore.record'>, at: Instant): Outcome {
  const refused = refusalOf(() =>
    command.cmd === 'restore.record' ? recordRestore(turn, command, at) : recordDowntime(turn, command, at),
  )
  advanceClock(turn, at)
  reconcileDuties(turn, 0, 'clock')
  return refused ? refusedOutcome(turn, refused) : { events: turn.events, ownFrom: 0, refusal: null, result: undefined }
}

/** Applies a journal entry's stored events. It runs no rules. */
export function replay(state: State, events: readonly VenueEvent[], at: Instant): void {
  for (const event of events) applyEvent(state, event)
  if (state.opened) state.now = at
}

/** For the store, before each commit. A book itself asserts that no remainder becomes negative. */
export function checkInvariants({ instruments }: State): void {
  for (const { phase, book } of instruments.values())
    invariant(phase !== 'continuous' || !book.crossed, 'no book is crossed in continuous trading')
}
