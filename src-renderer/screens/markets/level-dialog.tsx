import { ListOrdered } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  COMMON,
  DataTable,
  Dialog,
  EmptyState,
  MemberName,
  Time,
  useInstrumentQuantityColumn,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import { ORDER_ID_COLUMN } from '#renderer/trading/index.ts'
import { levelView, type LevelPlace } from '#shared/api/markets.ts'
import type { Order } from '#shared/records/trading.ts'
import { tellValidity } from '#shared/story/order.ts'
import { m } from '#shared/text/message.ts'
import { OrderActions } from './order-actions.tsx'

const TEXT = {
  buy: m('{instrument}: buy orders at {price}', '{instrument}: zlecenia kupna po {price}'),
  sell: m('{instrument}: sell orders at {price}', '{instrument}: zlecenia sprzedaży po {price}'),
  queue: m('In the order in which they trade', 'W kolejności realizacji'),
  placed: m('Placed', 'Złożono'),
  gone: m('No order is left at this price', 'Po tej cenie nie ma już zleceń'),
  behind: m('Further in the queue: {behind}.', 'Dalej w kolejce: {behind}.'),
}

/** Whose orders make a level of the book, as it changes. */
export function LevelDialog(place: LevelPlace): ReactNode {
  const t = useT()
  const { instrument, side, price } = place
  const quantityColumn = useInstrumentQuantityColumn<Order>(instrument)
  const level = useView(levelView, place)
  return (
    <Dialog title={t(TEXT[side], { instrument, price: { money: price } })} size="large">
      <DataTable
        label={TEXT.queue}
        maxHeight={420}
        columns={[
          { header: COMMON.member, cell: (order) => <MemberName id={order.member} /> },
          ORDER_ID_COLUMN,
          quantityColumn(COMMON.remaining, (order) => order.remaining),
          { header: TEXT.placed, cell: (order) => <Time at={order.placedAt} seconds /> },
          { header: COMMON.validity, cell: (order) => t(tellValidity(order)) },
          { header: COMMON.actions, hideHeader: true, align: 'right', cell: (order) => <OrderActions order={order} /> },
        ]}
        rows={level?.orders}
        rowKey={(order) => order.number}
        empty={<EmptyState icon={ListOrdered} title={TEXT.gone} />}
      />
      {level && level.orders.length > 0 && (
        <p className="muted">
          {t(TEXT.queue)}. {level.behind > 0 && t(TEXT.behind, { behind: level.behind })}
        </p>
      )}
    </Dialog>
  )
}
