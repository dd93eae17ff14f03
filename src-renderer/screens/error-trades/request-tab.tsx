import type { ReactNode } from 'react'
import { Badge, COMMON, DataTable, Facts, MemberName, Panel, Price, Time, useT } from '#renderer/kit/index.ts'
import { isOpenCase, type CancellationCase } from '#shared/records/error-trades.ts'
import { m } from '#shared/text/message.ts'
import { tellTerms } from './case-cells.tsx'
import { WORDS } from './words.ts'

const TEXT = {
  order: m('No. {number}: {terms} ({id})', 'Nr {number}: {terms} ({id})'),
  asTraded: m('Order as it traded', 'Zlecenie w chwili transakcji'),
  wrong: m('What was wrong', 'Błędnie wprowadzono'),
  inCase: m('in the case', 'w sprawie'),
  stands: m('stands', 'w mocy'),
  late: m('late: out of the settlement price', 'po terminie: poza kursem rozliczeniowym'),
}

/** Annex 3 as it stands on the record, and what has become of each trade. */
export function RequestTab({ record }: { record: CancellationCase }): ReactNode {
  const t = useT()
  const { applicant, order, terms, errors, receivedAt, signedBy, status, trades, lateTrades } = record
  const fate = isOpenCase(record) ? TEXT.inCase : status === 'cancelled' ? COMMON.tradeCancelled : TEXT.stands
  const rows = [
    ...lateTrades.map((trade) => ({ ...trade, fate: status === 'voided' ? TEXT.stands : TEXT.late })),
    ...trades.map((trade) => ({ ...trade, fate })),
  ]
  return (
    <>
      <Panel>
        <Facts
          facts={[
            { label: WORDS.applicant, value: <MemberName id={applicant} /> },
            {
              label: TEXT.asTraded,
              value: terms
                ? t(TEXT.order, { number: String(terms.number), terms: tellTerms(t, terms), id: order })
                : order,
            },
            { label: TEXT.wrong, value: errors.map((error) => t.term(`error.${error}`)).join(', ') },
            { label: WORDS.received, value: <Time at={receivedAt} /> },
            { label: WORDS.signedBy, value: signedBy },
          ]}
        />
      </Panel>
      <Panel flush>
        <DataTable
          label={COMMON.trades}
          columns={[
            { header: COMMON.number, align: 'right', cell: (row) => row.number },
            { header: m('Made', 'Zawarta'), cell: (row) => <Time at={row.at} seconds /> },
            { header: COMMON.price, align: 'right', cell: (row) => <Price value={row.price} /> },
            { header: COMMON.contracts, align: 'right', cell: (row) => row.quantity },
            { header: COMMON.buyer, cell: (row) => <MemberName id={row.buyer} /> },
            { header: COMMON.seller, cell: (row) => <MemberName id={row.seller} /> },
            { header: COMMON.status, cell: (row) => <Badge label={row.fate} /> },
          ]}
          rows={rows}
          rowKey={(row) => row.number}
          empty={null}
        />
      </Panel>
    </>
  )
}
