import { z } from 'zod'
import type { State } from '#main/engine/state/state.ts'
import { nextMoment, type Actor } from '#main/rehearsal/actor.ts'
import type { StoredVenue } from '#main/store/stored-venue.ts'
import type { VenueReader } from '#main/store/venue-reader.ts'
import type { Copy } from '#shared/api/backups.ts'
import type { Preview } from '#shared/api/core.ts'
import { MEGABYTE } from '#shared/files/limits.ts'
import { Problem } from '#shared/problem.ts'
import type { Sender } from '#shared/records/people.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import type { Instant } from '#shared/time.ts'
import { executeTraced, tellBreakdown } from './breakdown.ts'
import { RehearsalClock, type WallClock } from './clock.ts'
import { previewOn } from './commands/preview.ts'
import { runRequests, type CommandRequest, type Reply } from './commands/requests.ts'
import { LiveClock } from './live/live-clock.ts'
import { Pacer } from './pacer.ts'
import { Sessions } from './people/sessions.ts'

const TICK_MS = 50
/** Each try on a failing disk reloads the state, so the clock waits this long for the next. A command tries at once. */
const RETRY_MS = 2000
/** How long one turn of catching up may hold the process, so that a rehearsal never slows a live venue. */
const TURN_BUDGET_MS = 15
/** Even a refused command is journaled whole. */
const LARGEST_COMMAND_MB = 16
const WAIT = { cmd: 'wait' }

const TEXT = {
  liveClock: m('The clock of a live venue cannot be moved.', 'Zegara giełdy rzeczywistej nie można przestawiać.'),
  dateUnconfirmed: m(
    'The venue has been down for a long time, and waits for the chair to confirm that the computer’s date is right.',
    'Giełda długo nie działała i czeka, aż przewodniczący potwierdzi, że data w komputerze jest prawidłowa.',
  ),
  tooLarge: m(
    'A command may be {most} MB at most. This one was not taken; send it in parts.',
    'Polecenie może mieć najwyżej {most} MB. Tego nie przyjęto; wyślij je w częściach.',
  ),
  closed: m('This venue has been closed.', 'Ta giełda została zamknięta.'),
  bug: m(
    'Parkiet met a fault of its own ({detail}) and has stopped taking commands. The journal is safe; restart Parkiet.',
    'Parkiet napotkał błąd wewnętrzny ({detail}) i przestał przyjmować polecenia. Dziennik jest bezpieczny; uruchom program ponownie.',
  ),
}

interface Waiting extends CommandRequest {
  json: string
  resolve(reply: Reply): void
  reject(error: unknown): void
}

/** A running venue: the single writer. Commands that arrive together are applied and committed in one synchronous turn. */
export class OpenVenue implements VenueReader {
  readonly id: string
  readonly stored: StoredVenue
  readonly journal: StoredVenue['journal']
  readonly attachments: StoredVenue['attachments']
  readonly settings: StoredVenue['settings']
  readonly clock: RehearsalClock | LiveClock
  readonly sessions: Sessions
  /** Views that terminals share have one budget, so that more terminals mean rarer updates and not a slower market. */
  readonly sharedViews = new Pacer()
  /** For a live venue's backup or mirror that is only being read, which one. Its clock stands. */
  readonly copy: Copy | null
  /** What the features keep for it. The workstation adds and starts them. */
  readonly parts: { start(): void; stop(): void }[] = []
  actors: Actor[] = []
  /** For a look at the past, the venue that it shows. */
  origin: OpenVenue | null = null
  /** For a look at the past, the id of the connection that asked for it. */
  openedBy: string | null = null
  /** Where a fault of Parkiet's own is written down. */
  log: (report: Sentence) => void = ({ finished }) => void process.stderr.write(`${finished.en}\n`)
  /** Why the last commit failed, or why no more commands are taken. */
  fault: Sentence | null = null
  #stopped = false
  #closed = false
  #queue: Waiting[] = []
  /** Up to when the actors have acted. */
  #actedUntil: Instant
  readonly #listeners = new Set<() => void>()
  readonly #closeListeners: (() => void)[] = []
  #caches: { state: State; values: Map<unknown, unknown> } | undefined
  #retryAtMs = 0
  readonly #timer = setInterval(() => this.#tick(), TICK_MS).unref()

