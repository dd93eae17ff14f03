import type { ReactNode } from 'react'
import { DataTable, NOTHING, useT } from '#renderer/kit/index.ts'
import type { FigureChange } from '#shared/records/results.ts'
import { CHANGE_COLUMNS, changeSubject, FIGURE_NAMES } from '#shared/story/results.ts'
import { m } from '#shared/text/message.ts'

const LABEL = m('Corrected figures', 'Skorygowane dane')

export function ChangesTable({ changes }: { changes: FigureChange[] }): ReactNode {
  const t = useT()
  return (
    <DataTable
      label={LABEL}
      rows={changes}
      rowKey={(change) => `${t.value(changeSubject(change))} ${change.figure}`}
      empty={null}
      columns={[
        { header: CHANGE_COLUMNS.of, cell: (change) => t.value(changeSubject(change)) },
        { header: CHANGE_COLUMNS.figure, cell: ({ figure }) => t(FIGURE_NAMES[figure]) },
        ...(['before', 'after'] as const).map((side) => ({
          header: CHANGE_COLUMNS[side],
          align: 'right' as const,
          cell: ({ [side]: figure }: FigureChange) =>
            figure === null ? NOTHING : <span className="figure">{t.value(figure)}</span>,
        })),
      ]}
    />
  )
}
