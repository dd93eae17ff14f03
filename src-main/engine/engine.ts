import type { CommandOf } from '#shared/commands/index.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import type { Sender } from '#shared/records/people.ts'
import { refusal, type Refusal } from '#shared/refusals/index.ts'
import type { Instant } from '#shared/time.ts'
import { announceAmendments } from './amendments/notices.ts'
import { applyEvent } from './apply.ts'
import { advanceClock } from './clock.ts'
import type { Step } from './command-reader.ts'
import { registerDecisions } from './decisions/register.ts'
import { commandReader, runStep } from './dispatch.ts'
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
  const step = commandReader.read(input)
  if (!('cmd' in step)) {
    if (state.opened) advanceClock(turn, at)
    return refusedOutcome(turn, step)
  }
  const { cmd, command } = step
  if (!state.opened) {
    if (cmd !== 'venue.open') return refusedOutcome(turn, refusal('venue-not-open'))
    state.now = at
  } else if (isAfterDowntime(step)) return afterDowntime(turn, step.command, at)
  else advanceClock(turn, at)

  const ownFrom = turn.events.length
  try {
    const result = runStep(turn, step)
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

type AfterDowntime = CommandOf<'downtime.record' | 'restore.record'>

const isAfterDowntime = (step: Step<unknown>): step is Step<unknown> & { command: AfterDowntime } =>
  step.cmd === 'downtime.record' || step.cmd === 'restore.record'

function afterDowntime(turn: Turn, command: AfterDowntime, at: Instant): Outcome {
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
