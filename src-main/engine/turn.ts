import type { Envelope } from '#shared/commands/fields.ts'
import type { CommandName, CommandOf } from '#shared/commands/index.ts'
import type { EventOf, EventType, VenueEvent } from '#shared/events/index.ts'
import { signatureOf, type Sender } from '#shared/records/people.ts'
import type { Reasoned, Stamp } from '#shared/records/stamp.ts'
import { readInstant, type Instant } from '#shared/time.ts'
import { present } from './invariant.ts'
import { refuse } from './refuse.ts'
import type { State } from './state/state.ts'

/** Returns whether the event was routine. */
type Apply = (state: State, event: VenueEvent) => boolean

/** One command's work, with what the clock brings before it. State changes only by applying its events. */
export class Turn {
  readonly state: State
  readonly sender: Sender | null
  readonly apply: Apply
  readonly events: VenueEvent[] = []
  #routineFrom = 0

  constructor(state: State, sender: Sender | null, apply: Apply) {
    this.state = state
    this.sender = sender
    this.apply = apply
  }

  get now(): Instant {
    return this.state.now
  }

  /** The sender, as records name it. */
  get signature(): string | null {
    return this.sender && signatureOf(this.sender)
  }

  emit(event: VenueEvent): void {
    this.events.push(event)
    if (!this.apply(this.state, event)) this.#routineFrom = this.events.length
  }

  /** Whether the events from `start` on are all routine. */
  isRoutineSince(start: number): boolean {
    return this.#routineFrom <= start
  }

  /** A time field that has passed its schema. */
  instant(text: string): Instant {
    return present(readInstant(text, this.state.today), 'a readable time')
  }

  pastInstant(text: string): Instant {
    const instant = this.instant(text)
    if (instant > this.now) refuse('time-in-future', { given: { dateTime: instant }, now: { dateTime: this.now } })
    return instant
  }

  /** When a paper came or went: by default now, but never by default in a live venue (LIVE-4). */
  paperTime(text: string | undefined, field: string): Instant {
    if (text !== undefined) return this.pastInstant(text)
    if (this.state.profile.mode === 'live') refuse('live-needs-time', { field })
    return this.now
  }

  /** Without a command, it is the clock's. */
  stamp(command?: Envelope): Stamp {
    return {
      at: this.now,
      by: command?.by ?? 'chair',
      typedBy: command ? this.signature : null,
      ref: command?.ref ?? null,
      note: command?.note ?? null,
      decider: command?.decider ?? null,
      decidedAt: command?.decidedAt === undefined ? null : this.instant(command.decidedAt),
    }
  }

  reasoned(command: Envelope & { reason: string }): Reasoned {
    return { ...this.stamp(command), reason: command.reason }
  }
}

/** A handler checks its command in full, and only then emits. A query returns its result. */
export type Handlers<Names extends CommandName> = { [Name in Names]: (turn: Turn, command: CommandOf<Name>) => unknown }

/** A reducer runs no rules, so that a later change to one cannot rewrite the past. */
export type Reducers<Types extends EventType> = { [Type in Types]: (state: State, event: EventOf<Type>) => void }

/** For an event that is kept for the record and changes no state. */
export const forTheRecord = (): void => {}
