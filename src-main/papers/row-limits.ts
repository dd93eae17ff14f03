import type { PaperFormat } from '#shared/api/papers.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import type { PaperDocument } from './document.ts'
import { together } from './parts.ts'
import { pageBlocks, sheetTables } from './render/text.ts'

const TOO_MANY_ROWS = m(
  'This paper has {rows} rows, and {format} takes {most} at most. Choose a shorter period, or another format.',
  'Liczba wierszy tego dokumentu ({rows}) przekracza limit formatu {format} ({most}). Wybierz krótszy okres albo inny format.',
)
/** A PDF is laid out in memory; a sheet's limit is the format's own. */
const MOST_ROWS: Partial<Record<PaperFormat, number>> = { pdf: 30_000, xlsx: 1_048_000 }

function rowsOf(document: PaperDocument, format: PaperFormat): number {
  const blocks = format === 'pdf' ? pageBlocks(document) : sheetTables(document)
  return blocks.reduce((sum, block) => sum + (block.type === 'table' ? block.rows.length : 0), 0)
}

export const fits = (document: PaperDocument, format: PaperFormat): boolean =>
  rowsOf(document, format) <= (MOST_ROWS[format] ?? Infinity)

export function requireFit(document: PaperDocument, format: PaperFormat): void {
  if (fits(document, format)) return
  const values = {
    rows: together([rowsOf(document, format)]),
    most: together([MOST_ROWS[format]]),
    format: format.toUpperCase(),
  }
  throw new Problem(TOO_MANY_ROWS, values)
}
