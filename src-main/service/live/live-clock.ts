import { nextDueAt } from '#main/engine/clock.ts'
import type { StoredVenue } from '#main/store/stored-venue.ts'
import type { GapCause } from '#shared/api/live.ts'
import { Problem } from '#shared/problem.ts'
import type { Sender } from '#shared/records/people.ts'
import { DAY, HOUR, SECOND, type Instant } from '#shared/time.ts'
import { executeTraced } from '../breakdown.ts'
import type { WallClock } from '../clock.ts'
import { lastHeartbeat, writeHeartbeat } from './heartbeat.ts'
import { JumpWatch, LONGEST_UNASKED_JUMP_MS } from './jump-watch.ts'
import { recordGap } from './record-gap.ts'
import { pendingRestore } from './restore/mark.ts'

const BEAT_MS = SECOND
/** A running service that is silent for longer has slept or stalled, or the computer's clock has jumped. */
const LONGEST_SILENCE_MS = 15 * SECOND
/** The journal's time can never be taken back, so a longer gap waits for a person's word that the date is right. */
const LONGEST_UNASKED_GAP_MS = 10 * DAY

/** A venue that has only just been written has not been down. */
export function markAsNew(stored: StoredVenue): void {
  writeHeartbeat(stored, { at: stored.state.now, state: 'new' })
}

/**
 * A live venue's time (LIVE-1) and its heartbeat (LIVE-2). It is the computer's, but it stands rather than go back,
 * keeps its own count rather than follow a long jump unasked, and does not cross a gap until the gap is on the record.
 */
export class LiveClock {
  readonly #wall: WallClock
  readonly #stored: StoredVenue
  readonly #jumps: JumpWatch
  /** The last heartbeat that reached the file. */
  #beatAt: Instant
  #reached: Instant
  /** Why the service was not running, until the gap before its start has been recorded. */
  #startedAfter: GapCause | null
  #longestUnaskedMs: number
  /** Whether the file lacks a heartbeat: the first, or one that is due at once. */
  #isOwed: boolean
  /** What could not be written, until something is again. */
  #failed: 'heartbeat' | 'entry' | null = null
  #confirmed: { time: Instant; by: Sender | null } | null = null
  #wasInDoubt = false

  constructor(stored: StoredVenue, wall: WallClock) {
    const last = lastHeartbeat(stored)
    const restore = pendingRestore(stored)
    const isNew = last?.state === 'new' && !restore
    // A mirror that was catching up has the newest heartbeat with older entries, and what fell due between must not run.
    const isAhead = restore !== null && (restore.copy.isMirror || nextDueAt(stored.state) <= (last?.at ?? 0))
    this.#wall = wall
    this.#stored = stored
    this.#jumps = new JumpWatch(wall)
    this.#beatAt = this.#reached = Math.max(isAhead ? 0 : (last?.at ?? 0), stored.state.now)
    this.#startedAfter = isNew ? null : last?.state === 'running' ? 'crash' : 'closed'
    this.#longestUnaskedMs = last?.hasJumped ? LONGEST_UNASKED_JUMP_MS : LONGEST_UNASKED_GAP_MS
    this.#isOwed = isNew
  }

