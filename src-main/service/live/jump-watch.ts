import { uptime } from 'node:os'
import { HOUR, SECOND, type Instant } from '#shared/time.ts'
import type { WallClock } from '../clock.ts'

/** LIVE-1 */
export const LONGEST_UNASKED_JUMP_MS = HOUR

/** Tells a jump of the computer's clock from sleep. The system's uptime counts sleep, which Node's timers may not. */
export class JumpWatch {
  readonly #wall: WallClock
  #trusted: { time: Instant; steadyMs: number }

  constructor(wall: WallClock) {
    this.#wall = wall
    this.#trusted = { time: wall.now(), steadyMs: this.#steadyMs() }
  }

  /** What the computer's clock would show if nobody had set it since it was last trusted. */
  expected(): Instant {
    return this.#trusted.time + Math.round(this.#steadyMs() - this.#trusted.steadyMs)
  }

  /** Asking the system costs a call, so it is done once a second. */
  trust(time: Instant): void {
    if (Math.abs(time - this.#trusted.time) >= SECOND) this.#trusted = { time, steadyMs: this.#steadyMs() }
  }

  #steadyMs(): number {
    return this.#wall.steadyMs?.() ?? uptime() * SECOND
  }
}
