import type { z } from 'zod'
import type { State } from '#main/engine/state/state.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import type { Message, Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { dateOf, type Instant } from '#shared/time.ts'
import type { Absence } from '../market/members.ts'
import type { IncidentStart, Scene } from './scene.ts'

/** How an incident that the market's state can hold up waits for its moment. It looks each minute of its day. */
interface Waiting<Options> {
  needs: Message
  /** When it began, as the venue shows. */
  begunAt(start: IncidentStart, state: State, options: Options): Instant | undefined
  isReady?(start: IncidentStart, state: State, options: Options): boolean
}

interface Definition<Options> {
  title: Message
  /** Why the venue or its calendar rules it out at that time, if they do. */
  unfit?(state: State, at: Instant, options: Options): Sentence | false
  waiting?: Waiting<Options>
  /** When it keeps the simulated members away. */
  absence?(start: IncidentStart, state: State, options: Options): Absence
  /** What members do as it begins. */
  begin?(start: IncidentStart, state: State, options: Options): Iterable<CommandInput>
  /** What they do at each later minute of its day, `start.at`. Only an incident that can wait is asked. */
  goOn?(start: IncidentStart, state: State, options: Options): Iterable<CommandInput>
  /** Writes its letters, calls and tasks, from the venue's state alone. */
  write(scene: Scene, options: Options): void
}

export interface Incident {
  /** Its options in a drill's file. */
  schema: z.ZodObject
  /** With its options read. */
  with(options: unknown): {
    title: Message
    /** What it may have to wait for; null if it never waits. */
    needs: Sentence | null
    unfit(state: State, at: Instant): Sentence | null
    /** Undefined until it has begun. */
    begunAt(start: IncidentStart, state: State): Instant | undefined
    /** Whether it begins at `start.at`. */
    isDue(start: IncidentStart, state: State): boolean
    absences(start: IncidentStart, state: State): Absence[]
    begin(start: IncidentStart, state: State): Iterable<CommandInput>
    goOn(start: IncidentStart, state: State): Iterable<CommandInput>
    write(scene: Scene): void
  }
}

export function incident<Schema extends z.ZodObject>(
  schema: Schema,
  definition: Definition<z.output<Schema>>,
): Incident {
  const { title, waiting } = definition
  return {
    schema,
    with(given) {
      const options = schema.parse(given)
      const unfit = (state: State, at: Instant): Sentence | null => definition.unfit?.(state, at, options) || null
      const begunAt = (start: IncidentStart, state: State): Instant | undefined =>
        waiting ? waiting.begunAt(start, state, options) : start.plannedAt
      return {
        title,
        needs: waiting ? sentence(waiting.needs) : null,
        unfit,
        begunAt,
        isDue(start, state) {
          if (dateOf(start.plannedAt) !== start.date) return false
          const at = begunAt(start, state)
          if (at !== undefined) return at === start.at
          return waiting?.isReady?.(start, state, options) === true && !unfit(state, start.at)
        },
        absences: (start, state) => (definition.absence ? [definition.absence(start, state, options)] : []),
        begin: (start, state) => definition.begin?.(start, state, options) ?? [],
        goOn: (start, state) => definition.goOn?.(start, state, options) ?? [],
        write: (scene) => definition.write(scene, options),
      }
    },
  }
}
