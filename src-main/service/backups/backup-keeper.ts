import { z } from 'zod'
import { currentDay } from '#main/engine/state/lookup.ts'
import type { Disk } from '#main/outside/disk.ts'
import { backupName, copyPrefix, type BackupKind } from '#main/store/copies/catalogue.ts'
import { makeBackup } from '#main/store/copies/outside.ts'
import { markCachesSpoilt } from '#main/store/spoilt-caches.ts'
import type { BackupStatus } from '#shared/api/backups.ts'
import { Problem } from '#shared/problem.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import type { OpenVenue } from '../open-venue.ts'
import { sentenceOf } from './failure.ts'
import { FolderWatch } from './folder-watch.ts'

const STOPPED = m(
  'No backup was made, because the venue was closed or its folder for backups changed.',
  'Kopia nie powstała, bo giełdę zamknięto albo zmieniono jej folder kopii zapasowych.',
)

const POLL_MS = 1000
const RETRY_MS = 60_000

export const LAST_BACKUP = 'last-backup'
const lastBackup = z.object({
  folder: z.string(),
  /** Of the last daily backup, even if a later one was made by hand. */
  occasion: z.string(),
  at: z.number(),
  name: z.string(),
  entries: z.number(),
})

/** Backs a venue up when the chair closes the day, again once the day has ended, and when asked. */
export class BackupKeeper {
  /** How many of each kind. */
  keep: number
  readonly #venue: OpenVenue
  readonly #folder: string
  readonly #watch: FolderWatch
  readonly #timer = setInterval(() => this.#checkDue(), POLL_MS).unref()
  readonly #running = new Map<BackupKind, Promise<void>>()
  #failed: { kind: BackupKind; problem: Sentence; atMs: number } | null = null
  #isStopped = false

  constructor(venue: OpenVenue, folder: string, keep: number) {
    this.#venue = venue
    this.#folder = folder
    this.keep = keep
    this.#watch = new FolderWatch(folder, copyPrefix(venue.journal))
  }

  get disk(): Disk | null {
    return this.#watch.disk
  }

  status(): BackupStatus {
    const problem = this.#failed?.problem ?? this.#watch.problem
    return { last: this.#last() ?? null, isRunning: this.#running.size > 0, problem }
  }

  backUpNow(): Promise<void> {
    return this.#start('manual')
  }

  /** A backup in hand goes on, unless Parkiet is quitting. */
  stop(): void {
    this.#isStopped = true
    clearInterval(this.#timer)
    this.#watch.stop()
  }

  #last(): z.infer<typeof lastBackup> | undefined {
    const last = this.#venue.settings.get(LAST_BACKUP, lastBackup)
    return last?.folder === this.#folder ? last : undefined
  }

  #occasion(): string {
    const { date, closed } = currentDay(this.#venue.state)
    return closed ? `${date} closed` : date
  }

  #checkDue(): void {
    const failed = this.#failed
    if (this.#running.size > 0 || (failed && performance.now() - failed.atMs < RETRY_MS)) return
    const kind = this.#last()?.occasion === this.#occasion() ? failed?.kind : 'daily'
    // Its failure is in the status.
    if (kind) this.#start(kind).catch(() => {})
  }

  /** One at a time. A second press of the button joins the first. */
  #start(kind: BackupKind): Promise<void> {
    const running =
      this.#running.get(kind) ??
      Promise.allSettled(this.#running.values())
        .then(() => this.#backUp(kind))
        .finally(() => {
          this.#running.delete(kind)
          if (!this.#isStopped) this.#venue.touch()
        })
    this.#running.set(kind, running)
    return running
  }

  async #backUp(kind: BackupKind): Promise<void> {
    if (this.#isStopped) throw new Problem(STOPPED)
    const venue = this.#venue
    const folder = this.#folder
    const retention = { prefix: copyPrefix(venue.journal), kind, keep: this.keep }
    const made = {
      folder,
      occasion: kind === 'daily' ? this.#occasion() : (this.#last()?.occasion ?? ''),
      at: venue.now(),
    }
    const name = backupName(retention, made.at, venue.journal.head().seq)
    try {
      const { entries, hadSpoiltCaches } = await makeBackup(venue.stored.path, folder, name, retention)
      if (!this.#isStopped && hadSpoiltCaches) markCachesSpoilt(venue.settings)
      if (!this.#isStopped) venue.settings.set(LAST_BACKUP, { ...made, name, entries })
      this.#failed = this.#watch.problem = null
    } catch (error) {
      this.#failed = { kind, problem: sentenceOf(error), atMs: performance.now() }
      throw new Problem(this.#failed.problem)
    }
  }
}
