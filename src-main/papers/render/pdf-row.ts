import { REGULAR, spaced, type SpacedText } from './fonts.ts'
import { PADDING, type Columns } from './pdf-columns.ts'

// pdfmake styles, measures and draws each cell by itself, which is most of a long table's work. A row whose cells each
// fit on a line looks the same as a single line of text, with blanks that bring each cell to its column.

export interface RowCell {
  text: string
  alignment?: 'right'
  /** In points. */
  marginRight?: number
}

/** Latin letters, figures, dashes and quotes: nothing that breaks a line, joins or is written from the right. */
const PLAIN = /^(?! )[ -~\u00a0-\u00ac\u00ae-\u017f\u2010-\u2026\u2212]*$/

/** The row as one line in the regular font, from its first cell's left edge; null if a cell needs more than that. */
export function asOneLine(cells: RowCell[], { fontSize, widths, indents }: Columns): string | null {
  const unitsPerPoint = REGULAR.font.unitsPerEm / fontSize
  const texts: SpacedText[] = []
  let [reached, left] = [0, 0]
  for (const [index, { text, alignment, marginRight = 0 }] of cells.entries()) {
    if (!PLAIN.test(text)) return null
    const width = widths[index] ?? 0
    if (text !== '') {
      const advance = REGULAR.widthOf(text)
      const spare = (width - marginRight) * unitsPerPoint - advance
      if (spare < 0) return null
      const start = Math.round(left * unitsPerPoint + (alignment === 'right' ? spare : 0))
      texts.push([start - reached, text])
      reached = start + advance
    }
    left += width + PADDING + (indents[index + 1] ?? 0)
  }
  return spaced(texts)
}
