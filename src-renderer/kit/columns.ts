import { COMMON } from './common.ts'
import type { Column } from './data-table.tsx'

export const INSTRUMENT_COLUMN: Column<{ instrument: string }> = {
  header: COMMON.instrument,
  cell: (row) => row.instrument,
}
