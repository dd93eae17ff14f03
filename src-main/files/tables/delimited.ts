import { parse, type Options } from 'csv-parse/sync'
import type { Separator } from '#shared/files/reading.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { checkRowCount, HEAD_ROWS, tidy, type Cell, type Row, type Sheet } from './sheet.ts'

const SEPARATORS: readonly Separator[] = [';', '\t', ',', '|']
const LONGEST_ROW = 1 << 20
const HEAD_LENGTH = 1 << 16

const OPEN_QUOTE = m(
  'Row {row}: a quotation mark (") opens a cell and nothing closes it.',
  'Wiersz {row}: cudzysłów (") otwiera komórkę i nic go nie zamyka.',
)
const ROW_TOO_LONG = m(
  'Row {row} is longer than a million characters, which is the limit.',
  'Wiersz {row} ma ponad milion znaków, a taki jest limit.',
)

/** Excel's way of keeping `007` as text, and an exporter's way of keeping `=1+1` from being a formula. */
const GUARDED = /^(?:="(.*)"|'([=+\-@\t\r].*))$/s

function withoutFormulaGuard(cell: string): string {
  const match = cell.startsWith('=') || cell.startsWith("'") ? GUARDED.exec(cell) : null
  return tidy(match ? (match[1] ?? match[2] ?? '') : cell).replaceAll('\r\n', '\n')
}

/** How Excel saves a zero in the accounting format without a currency. A bare dash says nothing. */
const PADDED_DASH = /^ - {2,5}$/

const cellOf = (text: string): Cell =>
  PADDED_DASH.test(text) ? { type: 'number', value: 0, text: '-' } : withoutFormulaGuard(text)

function countOf(text: string, character: string): number {
  let count = 0
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++
  return count
}

/** csv-parse makes an error for each row that is not as long as the first, even where that is allowed. */
function withoutStackTraces(work: () => void): void {
  const { stackTraceLimit } = Error
  Error.stackTraceLimit = 0
  try {
    work()
  } finally {
    Error.stackTraceLimit = stackTraceLimit
  }
}

/** The rows of `text`, and the line of a quotation mark that stopped the reading, if one did. */
function split(
  text: string,
  separator: Separator,
  firstLine: number,
  most?: number,
): { rows: Row[]; stoppedAt: number | null } {
  // A space before an opening quote would make the quote part of the cell.
  const spaced = text.includes(`${separator} "`)
  const rows: Row[] = []
  /** The line after the last row, were there no empty lines. */
  let next = firstLine
  let stoppedAt: number | null = null
  const options: Options = {
    delimiter: separator,
    record_delimiter: ['\r\n', '\n'],
    ltrim: spaced,
    relax_column_count: true,
    relax_quotes: true,
    skip_empty_lines: true,
    skip_records_with_error: true,
    on_skip: (error) => void (stoppedAt ??= next + Number(error?.empty_lines ?? 0)),
    on_record(record, { empty_lines: emptyLines }) {
      const number = next + emptyLines
      // A stray quote swallows the rows up to the next one, and is then left in the cell.
      const swallowed = record.some((cell) => cell.startsWith('"') && cell.includes('\n') && cell.includes(separator))
      if (swallowed) stoppedAt ??= number
      if (stoppedAt === null) rows.push({ number, cells: record.map(cellOf) })
      next += record.reduce((lines, cell) => lines + countOf(cell, '\n'), 1)
      return null
    },
    ...(most && { to: most }),
  }
  withoutStackTraces(() => parse(text, options))
  return { rows, stoppedAt }
}

/** Counts rows without parsing them, so that a table past the limit is refused at once. */
function checkSize(text: string, firstLine: number, most: number): void {
  let [rows, line, quoted, quote] = [0, firstLine, false, text.indexOf('"')]
  for (let start = 0; start < text.length; line++) {
    const found = text.indexOf('\n', start)
    const end = found < 0 ? text.length : found
    if (end - start > LONGEST_ROW) throw new Problem(ROW_TOO_LONG, { row: line })
    for (; quote >= 0 && quote < end; quote = text.indexOf('"', quote + 1)) {
      quoted = !quoted && (quote === start || ';,\t|"'.includes(text.charAt(quote - 1)))
    }
    // The first row is the header.
    if (!quoted) checkRowCount(rows++, most)
    start = end + 1
  }
}

/** Excel saves formatted rows that hold nothing, up to a million of them; DOS ends a file with Ctrl+Z. */
function withoutEmptyTail(text: string, separator: Separator): string {
  const filler = `${separator}\r\n \0\x1a`
  let end = text.length
  while (end > 0 && filler.includes(text.charAt(end - 1))) end--
  const lineEnd = text.indexOf('\n', end)
  return lineEnd < 0 ? text : text.slice(0, lineEnd + 1)
}

function startOfLine(text: string, line: number): number {
  let start = 0
  for (let passed = 1; passed < line; passed++) start = text.indexOf('\n', start) + 1
  return start
}

/** The text as each separator would split it; the one that finds a header is the right one. */
export function delimitedSheets(text: string): (Sheet & { separator: Separator })[] {
  const declared = /^"?sep=([;,\t|])"?[;,\t\r ]*\n/i.exec(text)
  const head = text.slice(declared?.[0].length ?? 0, HEAD_LENGTH)
  // The line is a hint and no more: it often outlives a change of separator.
  const separators = SEPARATORS.toSorted((a, b) => Number(b === declared?.[1]) - Number(a === declared?.[1]))
  return separators.map((separator) => ({
    separator,
    head: split(head, separator, declared ? 2 : 1, HEAD_ROWS).rows,
    below(header, most) {
      const table = withoutEmptyTail(text.slice(startOfLine(text, header.number)), separator)
      checkSize(table, header.number, most)
      const { rows, stoppedAt } = split(table, separator, header.number)
      if (stoppedAt !== null) throw new Problem(OPEN_QUOTE, { row: stoppedAt })
      return rows.slice(1)
    },
  }))
}
