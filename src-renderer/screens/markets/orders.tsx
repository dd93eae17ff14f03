import { ListOrdered } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  COMMON,
  DataTable,
  EmptyState,
  INSTRUMENT_COLUMN,
  openDialog,
  Panel,
  useInstrumentQuantityColumn,
  useMemberFilter,
  usePaging,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import { OrderDialog } from '#renderer/shell/found.tsx'
import { liveOrdersView } from '#shared/api/markets.ts'
import type { Order } from '#shared/records/trading.ts'
import { tellValidity } from '#shared/story/order.ts'
import { m } from '#shared/text/message.ts'
import { MemberCode } from './member-code.tsx'
import { ORDER_ID_COLUMN, OrderStatus, orderTermsColumns } from '#renderer/trading/index.ts'
import { OrderActions } from './order-actions.tsx'

const TEXT = {
  title: m('Live orders', 'Aktualne zlecenia'),
  none: m('No live orders', 'Brak aktualnych zleceń'),
  noneHint: m(
    'Orders in the book, local ones and those waiting for a condition are listed here. Ctrl+K finds a finished one.',
    'Są tu zlecenia z tabeli, lokalne i czekające na aktywację. Zakończone znajdziesz przez Ctrl+K.',
  ),
}

/** The live orders of an instrument, or of a member. */
export function Orders({ instrument, ...only }: { instrument?: string; member?: string }): ReactNode {
  const t = useT()
  const quantityColumn = useInstrumentQuantityColumn<Order>(instrument)
  const { member, field } = useMemberFilter(only.member)
  const { before, buttons } = usePaging({ instrument, member })
  const page = useView(liveOrdersView, { instrument, member, before })
  return (
    <Panel
      title={TEXT.title}
      flush
      grow
      className="units-may-wrap"
      actions={
        <>
          {field}
          {buttons(page)}
        </>
      }
    >
      <DataTable
        label={TEXT.title}
        columns={[
          ORDER_ID_COLUMN,
          !only.member && { header: COMMON.member, cell: (order) => <MemberCode id={order.member} /> },
          !instrument && INSTRUMENT_COLUMN,
          ...orderTermsColumns(quantityColumn),
          { header: COMMON.validity, cell: (order) => t(tellValidity(order)) },
          { header: COMMON.status, wrap: true, cell: (order) => <OrderStatus {...order} /> },
          { header: COMMON.actions, hideHeader: true, align: 'right', cell: (order) => <OrderActions order={order} /> },
        ]}
        rows={page?.rows}
        rowKey={(order) => order.number}
        onSelect={(order) => openDialog(<OrderDialog order={order} />)}
        empty={<EmptyState icon={ListOrdered} title={TEXT.none} hint={TEXT.noneHint} />}
      />
    </Panel>
  )
}
