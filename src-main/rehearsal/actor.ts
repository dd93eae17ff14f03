import { nextDueAt } from '#main/engine/clock.ts'
import type { State } from '#main/engine/state/state.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import type { Instant } from '#shared/time.ts'

export interface ActorCommand {
  command: CommandInput
  sender: string | null
}

/** Something in a rehearsal that sends ordinary commands at times of its own. It must depend only on the venue and the time. */
export interface Actor {
  /** Later than `after`; Infinity if never. */
  nextAt(state: State, after: Instant): Instant
  /** Each command is run before the next is asked for. The state may still stand before `at`, but nothing is due between. */
  act(state: State, at: Instant): Iterable<ActorCommand>
  /** When it next does something that the chair should see, and that "Next event" must not skip. */
  nextNotableAt?(state: State, after: Instant): Instant
}

/** The next time at which anything happens: first the clock's events, if `isDue`, and then each of `acting`. */
export function nextMoment(
  state: State,
  actors: readonly Actor[],
  after: Instant,
): { at: Instant; isDue: boolean; acting: Actor[] } {
  const turns = actors.map((actor) => actor.nextAt(state, after))
  const dueAt = nextDueAt(state)
  const at = Math.min(dueAt, ...turns)
  return { at, isDue: at === dueAt, acting: actors.filter((_, index) => turns[index] === at) }
}

const MARK = ' (sim)'

/** The journal's name for a simulated member or office. It is shown in both languages, so `who` is a name or a code. */
export const simulated = (who: string): string => who + MARK
export const SCRIPTED_CHAIR = simulated('Paweł Zastępczy')
export const isSimulated = (sender: string | null): boolean => sender?.endsWith(MARK) ?? false

/** A member's command goes out in that member's name. */
export function* sentByMembers(commands: Iterable<CommandInput>): Generator<ActorCommand> {
  for (const command of commands)
    yield { command, sender: simulated(('member' in command && command.member) || 'Parkiet') }
}