  now(): Instant {
    const time = this.#time()
    if (!this.#isGap(time)) this.#reached = Math.max(this.#reached, time)
    return this.#reached
  }

  /** 0 while it stands. */
  get speed(): number {
    return this.awaitsConfirmation || this.isBehind ? 0 : 1
  }

  get computerTime(): Instant {
    return this.#wall.now()
  }

  /** The last moment at which the venue could write. A journal entry is a heartbeat too. */
  get aliveAt(): Instant {
    return Math.max(this.#beatAt, this.#stored.state.now)
  }

  /** By how much the computer's clock is behind the venue's, which stands meanwhile. */
  get behindMs(): number {
    return Math.max(0, this.now() - this.#time())
  }

  /** A time server's small corrections are not worth a word. */
  get isBehind(): boolean {
    return this.behindMs > 2 * SECOND
  }

  /** Whether the computer's clock has jumped ahead, and is not being followed. */
  get hasJumped(): boolean {
    const wall = this.#wall.now()
    return this.#time(wall) !== wall
  }

  /** Whether it stands before a long gap. */
  get awaitsConfirmation(): boolean {
    return this.#awaitsConfirmation(this.#time())
  }

  confirm(computerTime: Instant, by: Sender | null = null): void {
    if (this.awaitsConfirmation || this.hasJumped) this.#confirmed = { time: computerTime, by }
  }

  /** A venue that takes no commands is not running, whatever else it can still write. */
  noteFailedCommit(): void {
    this.#failed = 'entry'
  }

  /** Must come before anything else is executed. Returns whether the views need refreshing: after a gap, a failure or a change in the doubt about the date. */
  beat(): boolean {
    const wall = this.#wall.now()
    const time = this.#time(wall)
    const isWaiting = this.#awaitsConfirmation(time)
    const isInDoubt = isWaiting || time !== wall
    const isNews = isInDoubt !== this.#wasInDoubt
    this.#wasInDoubt = isInDoubt
    if (isWaiting) return isNews

    const isGap = this.#isGap(time)
    const isBack = isNews || isGap || this.#isOwed || this.#failed !== null
    if (isGap) this.#recordGap(Math.max(time, this.#reached))
    this.#reached = Math.max(this.#reached, time)
    if (!isInDoubt) this.#jumps.trust(wall)
    if (this.#failed === 'entry') this.#tryTheJournal()
    // A heartbeat never passes what is due: if the journal cannot take that, the silence must become a gap.
    const isUpToDate = nextDueAt(this.#stored.state) > this.#reached
    if (isUpToDate && (isBack || this.#reached - this.aliveAt >= BEAT_MS)) this.#write('running')
    return isBack
  }

  /** The last heartbeat of a service that ends in good order. */
  stop(): void {
    try {
      if (!this.awaitsConfirmation) this.#write('closed')
    } catch (error) {
      // The heartbeat before it will do.
      if (!(error instanceof Problem)) throw error
    }
  }

  get #longestSilenceMs(): number {
    return this.#wall.longestSilenceMs ?? LONGEST_SILENCE_MS
  }

  /** The computer's time, or after a long jump that nobody has confirmed, what it would be without the jump. */
  #time(wall = this.#wall.now()): Instant {
    const longest = Math.max(LONGEST_UNASKED_JUMP_MS, this.#longestSilenceMs)
    if (wall - this.aliveAt <= longest || this.#isConfirmed(wall)) return wall
    const expected = this.#jumps.expected()
    return wall - expected > longest ? expected : wall
  }

  #isGap(time: Instant): boolean {
    return this.#startedAfter !== null || time - this.aliveAt > this.#longestSilenceMs
  }

  #isConfirmed(time: Instant): boolean {
    return this.#confirmed !== null && Math.abs(time - this.#confirmed.time) < HOUR
  }

  #awaitsConfirmation(time: Instant): boolean {
    return time - this.aliveAt > this.#longestUnaskedMs && !this.#isConfirmed(time)
  }

  #causeOfGap(): GapCause {
    if (this.#startedAfter) return this.#startedAfter
    if (this.#failed) return 'unwritable'
    return this.#isGap(this.#jumps.expected()) ? 'silence' : 'jump'
  }

  #recordGap(until: Instant): void {
    const sender = this.#isConfirmed(until) ? (this.#confirmed?.by ?? null) : null
    const gap = { since: this.aliveAt, until, cause: this.#causeOfGap(), sender }
    this.#writing('entry', () => recordGap(this.#stored, gap))
    this.#startedAfter = this.#confirmed = null
    this.#longestUnaskedMs = LONGEST_UNASKED_GAP_MS
  }

  /** Only an entry shows that the journal works again. */
  #tryTheJournal(): void {
    this.#writing('entry', () => {
      executeTraced(this.#stored, { command: { cmd: 'wait' }, at: this.#reached })
      this.#stored.commit()
    })
  }

  #write(state: 'running' | 'closed'): void {
    const heartbeat = { at: this.#reached, state, hasJumped: this.#wasInDoubt }
    this.#writing('heartbeat', () => writeHeartbeat(this.#stored, heartbeat))
    this.#isOwed = false
    this.#beatAt = this.#reached
  }

  #writing(what: 'heartbeat' | 'entry', write: () => void): void {
    this.#failed = what
    this.#stored.requireInPlace()
    write()
    this.#failed = null
  }
}
