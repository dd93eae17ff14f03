import { isAbsolute } from 'node:path'
import { z } from 'zod'
import type { FaxFile } from '#main/outside/fax-folder.ts'
import { processFor, RELATIVE } from '#main/outside/folders.ts'
import { patienceFor, withProcess } from '#main/outside/job-process.ts'
import type { FaxFolder } from '#shared/api/tray.ts'
import { checkScanSize } from '#shared/files/limits.ts'
import { Problem } from '#shared/problem.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { dateOf, HOUR, startOfDay } from '#shared/time.ts'
import { sentenceOf } from '../backups/failure.ts'
import type { OpenVenue } from '../open-venue.ts'
import { VenuePart } from '../venue-part.ts'
import { Intake, TakenBefore, UnreadableFile } from './intake.ts'

const FAILED = m('Reading the folder failed: {detail}', 'Odczyt folderu się nie powiódł: {detail}')

const SETTING = 'fax-folder'
/** `since` is by the computer's clock. `dismissed` has the versions of files that the chair has dealt with, by name. */
const WATCHED = z.object({ path: z.string(), since: z.number(), dismissed: z.record(z.string(), z.string()) })
type Watched = z.infer<typeof WATCHED>

const LOOK_EVERY_MS = 2000
/** A file that cannot be read may only be unfinished, so it is reported after it has stood still for this many looks. */
const LOOKS_BEFORE_WARNING = 3
/** After a restart, the files of this long are compared with the record again. */
const REMEMBERED_MS = 7 * 24 * HOUR

interface Seen {
  version: string
  /** Since it last changed. */
  looks: number
  isDone: boolean
  cause: Sentence | null
}

/** One folder, looked at through a process of its own. A file is taken once two looks have found it the same. */
export class FolderReader {
  readonly #venue: OpenVenue
  readonly #jobs: ReturnType<typeof processFor>
  #watched: Watched
  #seen = new Map<string, Seen>()
  #problem: Sentence | null = null
  #isStopped = false

  constructor(venue: OpenVenue, watched: Watched) {
    this.#venue = venue
    this.#watched = watched
    this.#jobs = processFor(watched.path)
  }

  get status(): FaxFolder {
    const unread = [...this.#seen].flatMap(([name, { cause, looks }]) =>
      cause && looks >= LOOKS_BEFORE_WARNING ? { name, cause } : [],
    )
    return { path: this.#watched.path, problem: this.#problem, unread }
  }

  /** It never rejects. */
  async look(): Promise<void> {
    if (this.#venue.fault || this.#venue.awaitsDate) return
    try {
      const { path, since, dismissed } = this.#watched
      const files = await this.#jobs.run('listFaxes', path, since)
      const listed = files.map((file) => {
        const before = this.#seen.get(file.name)
        const { version } = file
        const fresh = { version, looks: 0, isDone: dismissed[file.name] === version, cause: null }
        return { file, seen: before?.version === version ? { ...before, looks: before.looks + 1 } : fresh }
      })
      this.#seen = new Map(listed.map(({ file, seen }) => [file.name, seen]))
      for (const { file, seen } of listed)
        if (seen.looks > 0 && !seen.isDone && !this.#isStopped) await this.#take(file, seen)
      this.#problem = null
      if (since < Date.now() - 2 * REMEMBERED_MS && listed.every(({ seen }) => seen.isDone))
        this.#keep({ since: Date.now() - REMEMBERED_MS })
    } catch (error) {
      this.#problem = sentenceOf(error, FAILED)
    }
  }

  dismiss(name: string): void {
    const seen = this.#seen.get(name)
    if (!seen?.cause) return
    Object.assign(seen, { isDone: true, cause: null })
    const still = Object.entries(this.#watched.dismissed).filter(([other]) => this.#seen.has(other))
    this.#keep({ dismissed: { ...Object.fromEntries(still), [name]: seen.version } })
  }

  stop(): void {
    this.#isStopped = true
    this.#jobs.stop()
  }

  async #take(file: FaxFile, seen: Seen): Promise<void> {
    try {
      checkScanSize(file.size)
      const bytes = await this.#jobs.runWithin(
        patienceFor([{ length: file.size }]),
        'readFax',
        this.#watched.path,
        file,
      )
      if (!bytes) return
      await this.#venue.part(Intake).take({ name: file.name, bytes, source: 'folder' })
      Object.assign(seen, { isDone: true, cause: null })
    } catch (error) {
      // A file that is locked, or a disk that is full, may do better next time.
      seen.isDone = error instanceof TakenBefore || error instanceof UnreadableFile || !(error instanceof Problem)
      seen.cause = error instanceof TakenBefore ? null : sentenceOf(error, FAILED)
    }
  }

  #keep(change: Partial<Watched>): void {
    if (this.#isStopped) return
    this.#watched = { ...this.#watched, ...change }
    this.#venue.settings.set(SETTING, this.#watched)
  }
}

/** Watches the folder that the fax server writes to. It never changes anything there. */
export class FolderWatch extends VenuePart {
  #reader: FolderReader | null = null
  #timer: NodeJS.Timeout | undefined

  get status(): FaxFolder | null {
    return this.#reader?.status ?? null
  }

  override start(): void {
    const watched = this.venue.settings.get(SETTING, WATCHED)
    if (!watched) return
    this.#reader = new FolderReader(this.venue, watched)
    void this.#lookOn(this.#reader)
  }

  override stop(): void {
    clearTimeout(this.#timer)
    this.#reader?.stop()
    this.#reader = null
  }

  /** Files from before today are left alone. */
  async watch(path: string | null): Promise<void> {
    if (path === (this.status?.path ?? null)) return
    const since = startOfDay(dateOf(Date.now()))
    if (path !== null) {
      if (!isAbsolute(path)) throw new Problem(RELATIVE, { folder: path })
      await withProcess(processFor(path), (jobs) => jobs.run('listFaxes', path, since))
    }
    if (this.venue.isClosed) return
    this.venue.settings.set(SETTING, path === null ? null : ({ path, since, dismissed: {} } satisfies Watched))
    this.stop()
    this.start()
    this.venue.touch()
  }

  dismiss(name: string): void {
    this.#reader?.dismiss(name)
    this.venue.touch()
  }

  async #lookOn(reader: FolderReader): Promise<void> {
    await reader.look()
    if (reader === this.#reader) this.#timer = setTimeout(() => void this.#lookOn(reader), LOOK_EVERY_MS).unref()
  }
}
