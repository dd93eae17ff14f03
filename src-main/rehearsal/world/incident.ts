import type { z } from 'zod'
import type { State } from '#main/engine/state/state.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import type { Message } from '#shared/text/message.ts'
import type { Instant } from '#shared/time.ts'
import type { Absence } from '../market/members.ts'
import type { IncidentStart, Scene } from './scene.ts'

interface Definition<Options> {
  /** Why it cannot happen at that time, if it cannot. */
  unfit?(state: State, at: Instant, options: Options): Message | false
  /** When it keeps the simulated members away. */
  absence?(start: IncidentStart, options: Options): Absence
  /** What members do as it begins. */
  begin?(start: IncidentStart, state: State, options: Options): Iterable<CommandInput>
  /** Writes its letters, calls and tasks, from the venue's state alone. */
  write(scene: Scene, options: Options): void
}

export interface Incident {
  /** Its options in a drill's file. */
  schema: z.ZodObject
  /** With its options read. */
  with(options: unknown): {
    unfit(state: State, at: Instant): Message | null
    absences(start: IncidentStart): Absence[]
    begin(start: IncidentStart, state: State): Iterable<CommandInput>
    write(scene: Scene): void
  }
}

export function incident<Schema extends z.ZodObject>(
  schema: Schema,
  definition: Definition<z.output<Schema>>,
): Incident {
  return {
    schema,
    with(given) {
      const options = schema.parse(given)
      return {
        unfit: (state, at) => definition.unfit?.(state, at, options) || null,
        absences: (start) => (definition.absence ? [definition.absence(start, options)] : []),
        begin: (start, state) => definition.begin?.(start, state, options) ?? [],
        write: (scene) => definition.write(scene, options),
      }
    },
  }
}
