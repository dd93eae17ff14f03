import type { Instant } from '#shared/time.ts'

/** A rehearsal's time: it stands, runs at any speed, or jumps ahead. */
export class RehearsalClock {
  #anchor: Instant
  #anchoredAtMs = performance.now()
  #speed: number

  constructor(now: Instant, speed: number) {
    this.#anchor = now
    this.#speed = speed
  }

  get speed(): number {
    return this.#speed
  }

  now(): Instant {
    return this.#anchor + Math.floor((performance.now() - this.#anchoredAtMs) * this.#speed)
  }

  set(now: Instant, speed = this.#speed): void {
    this.#anchor = now
    this.#anchoredAtMs = performance.now()
    this.#speed = speed
  }
}

/** The computer's time. */
export interface WallClock {
  now(): Instant
  /** A count that goes on through sleep, and that setting the clock does not move. Without it, the system's uptime. */
  steadyMs?(): number
  /** For a test's clock that moves in leaps: the longest that is not yet taken for downtime. */
  readonly longestSilenceMs?: number
}
