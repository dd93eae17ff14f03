import type { Database } from 'better-sqlite3'
import { replay } from '#main/engine/engine.ts'
import { History } from '#main/engine/state/history.ts'
import { createState, type State } from '#main/engine/state/state.ts'
import type { Instant } from '#shared/time.ts'
import { snapshotUpTo, stateFrom } from './caches.ts'
import { checkedRows, replayRow } from './checked-rows.ts'
import { chainHash, entryOf, Journal, type Entry, type Head, type Row } from './journal.ts'

/** A moment of a venue's record. */
export interface Cut {
  /** The last entry that is kept. */
  seq: number
  at: Instant
}

/** A journal as it stood at a cut, with perhaps one entry more that is not in the file. */
class JournalUpTo extends Journal {
  readonly #last: number
  readonly #added: Row[]

  constructor(db: Database, last: number, added: Row[]) {
    super(db)
    this.#last = last
    this.#added = added
  }

  override head(): Head {
    const { seq = 0, hash = '' } = this.#added[0] ?? super.row(this.#last) ?? {}
    return { seq, hash }
  }

  override *rows(from = 1, to = Number.MAX_SAFE_INTEGER): Generator<Row> {
    yield* super.rows(from, Math.min(to, this.#last))
    yield* this.#added.filter(({ seq }) => seq >= from && seq <= to)
  }

  override row(seq: number): Row | undefined {
    return seq <= this.#last ? super.row(seq) : this.#added.find((row) => row.seq === seq)
  }

  override *entriesBackFrom(seq = Number.MAX_SAFE_INTEGER): Generator<Entry> {
    if (seq > this.#last) yield* this.#added.map(entryOf)
    yield* super.entriesBackFrom(Math.min(seq, this.#last))
  }
}

/** What the clock brought up to the cut lies in the next entry. Those events are applied, and no rule is run. */
function passTime(state: State, journal: Journal, { seq, at }: Cut): Row[] {
  if (at <= state.now) return []
  const next = journal.row(seq + 1)
  const events = next ? entryOf(next).events : []
  const later = events.findIndex((event) => event.at > at)
  const brought = later === -1 ? events : events.slice(0, later)
  replay(state, brought, at)
  // A live venue's past shows no entry or hash that its journal lacks.
  if (!next || brought.length === 0 || state.profile.mode === 'live') return []
  const wait = { command: '{"cmd":"wait"}', sender: null, requestId: null, refusal: null }
  const row = { ...next, ...wait, at, events: JSON.stringify(brought) }
  return [{ ...row, hash: chainHash(journal.row(seq)?.hash ?? '', row) }]
}

export interface Past {
  state: State
  journal: Journal
}

/** Works a moment out from the nearest snapshot, yielding after each step. It goes on reading finished records from the file. */
export function* stepsToPast(db: Database, cut: Cut): Generator<void, Past> {
  const journal = new Journal(db)
  const snapshot = snapshotUpTo(db, cut.seq)
  yield
  const state = snapshot ? stateFrom(db, snapshot) : createState(new History())
  for (const row of checkedRows(db.name, journal, snapshot?.seq ?? 0, cut.seq)) {
    yield
    replayRow(state, row)
  }
  return { state, journal: new JournalUpTo(db, cut.seq, passTime(state, journal, cut)) }
}
