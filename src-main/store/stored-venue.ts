import { statSync } from 'node:fs'
import { checkInvariants, ENGINE_VERSION, execute, type Outcome } from '#main/engine/engine.ts'
import { History } from '#main/engine/state/history.ts'
import { createState, type State } from '#main/engine/state/state.ts'
import { Problem } from '#shared/problem.ts'
import { signatureOf, type Sender } from '#shared/records/people.ts'
import type { Instant } from '#shared/time.ts'
import { rewindCaches, writeSnapshot } from './caches.ts'
import { checkedRows, replayRow } from './checked-rows.ts'
import { refuseLiveCopy } from './copies/recognise.ts'
import { openForWriting, openScratch, type OpenDatabase, type Opening } from './database.ts'
import { historyWriter } from './history-table.ts'
import { journalAppender } from './journal-appender.ts'
import { chainHash, Journal, type Head, type Row } from './journal.ts'
import { stepsToPast, type Cut, type Past } from './past.ts'
import { explained, STORE_TEXT } from './problems.ts'
import { Attachments, Settings } from './side-tables.ts'
import { areCachesSpoilt, dropCaches } from './spoilt-caches.ts'
import type { VenueReader } from './venue-reader.ts'
import { WordIndex } from './word-index.ts'

/** Bounds the replay after a crash. */
const ENTRIES_PER_CHECKPOINT = 50_000
/** For a rebuild, and for a writer of commits so large that no market is waiting for each. */
const BULK_ENTRIES_PER_CHECKPOINT = 100_000
const BULK_COMMIT = 500
/** While the caches are rebuilt, quiet days share a snapshot. */
const FEWEST_ENTRIES_REPLAYED = 1000
/** Finished records leave memory in lots this small, so that writing one holds nobody up. */
const RECORDS_PER_LOT = 2000
/** Larger lots rewrite fewer pages of the index, and a writer of large commits is not one that waits for each. */
const COMMITS_PER_LOT = 100

export interface Submission {
  command: unknown
  /** The command's JSON, if the caller has it already. */
  json?: string
  at: Instant
  sender?: Sender | null
  requestId?: string | null
}

/** A past moment of another venue, and the message with which it refuses commands. */
interface Shown extends Past {
  cut: Cut
  attachments: Attachments
  why: Problem
}

/** A venue with its file, for the one writer. Nothing that `execute` returns may be shown before `commit` has returned. */
export class StoredVenue implements VenueReader {
  readonly path: string
  readonly journal: Journal
  readonly attachments: Attachments
  readonly settings: Settings
  /** Set if this is a moment of the file's past, which takes no entries and keeps its settings in memory. */
  readonly cut: Cut | null
  readonly #file: OpenDatabase
  readonly #append: (rows: readonly Row[]) => void
  readonly #writeHistory: (history: History) => void
  readonly #openedAs: bigint | undefined
  readonly #closeListeners: (() => void)[] = []
  #state = createState(new History())
  #head: Head = { seq: 0, hash: '' }
  #pending: Row[] = []
  #checkpoint = { seq: 0, date: '' }
  /** Why the last reload failed, after which the state and the head are not the file's. */
  #lost: { error: unknown } | null = null

  /** Creates the file if there is none. */
  static open(path: string, opening?: Opening): StoredVenue {
    if (!opening?.isCopy) refuseLiveCopy(path)
    return explained(path, () => {
      const file = openForWriting(path, opening)
      try {
        if (areCachesSpoilt(new Settings(file.db))) dropCaches(file.db)
        return new StoredVenue(path, file)
      } catch (error) {
        file.close()
        throw error
      }
    })
  }

  private constructor(path: string, file: OpenDatabase, shown?: Shown) {
    this.path = path
    this.cut = shown?.cut ?? null
    this.#file = file
    this.#openedAs = this.#identity()
    this.journal = shown?.journal ?? new Journal(file.db)
    this.attachments = shown?.attachments ?? new Attachments(file.db)
    this.settings = new Settings(file.db)
    this.#append = journalAppender(file.db)
    this.#writeHistory = historyWriter(file.db)
    if (shown) {
      this.#state = shown.state
      this.#lost = { error: shown.why }
    } else this.reload()
  }

