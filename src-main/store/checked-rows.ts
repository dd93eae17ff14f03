import { replay } from '#main/engine/engine.ts'
import type { State } from '#main/engine/state/state.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import { Problem } from '#shared/problem.ts'
import { chainHash, type Journal, type Row } from './journal.ts'
import { STORE_TEXT } from './problems.ts'
import { parseStored } from './stored-json.ts'

const damagedAt = (path: string, entry: number): Problem => new Problem(STORE_TEXT.badEntry, { path, entry })

/** The rows after entry `after`, each checked against the chain, and at the journal's end against the head. */
export function* checkedRows(path: string, journal: Journal, after = 0, last?: number): Generator<Row> {
  let seq = after
  let previous = after === 0 ? '' : journal.row(after)?.hash
  if (previous === undefined) throw damagedAt(path, after)
  for (const row of journal.rows(after + 1, last)) {
    if (row.seq !== ++seq || row.hash !== chainHash(previous, row)) throw damagedAt(path, seq)
    previous = row.hash
    yield row
  }
  const head = last === undefined ? journal.head() : { seq: last, hash: previous }
  if (head.seq !== seq || head.hash !== previous) throw damagedAt(path, head.seq > seq ? seq + 1 : seq)
}

export function replayRow(state: State, row: Row): void {
  replay(state, parseStored<VenueEvent[]>(row.events), row.at)
}
