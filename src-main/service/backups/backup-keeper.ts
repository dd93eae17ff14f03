import { z } from 'zod'
import { currentDay } from '#main/engine/state/lookup.ts'
import { backupName, copyPrefix } from '#main/store/copies/catalogue.ts'
import { onOwnThread } from '#main/store/copies/copy-thread.ts'
import type { BackupStatus, SafetyPlan } from '#shared/api/backups.ts'
import { Problem } from '#shared/problem.ts'
import type { Sentence } from '#shared/text/message.ts'
import type { OpenVenue } from '../open-venue.ts'
import { sentenceOf } from './failure.ts'

const POLL_MS = 1000
const RETRY_MS = 60_000

export const LAST_BACKUP = 'last-backup'
const lastBackup = z.object({
  folder: z.string(),
  occasion: z.string(),
  at: z.number(),
  name: z.string(),
  entries: z.number(),
})

/** Backs a venue up when the chair closes the day, and again once the day has ended. */
export class BackupKeeper {
  readonly #venue: OpenVenue
  readonly #plan: SafetyPlan
  readonly #timer = setInterval(() => this.#checkDue(), POLL_MS).unref()
  #running: Promise<void> | null = null
  #failed: { problem: Sentence; atMs: number } | null = null
  #isStopped = false

  constructor(venue: OpenVenue, plan: SafetyPlan) {
    this.#venue = venue
    this.#plan = plan
  }

  status(): BackupStatus {
    return { last: this.#last() ?? null, isRunning: this.#running !== null, problem: this.#failed?.problem ?? null }
  }

  async backUpNow(): Promise<void> {
    await this.#start()
    if (this.#failed) throw new Problem(this.#failed.problem)
  }

  stop(): void {
    this.#isStopped = true
    clearInterval(this.#timer)
  }

  #last(): z.infer<typeof lastBackup> | undefined {
    const last = this.#venue.settings.get(LAST_BACKUP, lastBackup)
    return last?.folder === this.#plan.backupFolder ? last : undefined
  }

  #occasion(): string {
    const { date, closed } = currentDay(this.#venue.state)
    return closed ? `${date} closed` : date
  }

  #checkDue(): void {
    const isResting = this.#failed !== null && performance.now() - this.#failed.atMs < RETRY_MS
    if (!isResting && this.#last()?.occasion !== this.#occasion()) void this.#start()
  }

  #start(): Promise<void> {
    return (this.#running ??= this.#backUp().finally(() => {
      this.#running = null
      if (!this.#isStopped) this.#venue.touch()
    }))
  }

  async #backUp(): Promise<void> {
    const venue = this.#venue
    const { backupFolder: folder, keep } = this.#plan
    const prefix = copyPrefix(venue.journal)
    const made = { folder, occasion: this.#occasion(), at: venue.now() }
    const name = backupName(prefix, made.at, venue.journal.head().seq)
    try {
      const last = this.#last()
      // A paused rehearsal has nothing new to copy.
      const entries =
        last?.name === name
          ? last.entries
          : await onOwnThread('backUp', venue.stored.path, folder, name, { prefix, keep })
      if (!this.#isStopped) venue.settings.set(LAST_BACKUP, { ...made, name, entries })
      this.#failed = null
    } catch (error) {
      this.#failed = { problem: sentenceOf(error), atMs: performance.now() }
    }
  }
}
