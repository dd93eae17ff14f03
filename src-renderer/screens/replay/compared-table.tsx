import type { ReactNode } from 'react'
import {
  COMMON,
  Count,
  DataTable,
  Day,
  EmptyState,
  Price,
  TableQuantity,
  useInstrument,
  useT,
  type Words,
} from '#renderer/kit/index.ts'
import {
  differenceOf,
  differs,
  MEASURE_KINDS,
  MEASURE_NAMES,
  percentOf,
  REPLAY_WORDS as TEXT,
  type Compared,
} from '#shared/replay/comparison.ts'
import { formatNumber } from '#shared/text/format.ts'

function Figure({ row: { measure, unit, instrument }, value }: { row: Compared; value: number | null }): ReactNode {
  const hours = useInstrument(instrument)?.contract?.hours
  if (MEASURE_KINDS[measure] === 'price') return <Price value={value} />
  if (MEASURE_KINDS[measure] === 'count') return <Count value={value} />
  return <TableQuantity value={value} unit={unit} hours={hours} />
}

function Difference({ row }: { row: Compared }): ReactNode {
  const difference = differenceOf(row)
  if (!differs(row)) return null
  return (
    <strong>
      {difference !== null && (difference > 0 ? '+' : '−')}
      <Figure row={row} value={difference && Math.abs(difference)} />
    </strong>
  )
}

function Percent({ row }: { row: Compared }): ReactNode {
  const { language } = useT()
  const percent = percentOf(row)
  if (!percent) return null
  return (
    <span className="figure">{`${percent > 0 ? '+' : '−'}${formatNumber(language, Math.round(Math.abs(percent) * 100) / 100)}%`}</span>
  )
}

interface ComparedTableProps {
  label: Words
  rows: Compared[]
  real: Words
  hasDates: boolean
  empty: Words
}

export function ComparedTable({ label, rows, real, hasDates, empty }: ComparedTableProps): ReactNode {
  const t = useT()
  return (
    <DataTable
      virtual
      label={label}
      rows={rows}
      rowKey={({ date, instrument, measure }) => `${date} ${instrument} ${measure}`}
      empty={<EmptyState title={empty} />}
      columns={[
        hasDates && { header: COMMON.day, width: 104, cell: ({ date }) => <Day date={date} /> },
        {
          header: COMMON.instrument,
          width: 156,
          cell: ({ instrument }) => instrument,
          sortBy: ({ instrument }) => instrument,
        },
        {
          header: TEXT.measure,
          cell: ({ measure }) => t(MEASURE_NAMES[measure]),
          sortBy: ({ measure }) => t(MEASURE_NAMES[measure]),
        },
        { header: real, align: 'right', width: 128, cell: (row) => <Figure row={row} value={row.real} /> },
        { header: TEXT.replayed, align: 'right', width: 128, cell: (row) => <Figure row={row} value={row.replayed} /> },
        { header: TEXT.difference, align: 'right', width: 128, cell: (row) => <Difference row={row} /> },
        {
          header: '%',
          align: 'right',
          width: 84,
          cell: (row) => <Percent row={row} />,
          sortBy: (row) => Math.abs(percentOf(row) ?? 0),
        },
      ]}
    />
  )
}
