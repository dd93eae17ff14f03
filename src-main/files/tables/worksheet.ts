import { Problem } from '#shared/problem.ts'
import type { NumberFormat } from './number-formats.ts'
import { checkRowCount, HEAD_ROWS, tidy, type Cell, type Row, type Sheet } from './sheet.ts'
import { walk, type Attributes, type XmlReader } from './xml.ts'
import { DAMAGED } from './zip.ts'

/** What a workbook's sheets share. */
export interface Book {
  formats: readonly NumberFormat[]
  sharedString(index: number): string
  /** Old Macs count days from 1904. */
  from1904: boolean
}

const DAYS_TO_1904 = 1462
const DAYS_TO_YEAR_10000 = 2_958_465
/** Of any spreadsheet, empty ones included. */
const [MOST_ROWS, MOST_COLUMNS] = [1_048_576, 16_384]

/** Excel writes what XML cannot hold as `_x000D_`. */
function cellText(text: string): string {
  if (!text.includes('_x') && !text.includes('\r')) return tidy(text)
  const plain = text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)))
  return tidy(plain.replace(/\r+\n|\r/g, '\n'))
}

/** Joins the runs of each string in an element of that name, without its phonetic guide. */
export function stringReader(element: string): Required<XmlReader<string>> {
  let [text, inText, inGuide] = ['', false, false]
  return {
    open(name) {
      if (name === element) text = ''
      else if (name === 'rPh') inGuide = true
      else if (name === 't') inText = !inGuide
    },
    text(more) {
      if (inText) text += more
    },
    close(name) {
      inText = false
      if (name === 'rPh') inGuide = false
      return name === element ? cellText(text) : undefined
    },
  }
}

function numberCell(value: number, { isDate, digits = 0, unit }: NumberFormat, book: Book): Cell {
  if (isDate && value >= 0 && value < DAYS_TO_YEAR_10000 - DAYS_TO_1904) {
    return { type: 'moment', days: book.from1904 && value >= 1 ? value + DAYS_TO_1904 : value }
  }
  // A spreadsheet shows 15 digits; what lies beyond them is the residue of binary fractions.
  const text = String(Number.isInteger(value) ? value : Number(value.toPrecision(15)))
  if (unit === undefined) return { type: 'number', value, text: text.padStart(digits, '0') }
  // With any other unit it is text, and is refused as it would be in a CSV file.
  if (/^(?:mwh|toe|kwh)$/i.test(unit)) return { type: 'number', value, text: `${text} ${unit}` }
  return `${unit === '%' ? Number((100 * value).toPrecision(15)) : text} ${unit}`
}

function cellOf({ t: type = 'n', s: style }: Attributes, value: string | null, formula: boolean, book: Book): Cell {
  if (!value) return formula && (value === null || type !== 'str') ? { type: 'uncomputed' } : ''
  if (type === 's') return book.sharedString(Number(value))
  if (type === 'e') return { type: 'error', text: value }
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE'
  if (type !== 'n' || !Number.isFinite(Number(value))) return cellText(value)
  return numberCell(Number(value), book.formats[Number(style ?? 0)] ?? {}, book)
}

function columnOf(address: string): number {
  let column = 0
  for (let at = 0; address.charCodeAt(at) >= 65; at++) column = column * 26 + (address.charCodeAt(at) & 31)
  if (column < 1 || column > MOST_COLUMNS) throw new Problem(DAMAGED)
  return column - 1
}

/** Yields the rows that hold something. */
function rowsOf(xml: Buffer, book: Book): Generator<Row, void> {
  const inline = stringReader('is')
  let row: Row = { number: 0, cells: [] }
  let cell: Attributes = {}
  let value: string | null = null
  let [rows, column, formula, inValue] = [0, -1, false, false]
  return walk<Row>(xml, {
    open(name, attributes) {
      if (name === 'row') {
        const { r, hidden } = attributes()
        row = { number: Number(r) || row.number + 1, cells: [], hidden: hidden === '1' || hidden === 'true' }
        column = -1
        if (++rows > MOST_ROWS) checkRowCount(rows)
      } else if (name === 'c') {
        cell = attributes()
        column = cell.r ? columnOf(cell.r) : column + 1
        value = null
        formula = false
      } else if (name === 'v') {
        value = ''
        inValue = true
      } else if (name === 'f') formula = true
      else inline.open(name, attributes)
    },
    text(text) {
      if (inValue) value += text
      else inline.text(text)
    },
    close(name) {
      inValue = false
      value = inline.close(name) ?? value
      if (name === 'c') {
        const read = cellOf(cell, value, formula, book)
        if (read !== '') row.cells[column] = read
      }
      return name === 'row' && row.cells.length > 0 ? row : undefined
    },
  })
}

/** For each row that starts a merged range of one column: that column, and the range's last row. */
function mergesOf(xml: Buffer): Map<number, { column: number; last: number }[]> {
  const tail = xml.toString('latin1', Math.max(0, xml.lastIndexOf('sheetData>')))
  const ranges = [...tail.matchAll(/mergeCell ref="([A-Z]{1,3})(\d+):\1(\d+)"/g)].map(
    ([, letters = '', first, last]) => ({
      column: columnOf(letters),
      first: Number(first),
      last: Number(last),
    }),
  )
  return Map.groupBy(ranges, ({ first }) => first)
}

/** A member's code merged down over its rows belongs to each of them. A merged figure does not. */
function* withMergedText(rows: Iterable<Row>, xml: Buffer): Generator<Row, void> {
  const merges = mergesOf(xml)
  let running: { column: number; last: number; text: string }[] = []
  for (const row of rows) {
    running = running.filter(({ last }) => last >= row.number)
    for (const { column, text } of running) row.cells[column] ??= text
    for (const { column, last } of merges.get(row.number) ?? []) {
      const text = row.cells[column]
      if (typeof text === 'string' && /^\p{L}/u.test(text)) running.push({ column, last, text })
    }
    yield row
  }
}

/** Found from the end, so that a sheet past the limit is refused without parsing it. */
function lastFilledRow(xml: Buffer): number {
  const lastValue = Math.max(xml.lastIndexOf('v></'), xml.lastIndexOf('is></'), 0)
  const start = xml.lastIndexOf('row r="', lastValue)
  return start < 0 ? 0 : Number.parseInt(xml.toString('latin1', start + 7, start + 20))
}

export function worksheet(xml: Buffer, book: Book): Sheet {
  return {
    head: rowsOf(xml, book).take(HEAD_ROWS).toArray(),
    *below(header, most) {
      checkRowCount(lastFilledRow(xml) - header.number, most)
      for (const row of withMergedText(rowsOf(xml, book), xml)) {
        checkRowCount(row.number - header.number, most)
        if (row.number > header.number) yield row
      }
    },
  }
}
