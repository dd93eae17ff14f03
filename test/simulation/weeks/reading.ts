import { paperNamed } from '#main/papers/catalogue.ts'
import { compose } from '#main/papers/compose.ts'
import type { Block, Cell } from '#main/papers/document.ts'
import { show } from '#main/papers/render/text.ts'
import type { StoredVenue } from '#main/store/stored-venue.ts'

/** A paragraph, a fact, a chart or a table's row, as a reader sees it. */
export interface Line {
  /** The paper within the paper, such as one market's part of the public page. */
  section: string
  table: string
  /** By column. */
  cells: Record<string, string>
}

const read = (cell: Cell | undefined) => (cell === undefined ? '' : show('en', cell).replaceAll(/\s/g, ' '))

function linesOf(block: Block): Omit<Line, 'section'>[] {
  const line = (cells: Line['cells'], table = '') => ({ table, cells })
  if (block.type === 'table') {
    const rows = block.only === 'sheets' ? [] : [...block.rows, ...(block.total ? [block.total] : [])]
    const byColumn = (row: Cell[]) =>
      Object.fromEntries(block.columns.map((title, index) => [read(title), read(row[index])]))
    return rows.map((row) => line(byColumn(row), read(block.title)))
  }
  if (block.type === 'facts') return block.facts.map(([label, value]) => line({ [read(label)]: read(value) }))
  if (block.type === 'paragraph') return [line({ text: read(block.text) })]
  if (block.type === 'chart') return [line({ chart: read(block.title), points: JSON.stringify(block.points) })]
  return block.type === 'page' ? [] : [line({ [block.type]: JSON.stringify(block) })]
}

export async function readPaper(venue: StoredVenue, name: string, date: string): Promise<Line[]> {
  const { blocks } = await compose(venue, paperNamed(name), { date, to: date })
  let section = ''
  return blocks.flatMap((block) => {
    if (block.type === 'page') section = `${read(block.title)} ${read(block.subtitle)}`
    return linesOf(block).map((line) => ({ section, ...line }))
  })
}

export const textOf = ({ section, table, cells }: Line): string =>
  [section, table, ...Object.values(cells)].filter(Boolean).join(' | ')
