import { useCallback, type ReactNode } from 'react'
import { COMMON, DataTable, ProblemCallout, request, useFetched, useT } from '#renderer/kit/index.ts'
import { cancellingMethod, type ContractFigures } from '#shared/api/error-trades.ts'
import { formatNumber } from '#shared/text/format.ts'
import { m } from '#shared/text/message.ts'
import { useMemberNames } from '../casework/index.ts'

const TEXT = {
  changes: m('What changes', 'Co się zmieni'),
  after: m('After', 'Potem'),
  reference: m('Reference price', 'Kurs odniesienia'),
  settlement: m('Settlement price', 'Kurs rozliczeniowy'),
  volume: m('The day’s volume', 'Wolumen dnia'),
  position: m('Position: {member}', 'Pozycja: {member}'),
}

/** ERR-8 in figures. */
export function CancellingChanges({ id }: { id: string }): ReactNode {
  const t = useT()
  const namesOf = useMemberNames()
  const { data: change, problem } = useFetched(useCallback(() => request(cancellingMethod, { id }), [id]))
  if (problem) return <ProblemCallout problem={problem} />
  const price = (value: number | null): string => (value === null ? '—' : t.value({ money: value }))
  const linesOf = ({ last, reference, settlement, volume, positions }: ContractFigures): [string, string][] => [
    [t(COMMON.lastPrice), price(last)],
    [t(TEXT.reference), price(reference)],
    [t(TEXT.settlement), price(settlement)],
    [t(TEXT.volume), formatNumber(t.language, volume)],
    ...positions.map(({ member, contracts }): [string, string] => [
      t(TEXT.position, { member: namesOf(member) }),
      formatNumber(t.language, contracts),
    ]),
  ]
  const after = change && linesOf(change.after)
  const rows =
    change &&
    linesOf(change.before).map(([name, before], index) => ({ index, name, before, after: after?.[index]?.[1] }))
  return (
    <div className="error-trades-boxed">
      <DataTable
        label={TEXT.changes}
        columns={[
          { header: TEXT.changes, wrap: true, cell: (row) => row.name },
          { header: COMMON.now, align: 'right', cell: (row) => row.before },
          {
            header: TEXT.after,
            align: 'right',
            cell: (row) => (row.after === row.before ? row.after : <strong>{row.after}</strong>),
          },
        ]}
        rows={rows}
        rowKey={(row) => row.index}
        empty={null}
      />
    </div>
  )
}