  constructor(id: string, stored: StoredVenue, wallClock: WallClock = Date, copy: Copy | null = null) {
    this.id = id
    this.copy = copy
    this.stored = stored
    this.journal = stored.journal
    this.attachments = stored.attachments
    this.settings = stored.settings
    const { now, profile } = stored.state
    this.#actedUntil = now
    this.clock =
      profile.mode === 'live' && !stored.cut && !copy
        ? new LiveClock(stored, wallClock)
        : new RehearsalClock(now, stored.settings.get('speed', z.number()) ?? 0)
    this.sessions = new Sessions(stored.settings, wallClock)
  }

  get state(): State {
    return this.stored.state
  }

  get speed(): number {
    return this.clock.speed
  }

  get isClosed(): boolean {
    return this.#closed
  }

  /** Whether its clock stands before a long gap, until somebody confirms the date (LIVE-1). */
  get awaitsDate(): boolean {
    return this.clock instanceof LiveClock && this.clock.awaitsConfirmation
  }

  get computerTime(): Instant {
    return this.clock instanceof LiveClock ? this.clock.computerTime : this.now()
  }

  requireDate(): void {
    if (this.awaitsDate) throw new Problem(TEXT.dateUnconfirmed)
  }

  /** It never goes back (LIVE-1). */
  now(): Instant {
    return Math.max(this.clock.now(), this.state.now)
  }

  part<Part>(kind: new (...given: never[]) => Part): Part {
    for (const part of this.parts) if (part instanceof kind) return part
    throw new Error(`No feature lists the part ${kind.name}.`)
  }

