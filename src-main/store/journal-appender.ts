import type { Database, Statement } from 'better-sqlite3'
import { raiseFormat } from './format.ts'
import type { Row } from './journal.ts'

// Handing values to SQLite takes longer than storing them, and a null as long as a number. So a statement takes many
// rows, and leaves out the optional columns that no row of the commit fills.

const ROWS_PER_STATEMENT = 32
const REQUIRED_COLUMNS = ['seq', 'at', 'engine', 'command', 'events', 'hash']
const OPTIONAL_COLUMNS = [
  { name: 'sender', read: (row: Row) => row.sender },
  { name: 'request_id', read: (row: Row) => row.requestId },
  { name: 'refusal', read: (row: Row) => row.refusal },
]

/** Returns a function that appends rows in one transaction. A mirror of an older format gets today's. */
export function journalAppender(db: Database): (rows: readonly Row[]) => void {
  raiseFormat(db)
  const moveHead = db.prepare('UPDATE head SET seq = ?, hash = ?')
  const inserts = new Map<string, Statement>()

  function insertOf(columns: string[], count: number): Statement {
    const key = `${count} ${columns.join()}`
    let insert = inserts.get(key)
    if (!insert) {
      const tuples = Array.from({ length: count }, () => `(${columns.map(() => '?').join()})`)
      // Under OR FAIL SQLite keeps no undo log for the statement; the transaction undoes a failure.
      insert = db.prepare(`INSERT OR FAIL INTO journal (${columns.join()}) VALUES ${tuples.join()}`)
      inserts.set(key, insert)
    }
    return insert
  }

  return db.transaction((rows: readonly Row[]) => {
    const filled = OPTIONAL_COLUMNS.filter(({ read }) => rows.some((row) => read(row) !== null))
    const columns = [...REQUIRED_COLUMNS, ...filled.map(({ name }) => name)]
    for (let from = 0; from < rows.length; from += ROWS_PER_STATEMENT) {
      const lot = rows.slice(from, from + ROWS_PER_STATEMENT)
      const values: unknown[] = []
      for (const row of lot) {
        values.push(row.seq, row.at, row.engine, row.command, row.events, row.hash)
        for (const { read } of filled) values.push(read(row))
      }
      insertOf(columns, lot.length).run(...values)
    }
    const last = rows.at(-1)
    if (last) moveHead.run(last.seq, last.hash)
  })
}