  /** The venue as it stood, worked out in steps. It reads this one's file, and must be closed with it. */
  *stepsBackTo(cut: Cut, why: Problem): Generator<void, StoredVenue> {
    const past = yield* stepsToPast(this.#file.db, cut)
    return new StoredVenue(this.path, openScratch(), { ...past, cut, attachments: this.attachments, why })
  }

  /** Do not keep it: a reload replaces it. */
  get state(): State {
    return this.#state
  }

  execute({
    command,
    json = JSON.stringify(command ?? null),
    at,
    sender = null,
    requestId = null,
  }: Submission): Outcome {
    this.#requireLoaded()
    const outcome = execute(this.#state, command, at, sender)
    if (!this.#state.opened) return outcome
    const refusal = outcome.refusal && JSON.stringify(outcome.refusal)
    const events = JSON.stringify(outcome.events)
    this.#chain({
      seq: 0,
      at,
      sender: sender && signatureOf(sender),
      requestId,
      engine: ENGINE_VERSION,
      command: json,
      events,
      refusal,
      hash: '',
    })
    return outcome
  }

  /** Takes over another venue's entry: its events are applied, and no rule is run. */
  adopt(row: Row): void {
    this.#requireLoaded()
    replayRow(this.#state, row)
    this.#chain({ ...row })
  }

  /** Makes all that was executed durable. If that fails, the state is again what the file holds. */
  commit(): void {
    this.#requireLoaded()
    if (this.#pending.length === 0) return
    try {
      checkInvariants(this.#state)
      this.requireInPlace()
      explained(this.path, () => this.#append(this.#pending))
    } catch (error) {
      this.reload()
      throw error
    }
    const isBulk = this.#pending.length >= BULK_COMMIT
    const lot = isBulk ? Infinity : Math.max(RECORDS_PER_LOT, COMMITS_PER_LOT * this.#pending.length)
    const spacing = isBulk ? BULK_ENTRIES_PER_CHECKPOINT : ENTRIES_PER_CHECKPOINT
    this.#pending = []
    const { seq, date } = this.#checkpoint
    if (this.#head.seq - seq >= spacing || this.#state.today !== date) this.#writeCaches(this.#head.seq)
    else if (this.#state.history.size >= lot) this.#cache(() => this.#writeHistory(this.#state.history))
  }

  /** An open file can be deleted on most systems, and SQLite would go on writing to the deleted file. */
  requireInPlace(): void {
    if (this.#identity() !== this.#openedAs) throw new Problem(STORE_TEXT.gone, { path: this.path })
  }

  /** Forgets what is not committed. If it fails, nothing more is taken until a later one succeeds. */
  reload(): void {
    if (this.cut) return
    this.#pending = []
    try {
      explained(this.path, () => this.#load())
      this.#lost = null
    } catch (error) {
      this.#lost = { error }
      throw error
    }
  }

  wordIndex(wording: string): WordIndex {
    return new WordIndex(this.#file.db, wording)
  }

  /** The listener can still read the file. */
  beforeClose(listener: () => void): void {
    this.#closeListeners.push(listener)
  }

  /** `clean` is false after a bug, when the state in memory cannot be trusted. */
  close(clean = true): void {
    if (clean && !this.#lost && this.#pending.length === 0 && this.#head.seq > this.#checkpoint.seq)
      this.#writeCaches(this.#head.seq)
    for (const listener of this.#closeListeners) listener()
    this.#file.close()
  }

  #requireLoaded(): void {
    if (this.#lost) throw this.#lost.error
  }

  #load(): void {
    const { state, seq } = rewindCaches(this.#file.db)
    this.#state = state
    this.#checkpoint = { seq, date: state.today }
    for (const row of checkedRows(this.path, this.journal, seq)) {
      replayRow(state, row)
      const entries = row.seq - this.#checkpoint.seq
      const isNewDay = state.today !== this.#checkpoint.date && entries >= FEWEST_ENTRIES_REPLAYED
      if (isNewDay || entries >= BULK_ENTRIES_PER_CHECKPOINT) this.#writeCaches(row.seq)
    }
    this.#head = this.journal.head()
  }

  #identity(): bigint | undefined {
    return explained(this.path, () => statSync(this.path, { bigint: true, throwIfNoEntry: false })?.ino)
  }

  #chain(row: Row): void {
    row.seq = this.#head.seq + 1
    row.hash = chainHash(this.#head.hash, row)
    this.#head = row
    this.#pending.push(row)
  }

  #writeCaches(seq: number): void {
    this.#checkpoint = { seq, date: this.#state.today }
    this.#cache(() => {
      this.#writeHistory(this.#state.history)
      writeSnapshot(this.#file.db, this.#state, seq)
    })
  }

  #cache(write: () => void): void {
    try {
      explained(this.path, write)
    } catch (error) {
      // The journal has everything, and the next commit will report a disk that is really failing.
      if (!(error instanceof Problem)) throw error
    }
  }
}
