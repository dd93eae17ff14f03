import type { State } from '#main/engine/state/state.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import type { Instant } from '#shared/time.ts'

/** Something in a rehearsal that sends ordinary commands at times of its own. It must depend only on the venue and the time. */
export interface Actor {
  /** Later than `after`; Infinity if never. */
  nextAt(state: State, after: Instant): Instant
  /** Each command is run before the next is asked for. The state may still stand before `at`, but nothing is due between. */
  act(state: State, at: Instant): Iterable<{ command: CommandInput; sender: string }>
}
