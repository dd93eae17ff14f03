import type { State } from '#main/engine/state/state.ts'
import type { CommandInput, CommandName } from '#shared/commands/index.ts'
import type { DutyKind } from '#shared/records/duties.ts'
import type { CaseRequest } from '#shared/records/error-trades.ts'
import type { FaxFields, TprFields } from '#shared/records/otc.ts'
import type { Mark, Mistake } from '#shared/rehearsal/debrief.ts'
import type { Ask, Letter, Office } from '#shared/rehearsal/world.ts'
import type { Sentence } from '#shared/text/message.ts'
import type { Instant } from '#shared/time.ts'
import type { FaxFormKind, OrderError, RulebookId } from '#shared/vocabulary.ts'
import type { SentCommand } from '../sent-commands.ts'
import type { Plan } from '../plan.ts'

/** All that the world is worked out from. */
export interface Situation {
  state: State
  plan: Plan
  now: Instant
  sentCommands(): readonly SentCommand[]
}

export type Party = Office | { member: string }

/** What a member has written on one of the rulebooks' forms. */
export type FilledForm =
  | ({ paper: 'otc-fax'; id: string; form: FaxFormKind } & FaxFields)
  | ({ paper: 'tpr-request'; buyer: string; instrument: string } & TprFields)
  | {
      paper: 'cancellation-request'
      applicant: string
      order: string
      instrument: string
      terms: CaseRequest['terms']
      errors: OrderError[]
      trades: number[]
      isSigned: boolean
    }
  | {
      paper: 'cancellation-statement'
      member: string
      instrument: string
      trades: number[]
      consent: boolean
      refusalReason: Sentence | null
    }

export interface SentLetter extends Letter {
  sender: Party
  form: FilledForm | null
}

/** What a good chair does for a step: commands and calls. There are none while it has to wait. */
export type Solution = () => (CommandInput | { call: string })[]

/** A step that an incident calls for, and of which the engine cannot know. */
export interface Task extends Omit<Mark, 'verdict'> {
  dueAt: Instant
  solution: Solution
}

/** What reached the chair, as the command that records it truly. Every entry that rests on another's word needs one. */
export interface Warrant {
  at: Instant
  sender: Party
  /** Null for an instructor's letter whose meaning is not known. */
  command: CommandInput | null
  rulebook: RulebookId | null
  /** When it was overtaken. */
  until?: Instant
  /** The number of the resolution. */
  ref?: string
  /** A paper that came in time would be late if it were dated after this. */
  turnsLateAfter?: Instant
  /** It serves any number of entries, and not just one. */
  isRepeatable?: boolean
  /** Its writer could not know how the chair would number the record. */
  isForAnyId?: boolean
  /** It came, but must not be recorded; and this is the lesson if it is. */
  forbidden?: Omit<Mistake, 'at'>
}

/** A call that can be made now, with what would come of it. */
export interface OpenAsk extends Ask {
  outcome: string
  /** For the Board, the command that would record its decision. */
  matter?: CommandName
  /** Nothing prompts the chair to make it. */
  isOptional?: boolean
}

/** An incident whose time has come, but which could not happen. */
export interface Unbegun {
  number: number
  plannedAt: Instant
  title: Sentence
  cause: Sentence
  /** Whether it still can. */
  isWaiting: boolean
}

export const dutyKey = (kind: DutyKind, subject: string | number): string => `${kind} ${subject}`

/** The incidents' letters, calls and tasks, given what the chair has done. Some may lie in the future. */
export class Script {
  readonly letters: SentLetter[] = []
  readonly tasks: Task[] = []
  readonly mistakes: Mistake[] = []
  readonly asks: OpenAsk[] = []
  readonly calls: (Ask & { at: Instant; answeredAt: Instant })[] = []
  /** By {@link dutyKey}: the engine's duties that belong to an incident, and so must be done before its drill ends. */
  readonly solutions = new Map<string, Solution>()
  readonly warrants: Warrant[] = []
  /** The times for which incidents had to wait. */
  readonly delays: { from: Instant; to: Instant }[] = []
  readonly unbegun: Unbegun[] = []
}
