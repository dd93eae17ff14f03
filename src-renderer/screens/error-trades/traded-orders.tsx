import { Handshake } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import {
  Badge,
  COMMON,
  Countdown,
  DataTable,
  EmptyState,
  INSTRUMENT_COLUMN,
  MemberName,
  Panel,
  Price,
  SearchField,
  SideLabel,
  useIsWritable,
  useFigures,
  useNow,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import { tradedOrdersView, type TradedOrder } from '#shared/api/error-trades.ts'
import { m } from '#shared/text/message.ts'
import { openRequest } from './request-dialog.tsx'
import { WORDS } from './words.ts'

const TEXT = {
  orders: m('Orders that traded', 'Zlecenia z transakcjami'),
  pick: m('Pick the one that the request names.', 'Wybierz to, którego dotyczy wniosek.'),
  older: m('The latest are shown; search for an older one.', 'Widać najnowsze; starsze można wyszukać.'),
  search: m('Member, order or trade no.', 'Członek, nr zlecenia lub transakcji'),
  over: m('over', 'minął'),
  final: m('cannot be cancelled', 'bez anulowania'),
  none: m('No RIF trade waits for clearing', 'Żadna transakcja RIF nie czeka na rozliczenie'),
  noneFound: m('No such order has traded', 'Takie zlecenie nie ma transakcji'),
  noneHint: m(
    'A member may ask to cancel a trade within {requestTime} of it{amended}. Its order is listed here until the hand-over.',
    'Członek może wnioskować o anulowanie w ciągu {requestTime} od transakcji{amended}. Zlecenie widać tu do przekazania do rozliczenia.',
  ),
}

/** The time left to ask for cancelling the order's oldest eligible trade (ERR-2). */
export function TimeToAsk({ order: { trades } }: { order: TradedOrder }): ReactNode {
  const t = useT()
  const now = useNow()
  const free = trades.filter(({ standing }) => standing === 'free')
  const first = free.find(({ requestBy }) => requestBy >= now)
  if (first) return <Countdown to={first.requestBy} plain />
  if (free.length > 0) return <span className="muted">{t(TEXT.over)}</span>
  return trades.some(({ standing }) => standing === 'in-case') ? (
    <Badge tone="accent" label={WORDS.inCase} />
  ) : (
    <span className="muted">{t(TEXT.final)}</span>
  )
}

/** Where a request begins: at the order that annex 3 names. */
export function TradedOrders(): ReactNode {
  const figures = useFigures()
  const [search, setSearch] = useState('')
  const isWritable = useIsWritable()
  const found = useView(tradedOrdersView, { search }, { keep: true })
  return (
    <Panel
      title={TEXT.orders}
      note={found?.hasOlder ? TEXT.older : isWritable && found?.orders.length ? TEXT.pick : undefined}
      actions={<SearchField label={TEXT.search} value={search} onChange={setSearch} />}
      className="error-trades-orders"
      flush
      grow
    >
      <DataTable
        label={TEXT.orders}
        columns={[
          { header: COMMON.number, align: 'right', cell: ({ number }) => number },
          { header: COMMON.member, cell: ({ member }) => <MemberName id={member} /> },
          { header: COMMON.order, cell: ({ id }) => <span className="truncate">{id}</span> },
          INSTRUMENT_COLUMN,
          { header: COMMON.side, cell: ({ side }) => <SideLabel side={side} /> },
          { header: m('Qty', 'Ilość'), align: 'right', cell: ({ quantity }) => quantity },
          { header: m('Limit', 'Limit ceny'), align: 'right', cell: ({ price }) => <Price value={price} /> },
          { header: COMMON.trades, align: 'right', cell: ({ trades }) => trades.length },
          { header: WORDS.timeToAsk, align: 'right', cell: (order) => <TimeToAsk order={order} /> },
        ]}
        rows={found?.orders}
        rowKey={({ number }) => number}
        onSelect={isWritable ? ({ member, id }) => openRequest({ member, order: id }) : undefined}
        empty={
          <EmptyState icon={Handshake} title={search ? TEXT.noneFound : TEXT.none} hint={figures(TEXT.noneHint)} />
        }
      />
    </Panel>
  )
}
