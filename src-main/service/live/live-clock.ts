import { z } from 'zod'
import { nextDueAt } from '#main/engine/clock.ts'
import type { StoredVenue } from '#main/store/stored-venue.ts'
import type { GapCause } from '#shared/api/live.ts'
import { Problem } from '#shared/problem.ts'
import { DAY, HOUR, printInstant, SECOND, type Instant } from '#shared/time.ts'
import { MARKETS } from '#shared/vocabulary.ts'
import type { WallClock } from '../clock.ts'

const HEARTBEAT = z.object({ at: z.number(), state: z.enum(['new', 'running', 'closed']) })
const HEARTBEAT_SETTING = 'live.heartbeat'
const BEAT_MS = SECOND
/** A running service that is silent for longer has slept or stalled, or the computer's clock has jumped. */
const LONGEST_SILENCE_MS = 15 * SECOND
/** The journal's time can never be taken back, so a longer gap waits for a person's word that the date is right. */
const LONGEST_UNASKED_GAP_MS = 10 * DAY

export const causeSetting = (downtime: string): string => `live.cause.${downtime}`

/** A venue that has only just been written has not been down. */
export function markAsNew(stored: StoredVenue): void {
  stored.settings.set(HEARTBEAT_SETTING, { at: stored.state.now, state: 'new' })
}

/**
 * A live venue's time (LIVE-1) and its heartbeat (LIVE-2). It is the computer's, but it stands rather than go back, and
 * it does not cross a gap until the gap is on the record.
 */
export class LiveClock {
  readonly #wall: WallClock
  readonly #stored: StoredVenue
  /** The last heartbeat that reached the file. */
  #beatAt: Instant
  #reached: Instant
  /** Why the service was not running, until the gap before its start has been recorded. */
  #startedAfter: GapCause | null
  /** Whether the file lacks a heartbeat: the first, or one that could not be written. */
  #isOwed: boolean
  #confirmedAt: Instant | null = null

  constructor(stored: StoredVenue, wall: WallClock) {
    const last = stored.settings.get(HEARTBEAT_SETTING, HEARTBEAT)
    this.#wall = wall
    this.#stored = stored
    this.#beatAt = this.#reached = Math.max(last?.at ?? 0, stored.state.now)
    this.#startedAfter = last?.state === 'new' ? null : last?.state === 'running' ? 'crash' : 'closed'
    this.#isOwed = last?.state === 'new'
  }

  now(): Instant {
    const wall = this.#wall.now()
    if (!this.#isGap(wall)) this.#reached = Math.max(this.#reached, wall)
    return this.#reached
  }

  /** 0 while it stands. */
  get speed(): number {
    return this.awaitsConfirmation || this.isBehind ? 0 : 1
  }

  get computerTime(): Instant {
    return this.#wall.now()
  }

  /** By how much the computer's clock is behind the venue's, which stands meanwhile. */
  get behindMs(): number {
    return Math.max(0, this.now() - this.#wall.now())
  }

  /** A time server's small corrections are not worth a word. */
  get isBehind(): boolean {
    return this.behindMs > 2 * SECOND
  }

  get awaitsConfirmation(): boolean {
    return this.#awaitsConfirmation(this.#wall.now())
  }

  confirm(computerTime: Instant): void {
    this.#confirmedAt = computerTime
  }

  /** Must come before anything else is executed. Returns whether it is back, from a gap or from a heartbeat that failed. */
  beat(): boolean {
    const wall = this.#wall.now()
    if (this.#awaitsConfirmation(wall)) return false
    const isGap = this.#isGap(wall)
    if (isGap) this.#recordGap(Math.max(wall, this.#reached))
    this.#reached = Math.max(this.#reached, wall)
    const isBack = isGap || this.#isOwed
    // A heartbeat never passes what is due: if the journal cannot take that, the silence must become a gap.
    const isUpToDate = nextDueAt(this.#stored.state) > this.#reached
    if (isUpToDate && (isBack || this.#reached - this.#aliveAt() >= BEAT_MS)) this.#write('running')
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

  #isGap(wall: Instant): boolean {
    return this.#startedAfter !== null || wall - this.#aliveAt() > (this.#wall.longestSilenceMs ?? LONGEST_SILENCE_MS)
  }

  /** A journal entry is a heartbeat too. */
  #aliveAt(): Instant {
    return Math.max(this.#beatAt, this.#stored.state.now)
  }

  #awaitsConfirmation(wall: Instant): boolean {
    const isConfirmed = this.#confirmedAt !== null && Math.abs(wall - this.#confirmedAt) < HOUR
    return wall - this.#aliveAt() > LONGEST_UNASKED_GAP_MS && !isConfirmed
  }

  #recordGap(until: Instant): void {
    const stored = this.#stored
    const since = printInstant(this.#aliveAt())
    const id = freeDowntimeId(stored)
    stored.settings.set(causeSetting(id), this.#startedAfter ?? 'silence')
    const { refusal } = stored.execute({ command: { cmd: 'downtime.record', id, since }, at: until })
    if (refusal) throw new Error(`downtime refused: ${refusal.reason}`)
    stored.commit()
    this.#startedAfter = null
  }

  #write(state: 'running' | 'closed'): void {
    this.#isOwed = true
    this.#stored.settings.set(HEARTBEAT_SETTING, { at: this.#reached, state })
    this.#isOwed = false
    this.#beatAt = this.#reached
  }
}

/** Its suspensions are named after it, and the chair may have used such a name already. */
function freeDowntimeId({ state: { records } }: StoredVenue): string {
  for (let number = records.downtimes.count + 1; ; number++) {
    const id = `D${number}`
    if (!records.downtimes.find(id) && !MARKETS.some((market) => records.suspensions.find(`${id}-${market}`))) return id
  }
}
