import type { ReactNode } from 'react'
import { navigate, useT } from '#renderer/kit/index.ts'
import { ORDER_LIFE, routeToLifeOf } from '#renderer/shell/order-life.ts'
import type { NamedOrder } from '#shared/api/journal.ts'

/** After a line of the journal. A trade's two orders are named by their ids too, which its sentence lacks. */
export function OrderLinks({ orders, onLeave }: { orders: NamedOrder[]; onLeave?: () => void }): ReactNode {
  const t = useT()
  function show(number: number): void {
    onLeave?.()
    navigate(routeToLifeOf(number))
  }
  return orders.map(({ id, number }) => (
    <button
      key={number}
      type="button"
      className="link journal-order"
      title={t(ORDER_LIFE)}
      onClick={() => show(number)}
    >
      {orders.length > 1 && `${id} `}#{number}
    </button>
  ))
}
