import type { ReactNode } from 'react'
import { cancelledFillsView } from '#shared/api/today.ts'
import { totalOf } from '#shared/records/surveillance.ts'
import type { Order, Trade } from '#shared/records/trading.ts'
import { tellValidity } from '#shared/story/order.ts'
import { ACCOUNT, SIDE_ACCOUNTS } from '#shared/text/accounts.ts'
import { m, type Message } from '#shared/text/message.ts'
import { dateOf } from '#shared/time.ts'
import {
  Badge,
  Button,
  Callout,
  COMMON,
  Dialog,
  Facts,
  MemberName,
  Money,
  Price,
  Quantity,
  SideLabel,
  Time,
  useCloseDialog,
  useInstrument,
  useT,
  useView,
} from '../kit/index.ts'
import { ORDER_LIFE, routeToLifeOf } from './order-life.ts'
import { follow, placeOf, type Target } from './screen.ts'

const TEXT = {
  order: m('Order {number}', 'Zlecenie {number}'),
  trade: m('Trade {number}', 'Transakcja {number}'),
  cancelled: m(
    '{count, plural, one {Trade {numbers} was cancelled, and counts} other {Trades {numbers} were cancelled, and count}} as never made: {quantity} of what was filled. That does not return to the order.',
    '{count, plural, one {Transakcję {numbers} anulowano i liczy się jako niezawarta} other {Transakcje {numbers} anulowano i liczą się jako niezawarte}}: {quantity} ze zrealizowanej części. Ten wolumen nie wraca do zlecenia.',
  ),
  show: m('Show in its list', 'Pokaż na liście'),
}

const isLive = ({ status }: Order): boolean => status === 'resting' || status === 'local' || status === 'waiting'

function ShowButton({ target, label }: { target: Target; label?: Message }): ReactNode {
  const close = useCloseDialog()
  function show(): void {
    close()
    follow(target)
  }
  return <Button variant={label ? undefined : 'primary'} label={label ?? TEXT.show} onPress={show} />
}

export function OrderDialog({ order }: { order: Order }): ReactNode {
  const t = useT()
  const unit = useInstrument(order.instrument)?.unit ?? 'contract'
  const target = isLive(order) ? placeOf('order', order) : undefined
  const cancelled = useView(cancelledFillsView, { order: order.number, since: dateOf(order.placedAt) }) ?? []
  return (
    <Dialog
      size="small"
      title={t(TEXT.order, { number: order.number })}
      footer={
        <>
          <ShowButton target={routeToLifeOf(order.number)} label={ORDER_LIFE} />
          {target && <ShowButton target={target} />}
        </>
      }
    >
      {cancelled.length > 0 && (
        <Callout tone="warning">
          {t(TEXT.cancelled, {
            count: cancelled.length,
            numbers: cancelled.map(({ number }) => number).join(', '),
            quantity: { quantity: totalOf(cancelled), unit },
          })}
        </Callout>
      )}
      <Facts
        facts={[
          { label: COMMON.status, value: <Badge label={t.term(`order.${order.status}`)} /> },
          { label: COMMON.member, value: <MemberName id={order.member} /> },
          { label: m('Member’s id for it', 'Oznaczenie u członka'), value: order.id },
          order.account !== null && { label: ACCOUNT, value: order.account },
          order.onBehalf !== null && {
            label: m('Placed by the exchange', 'Złożone przez giełdę'),
            value: order.onBehalf,
          },
          { label: COMMON.instrument, value: order.instrument },
          { label: COMMON.side, value: <SideLabel side={order.side} /> },
          { label: m('Limit', 'Limit ceny'), value: <Price value={order.price} /> },
          { label: COMMON.remaining, value: <Quantity long value={order.remaining} unit={unit} /> },
          { label: m('Filled', 'Zrealizowano'), value: <Quantity long value={order.filled} unit={unit} /> },
          { label: COMMON.validity, value: t(tellValidity(order)) },
          { label: m('Placed', 'Złożono'), value: <Time at={order.placedAt} date seconds /> },
        ]}
      />
    </Dialog>
  )
}

/** `isListed` when it is opened from the list that it would otherwise lead to. */
export function TradeDialog({ trade, isListed }: { trade: Trade; isListed?: boolean }): ReactNode {
  const t = useT()
  const unit = useInstrument(trade.instrument)?.unit ?? 'contract'
  const target = isListed ? undefined : placeOf('trade', trade)
  return (
    <Dialog
      size="small"
      title={t(TEXT.trade, { number: trade.number })}
      footer={target && <ShowButton target={target} />}
    >
      <Facts
        facts={[
          { label: m('Made', 'Zawarto'), value: <Time at={trade.at} date seconds /> },
          trade.cancelledAt !== undefined && {
            label: m('Cancelled', 'Anulowano'),
            value: <Time at={trade.cancelledAt} seconds />,
          },
          { label: COMMON.instrument, value: trade.instrument },
          { label: COMMON.kind, value: t.term(`trade.${trade.kind}`) },
          { label: COMMON.price, value: <Price value={trade.price} /> },
          { label: m('Quantity', 'Wolumen'), value: <Quantity long value={trade.quantity} unit={unit} /> },
          { label: COMMON.value, value: <Money value={trade.value} /> },
          { label: COMMON.buyer, value: <MemberName id={trade.buyer} /> },
          trade.buyAccount !== undefined && { label: SIDE_ACCOUNTS.buy, value: trade.buyAccount },
          { label: COMMON.seller, value: <MemberName id={trade.seller} /> },
          trade.sellAccount !== undefined && { label: SIDE_ACCOUNTS.sell, value: trade.sellAccount },
        ]}
      />
    </Dialog>
  )
}
