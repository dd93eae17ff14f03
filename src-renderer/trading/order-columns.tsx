import type { ReactNode } from 'react'
import { Badge, COMMON, Price, Quantity, SideLabel, useT, type Column } from '#renderer/kit/index.ts'
import type { Amount } from '#shared/money.ts'
import type { Order } from '#shared/records/trading.ts'
import { tellStop } from '#shared/story/order.ts'
import type { UnitOf } from '#shared/story/teller.ts'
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

export const orderTermsColumns = (unitOf: UnitOf): Column<Terms>[] => [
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
