import type { Language } from '#shared/text/message.ts'
import type { Cell, Table } from '../document.ts'
import { columnKinds, show, type ColumnKind } from './text.ts'

/** A table in words, as PDF and HTML show it. */
export interface PageTable {
  kinds: ColumnKind[]
  header: string[]
  rows: string[][]
  total: string[] | undefined
  shares?: number[]
}

const volumeIn = (cell: Cell = null): number | null =>
  typeof cell === 'object' && cell !== null && 'volume' in cell ? cell.volume : null

/** Blanks as wide as a digit, and as a decimal mark. */
export const [FIGURE_SPACE, MARK_SPACE] = ['\u2007', '\u2008']

/** Lines decimal marks up with blanks. With zeros, 100 MWh would read as a hundred thousand. */
function toThreePlaces(volume: string): string {
  const [, fraction] = volume.split(/[.,]/)
  return volume + (fraction === undefined ? MARK_SPACE : '') + FIGURE_SPACE.repeat(3 - (fraction?.length ?? 0))
}

/** A column with nothing in it is left out, and so is the total of a single row. */
export function pageTable(language: Language, table: Table): PageTable {
  const kinds = columnKinds(table)
  const columns = kinds
    .map((kind, index) => ({
      kind: table.shares ? 'words' : kind,
      index,
      isFine: table.rows.some((row) => (volumeIn(row[index]) ?? 0) % 1000 !== 0),
    }))
    .filter(({ index }) => index === 0 || table.shares || table.rows.some((row) => row[index] !== ''))
  const shown = (row: Cell[]): string[] =>
    columns.map(({ index, isFine }) => {
      const text = show(language, row[index] ?? null)
      return isFine && volumeIn(row[index]) !== null ? toThreePlaces(text) : text
    })
  return {
    kinds: columns.map(({ kind }) => kind),
    shares: table.shares,
    header: shown(table.columns),
    rows: table.rows.map(shown),
    total: table.total && table.rows.length > 1 ? shown(table.total) : undefined,
  }
}