  /** What `make` returned the first time. It is forgotten whenever the state is read again from the file. */
  cached<Value>(make: (venue: OpenVenue) => Value): Value {
    if (this.#caches?.state !== this.state) this.#caches = { state: this.state, values: new Map() }
    const { values } = this.#caches
    if (!values.has(make)) values.set(make, make(this))
    // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- each value is found by the function that made it
    return values.get(make) as Value
  }

  /** From now on it can only be looked at, and its clock stands. */
  freeze(why: Sentence): void {
    this.#stopped = true
    this.fault = why
  }

  /** Runs once the venue has closed, and its file is let go. */
  onClose(listener: () => void): void {
    this.#closeListeners.push(listener)
  }

  /** Resolves once the command is durable, whether it was accepted or refused. */
  submit(request: CommandRequest): Promise<Reply> {
    return new Promise((resolve, reject) => {
      if (!request.isOwn) this.requireDate()
      const json = JSON.stringify(request.command ?? null)
      if (json.length > LARGEST_COMMAND_MB * MEGABYTE) throw new Problem(TEXT.tooLarge, { most: LARGEST_COMMAND_MB })
      if (this.#queue.push({ ...request, command: JSON.parse(json), json, resolve, reject }) === 1)
        setImmediate(() => this.catchUp())
    })
  }

  /** What was sent before it runs first, or the preview would be of a venue that is already gone. */
  preview(command: unknown, sender: Sender | null = null): Preview {
    if (this.#queue.length > 0) this.catchUp()
    return previewOn(this.state, command, this.now(), sender)
  }

  setSpeed(speed: number): void {
    const clock = this.#rehearsalClock()
    clock.set(this.now(), speed)
    this.settings.set('speed', speed)
    this.touch()
  }

  /** Moves a rehearsal on, in short turns. */
  async skipTo(to: Instant): Promise<void> {
    const clock = this.#rehearsalClock()
    while (this.now() < to && !this.#stopped) {
      clock.set(to)
      this.catchUp()
      if (this.fault) break
      await new Promise(setImmediate)
    }
    await this.submit({ command: WAIT })
  }

  /** Runs what has fallen due and what waits in the queue, commits, and only then answers. */
  catchUp(): void {
    const queue = this.#queue.splice(0)
    if (this.#stopped) return queue.forEach((waiting) => waiting.reject(this.#faultAsProblem()))
    try {
      const before = this.state.now
      const isBack = this.clock instanceof LiveClock && this.clock.beat()
      const at = this.#runDue()
      const replies = runRequests(this.stored, queue, at)
      if (queue.length === 0 && this.state.now === before && !isBack) return
      this.#commit()
      this.fault = null
      for (const [index, reply] of replies.entries())
        if (reply instanceof Problem) queue[index]?.reject(reply)
        else queue[index]?.resolve(reply)
    } catch (error) {
      this.#fail(error)
      for (const waiting of queue) waiting.reject(this.#faultAsProblem())
    }
    this.touch()
  }

  /** Returns a function that unsubscribes. A listener is called only when the whole state is durable. */
  onChange(listener: () => void): () => void {
    this.#listeners.add(listener)
    return () => void this.#listeners.delete(listener)
  }

  /** Has the views worked out again, after a change that was no command. */
  touch(): void {
    this.sharedViews.schedule()
    for (const listener of this.#listeners) listener()
  }

  close(): void {
    if (this.#closed) return
    this.catchUp()
    this.#closed = true
    clearInterval(this.#timer)
    if (this.clock instanceof LiveClock && !this.fault) this.clock.stop()
    for (const part of this.parts.toReversed()) part.stop()
    this.stored.close(!this.#stopped)
    this.#stopped = true
    this.fault = sentence(TEXT.closed)
    for (const listener of this.#closeListeners) listener()
  }

  #commit(): void {
    try {
      this.stored.commit()
    } catch (error) {
      if (this.clock instanceof LiveClock) this.clock.noteFailedCommit()
      throw error
    }
  }

  #tick(): void {
    if (!this.fault || performance.now() >= this.#retryAtMs) this.catchUp()
  }

  /** Returns the time reached. A rehearsal that cannot keep up with its clock sets the clock back to that. */
  #runDue(): Instant {
    const target = this.now()
    const deadline = performance.now() + TURN_BUDGET_MS
    for (;;) {
      const after = Math.max(this.#actedUntil, this.state.now)
      const { at, isDue, acting } = nextMoment(this.state, this.actors, after)
      if (at > target) return target
      if (isDue) executeTraced(this.stored, { command: WAIT, at })
      for (const actor of acting) {
        for (const act of actor.act(this.state, at)) executeTraced(this.stored, { ...act, at })
      }
      this.#actedUntil = at
      if (this.clock instanceof RehearsalClock && performance.now() > deadline) {
        this.clock.set(at)
        return at
      }
    }
  }

  #fail(error: unknown): void {
    if (error instanceof Problem) this.fault = error.sentence
    else {
      this.#stopped = true
      this.log(tellBreakdown(error, this.stored))
      this.fault = sentence(TEXT.bug, { detail: error instanceof Error ? error.message : String(error) })
      try {
        this.stored.reload()
      } catch (unreadable) {
        if (unreadable instanceof Problem) this.fault = unreadable.sentence
      }
    }
    this.#retryAtMs = performance.now() + RETRY_MS
    this.#actedUntil = this.state.now
    if (this.clock instanceof RehearsalClock) this.clock.set(this.state.now, 0)
  }

  #faultAsProblem(): Problem {
    return new Problem(this.fault ?? TEXT.closed)
  }

  #rehearsalClock(): RehearsalClock {
    if (this.#stopped) throw this.#faultAsProblem()
    if (this.clock instanceof RehearsalClock) return this.clock
    throw new Problem(TEXT.liveClock)
  }
}
