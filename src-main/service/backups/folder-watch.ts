import type { Disk } from '#main/outside/disk.ts'
import { processFor } from '#main/outside/folders.ts'
import type { Sentence } from '#shared/text/message.ts'
import { sentenceOf } from './failure.ts'

const LOOK_EVERY_MS = 15_000

/** Looks at the backups' folder between backups, so that its loss is heard of before the day's end. */
export class FolderWatch {
  disk: Disk | null = null
  problem: Sentence | null = null
  readonly #folder: string
  readonly #prefix: string
  readonly #jobs: ReturnType<typeof processFor>
  #timer = setTimeout(() => void this.#look()).unref()
  #isStopped = false

  /** `prefix` begins the names of the venue's own copies. */
  constructor(folder: string, prefix: string) {
    this.#folder = folder
    this.#prefix = prefix
    this.#jobs = processFor(folder)
  }

  stop(): void {
    this.#isStopped = true
    clearTimeout(this.#timer)
    this.#jobs.stop()
  }

  async #look(): Promise<void> {
    try {
      const cleared = this.disk ?? this.#jobs.run('clearPartials', this.#folder, this.#prefix)
      const [disk] = await Promise.all([this.#jobs.run('diskOf', this.#folder), cleared])
      this.disk = disk
      this.problem = null
    } catch (error) {
      this.problem = sentenceOf(error)
    }
    if (!this.#isStopped) this.#timer = setTimeout(() => void this.#look(), LOOK_EVERY_MS).unref()
  }
}
