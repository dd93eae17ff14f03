import { m, type Language } from '#shared/text/message.ts'
import { stringify } from 'csv-stringify/sync'
import type { Cell, PaperDocument } from '../document.ts'
import { sheetValue } from './sheet-value.ts'
import { REHEARSAL, sheetTables } from './text.ts'

const MODE = m('Mode', 'Tryb')
/** So that a long table is never in memory twice over. */
const ROWS_AT_A_TIME = 2000

function csvField(language: Language, cell: Cell): string {
  const value = sheetValue(language, cell)
  switch (value.kind) {
    case 'empty':
      return ''
    case 'number':
      return language === 'pl' ? value.decimal.replace('.', ',') : value.decimal
    case 'moment':
      return value.shown === 'date' ? value.date : value.shown === 'time' ? value.time : `${value.date} ${value.time}`
    case 'text':
      // The library's own guard would also turn negative numbers into text.
      return /^\s*[=+\-@]/.test(value.text) ? `'${value.text}` : value.text
  }
}

/** The paper's first table and no total, so that a program can read it. A rehearsal is marked in every row. */
export function renderCsv(document: PaperDocument, language: Language): Uint8Array {
  const [table] = sheetTables(document)
  const marked = document.origin?.rehearsal ?? false
  const header = table ? [[...table.columns, ...(marked ? [MODE] : [])]] : []
  const delimiter = language === 'pl' ? ';' : ','
  function linesOf(rows: Cell[][]): Buffer {
    const records = rows.map((row) => row.map((cell) => csvField(language, cell)))
    return Buffer.from(stringify(records, { delimiter, record_delimiter: 'windows', quoted_match: /\n/ }))
  }
  const rows = table?.rows ?? []
  const parts = [Buffer.from('\ufeff'), linesOf(header)]
  for (let from = 0; from < rows.length; from += ROWS_AT_A_TIME)
    parts.push(linesOf(rows.slice(from, from + ROWS_AT_A_TIME).map((row) => (marked ? [...row, REHEARSAL] : row))))
  return Buffer.concat(parts)
}
