import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { MINUTE, SECOND } from '#shared/time.ts'

const TEXT = {
  wait: m(
    'Too many wrong passwords. Try again in {seconds, plural, one {# second} other {# seconds}}.',
    'Zbyt wiele błędnych haseł. Spróbuj ponownie za {seconds, plural, one {# sekundę} few {# sekundy} many {# sekund} other {# sekundy}}.',
  ),
  busy: m(
    'Too many people are signing in at once. Try again in a moment.',
    'Zbyt wiele osób loguje się naraz. Spróbuj ponownie za chwilę.',
  ),
}

/** How many failures cost nothing: of one login from one address, of any login from it, and of one login from anywhere. */
const FREE = { pair: 3, address: 20, login: 30 }
const FIRST_WAIT_MS = 5 * SECOND
const LONGEST_WAIT_MS = 5 * MINUTE
const FORGOTTEN_AFTER_MS = 60 * MINUTE
const MOST_WAITING = 200

interface Failures {
  count: number
  lastAtMs: number
}

/** Password checks run one at a time, so that guesses sent together are slowed like any others. */
export class Attempts {
  readonly #failures = new Map<string, Failures>()
  #line: Promise<unknown> = Promise.resolve()
  #waiting = 0

  async check(address: string, login: string, isRight: () => Promise<boolean>): Promise<boolean> {
    if (this.#waiting >= MOST_WAITING) throw new Problem(TEXT.busy, {}, { code: 'busy' })
    this.#waiting += 1
    const turn = this.#line.then(() => this.#checkNow(address, login, isRight))
    this.#line = turn.catch(() => {}).finally(() => (this.#waiting -= 1))
    return turn
  }

  async #checkNow(address: string, login: string, isRight: () => Promise<boolean>): Promise<boolean> {
    for (const [key, { lastAtMs }] of this.#failures)
      if (performance.now() - lastAtMs > FORGOTTEN_AFTER_MS) this.#failures.delete(key)
    const pair = JSON.stringify([address, login])
    const freeFailures = new Map([
      [pair, FREE.pair],
      [JSON.stringify([address, null]), FREE.address],
      [JSON.stringify([null, login]), FREE.login],
    ])
    const waitMs = Math.max(...Array.from(freeFailures, ([key, free]) => this.#waitMs(key, free)))
    if (waitMs > 0) throw new Problem(TEXT.wait, { seconds: Math.ceil(waitMs / SECOND) }, { code: 'busy' })

    if (await isRight()) {
      this.#failures.delete(pair)
      return true
    }
    for (const key of freeFailures.keys())
      this.#failures.set(key, { count: (this.#failures.get(key)?.count ?? 0) + 1, lastAtMs: performance.now() })
    return false
  }

  #waitMs(key: string, free: number): number {
    const failures = this.#failures.get(key)
    if (!failures || failures.count < free) return 0
    const pauseMs = Math.min(FIRST_WAIT_MS * 2 ** (failures.count - free), LONGEST_WAIT_MS)
    return pauseMs - (performance.now() - failures.lastAtMs)
  }
}
