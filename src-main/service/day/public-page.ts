import { awaitingPage } from '#main/engine/clearing/releases.ts'
import type { State } from '#main/engine/state/state.ts'
import { publicPages } from '#main/papers/day-folder.ts'
import type { PageStatus } from '#shared/api/day.ts'
import { Problem } from '#shared/problem.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import type { IsoDate } from '#shared/time.ts'
import { sentenceOf } from '../backups/failure.ts'
import { PaperJobs } from '../papers/jobs.ts'
import { VenuePart } from '../venue-part.ts'
import { PUBLIC, writeFiles } from './folder.ts'

const JOB = 'public page'
const RETRY_MS = 60_000
const FAILED = m('The files could not be made: {detail}', 'Nie udało się przygotować plików: {detail}')

export const reasonOf = (error: unknown): Sentence => sentenceOf(error, FAILED)

/** The RIF's last published day before today, whose TGe24 may have been recorded since its page was written. */
function previousRifDate({ records, today }: State): IsoDate[] {
  const published = records.days.live.values().filter(({ date, releases }) => date < today && releases.RIF)
  return [...published]
    .map(({ date }) => date)
    .toSorted()
    .slice(-1)
}

/** Writes a venue's public page whenever a publication waits for it, and journals that it is there (PUB-2). */
export class PublicPage extends VenuePart {
  #queue: Promise<unknown> = Promise.resolve()
  #writes = 0
  #problem: Sentence | null = null
  /** The newest publication that has been tried. */
  #tried = 0
  #retry: NodeJS.Timeout | undefined

  override start(): void {
    const venue = this.venue
    venue.onChange(() => {
      if (awaitingPage(venue.state).some(({ number }) => number > this.#tried)) this.#postUnasked()
    })
    this.#retry = setTimeout(() => this.#postUnasked()).unref()
  }

  override stop(): void {
    clearTimeout(this.#retry)
  }

  get status(): PageStatus {
    return { isWriting: this.#writes > 0, problem: this.#problem }
  }

  /** Resolves once no publication waits for the page. It joins a try that is under way. */
  async post(): Promise<void> {
    const { state } = this.venue
    const newest = awaitingPage(state).at(-1)?.number ?? 0
    if (newest === 0) return
    await (this.#writes > 0 && newest <= this.#tried ? this.#queue : this.write([]))
  }

  /** One write at a time, so that an older page never lands on a newer one. Returns the number of files. */
  write(dates: IsoDate[]): Promise<number> {
    this.#tried = this.venue.state.records.releases.count
    this.#writes += 1
    this.venue.touch()
    const writing = this.#queue.catch(() => {}).then(() => this.#writeNow(dates))
    this.#queue = writing
    return writing
  }

  async #writeNow(dates: IsoDate[]): Promise<number> {
    const venue = this.venue
    const awaiting = awaitingPage(venue.state)
    try {
      venue.requireDate()
      const changed = [...dates, ...awaiting.map(({ date }) => date), ...previousRifDate(venue.state)]
      const files = await venue.part(PaperJobs).run(JOB, (source) => publicPages(source, changed))
      await writeFiles(venue, PUBLIC, files)
      for (const { number } of awaiting)
        await venue.submit({ command: { cmd: 'results.post', release: number }, isOwn: true })
      this.#problem = null
      return files.length
    } catch (error) {
      this.#problem = reasonOf(error)
      clearTimeout(this.#retry)
      if (!venue.isClosed) this.#retry = setTimeout(() => this.#postUnasked(), RETRY_MS).unref()
      throw new Problem(this.#problem)
    } finally {
      this.#writes -= 1
      if (!venue.isClosed) venue.touch()
    }
  }

  /** A venue that has failed writes nothing. The day's view shows a failure. */
  #postUnasked(): void {
    if (!this.venue.fault) this.post().catch(() => {})
  }
}
