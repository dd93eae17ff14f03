import { TERMINAL_LIMITS } from '#shared/api/terminal.ts'

/** A token bucket, which holds a few seconds' worth. */
export class RateLimiter {
  readonly #perSecond: number
  readonly #clockMs: () => number
  #left: number
  #atMs: number

  constructor(perSecond: number, clockMs = (): number => performance.now()) {
    this.#perSecond = perSecond
    this.#clockMs = clockMs
    this.#left = perSecond * TERMINAL_LIMITS.burstSeconds
    this.#atMs = clockMs()
  }

  take(): boolean {
    const nowMs = this.#clockMs()
    const earned = ((nowMs - this.#atMs) * this.#perSecond) / 1000
    this.#left = Math.min(this.#perSecond * TERMINAL_LIMITS.burstSeconds, this.#left + earned)
    this.#atMs = nowMs
    if (this.#left < 1) return false
    this.#left -= 1
    return true
  }
}
