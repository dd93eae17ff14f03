import { m, type Language } from '#shared/text/message.ts'
import writeExcelFile, { type CellObject, type Row } from 'write-excel-file/node'
import { withoutAbsent } from '../blocks.ts'
import type { Cell, PaperDocument, Table } from '../document.ts'
import { MUTED, TINT } from './palette.ts'
import { sheetValue } from './sheet-value.ts'
import { columnKinds, preparedLine, REHEARSAL, sheetTables, show } from './text.ts'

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

function sheetCell(language: Language, cell: Cell, style: CellObject = {}): CellObject {
  const value = sheetValue(language, cell)
  switch (value.kind) {
    case 'empty':
      return style
    case 'text':
      return { ...style, type: String, format: '@', value: withinCell(value.text) }
    case 'moment': {
      const wallClock = new Date(`${value.date}T${value.time}Z`)
      return { ...style, type: Date, format: MOMENT_PATTERNS[value.shown], value: wallClock }
    }
    case 'number':
      return value.decimal.replaceAll(/\D/g, '').length > EXACT_DIGITS
        ? { ...style, type: String, format: '@', align: 'right', value: value.decimal }
        : { ...style, type: Number, format: value.pattern, value: Number(value.decimal) }
  }
}

function tableRows(language: Language, table: Table): Row[] {
  const kinds = columnKinds(table)
  const struck = new Set(table.struck)
  const header = table.columns.map((title, index) =>
    sheetCell(language, title, {
      fontWeight: 'bold',
      backgroundColor: TINT,
      wrap: true,
      align: kinds[index] === 'figure' ? 'right' : 'left',
    }),
  )
  const body = table.rows.map((row, index) =>
    row.map((cell) => sheetCell(language, cell, struck.has(index) ? { textColor: MUTED } : {})),
  )
  const total = table.total?.map((cell) => sheetCell(language, cell, { fontWeight: 'bold', topBorderStyle: 'thin' }))
  return [header, ...body, ...(total ? [total] : [])]
}

function columnWidths(language: Language, table: Table): { width: number }[] {
  const sample = [table.columns, table.total ?? [], ...table.rows.slice(0, 500)]
  return table.columns.map((_, index) => ({
    width: Math.min(50, 4 + Math.max(8, ...sample.map((row) => show(language, row[index] ?? null).length))),
  }))
}

/** The title, the facts and the notes, on a sheet of their own, so that each table starts in its first row. */
function aboutRows(language: Language, document: PaperDocument): Row[] {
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

export async function renderXlsx(document: PaperDocument, language: Language): Promise<Uint8Array> {
  const name = sheetNamer(document.origin?.rehearsal ? `${REHEARSAL[language]} ` : '')
  const sheets = sheetTables(document).map((table) => ({
    sheet: name(show(language, table.title ?? document.title)),
    data: tableRows(language, table),
    columns: columnWidths(language, table),
    stickyRowsCount: 1,
  }))
  const about = {
    sheet: name(ABOUT[language]),
    data: aboutRows(language, document),
    columns: [{ width: 80 }, { width: 50 }],
  }
  return writeExcelFile([...sheets, about]).toBuffer()
}
