import { existsSync } from 'node:fs'
import type { Database } from 'better-sqlite3'
import { History } from '#main/engine/state/history.ts'
import { createState, type State } from '#main/engine/state/state.ts'
import { toItsEnd } from '#main/steps.ts'
import { Problem } from '#shared/problem.ts'
import { readSnapshot, stateFrom } from './caches.ts'
import { checkedRows, replayRow } from './checked-rows.ts'
import { beginReading, openForReading, type OpenDatabase } from './database.ts'
import { Journal } from './journal.ts'
import { stepsToPast, type Cut, type Past } from './past.ts'
import { explained, STORE_TEXT } from './problems.ts'
import { Attachments, Settings } from './side-tables.ts'

/** A venue to look at: one that the service has open, or a file opened for reading. */
export interface VenueReader {
  readonly state: State
  readonly journal: Journal
  readonly attachments: Attachments
  readonly settings: Settings
}

/** The snapshot, if there is a sound one, and the entries after it. */
function presentOf(db: Database): Past {
  const journal = new Journal(db)
  const snapshot = readSnapshot(db)
  const state = snapshot?.intact ? stateFrom(db, snapshot) : createState(new History())
  for (const row of checkedRows(db.name, journal, snapshot?.intact ? snapshot.seq : 0)) replayRow(state, row)
  return { state, journal }
}

type OpenReader = VenueReader & { close(): void }

function readerOf(file: OpenDatabase, cut: Cut | null): OpenReader {
  try {
    return {
      ...(cut ? toItsEnd(stepsToPast(file.db, cut)) : presentOf(file.db)),
      attachments: new Attachments(file.db),
      settings: new Settings(file.db),
      close: () => file.close(),
    }
  } catch (error) {
    file.close()
    throw error
  }
}

/** Opens a venue file without its lock, so also while it runs. */
export const readVenue = (path: string): OpenReader => explained(path, () => readerOf(openForReading(path), null))

/** For another thread of the process that runs the venue: as it stands, or as it stood at a cut. */
export function readRunningVenue(path: string, cut: Cut | null): OpenReader {
  if (!existsSync(path)) throw new Problem(STORE_TEXT.absent, { path })
  return explained(path, () => readerOf(beginReading(path), cut))
}
