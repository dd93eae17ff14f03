import type { ReactNode } from 'react'
import { ownCoverView, type OwnCover } from '#shared/api/terminal.ts'
import { PAYMENT_WORDS } from '#shared/text/final-payments.ts'
import { formatDate } from '#shared/text/format.ts'
import { m } from '#shared/text/message.ts'
import { Button, COMMON, DataTable, Dialog, INSTRUMENT_COLUMN, openDialog, Price, useT, useView } from '../kit/index.ts'
import { useOwnQuantityColumn } from './venue.ts'

const OPEN = m('Settlements…', 'Rozliczenia…')

/** CLR-4: what the member receives or pays for the latest months. */
function SettlementsDialog(): ReactNode {
  const t = useT()
  const quantityColumn = useOwnQuantityColumn<OwnCover['settlements'][number]>()
  return (
    <Dialog size="large" title={PAYMENT_WORDS.title}>
      <DataTable
        label={PAYMENT_WORDS.title}
        rows={useView(ownCoverView, {})?.settlements}
        rowKey={({ instrument }) => instrument}
        empty={null}
        columns={[
          { header: COMMON.day, cell: ({ date }) => formatDate(date) },
          INSTRUMENT_COLUMN,
          { header: PAYMENT_WORDS.price, align: 'right', cell: ({ price }) => <Price value={price} /> },
          quantityColumn(PAYMENT_WORDS.closed, ({ contracts }) => contracts),
          { header: PAYMENT_WORDS.due, align: 'right', cell: ({ money }) => <Price value={money} /> },
        ]}
      />
      <p className="muted">{t(PAYMENT_WORDS.note)}</p>
    </Dialog>
  )
}

export function SettlementsButton(): ReactNode {
  return (
    <div className="terminal-tools">
      <Button small label={OPEN} onPress={() => openDialog(<SettlementsDialog />)} />
    </div>
  )
}
