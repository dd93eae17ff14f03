import { sectionFor, type NumberFormat } from './number-formats.ts'
import { columnOf, mergesOf, rangeOf, spans, withMerges } from './ranges.ts'
import { checkRowCount, HEAD_ROWS, isoMoment, tidy, type Cell, type Range, type Row, type Sheet } from './sheet.ts'
import { isSet, walk, type Attributes, type XmlReader } from './xml.ts'

/** What a workbook's sheets share. */
export interface Book {
  formats: readonly NumberFormat[]
  sharedString(index: number): string
  /** Old Macs count days from 1904. */
  from1904: boolean
  /** Its maker left the formulas for a spreadsheet to work out, and stored 0 or nothing for each. */
  awaitsCalculation: boolean
}

const DAYS_TO_1904 = 1462
const DAYS_TO_YEAR_10000 = 2_958_465
/** Of any spreadsheet, empty ones included. */
const MOST_ROWS = 1_048_576
const GENERAL: NumberFormat = { sections: [] }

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

function numberCell(value: number, format: NumberFormat, book: Book): Cell {
  if (format.isDate && value >= 0 && value < DAYS_TO_YEAR_10000 - DAYS_TO_1904) {
    return { type: 'moment', days: book.from1904 && value >= 1 ? value + DAYS_TO_1904 : value }
  }
  const { places, unit, scale, mask } = sectionFor(format, value)
  const shown = unit === '%' ? 100 * value : scale && unit ? value / 1000 ** scale : value
  // A spreadsheet shows 15 digits; what lies beyond them is the residue of binary fractions.
  const digits = String(Number.isInteger(shown) ? shown : Number(shown.toPrecision(15)))
  const text = mask && /^[1-9]\d*$/.test(digits) ? mask(digits) : unit ? `${digits} ${unit}` : digits
  return { type: 'number', value, text, places, unit, scale }
}

function cellOf({ t: type = 'n', s: style }: Attributes, value: string | null, formula: boolean, book: Book): Cell {
  if (formula && book.awaitsCalculation && type !== 's' && Number(value) === 0) return { type: 'uncomputed' }
  if (!value) return formula && (value === null || type !== 'str') ? { type: 'uncomputed' } : ''
  if (type === 'e') return { type: 'error', text: value }
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE'
  if (type === 'd') return isoMoment(value)
  const format = book.formats[Number(style ?? 0)] ?? GENERAL
  if (type === 'n' && Number.isFinite(Number(value))) return numberCell(Number(value), format, book)
  const text = type === 's' ? book.sharedString(Number(value)) : cellText(value)
  return text && format.aroundText ? tidy(format.aroundText.join(text)) : text
}

/** Yields the rows that hold something. */
function rowsOf(xml: Buffer, book: Book): Generator<Row, void> {
  const inline = stringReader('is')
  let row: Row = { number: 0, cells: [] }
  let cell: Attributes = {}
  let value: string | null = null
  let [rows, column, formula, inValue] = [0, -1, false, false]
  /** Only the first cell of an array formula holds it. */
  let arrays: Range[] = []
  return walk<Row>(xml, {
    open(name, attributes) {
      if (name === 'row') {
        const { r, hidden } = attributes()
        row = { number: Number(r) || row.number + 1, cells: [], hidden: isSet(hidden) }
        if (arrays.length > 0) arrays = arrays.filter(({ bottom }) => bottom >= row.number)
        column = -1
        if (++rows > MOST_ROWS) checkRowCount(rows)
      } else if (name === 'c') {
        cell = attributes()
        column = cell.r ? columnOf(cell.r) : column + 1
        value = null
        formula = arrays.some((range) => spans(range, column))
      } else if (name === 'v') {
        value = ''
        inValue = true
      } else if (name === 'f') {
        formula = true
        const { t, ref = '' } = attributes()
        const range = t === 'array' && rangeOf(ref)
        if (range) arrays.push(range)
      } else inline.open(name, attributes)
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

function hiddenColumnsOf(xml: Buffer): Pick<Range, 'left' | 'right'>[] {
  const hidden: Pick<Range, 'left' | 'right'>[] = []
  const described = walk<Attributes | null>(xml, {
    open: (name, attributes) => (name === 'col' ? attributes() : name === 'sheetData' ? null : undefined),
  })
  for (const column of described) {
    if (!column) break
    if (isSet(column.hidden) || Number(column.width) < 0.5)
      hidden.push({ left: Number(column.min) - 1, right: Number(column.max) - 1 })
  }
  return hidden
}

/** Found from the end, so that a sheet past the limit is refused without parsing it. */
function lastFilledRow(xml: Buffer): number {
  const lastValue = Math.max(xml.lastIndexOf('v></'), xml.lastIndexOf('is></'), 0)
  const start = xml.lastIndexOf('row r="', lastValue)
  return start < 0 ? 0 : Number.parseInt(xml.toString('latin1', start + 7, start + 20))
}

export function worksheet(xml: Buffer, book: Book): Sheet {
  const [merges, hidden] = [mergesOf(xml), hiddenColumnsOf(xml)]
  return {
    head: withMerges(rowsOf(xml, book), merges).take(HEAD_ROWS).toArray(),
    isHiddenColumn: (index) => hidden.some((range) => spans(range, index)),
    *below(header, most) {
      checkRowCount(lastFilledRow(xml) - header.number, most)
      for (const row of withMerges(rowsOf(xml, book), merges)) {
        checkRowCount(row.number - header.number, most)
        if (row.number > header.number) yield row
      }
    },
  }
}
