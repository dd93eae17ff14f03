import { TABLE_LIMITS } from '#shared/files/limits.ts'
import { KIND_FIELDS } from '#shared/files/reading.ts'
import { Problem } from '#shared/problem.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { shiftedCellFault } from '../imports/body.ts'
import { findHeader, ignoredColumns, type Header, type Layout } from '../imports/header.ts'
import { KINDS } from '../imports/kinds.ts'
import { best, columnNames, sheetsIn, type Located } from '../imports/locate.ts'
import { bodyOf, NO_ROWS, tellFault } from '../imports/read-table.ts'
import { RowCells } from '../imports/row-cells.ts'
import { skipReason } from '../imports/skipping.ts'
import { openTable } from '../tables/open-table.ts'
import { checkRowCount } from '../tables/sheet.ts'
import { inOrder, oldestFirst } from './in-order.ts'
import { readLogRow, type LoggedOrder } from './row.ts'

export interface LogRow extends LoggedOrder {
  /** Its place among the log's `tables`. */
  table: number
  row: number
}

export interface OrderLog {
  /** Each file's name, with the sheet's where a workbook holds several tables. */
  tables: string[]
  /** Oldest first. */
  rows: LogRow[]
  /** Trades, expiries and refusals, which the replay works out for itself. */
  outcomes: number
  repeats: number
  wrong: number
  /** One for each wrong cell, of the first wrong rows. */
  faults: Sentence[]
  ignoredColumns: string[]
}

const MOST_WRONG_ROWS_NAMED = 1000
const ROWS_PER_REPORT = 1000

const TEXT = {
  noHeader: m(
    'No header of an order log was found in the first 100 rows. It needs the columns {columns}.',
    'W pierwszych 100 wierszach nie ma nagłówka dziennika zleceń. Potrzebne są kolumny {columns}.',
  ),
  missing: m(
    'Row {row}: the header lacks {count, plural, one {the column} other {the columns}} {columns}.',
    'Wiersz {row}: w nagłówku brakuje {count, plural, one {kolumny} other {kolumn}} {columns}.',
  ),
  inTable: m('{table}: {said}', '{table}: {said}'),
}

const LAYOUT: Layout = {
  fields: [...KIND_FIELDS.orders, 'date', 'event', 'details', 'entry'],
  required: ['time', ...KINDS.orders.required],
  // Parkiet's export also has the venue's own number of an order, and has the words of units in its headings.
  preferred: {
    id: ['order id', 'oznaczenie zlecenia'],
    entry: ['wpis w dzienniku'],
    quantity: ['rights or contracts', 'liczba praw lub kontraktow'],
  },
}

/** A column of dates may hold the times as well. */
const withTimeInDate = (header: Header): Header =>
  header.places.some(({ field }) => field === 'date')
    ? { ...header, missing: header.missing.filter((field) => field !== 'time') }
    : header

/** A text's one table, or every sheet that holds a log: a workbook often has a sheet for each day. */
function tablesIn(bytes: Buffer): Located[] {
  const file = openTable(bytes)
  const found = sheetsIn(file).flatMap(({ sheet, source }) => {
    const header = findHeader(sheet.head, 'orders', LAYOUT)
    return header ? [{ sheet, source, header: withTimeInDate(header) }] : []
  })
  const closest = best(found)
  if (!closest || closest.header.score < 2) throw new Problem(TEXT.noHeader, { columns: columnNames(LAYOUT.required) })
  const { row, missing } = closest.header
  if (missing.length > 0)
    throw new Problem(TEXT.missing, { row: row.number, count: missing.length, columns: columnNames(missing) })
  return file.format === 'text' ? [closest] : found.filter(({ header }) => header.missing.length === 0)
}

function readInto(log: OrderLog, name: string, located: Located, onProgress: (share: number) => void): void {
  const { header, source } = located
  const { below, columns } = bodyOf(located, TABLE_LIMITS.rows)
  const table = log.tables.push(name) - 1
  const rows: LogRow[] = []
  let isAfterTotal = false
  for (const [index, row] of below.entries()) {
    if (index % ROWS_PER_REPORT === 0) onProgress(index / below.length)
    const why = skipReason(row, header, columns, isAfterTotal)
    const isSkipped = why !== null && why !== 'maybe-total'
    isAfterTotal = isSkipped && (isAfterTotal || why === 'total')
    if (isSkipped) continue
    const cells = new RowCells(row, columns)
    const shifted = shiftedCellFault(row, header, columns, source)
    const read = shifted ? null : readLogRow(cells)
    if (read === 'outcome') log.outcomes++
    else if (read) rows.push({ ...read, table, row: row.number })
    else if (++log.wrong <= MOST_WRONG_ROWS_NAMED)
      for (const fault of shifted ? [shifted] : cells.faults)
        log.faults.push(sentence(TEXT.inTable, { table: name, said: tellFault(row.number, fault, columns) }))
  }
  log.rows = log.rows.concat(oldestFirst(rows))
  log.ignoredColumns = [...new Set([...log.ignoredColumns, ...ignoredColumns(header)])]
  checkRowCount(log.rows.length)
}

/** Reads new, changed and cancelled orders from CSV, TXT or XLSX files. A wrong row is named, and the others are read. */
export function readLog(
  files: readonly { name: string; bytes: Buffer }[],
  onProgress: (share: number) => void = () => {},
): OrderLog {
  const log: OrderLog = { tables: [], rows: [], outcomes: 0, repeats: 0, wrong: 0, faults: [], ignoredColumns: [] }
  for (const [index, { name, bytes }] of files.entries()) {
    try {
      const tables = tablesIn(bytes)
      for (const [place, located] of tables.entries()) {
        const { source, header } = located
        const shown = source.format === 'xlsx' && tables.length > 1 ? `${name} (${source.sheet})` : name
        readInto(log, shown, located, (share) => onProgress((index + (place + share) / tables.length) / files.length))
        const isLast = index === files.length - 1 && place === tables.length - 1
        if (isLast && log.rows.length + log.outcomes + log.wrong === 0)
          throw new Problem(NO_ROWS, { row: header.row.number })
      }
    } catch (error) {
      throw error instanceof Problem ? new Problem(TEXT.inTable, { table: name, said: error.sentence }) : error
    }
  }
  const rows = inOrder(log.rows)
  return { ...log, rows, repeats: log.rows.length - rows.length }
}
