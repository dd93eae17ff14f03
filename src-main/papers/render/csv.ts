import { m, type Language } from '#shared/text/message.ts'
import { stringify } from 'csv-stringify/sync'
import type { Cell, PaperDocument } from '../document.ts'
import { sheetValue } from './sheet-value.ts'
import { REHEARSAL, sheetTables } from './text.ts'

const MODE = m('Mode', 'Tryb')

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
  const rows = table?.rows.map((row) => (marked ? [...row, REHEARSAL] : row)) ?? []
  const records = [...header, ...rows].map((row) => row.map((cell) => csvField(language, cell)))
  const delimiter = language === 'pl' ? ';' : ','
  return Buffer.from(`\ufeff${stringify(records, { delimiter, record_delimiter: 'windows', quoted_match: /\n/ })}`)
}
