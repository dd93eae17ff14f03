import type { Unit } from '#shared/vocabulary.ts'
import { COMMON } from './common.ts'
import type { Column } from './data-table.tsx'
import { Quantity } from './figures.tsx'
import type { Words } from './words.ts'

export const INSTRUMENT_COLUMN: Column<{ instrument: string }> = {
  header: COMMON.instrument,
  cell: (row) => row.instrument,
}

/** One of a row's quantities, in the unit of the row's instrument. */
export const quantityColumn = <Key extends string>(
  header: Words,
  key: Key,
  unitOf: (instrument: string) => Unit,
): Column<Record<Key, number | null> & { instrument: string }> => ({
  header,
  align: 'right',
  cell: (row) => <Quantity value={row[key]} unit={unitOf(row.instrument)} />,
})
