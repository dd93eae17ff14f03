import { basename, join } from 'node:path'
import type { Disk } from '#main/outside/disk.ts'
import { JobProcess, patienceFor, withProcess } from '#main/outside/job-process.ts'
import { copyPrefix, mirrorName } from '#main/store/copies/catalogue.ts'
import type { MIRROR_JOBS } from '#main/store/copies/mirror.ts'
import { batchAfter, BYTES_PER_BATCH, isPrefixOf, NO_ENTRIES } from '#main/store/copies/mirror-batch.ts'
import { STORE_TEXT } from '#main/store/problems.ts'
import type { StoredVenue } from '#main/store/stored-venue.ts'
import type { MirrorStatus } from '#shared/api/backups.ts'
import { Problem } from '#shared/problem.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { DAY, HOUR } from '#shared/time.ts'
import { sentenceOf } from './failure.ts'

const KEEPS_FAILING = m(
  'The mirror in {folder} is damaged again and again. Choose a folder on another disk.',
  'Kopia lustrzana w folderze {folder} raz po raz ulega uszkodzeniu. Wskaż folder na innym dysku.',
)

const POLL_MS = 200
/** With nothing new it still writes this often, which carries the settings and shows a folder that has gone. */
const IDLE_MS = 5000
const LAGGING_MS = 10_000
const CHECK_EVERY_MS = HOUR
/** A stretch that is read back may hold a large scan. */
const CHECK_PATIENCE_SECONDS = 45
/** Each stays on the disk, so a disk that damages them all must not be filled with them. */
const MOST_REPLACED_A_DAY = 3
const LAST_BATCH_BYTES = 8 * BYTES_PER_BATCH
/** A folder that has been silent this long is not waited for on leaving it. */
const HUNG_SECONDS = 3

/** By the mirror's path: the last entries of a keeper that has stopped, which the next one waits for. */
const lastWrites = new Map<string, Promise<unknown>>()

/** Keeps a venue's journal copied to a second folder, a moment behind it. The market never waits for it. */
export class MirrorKeeper {
  /** Null until the folder has answered. */
  disk: Disk | null = null
  readonly #venue: StoredVenue
  readonly #folder: string
  readonly #path: string
  readonly #jobs: JobProcess<typeof MIRROR_JOBS>
  readonly #timer = setInterval(() => void this.#sync(), POLL_MS).unref()
  #mirrored = NO_ENTRIES
  /** Where the mirror will end once the batch in hand is written. */
  #sent = NO_ENTRIES
  /** How far it has been read back. */
  #checked = NO_ENTRIES
  readonly #replaced: { name: string; atMs: number }[] = []
  #problem: Sentence | null = null
  #isBusy = false
  #isStopped = false
  #triedAtMs = -Infinity
  #measuredAtMs = -Infinity
  #checkedAtMs = -Infinity
  /** When the mirror last had all that the venue had. */
  #levelAtMs = performance.now()

  constructor(venue: StoredVenue, folder: string) {
    this.#venue = venue
    this.#folder = folder
    this.#path = join(folder, mirrorName(copyPrefix(venue.journal)))
    this.#jobs = new JobProcess('store/copies/mirror.worker', folder)
  }

  status(): MirrorStatus {
    const behind = this.#venue.journal.head().seq - this.#mirrored.seq
    return { behind, isLagging: behind > 0 && performance.now() - this.#levelAtMs > LAGGING_MS, problem: this.#problem }
  }

  /** The names under which damaged mirrors have been set aside in the last day. */
  get replaced(): string[] {
    return this.#replaced.filter(({ atMs }) => performance.now() - atMs < DAY).map(({ name }) => name)
  }

  /** Hands over the last entries, and does not wait. The next start carries on from wherever the mirror ends. */
  stop(): void {
    this.#isStopped = true
    clearInterval(this.#timer)
    if (this.#problem || this.#jobs.silentSeconds >= HUNG_SECONDS) return this.#jobs.stop()
    const written = withProcess(this.#jobs, async (jobs) =>
      jobs.run('appendToMirror', this.#path, batchAfter(this.#venue, this.#sent, LAST_BATCH_BYTES)),
    )
    lastWrites.set(this.#path, Promise.allSettled([written]))
  }

  async #sync(): Promise<void> {
    const startedAtMs = performance.now()
    const wanted = this.#venue.journal.head().seq
    if (wanted === this.#mirrored.seq) this.#levelAtMs = startedAtMs
    const isCheckDue = startedAtMs - this.#checkedAtMs >= CHECK_EVERY_MS
    const hasWork = (wanted > this.#mirrored.seq || isCheckDue) && !this.#problem
    if (this.#isBusy || (!hasWork && startedAtMs - this.#triedAtMs < IDLE_MS)) return
    this.#isBusy = true
    this.#triedAtMs = startedAtMs
    try {
      await lastWrites.get(this.#path)
      do await this.#append()
      while (this.#mirrored.seq < wanted)
      this.#levelAtMs = startedAtMs
      if (isCheckDue) await this.#check()
      if (startedAtMs - this.#measuredAtMs >= IDLE_MS) await this.#measure()
      this.#problem = null
    } catch (error) {
      this.#problem = sentenceOf(error)
    } finally {
      this.#isBusy = false
    }
  }

  /** Once it has stopped, the venue's file may be closed, and its process must not be started again. */
  #requireRunning(): void {
    if (this.#isStopped) throw new Error('The mirror has been stopped.')
  }

  async #append(): Promise<void> {
    this.#requireRunning()
    const batch = batchAfter(this.#venue, this.#mirrored)
    const { seq, hash } = batch.rows.at(-1) ?? batch.after
    // An entry that the venue's own file has lost.
    if (seq === batch.after.seq && seq < this.#venue.journal.head().seq)
      throw new Problem(STORE_TEXT.badEntry, { path: this.#venue.path, entry: seq + 1 })
    this.#sent = { seq, hash }
    const head = await this.#jobs.runWithin(patienceFor(batch.scans), 'appendToMirror', this.#path, batch)
    this.#requireRunning()
    if (head === 'damaged') return this.#replaceDamaged()
    if (isPrefixOf(head, this.#venue.journal)) this.#mirrored = this.#sent = head
    // It holds entries that its venue lacks, as after restoring an older backup.
    else await this.#setAside(`until-${head.seq}-${head.hash.slice(0, 8)}`)
  }

  async #check(): Promise<void> {
    this.#requireRunning()
    const checked = await this.#jobs.runWithin(CHECK_PATIENCE_SECONDS, 'checkMirror', this.#path, this.#checked)
    if (checked === 'damaged') return this.#replaceDamaged()
    const isThrough = checked.seq >= this.#mirrored.seq || checked.seq === this.#checked.seq
    this.#checked = isThrough ? NO_ENTRIES : checked
    if (isThrough) this.#checkedAtMs = performance.now()
  }

  async #measure(): Promise<void> {
    this.#requireRunning()
    this.disk = await this.#jobs.run('diskOf', this.#folder)
    this.#measuredAtMs = performance.now()
  }

  async #replaceDamaged(): Promise<void> {
    if (this.replaced.length >= MOST_REPLACED_A_DAY) throw new Problem(KEEPS_FAILING, { folder: this.#folder })
    this.#replaced.push({ name: basename(await this.#setAside('damaged')), atMs: performance.now() })
  }

  async #setAside(label: string): Promise<string> {
    this.#requireRunning()
    this.#mirrored = this.#sent = this.#checked = NO_ENTRIES
    return this.#jobs.run('setMirrorAside', this.#path, label)
  }
}
