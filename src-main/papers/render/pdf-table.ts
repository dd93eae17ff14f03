import type { Content, TableCell } from 'pdfmake/interfaces.js'
import type { Table, Text } from '../document.ts'
import { ACCENT, INK, MUTED, RULE, TINT } from './palette.ts'
import type { Page } from './pdf-blocks.ts'
import { columnKinds, show } from './text.ts'

const FONT_SIZE = 8
const PADDING = 3.5
/** In ems. A longer word is broken rather than allowed to widen its column. */
const LONGEST_WORD = 11
const LONGEST_LINE = 34
const BOLD = 1.13

/** A little over the true width in ems, which is quicker to know than the true one. */
function ems(text: string): number {
  let width = 0
  for (const character of text) {
    if (' \u00a0.,:;ijlI'.includes(character)) width += 0.31
    else if ('mwMW%@'.includes(character)) width += 0.9
    else width += character === character.toLowerCase() ? 0.575 : 0.68
  }
  return width
}

const longestWord = (text: string): number => text.split(/[ \n]/).reduce((most, word) => Math.max(most, ems(word)), 0)
const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0)

/**
 * Every column gets a fixed width, since only then does pdfmake break a long word instead of running off the page.
 * Figures keep their width and words share the rest; if even that is too wide, the type gets smaller.
 */
function fit(header: string[], body: string[][], wraps: boolean[], room: number): { widths: number[]; size: number } {
  const least = header.map((title) => BOLD * longestWord(title) + 0.2)
  const most = [...least]
  for (const [rowIndex, row] of body.entries()) {
    const weight = rowIndex === body.length - 1 ? BOLD : 1
    for (const [index, text] of row.entries()) {
      const whole = weight * ems(text) + 0.2
      const needed = wraps[index] ? Math.min(LONGEST_WORD, weight * longestWord(text) + 0.2) : whole
      least[index] = Math.max(least[index] ?? 0, needed)
      most[index] = Math.max(most[index] ?? 0, needed, Math.min(whole, LONGEST_LINE))
    }
  }
  const size = Math.min(FONT_SIZE, room / sum(least))
  const spare = room / size - sum(least)
  const wanted = sum(most) - sum(least)
  const widths = least.map((width, index) => {
    const full = most[index] ?? width
    return size * (wanted > spare ? width + ((full - width) * spare) / wanted : (full * room) / size / sum(most))
  })
  return { widths, size }
}

/** The title is a header row, so it stays with the table and is repeated on each of its pages. */
export function pdfTable(page: Page, table: Table, title: Text | undefined): Content {
  const kinds = columnKinds(table)
  const struck = new Set(table.struck)
  const header = table.columns.map((column) => show(page.language, column))
  const lines = [...table.rows, ...(table.total ? [table.total] : [])]
  const body = lines.map((row) => row.map((cell) => show(page.language, cell)))
  const wraps = kinds.map((kind) => kind === 'words')
  // Words would otherwise touch the figures to their left.
  const paddingLeft = (index: number): number =>
    (kinds[index - 1] === 'figure' && kinds[index] !== 'figure' ? 2 : 1) * PADDING
  const { widths, size } = fit(
    header,
    body,
    wraps,
    page.width - sum(header.map((_, index) => paddingLeft(index) + PADDING)),
  )

  const cells = (row: string[], style: object): TableCell[] =>
    row.map((text, index) => ({ text, alignment: kinds[index] === 'figure' ? 'right' : 'left', ...style }))
  const titleRow = (text: Text): TableCell[] => [
    { text: show(page.language, text), style: 'heading', margin: [-PADDING, 0, 0, 2], colSpan: header.length },
    ...header.slice(1).map(() => ''),
  ]
  const head = [...(title === undefined ? [] : [titleRow(title)]), cells(header, { bold: true, fillColor: TINT })]
  const rows = body.map((row, index) => {
    if (index === table.rows.length) return cells(row, { bold: true })
    return cells(row, struck.has(index) ? { color: MUTED, italics: true, decoration: 'lineThrough' } : {})
  })
  const isStrong = (line: number): boolean =>
    line === head.length || (table.total !== undefined && line === head.length + table.rows.length)
  const rowsBefore = page.rows.total
  page.rows.total += rows.length

  return {
    fontSize: size,
    color: INK,
    margin: [0, title === undefined ? 2 : 9, 0, 8],
    table: { widths, headerRows: head.length, keepWithHeaderRows: 1, dontBreakRows: true, body: [...head, ...rows] },
    layout: {
      hLineWidth: (line) => (line < head.length ? 0 : isStrong(line) ? 0.7 : 0.3),
      hLineColor: (line) => (isStrong(line) ? ACCENT : RULE),
      vLineWidth: () => 0,
      paddingLeft,
      paddingRight: () => PADDING,
      paddingTop: () => 2.5,
      // pdfmake reports no progress while it lays pages out, but it asks for each row's padding as it goes.
      paddingBottom: (row) => {
        page.rows.reached(rowsBefore + row)
        return 2.5
      },
    },
  }
}
