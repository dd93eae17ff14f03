import { printerOf } from '#main/papers/on-worker.ts'
import type { OnProgress } from '#main/papers/render/job.ts'
import type { Source } from '#main/papers/source.ts'
import { VenuePart } from '../venue-part.ts'

interface Running {
  share: number
  stop: AbortController
}

/** The papers that one venue is making, by the ids that their clients chose. */
export class PaperJobs extends VenuePart {
  readonly #running = new Map<string, Running>()

  override stop(): void {
    for (const { stop } of this.#running.values()) stop.abort()
  }

  /** It takes the place of a job with the same id. */
  async run<Result>(job: string, work: (source: Source, onProgress: OnProgress) => Promise<Result>): Promise<Result> {
    const venue = this.venue
    const running = { share: 0, stop: new AbortController() }
    this.cancel(job)
    this.#running.set(job, running)
    const source: Source = {
      get state() {
        return venue.state
      },
      journal: venue.journal,
      attachments: venue.attachments,
      settings: venue.settings,
      now: venue.now(),
      signal: running.stop.signal,
      printer: printerOf(
        () => ({ path: venue.stored.path, cut: venue.stored.cut, now: venue.now() }),
        running.stop.signal,
      ),
    }
    try {
      return await work(source, (share) => void (running.share = share))
    } finally {
      if (this.#running.get(job) === running) this.#running.delete(job)
    }
  }

  shareOf(job: string): number | null {
    return this.#running.get(job)?.share ?? null
  }

  cancel(job: string): void {
    this.#running.get(job)?.stop.abort()
  }
}
