import { join } from 'node:path'
import { copyPrefix, mirrorName } from '#main/store/copies/catalogue.ts'
import { CopyThread } from '#main/store/copies/copy-thread.ts'
import { appendToMirror, batchAfter, isPrefixOf } from '#main/store/copies/mirror.ts'
import type { Head } from '#main/store/journal.ts'
import type { StoredVenue } from '#main/store/stored-venue.ts'
import type { MirrorStatus } from '#shared/api/backups.ts'
import { Problem } from '#shared/problem.ts'
import type { Sentence } from '#shared/text/message.ts'
import { sentenceOf } from './failure.ts'

const POLL_MS = 200
/** With nothing new it still writes this often, which carries the settings and shows a folder that has gone. */
const IDLE_MS = 5000
const LAGGING_MS = 10_000

/** Keeps a venue's journal copied to a second folder, a moment behind it. The market never waits for it. */
export class MirrorKeeper {
  readonly #venue: StoredVenue
  readonly #path: string
  readonly #thread = new CopyThread()
  readonly #timer = setInterval(() => void this.#sync(), POLL_MS).unref()
  #mirrored: Head = { seq: 0, hash: '' }
  #problem: Sentence | null = null
  #isBusy = false
  #isStopped = false
  #triedAtMs = -Infinity
  /** When the mirror last had all that the venue had. */
  #levelAtMs = performance.now()

  constructor(venue: StoredVenue, folder: string) {
    this.#venue = venue
    this.#path = join(folder, mirrorName(copyPrefix(venue.journal)))
  }

  status(): MirrorStatus {
    const behind = this.#venue.journal.head().seq - this.#mirrored.seq
    return { behind, isLagging: behind > 0 && performance.now() - this.#levelAtMs > LAGGING_MS, problem: this.#problem }
  }

  /** Writes what is left on this thread, since the process may be about to end. */
  stop(): void {
    this.#isStopped = true
    clearInterval(this.#timer)
    this.#thread.stop()
    const { journal } = this.#venue
    try {
      for (let head = this.#mirrored; head.seq < journal.head().seq && isPrefixOf(head, journal) && !this.#problem;) {
        head = appendToMirror(this.#path, batchAfter(this.#venue, head))
      }
    } catch (error) {
      // The next start carries on from where the mirror ends.
      if (!(error instanceof Problem)) throw error
    }
  }

  async #sync(): Promise<void> {
    const startedAtMs = performance.now()
    const { journal } = this.#venue
    const wanted = journal.head().seq
    if (wanted === this.#mirrored.seq) this.#levelAtMs = startedAtMs
    const hasNews = wanted > this.#mirrored.seq && !this.#problem
    if (this.#isBusy || (!hasNews && startedAtMs - this.#triedAtMs < IDLE_MS)) return
    this.#isBusy = true
    this.#triedAtMs = startedAtMs
    try {
      const head = await this.#thread.run('appendToMirror', this.#path, batchAfter(this.#venue, this.#mirrored))
      if (this.#isStopped) return
      const isOwn = isPrefixOf(head, journal)
      if (!isOwn) await this.#thread.run('setMirrorAside', this.#path, head)
      this.#mirrored = isOwn ? head : { seq: 0, hash: '' }
      if (this.#mirrored.seq >= wanted) this.#levelAtMs = startedAtMs
      this.#problem = null
    } catch (error) {
      this.#problem = sentenceOf(error)
    } finally {
      this.#isBusy = false
    }
  }
}
