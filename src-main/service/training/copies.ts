import { join } from 'node:path'
import { TRAINING_FOLDER } from '#main/rehearsal/training/folder.ts'
import type { Sentence } from '#shared/text/message.ts'
import { Backups } from '../backups/backups.ts'
import { sentenceOf } from '../backups/failure.ts'
import type { OpenVenue } from '../open-venue.ts'
import { VenuePart } from '../venue-part.ts'
import type { Workstation } from '../workstation.ts'
import { registerOf, type TrainingRegister } from './register.ts'

const POLL_MS = 1000
const RETRY_MS = 60_000

/** Keeps the training records in the folders of the live venue's mirror and backups. */
export class TrainingCopies extends VenuePart {
  problems: Sentence[] = []
  readonly #register: TrainingRegister
  #timer: NodeJS.Timeout | undefined
  /** The revision and the folders of the last round. */
  #copied = ''
  #retryAtMs = Infinity
  #isBusy = false

  constructor(venue: OpenVenue, workstation: Workstation) {
    super(venue)
    this.#register = registerOf(workstation)
  }

  get folders(): string[] {
    const { mirrorFolder, backupFolder } = this.venue.part(Backups).plan
    return [...new Set([mirrorFolder, backupFolder])].flatMap((folder) => (folder ? join(folder, TRAINING_FOLDER) : []))
  }

  override start(): void {
    if (this.venue.state.profile.mode === 'live')
      this.#timer = setInterval(() => void this.#copyIfDue(), POLL_MS).unref()
  }

  override stop(): void {
    clearInterval(this.#timer)
  }

  async #copyIfDue(): Promise<void> {
    const { folders } = this
    const wanted = [this.#register.revision, ...folders].join('\n')
    if (this.#isBusy || (wanted === this.#copied && performance.now() < this.#retryAtMs)) return
    this.#isBusy = true
    this.#retryAtMs = Infinity
    const problems: Sentence[] = []
    for (const folder of folders) {
      if (this.venue.isClosed) return
      try {
        problems.push(...(await this.#register.keepIn(folder)))
      } catch (error) {
        problems.push(sentenceOf(error))
      }
    }
    if (problems.length > 0) this.#retryAtMs = performance.now() + RETRY_MS
    this.problems = problems
    this.#copied = wanted
    this.#isBusy = false
  }
}
