import { Problem } from '#shared/problem.ts'
import type { Cell, Range, Row } from './sheet.ts'
import { DAMAGED } from './zip.ts'

const MOST_COLUMNS = 16_384

export function columnOf(address: string): number {
  let column = 0
  for (let at = 0; address.charCodeAt(at) >= 65; at++) column = column * 26 + (address.charCodeAt(at) & 31)
  if (column < 1 || column > MOST_COLUMNS) throw new Problem(DAMAGED)
  return column - 1
}

/** From `B2:C5`. */
export function rangeOf(reference: string): Range | undefined {
  const [, left, top, right, bottom] = /^([A-Z]{1,3})(\d+):([A-Z]{1,3})(\d+)$/.exec(reference) ?? []
  if (!left || !right) return undefined
  return { left: columnOf(left), right: columnOf(right), top: Number(top), bottom: Number(bottom) }
}

export const spans = ({ left, right }: Pick<Range, 'left' | 'right'>, column: number): boolean =>
  left <= column && column <= right

/** The merged ranges, by the row in which each starts. They follow the rows in the file. */
export function mergesOf(xml: Buffer): Map<number, Range[]> {
  const tail = xml.toString('latin1', Math.max(0, xml.lastIndexOf('sheetData>')))
  const references = [...tail.matchAll(/mergeCell\s+ref=["']([A-Z\d:]+)/g)]
  return Map.groupBy(
    references.flatMap(([, reference = '']) => rangeOf(reference) ?? []),
    ({ top }) => top,
  )
}

/** A cell that is merged down belongs to each of its rows. What a merge covers is unseen, and is dropped. */
export function* withMerges(rows: Iterable<Row>, merges: Map<number, Range[]>): Generator<Row, void> {
  let running: (Range & { cell: Cell | undefined })[] = []
  for (const row of rows) {
    running = running.filter(({ bottom }) => bottom >= row.number)
    for (const range of merges.get(row.number) ?? []) running.push({ ...range, cell: row.cells[range.left] })
    for (const { left, right, cell } of running) {
      row.cells.fill(undefined, left, right + 1)
      if (cell !== undefined) row.cells[left] = cell
    }
    yield running.length > 0 ? { ...row, merges: running } : row
  }
}
