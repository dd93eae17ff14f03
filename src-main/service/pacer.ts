/** At most 20 rounds a second. */
const LEAST_PAUSE_MS = 50
/** Views that are slow to work out are worked out less often, so that they take at most a fifth of the time. */
const PAUSE_PER_WORK = 4
/** A round lets waiting commands in this often. */
const SLICE_MS = 2
const IDLE_REFRESH_MS = 1000

/** What a round has worked out so far, as JSON by its key. */
export type Round = Map<string, string>
type Refresh = (round: Round) => void

/** Refreshes a set of views in rounds: soon after a change, and each second without one. */
export class Pacer {
  readonly #views = new Set<Refresh>()
  #idle: NodeJS.Timeout | undefined
  #stage: 'resting' | 'due' | 'running' | 'due-again' = 'resting'
  #notBeforeMs = 0

  /** Returns a function that removes the view. */
  add(refresh: Refresh): () => void {
    this.#views.add(refresh)
    this.#idle ??= setInterval(this.schedule, IDLE_REFRESH_MS).unref()
    return () => {
      this.#views.delete(refresh)
      if (this.#views.size > 0) return
      clearInterval(this.#idle)
      this.#idle = undefined
    }
  }

  readonly schedule = (): void => {
    if (this.#stage === 'running') this.#stage = 'due-again'
    if (this.#stage !== 'resting' || this.#views.size === 0) return
    this.#stage = 'due'
    setTimeout(() => void this.#run(), Math.max(0, this.#notBeforeMs - performance.now())).unref()
  }

  async #run(): Promise<void> {
    this.#stage = 'running'
    const round: Round = new Map()
    let workedMs = 0
    let sliceBegan = performance.now()
    // A view added during the round has newer data than the round may hold, so it waits for the next.
    for (const refresh of Array.from(this.#views)) {
      if (this.#views.has(refresh)) refresh(round)
      if (performance.now() - sliceBegan < SLICE_MS) continue
      workedMs += performance.now() - sliceBegan
      await new Promise(setImmediate)
      sliceBegan = performance.now()
    }
    this.#rest(workedMs + performance.now() - sliceBegan)
  }

  #rest(workedMs: number): void {
    this.#notBeforeMs = performance.now() + Math.max(LEAST_PAUSE_MS, PAUSE_PER_WORK * workedMs)
    const isDue = this.#stage === 'due-again'
    this.#stage = 'resting'
    if (isDue) this.schedule()
  }
}
