import { ListOrdered } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Badge,
  COMMON,
  DataTable,
  EmptyState,
  INSTRUMENT_COLUMN,
  openDialog,
  Panel,
  Price,
  Quantity,
  SideLabel,
  useInstruments,
  useMemberFilter,
  usePaging,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import { OrderDialog } from '#renderer/shell/found.tsx'
import { liveOrdersView } from '#shared/api/markets.ts'
import type { Order } from '#shared/records/trading.ts'
import { unitsOf } from '#shared/story/index.ts'
import { tellStop, tellValidity } from '#shared/story/order.ts'
import { m } from '#shared/text/message.ts'
import { MemberCode } from './member-code.tsx'
import { OnAccount } from '#renderer/trading/index.ts'
import { OrderActions } from './order-actions.tsx'

const TEXT = {
  title: m('Live orders', 'Aktualne zlecenia'),
  onBehalf: m('Placed by the exchange: “{reason}”', 'Złożone przez giełdę: „{reason}”'),
  none: m('No live orders', 'Brak aktualnych zleceń'),
  noneHint: m(
    'Orders in the book, local ones and those waiting for a condition are listed here. Ctrl+K finds a finished one.',
    'Są tu zlecenia z tabeli, lokalne i czekające na aktywację. Zakończone znajdziesz przez Ctrl+K.',
  ),
}

function Status({ order }: { order: Order }): ReactNode {
  const t = useT()
  return (
    <>
      <Badge tone={order.status === 'resting' ? 'success' : 'neutral'} label={t.term(`order.${order.status}`)} />
      {order.status === 'waiting' && order.stop && <div className="unit">{t(tellStop(order.stop))}</div>}
      {order.onBehalf && <div className="unit">{t(TEXT.onBehalf, { reason: order.onBehalf })}</div>}
    </>
  )
}

/** The live orders of an instrument, or of a member. */
export function Orders({ instrument, ...only }: { instrument?: string; member?: string }): ReactNode {
  const t = useT()
  const unitOf = unitsOf(useInstruments())
  const { member, field } = useMemberFilter(only.member)
  const { before, buttons } = usePaging({ instrument, member })
  const page = useView(liveOrdersView, { instrument, member, before })
  return (
    <Panel
      title={TEXT.title}
      flush
      grow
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
          {
            header: COMMON.order,
            cell: (order) => (
              <>
                <span className="truncate" title={order.id}>
                  {order.id}
                </span>
                <OnAccount account={order.account} />
              </>
            ),
          },
          !only.member && { header: COMMON.member, cell: (order) => <MemberCode id={order.member} /> },
          !instrument && INSTRUMENT_COLUMN,
          { header: COMMON.side, cell: (order) => <SideLabel side={order.side} /> },
          { header: COMMON.limitPrice, align: 'right', cell: (order) => <Price value={order.price} /> },
          {
            header: COMMON.remaining,
            align: 'right',
            cell: (order) => (
              <div className="volume-below">
                <Quantity value={order.remaining} unit={unitOf(order.instrument)} />
              </div>
            ),
          },
          { header: COMMON.validity, cell: (order) => t(tellValidity(order)) },
          { header: COMMON.status, wrap: true, cell: (order) => <Status order={order} /> },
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
