import type { Column, Content, TableCell } from 'pdfmake/interfaces.js'
import type { Field, Signature, Text, Tick } from '../document.ts'
import { INK, MUTED } from './palette.ts'
import { isTall } from './pdf-long-text.ts'
import { typeset, type Page } from './pdf-page.ts'

const BORDER = 0.7
const PADDING = 6
const HANDWRITTEN_LINE = 19

function fieldRow(page: Page, row: Field[]): Content {
  const { width } = page
  const room = width - BORDER - row.length * (2 * PADDING + BORDER)
  const shares = row.reduce((sum, field) => sum + (field.width ?? 1), 0)
  const boxes = row.map(({ label, value }): TableCell => ({
    stack: [
      { text: typeset(page, label), fontSize: 7.5, color: MUTED },
      { text: typeset(page, value ?? ''), fontSize: 11, margin: [0, 2, 0, 0] },
    ],
  }))
  return {
    margin: [0, 0, 0, -BORDER],
    table: {
      widths: row.map((field) => (room * (field.width ?? 1)) / shares),
      heights: 9 + HANDWRITTEN_LINE * Math.max(...row.map((field) => field.lines ?? 1)),
      dontBreakRows: !row.some(({ value }) => isTall(typeset(page, value ?? ''))),
      body: [boxes],
    },
    layout: {
      hLineWidth: () => BORDER,
      vLineWidth: () => BORDER,
      hLineColor: () => INK,
      vLineColor: () => INK,
      paddingLeft: () => PADDING,
      paddingRight: () => PADDING,
      paddingTop: () => 3,
      paddingBottom: () => 3,
    },
  }
}

export const pdfFields = (page: Page, rows: Field[][]): Content => ({
  stack: rows.map((row) => fieldRow(page, row)),
  margin: [0, 2, 0, 9],
})

/** The boxes are glyphs, so whoever reads the text also learns what was ticked. */
export function pdfTicks(page: Page, ticks: Tick[], label?: Text, inline = false): Content {
  const { width } = page
  const each = inline ? width / Math.max(ticks.length, 3) : width
  const boxes = ticks.map((tick): Column => ({
    width: each,
    margin: [0, 1, 0, 2],
    columns: [
      { width: 17, text: tick.ticked ? '☒' : '☐', fontSize: 13, lineHeight: 1, margin: [0, -3, 0, 0] },
      { width: each - 23, text: typeset(page, tick.label) },
    ],
  }))
  const question: Content[] = label === undefined ? [] : [{ text: typeset(page, label), margin: [0, 0, 0, 4] }]
  return {
    stack: [...question, inline ? { columns: boxes } : { stack: boxes }],
    margin: [0, 3, 0, 6],
    unbreakable: inline,
  }
}

export function pdfSignatures(page: Page, signatures: Signature[]): Content {
  const { width } = page
  const gap = 24
  const each = Math.min(215, (width - gap * (signatures.length - 1)) / signatures.length)
  const lines = signatures.map(({ label, name }) => ({
    width: each,
    stack: [
      { canvas: [{ type: 'line', x1: 0, y1: 0, x2: each, y2: 0, lineWidth: 0.6, lineColor: INK }] },
      { text: typeset(page, label), alignment: 'center', margin: [0, 3, 0, 0], fontSize: 7.5, color: MUTED },
      name ? { text: typeset(page, name), alignment: 'center', fontSize: 9 } : [],
    ] satisfies Content[],
  }))
  const indent = Math.max(0, width - signatures.length * (each + gap) + gap)
  return {
    unbreakable: true,
    fontSize: 9.5,
    stack: [{ text: ' ' }, { columns: lines, columnGap: gap, margin: [indent, 32, 0, 8] }],
  }
}
