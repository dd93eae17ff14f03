import type { PageTable } from './page-table.ts'

const FONT_SIZE = 8
/** Type gets this small before short cells are wrapped, which would double a table's length. */
const SMALL_FONT_SIZE = 7
/** In ems. A longer word is broken rather than allowed to widen its column. */
const SHORT_CELL = 11
const BOLD = 1.13
/** In points, on either side of a cell. */
export const PADDING = 3.5
const WIDEST_GUTTER = 90

/** A little over the true width in ems, which is quicker to know than the true one. */
function ems(text: string): number {
  let width = 0.2
  for (const character of text) {
    if (' \u00a0.,:;ijlłI'.includes(character)) width += 0.3
    else if ('frt()/-'.includes(character)) width += 0.38
    else if ('mwMW%@'.includes(character)) width += 0.9
    else width += character === character.toLowerCase() ? 0.575 : 0.68
  }
  return width
}

/** Only for the letters whose widths `ems` knows. */
export const fitsOneLine = (text: string, fontSize: number, width: number): boolean =>
  /^[ -~\u00a0-\u017f]*$/.test(text) && ems(text) * fontSize <= width

const largest = (values: number[]): number => values.reduce((most, value) => Math.max(most, value), 0)
const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0)
const longestWord = (text: string): number => largest(text.split(/[ \n]/).map(ems))

function inTwoLines(text: string): number {
  const words = text.split(' ')
  return Math.min(...words.map((_, at) => Math.max(ems(words.slice(0, at).join(' ')), ems(words.slice(at).join(' ')))))
}

/** What each column needs, in ems: at the least, for its short cells, for all its cells, and for its heading too. */
function needsOf({ kinds, header, rows, total }: PageTable): Record<'least' | 'short' | 'cells' | 'all', number>[] {
  return header.map((title, index) => {
    const texts = [...new Set(rows.map((row) => row[index] ?? ''))]
    const whole = largest(texts.map(ems))
    const unbroken = kinds[index] === 'words' ? Math.min(SHORT_CELL, largest(texts.map(longestWord))) : whole
    const least = Math.max(unbroken, BOLD * longestWord(title), BOLD * ems(total?.[index] ?? ''))
    const short = Math.max(least, Math.min(SHORT_CELL, whole), BOLD * inTwoLines(title))
    const cells = Math.max(short, whole)
    return { least, short, cells, all: Math.max(cells, BOLD * ems(title)) }
  })
}

/** Widens columns towards what they want by equal amounts, so that those which want little get it all. */
function widened(widths: number[], wanted: number[], room: number): number[] {
  const lacks = widths.map((width, index) => Math.max(0, (wanted[index] ?? 0) - width))
  let spare = Math.max(0, room - sum(widths))
  for (const [served, lack] of lacks.toSorted((a, b) => a - b).entries()) {
    const share = spare / (lacks.length - served)
    if (lack > share) return widths.map((width, index) => width + Math.min(share, lacks[index] ?? 0))
    spare -= lack
  }
  return widths.map((width, index) => width + (lacks[index] ?? 0))
}

export interface Columns {
  fontSize: number
  widths: number[]
  /** The padding to the left of each column. */
  indents: number[]
}

/**
 * Every column gets a fixed width, since only then does pdfmake break a long word instead of running off the page.
 * Figures keep their width and words share the rest; if even that is too wide, the type gets smaller.
 */
export function fitColumns(table: PageTable, pageWidth: number): Columns {
  const { kinds, shares } = table
  // Words would otherwise touch the figures to their left.
  const indents = kinds.map((kind, index) => (kinds[index - 1] === 'figure' && kind !== 'figure' ? 2 : 1) * PADDING)
  const room = pageWidth - sum(indents) - kinds.length * PADDING
  if (shares) return { fontSize: FONT_SIZE, widths: shares.map((share) => (room * share) / 100), indents }
  const needs = needsOf(table)
  const sizeFor = (need: 'least' | 'short'): number => room / sum(needs.map((each) => each[need]))
  const fontSize = Math.min(FONT_SIZE, sizeFor('least'), Math.max(SMALL_FONT_SIZE, sizeFor('short')))

  let widths = needs.map(() => 0)
  for (const need of ['least', 'short', 'cells', 'all'] as const) {
    const wanted = needs.map((each) => each[need] * fontSize)
    // Unless every heading fits on one line, the room is better spent between the columns.
    if (need !== 'all' || sum(wanted) <= room) widths = widened(widths, wanted, room)
  }
  const spare = room - sum(widths)
  const gutter = Math.min(WIDEST_GUTTER, spare / kinds.length)
  const stretched = kinds.includes('words') ? kinds.lastIndexOf('words') : kinds.length - 1
  return {
    fontSize,
    widths: widths.map((width, index) => (index === stretched ? width + spare - gutter * (kinds.length - 1) : width)),
    indents: indents.map((indent, index) => (index === 0 ? indent : indent + gutter)),
  }
}
