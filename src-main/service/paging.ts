import type { Rows } from '#shared/api/rows.ts'

/** The newest `most` of those that fit. `rising` is in the order of numbers, and is read only as far as needed. */
export function pageOf<Row extends { number: number }>(
  rising: readonly Row[],
  { most, before = Infinity }: { most: number; before: number | undefined },
  fits: (row: Row) => boolean = () => true,
): Rows<Row> {
  const rows: Row[] = []
  for (let index = rising.length - 1; index >= 0; index--) {
    const row = rising[index]
    if (!row || row.number >= before || !fits(row)) continue
    if (rows.length === most) return { rows, hasOlder: true }
    rows.push(row)
  }
  return { rows, hasOlder: false }
}
