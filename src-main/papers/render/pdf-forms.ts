import type { Column, Content, TableCell } from 'pdfmake/interfaces.js'
import { codeSymbol } from '#shared/forms/symbol.ts'
import type { Field, Signature, Text, Tick } from '../document.ts'
import { isTall } from './pdf-long-text.ts'
import { typeset, type Page } from './pdf-page.ts'

const PADDING = 6
const HANDWRITTEN_LINE = 19
/** The white that a reader needs around a code. */
const QUIET_ZONE = 13

function fieldRow(page: Page, row: Field[]): Content {
  const { width, look } = page
  const { width: border, color } = look.line
  const room = width - border - row.length * (2 * PADDING + border)
  const shares = row.reduce((sum, field) => sum + (field.width ?? 1), 0)
  const boxes = row.map(({ label, value }): TableCell => ({
    stack: [
      { text: typeset(page, label), ...look.small },
      { text: typeset(page, value ?? ''), ...look.value, margin: [0, 2, 0, 0] },
    ],
  }))
  return {
    margin: [0, 0, 0, -border],
    table: {
      widths: row.map((field) => (room * (field.width ?? 1)) / shares),
      heights: 9 + HANDWRITTEN_LINE * Math.max(...row.map((field) => field.lines ?? 1)),
      dontBreakRows: !row.some(({ value }) => isTall(typeset(page, value ?? ''))),
      body: [boxes],
    },
    layout: {
      hLineWidth: () => border,
      vLineWidth: () => border,
      hLineColor: () => color,
      vLineColor: () => color,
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
  const { width, look } = page
  const each = inline ? width / Math.max(ticks.length, look.leastTickColumns) : width
  const boxes = ticks.map((tick): Column => ({
    width: each,
    margin: [0, 1, 0, 2],
    columns: [
      {
        width: look.tick + 4,
        text: tick.ticked ? '☒' : '☐',
        fontSize: look.tick,
        lineHeight: 1,
        margin: [0, 8 - 0.85 * look.tick, 0, 0],
      },
      { width: each - look.tick - 10, text: typeset(page, tick.label) },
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
  const { width, look } = page
  const gap = 24
  const each = Math.min(215, (width - gap * (signatures.length - 1)) / signatures.length)
  const lines = signatures.map(({ label, name }) => ({
    width: each,
    stack: [
      {
        canvas: [
          { type: 'line', x1: 0, y1: 0, x2: each, y2: 0, lineWidth: look.line.width, lineColor: look.line.color },
        ],
      },
      { text: typeset(page, label), alignment: 'center', margin: [0, 3, 0, 0], ...look.small },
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

/** `beside` draws what stands to the right of the code, in the width that is left. */
export function pdfCode(page: Page, text: string, beside: (rest: Page) => Content[]): Content {
  const { side, modules, path } = codeSymbol(text)
  const svg = `<svg viewBox="0 0 ${modules} ${modules}" width="${side}" height="${side}"><path d="${path}"/></svg>`
  const width = page.width - side - 2 * QUIET_ZONE
  const columns: Column[] = [
    { width: side, stack: [{ svg, width: side }], margin: [0, QUIET_ZONE / 2, 0, QUIET_ZONE / 2] },
    { width, stack: beside({ ...page, width }) },
  ]
  return { unbreakable: true, stack: [{ columns, columnGap: 2 * QUIET_ZONE }], margin: [0, 0, 0, 4] }
}
