import { m, type Language } from '#shared/text/message.ts'
import { DAY } from '#shared/time.ts'
import { withoutAbsent } from '../blocks.ts'
import type { Cell, PaperDocument, Table } from '../document.ts'
import { MUTED, TINT } from './palette.ts'
import { sheetValue } from './sheet-value.ts'
import { columnKinds, preparedLine, REHEARSAL, sheetTables, show } from './text.ts'
import { writeWorkbook, type CellStyle, type SheetCell } from './workbook.ts'

const ABOUT = m('About', 'Opis')
const MOMENT_PATTERNS = {
  date: 'dd.mm.yyyy',
  time: 'hh:mm:ss',
  both: 'dd.mm.yyyy hh:mm:ss',
  exact: 'dd.mm.yyyy hh:mm:ss.000',
}
/** A spreadsheet keeps this many digits of a number; a longer one stays exact as text. */
const EXACT_DIGITS = 15
const LONGEST_TEXT = 32_767
const withinCell = (text: string): string => (text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT - 1)}…` : text)
const LONGEST_SHEET_NAME = 31
/** A spreadsheet's dates are days since this one. */
const FIRST_DAY = Date.UTC(1899, 11, 30)

function sheetCell(language: Language, cell: Cell, style: CellStyle = {}): SheetCell {
  const value = sheetValue(language, cell)
  switch (value.kind) {
    case 'empty':
      return style
    case 'text':
      return { ...style, format: '@', value: withinCell(value.text) }
    case 'moment': {
      const wallClock = Date.parse(`${value.date}T${value.time}Z`)
      return { ...style, format: MOMENT_PATTERNS[value.shown], value: (wallClock - FIRST_DAY) / DAY }
    }
    case 'number':
      return value.decimal.replaceAll(/\D/g, '').length > EXACT_DIGITS
        ? { ...style, format: '@', align: 'right', value: value.decimal }
        : { ...style, format: value.pattern, value: Number(value.decimal) }
  }
}

function* tableRows(language: Language, table: Table): Generator<SheetCell[]> {
  const kinds = columnKinds(table)
  const struck = new Set(table.struck)
  yield table.columns.map((title, index) =>
    sheetCell(language, title, {
      bold: true,
      fill: TINT,
      wrap: true,
      align: kinds[index] === 'figure' ? 'right' : 'left',
    }),
  )
  for (const [index, row] of table.rows.entries())
    yield row.map((cell) => sheetCell(language, cell, struck.has(index) ? { color: MUTED } : {}))
  if (table.total) yield table.total.map((cell) => sheetCell(language, cell, { bold: true, ruledAbove: true }))
}

function columnWidths(language: Language, table: Table): number[] {
  const sample = [table.columns, table.total ?? [], ...table.rows.slice(0, 500)]
  return table.columns.map((_, index) =>
    Math.min(50, 4 + Math.max(8, ...sample.map((row) => show(language, row[index] ?? null).length))),
  )
}

/** The title, the facts and the notes, on a sheet of their own, so that each table starts in its first row. */
function aboutRows(language: Language, document: PaperDocument): SheetCell[][] {
  const lines = withoutAbsent<Cell[]>([
    document.origin?.rehearsal && [REHEARSAL],
    [document.title],
    document.subtitle !== undefined && [document.subtitle],
    document.origin && [document.origin.venue],
    [preparedLine(language, document)],
    ...document.blocks.flatMap((block): Cell[][] =>
      block.type === 'facts' ? block.facts : block.type === 'paragraph' ? [[block.text]] : [],
    ),
  ])
  return lines.map((line) => line.map((cell) => sheetCell(language, cell, { align: 'left', wrap: true })))
}

function sheetNamer(prefix: string): (title: string) => string {
  const taken = new Set<string>()
  return (title) => {
    const base = (prefix + title.replaceAll(/[[\]:*?/\\'\s]+/g, ' ')).trim() || '1'
    for (let count = 1; ; count++) {
      const suffix = count === 1 ? '' : ` ${count}`
      const most = LONGEST_SHEET_NAME - suffix.length
      const name = (base.length > most ? base.slice(0, most + 1).replace(/ \S*$/, '') : base).slice(0, most) + suffix
      if (taken.has(name.toLowerCase())) continue
      taken.add(name.toLowerCase())
      return name
    }
  }
}

export function renderXlsx(document: PaperDocument, language: Language): Uint8Array {
  const name = sheetNamer(document.origin?.rehearsal ? `${REHEARSAL[language]} ` : '')
  const sheets = sheetTables(document).map((table) => ({
    name: name(show(language, table.title ?? document.title)),
    rows: tableRows(language, table),
    widths: columnWidths(language, table),
    hasHeader: true,
  }))
  const about = {
    name: name(ABOUT[language]),
    rows: aboutRows(language, document),
    widths: [80, 50],
    hasHeader: false,
  }
  return writeWorkbook([...sheets, about])
}
