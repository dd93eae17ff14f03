import { hash } from 'node:crypto'
import Sqlite, { type Database } from 'better-sqlite3'
import { ENGINE_VERSION, execute } from '#main/engine/engine.ts'
import { History } from '#main/engine/state/history.ts'
import { writeState } from '#main/engine/state/snapshot.ts'
import { createState, type State } from '#main/engine/state/state.ts'
import { Problem } from '#shared/problem.ts'
import type { Sender } from '#shared/records/people.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { readSnapshot } from './caches.ts'
import { checkedRows, replayRow } from './checked-rows.ts'
import { openForReading, type OpenDatabase } from './database.ts'
import { daySnapshotSeqs, readDaySnapshot } from './day-snapshots.ts'
import { countHistoryRecords, isHistoryStored } from './history-table.ts'
import { Journal, type Row } from './journal.ts'
import { explained, STORE_TEXT } from './problems.ts'
import { Attachments } from './side-tables.ts'
import type { Snapshot } from './snapshot-row.ts'
import { parseStored } from './stored-json.ts'

const TEXT = {
  otherEvents: m('Entry {entry} does not follow from its command.', 'Wpis {entry} nie wynika ze swojego polecenia.'),
  otherState: m(
    'The stored state differs from what the journal gives at entry {entry}.',
    'Zapisany stan różni się od tego, który wynika z dziennika przy wpisie {entry}.',
  ),
  scanLost: m('The scan “{name}” is missing or altered.', 'Skanu „{name}” brakuje albo został zmieniony.'),
}

export interface Verification {
  /** How many entries were found sound, from the first on. */
  entries: number
  /** The last of those entries' hash. */
  hash: string
  fault: Sentence | null
}

/** Checks the chain and the caches, and runs again the commands that this engine version wrote. A fault names `shownAs`. */
export function verifyVenue(path: string, shownAs = path): Verification {
  let file: OpenDatabase | undefined
  const verdict: Verification = { entries: 0, hash: '', fault: null }
  try {
    const { db } = (file = explained(shownAs, () => openForReading(path)))
    explained(shownAs, () => check(db, shownAs, verdict))
    return verdict
  } catch (error) {
    // A file that cannot be opened has failed the check only if damage is the cause.
    if (error instanceof Problem && (file || isDamage(error.cause))) return { ...verdict, fault: error.sentence }
    throw error
  } finally {
    file?.close()
  }
}

const isDamage = (error: unknown): boolean =>
  error instanceof Sqlite.SqliteError && error.code.startsWith('SQLITE_CORRUPT')

function check(db: Database, path: string, verdict: Verification): void {
  const state = createState(new History())
  const snapshot = readSnapshot(db)
  let cachesAgree = snapshot === null
  const days = new Set(daySnapshotSeqs(db))
  const recordsIn = countHistoryRecords(db)
  for (const row of checkedRows(path, new Journal(db))) {
    if (row.engine === ENGINE_VERSION) rerun(state, row)
    else replayRow(state, row)
    Object.assign(verdict, { entries: row.seq, hash: row.hash })
    if (row.seq === snapshot?.seq) cachesAgree = cachesMatch(db, snapshot, state)
    const day = days.has(row.seq) && readDaySnapshot(db, row.seq)
    if (day && isSnapshotOf(state, day) && recordsIn(day.historyBlocks) === state.history.size) days.delete(row.seq)
  }
  if (days.size > 0) throw new Problem(TEXT.otherState, { entry: Math.min(...days) })
  if (!cachesAgree) throw new Problem(TEXT.otherState, { entry: snapshot?.seq ?? 0 })
  checkScans(db, state)
  if (db.pragma('integrity_check', { simple: true }) !== 'ok') throw new Problem(STORE_TEXT.corrupt, { path })
}

/** The journal holds a person's signature, and the state has the role that the login had then. */
function senderOf(state: State, { sender }: Row): Sender | null {
  const [, name = '', id = ''] = /^(.*) \(([^(]*)\)$/s.exec(sender ?? '') ?? []
  const person = state.records.people.live.get(id)
  return person ? { id, name, role: person.role } : sender
}

function rerun(state: State, row: Row): void {
  const { events, refusal } = execute(state, parseStored<unknown>(row.command), row.at, senderOf(state, row))
  if (JSON.stringify(events) !== row.events || (refusal && JSON.stringify(refusal)) !== row.refusal)
    throw new Problem(TEXT.otherEvents, { entry: row.seq })
}

const isSnapshotOf = (state: State, { intact, text }: Snapshot): boolean => intact && text === writeState(state)

const cachesMatch = (db: Database, snapshot: Snapshot, state: State): boolean =>
  isSnapshotOf(state, snapshot) && isHistoryStored(db, snapshot.historyBlocks, state.history)

function checkScans(db: Database, state: State): void {
  const attachments = new Attachments(db)
  const { scans, trayPages } = state.records
  for (const { sha256, name } of [...scans.onDates('', state.today), ...trayPages.onDates('', state.today)]) {
    const bytes = attachments.get(sha256)
    if (!bytes || hash('sha256', bytes) !== sha256) throw new Problem(TEXT.scanLost, { name })
  }
}
