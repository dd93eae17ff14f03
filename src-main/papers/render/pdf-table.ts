import type { Content, CustomTableLayout, Style, TableCell } from 'pdfmake/interfaces.js'
import type { Table } from '../document.ts'
import { FIGURE_SPACE, MARK_SPACE, pageTable } from './page-table.ts'
import { ACCENT, MUTED, RULE, TINT } from './palette.ts'
import { fitColumns, fitsOneLine, PADDING } from './pdf-columns.ts'
import { isTall } from './pdf-long-text.ts'
import { tied, typeset, type Page } from './pdf-page.ts'
import { asOneLine, type RowCell } from './pdf-row.ts'

const ROW_PADDING = 2.5
/** So many rows stay with the header at a table's start, and with the total at its end. */
const KEPT_ROWS = 2
/** A table this short is never parted. */
const SHORT_TABLE_ROWS = 6
const DIGIT_EMS = 0.572
const STRUCK: Style = { color: MUTED, italics: true, decoration: 'lineThrough' }

/** pdfmake takes no notice of blanks that end a line, so they become a margin. */
function figure(padded: string, fontSize: number): RowCell {
  const count = (blank: string): number => padded.split(blank).length - 1
  const ems = DIGIT_EMS * (count(FIGURE_SPACE) + count(MARK_SPACE) / 2)
  return { text: padded.trimEnd(), alignment: 'right', ...(ems > 0 && { marginRight: ems * fontSize }) }
}

/**
 * The title is a header row, so it stays with the table and is repeated on each of its pages.
 * The last rows, the total and `closing` make one row, which no page parts.
 */
export function pdfTable(page: Page, table: Table, closing: Content[]): Content {
  const shown = pageTable(page.language, table)
  const { kinds, header, total } = shown
  const columns = fitColumns(shown, page.width)
  const { fontSize, widths, indents } = columns
  const struck = new Set(table.struck)

  const spanned = header.slice(1).map(() => '')
  function cells(row: string[], style?: Style): TableCell[] {
    const set = row.map((text, index) =>
      kinds[index] === 'figure' ? figure(text, fontSize) : { text: tied(page, text) },
    )
    const line = style ? null : asOneLine(set, columns)
    if (line) return [{ text: line, noWrap: true, colSpan: header.length }, ...spanned]
    return set.map((cell, index) => ({
      ...cell,
      // pdfmake measures and draws each breakable piece by itself.
      ...(style ?? (fitsOneLine(cell.text, fontSize, widths[index] ?? 0) && { noWrap: true })),
    }))
  }
  const across = (stack: Content[], top: number, bottom: number): TableCell[] => [
    { stack, margin: [-PADDING, top, -PADDING, bottom], colSpan: header.length },
    ...spanned,
  ]
  const headings = header.map((title, index): TableCell => ({
    // Word by word, or `(PLN/MWh)` would break at its slash.
    text: title.split(/(?<= )/).map((text) => ({ text, noWrap: true })),
    alignment: kinds[index] === 'figure' ? 'right' : 'left',
    verticalAlignment: 'bottom',
    bold: true,
    fillColor: TINT,
  }))
  const title =
    table.title === undefined ? [] : [across([{ text: typeset(page, table.title), style: 'heading' }], 0, 2)]
  const head = [...title, headings]
  const rows = shown.rows.map((row, index) => cells(row, struck.has(index) ? STRUCK : undefined))
  const last = rows.splice(-(rows.length <= SHORT_TABLE_ROWS ? rows.length : KEPT_ROWS))

  /** `strong` is the line under the header, or above the total. */
  const ruled = (first: number, final: number, strong: number | null): CustomTableLayout => ({
    hLineWidth: (line) => (line < first || line > final ? 0 : line === strong ? 0.7 : 0.3),
    hLineColor: (line) => (line === strong ? ACCENT : RULE),
    vLineWidth: () => 0,
    paddingLeft: (index) => indents[index] ?? PADDING,
    paddingRight: () => PADDING,
    paddingTop: () => ROW_PADDING,
    paddingBottom: () => ROW_PADDING,
  })
  const ending: Content = {
    table: { widths: [...widths], body: total ? [...last, cells(total, { bold: true })] : last },
    layout: ruled(1, Infinity, total ? last.length : null),
    margin: [0, 0, 0, closing.length > 0 ? 8 : 0],
  }
  const hasTallRow = shown.rows.some((row) => row.some(isTall))
  const rowsBefore = page.rows.total
  page.rows.total += rows.length + 1

  return {
    fontSize,
    margin: [0, title.length > 0 ? 9 : 2, 0, closing.length > 0 ? 0 : 8],
    table: {
      widths,
      headerRows: head.length,
      keepWithHeaderRows: hasTallRow ? 0 : rows.length > 0 ? KEPT_ROWS : 1,
      dontBreakRows: !hasTallRow,
      body: [...head, ...rows, across([ending, ...closing], -ROW_PADDING, -ROW_PADDING)],
    },
    layout: {
      ...ruled(head.length, head.length + rows.length, head.length),
      // pdfmake reports no progress while it lays pages out, but it asks for each row's padding as it goes.
      paddingBottom: (row) => {
        page.rows.reached(rowsBefore + row)
        return ROW_PADDING
      },
    },
  }
}
