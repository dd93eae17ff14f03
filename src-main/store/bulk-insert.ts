import type { Database } from 'better-sqlite3'

const ROWS_PER_STATEMENT = 32

/** Returns a function that inserts rows, given as one flat list of their values. Many rows to a statement are quicker. */
export function bulkInserter(db: Database, table: string, columns: string[]): (values: unknown[]) => void {
  const row = `(${columns.map(() => '?').join()})`
  // Under OR FAIL SQLite keeps no undo log for the statement; the caller's transaction undoes a failure.
  const insert = `INSERT OR FAIL INTO ${table} (${columns.join()}) VALUES `
  const one = db.prepare(insert + row)
  const many = db.prepare(insert + Array.from({ length: ROWS_PER_STATEMENT }, () => row).join())
  const stride = ROWS_PER_STATEMENT * columns.length
  return (values) => {
    let from = 0
    for (; from + stride <= values.length; from += stride) many.run(...values.slice(from, from + stride))
    for (; from < values.length; from += columns.length) one.run(...values.slice(from, from + columns.length))
  }
}
