import { on } from 'node:events'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { Worker } from 'node:worker_threads'
import { workerPath } from '#main/locations.ts'
import { firstOf, stretchOf, type Sought } from '#main/store/word-index.ts'
import { Problem } from '#shared/problem.ts'
import { inShortTurns } from '../short-turns.ts'
import { VenuePart } from '../venue-part.ts'
import { storyContext } from './lines.ts'
import { holds, Vocabulary, WORDING } from './words.ts'

/** So many stretches are indexed by the search that needs them; more are left to a worker. */
const SHORT_BACKLOG = 8
/** A worker's view of the file keeps the log from being emptied, so it is renewed. */
const STRETCHES_PER_WORKER = 250
const LOOK_EVERY_MS = 2000
/** A market that writes more entries between two looks gets the processor to itself. */
const BUSY_ENTRIES = 500

export interface Backlog {
  path: string
  from: number
  until: number
}

export interface WordedStretch {
  stretch: number
  words: string
}

/** Keeps a venue's word index near its journal's end, never in a commit's way. Where it lags, a search reads the entries. */
export class Indexer extends VenuePart {
  readonly #index = this.venue.stored.wordIndex(WORDING)
  readonly #closing = new AbortController()
  /** The words of the first stretch that the index lacks, as far as it has been read. */
  #rest = { stretch: -1, upTo: 0, vocabulary: new Vocabulary() }
  #reading: Promise<void> = Promise.resolve()
  #timer: NodeJS.Timeout | undefined
  #working: Promise<void> | null = null

  /** From now on a long backlog is worked off whenever the market is quiet. */
  override start(): void {
    const venue = this.venue
    let seen = venue.journal.head().seq
    const look = async (): Promise<void> => {
      const before = seen
      seen = venue.journal.head().seq
      if (seen - before < BUSY_ENTRIES && !venue.fault && this.#backlog() > SHORT_BACKLOG) await this.workOff()
    }
    // Searches do without the index, and the venue itself reports a file that fails.
    this.#timer = setInterval(() => void look().catch(() => clearInterval(this.#timer)), LOOK_EVERY_MS).unref()
  }

  override stop(): void {
    clearInterval(this.#timer)
    this.#closing.abort()
  }

  /** Indexes a part of the backlog on a worker. Returns how many whole stretches are left. */
  async workOff(): Promise<number> {
    await (this.#working ??= this.#runWorker().finally(() => (this.#working = null)))
    return this.#backlog()
  }

  /** Returns a function that gives the last entry, up to a given one, that is worth reading; or 0. */
  async finder(sought: Sought): Promise<(upTo: number) => number> {
    const read = (): Promise<void> => inShortTurns(this.venue, this.#readOn())
    await (this.#reading = this.#reading.then(read, read))
    const indexed = this.#index.stretches()
    const { stretch, upTo, vocabulary } = this.#rest
    const ruledOut = stretch === indexed && !holds(vocabulary.text, sought) ? upTo : 0
    const lastStretch = indexed > 0 ? this.#index.finder(sought) : (): number => -1
    return (seq) => {
      if (seq >= firstOf(indexed) && seq > ruledOut) return seq
      return Math.min(seq, firstOf(lastStretch(Math.min(indexed - 1, stretchOf(seq))) + 1) - 1)
    }
  }

  #backlog(): number {
    return stretchOf(this.venue.journal.head().seq + 1) - this.#index.stretches()
  }

  *#readOn(): Generator<void, void> {
    if (this.#backlog() > SHORT_BACKLOG) return
    const { journal, state } = this.venue
    const [head, context] = [journal.head().seq, storyContext('en', state)]
    for (let stretch = this.#index.stretches(); firstOf(stretch) <= head; stretch++) {
      if (this.#rest.stretch !== stretch)
        this.#rest = { stretch, upTo: firstOf(stretch) - 1, vocabulary: new Vocabulary() }
      const rest = this.#rest
      const upTo = Math.min(head, firstOf(stretch + 1) - 1)
      yield* rest.vocabulary.read(journal, rest.upTo + 1, upTo, context)
      rest.upTo = upTo
      if (stretchOf(upTo + 1) === stretch) return
      try {
        this.#index.add(stretch, rest.vocabulary.text)
      } catch (error) {
        // A full disk does not stop a search.
        if (error instanceof Problem) return
        throw error
      }
      yield
    }
  }

  async #runWorker(): Promise<void> {
    const from = this.#index.stretches()
    const backlog: Backlog = {
      path: this.venue.stored.path,
      from,
      until: from + Math.min(this.#backlog(), STRETCHES_PER_WORKER),
    }
    const worker = new Worker(workerPath('service/journal/indexer.worker'), { workerData: backlog })
    const { signal } = this.#closing
    try {
      for await (const message of on(worker, 'message', { signal, close: ['exit'] })) {
        const [{ stretch, words }] = message as [WordedStretch]
        signal.throwIfAborted()
        this.#index.add(stretch, words)
        await nextTurn()
      }
    } finally {
      await worker.terminate()
    }
  }
}
