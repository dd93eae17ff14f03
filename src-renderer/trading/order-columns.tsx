import type { ReactNode } from 'react'
import { Badge, COMMON, Price, SideLabel, useT, type Column, type QuantityColumn } from '#renderer/kit/index.ts'
import type { Amount } from '#shared/money.ts'
import type { Order } from '#shared/records/trading.ts'
import { tellStop } from '#shared/story/order.ts'
import { m } from '#shared/text/message.ts'
import { OnAccount } from './on-account.tsx'

const ON_BEHALF = m('Placed by the exchange: “{reason}”', 'Złożone przez giełdę: „{reason}”')

export const ORDER_ID_COLUMN: Column<Pick<Order, 'id' | 'account'>> = {
  header: COMMON.order,
  cell: ({ id, account }) => (
    <>
      <span className="truncate" title={id}>
        {id}
      </span>
      <OnAccount account={account} />
    </>
  ),
}

type Terms = Pick<Order, 'instrument' | 'side' | 'remaining'> & { price: Amount | number | null }

export const orderTermsColumns = <Row extends Terms>(quantityColumn: QuantityColumn<Row>): Column<Row>[] => [
  { header: COMMON.side, cell: (order) => <SideLabel side={order.side} /> },
  { header: COMMON.limitPrice, align: 'right', cell: (order) => <Price value={order.price} /> },
  quantityColumn(COMMON.remaining, (order) => order.remaining),
]

export function OrderStatus({ status, stop, onBehalf }: Pick<Order, 'status' | 'stop' | 'onBehalf'>): ReactNode {
  const t = useT()
  return (
    <>
      <Badge
        tone={status === 'resting' || status === 'filled' ? 'success' : 'neutral'}
        label={t.term(`order.${status}`)}
      />
      {status === 'waiting' && stop && <div className="unit">{t(tellStop(stop))}</div>}
      {onBehalf && <div className="unit">{t(ON_BEHALF, { reason: onBehalf })}</div>}
    </>
  )
}
