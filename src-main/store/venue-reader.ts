import type { Database } from 'better-sqlite3'
import { replay } from '#main/engine/engine.ts'
import { History } from '#main/engine/state/history.ts'
import { createState, type State } from '#main/engine/state/state.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import { Problem } from '#shared/problem.ts'
import { readSnapshot, stateFrom } from './caches.ts'
import { openForReading } from './database.ts'
import { chainHash, Journal, type Row } from './journal.ts'
import { explained, STORE_TEXT } from './problems.ts'
import { Attachments, Settings } from './side-tables.ts'
import { parseStored } from './stored-json.ts'

/** A venue to look at: one that the service has open, or a file opened for reading. */
export interface VenueReader {
  readonly state: State
  readonly journal: Journal
  readonly attachments: Attachments
  readonly settings: Settings
}

const damagedAt = (path: string, entry: number): Problem => new Problem(STORE_TEXT.badEntry, { path, entry })

/** The rows after entry `after`, each checked against the chain, and at the end against the head. */
export function* checkedRows(path: string, journal: Journal, after = 0): Generator<Row> {
  let seq = after
  let previous = after === 0 ? '' : journal.row(after)?.hash
  if (previous === undefined) throw damagedAt(path, after)
  for (const row of journal.rows(after + 1)) {
    if (row.seq !== ++seq || row.hash !== chainHash(previous, row)) throw damagedAt(path, seq)
    previous = row.hash
    yield row
  }
  const head = journal.head()
  if (head.seq !== seq || head.hash !== previous) throw damagedAt(path, head.seq > seq ? seq + 1 : seq)
}

export function replayRow(state: State, row: Row): void {
  replay(state, parseStored<VenueEvent[]>(row.events), row.at)
}

/** The snapshot, if there is a sound one, and the entries after it. */
function loadState(db: Database, journal: Journal): State {
  const snapshot = readSnapshot(db)
  const state = snapshot?.intact ? stateFrom(db, snapshot) : createState(new History())
  for (const row of checkedRows(db.name, journal, snapshot?.intact ? snapshot.seq : 0)) replayRow(state, row)
  return state
}

/** Opens a venue file without its lock, so also while it runs. */
export function readVenue(path: string): VenueReader & { close(): void } {
  return explained(path, () => {
    const file = openForReading(path)
    try {
      const journal = new Journal(file.db)
      return {
        state: loadState(file.db, journal),
        journal,
        attachments: new Attachments(file.db),
        settings: new Settings(file.db),
        close: () => file.close(),
      }
    } catch (error) {
      file.close()
      throw error
    }
  })
}
