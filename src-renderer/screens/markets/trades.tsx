import { Handshake } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Badge,
  COMMON,
  DataTable,
  DayPicker,
  EmptyState,
  INSTRUMENT_COLUMN,
  Money,
  openDialog,
  Panel,
  Price,
  useInstrumentQuantityColumn,
  useMemberFilter,
  usePaging,
  useShownDate,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import { TradeDialog } from '#renderer/shell/found.tsx'
import { tradesView } from '#shared/api/markets.ts'
import type { Trade } from '#shared/records/trading.ts'
import { formatClock, formatDate } from '#shared/text/format.ts'
import { m } from '#shared/text/message.ts'
import { MemberCode } from './member-code.tsx'
import { OnAccount } from '#renderer/trading/index.ts'

const TEXT = {
  title: m('Trades of {date}', 'Transakcje z {date}'),
  time: m('Time', 'Czas'),
  none: m('No trades on this day', 'W tym dniu nie ma transakcji'),
  noneHint: m('Choose another day above to see its trades.', 'Wybierz wyżej inny dzień, aby zobaczyć jego transakcje.'),
}

/** One day's trades of an instrument, or of a member. */
export function Trades({ instrument, ...only }: { instrument?: string; member?: string }): ReactNode {
  const t = useT()
  const quantityColumn = useInstrumentQuantityColumn<Trade>(instrument)
  const date = useShownDate()
  const { member, field } = useMemberFilter(only.member)
  const { before, buttons } = usePaging({ instrument, member, date })
  const page = useView(tradesView, { instrument, member, date, before })
  const filters = (
    <>
      <DayPicker date={date} />
      {field}
      {buttons(page)}
    </>
  )
  return (
    <Panel title={t(TEXT.title, { date: formatDate(date) })} flush grow actions={filters}>
      <DataTable
        label={COMMON.trades}
        columns={[
          { header: COMMON.number, align: 'right', cell: (trade) => trade.number },
          { header: TEXT.time, cell: (trade) => <time>{formatClock(trade.at)}</time> },
          !instrument && INSTRUMENT_COLUMN,
          {
            header: COMMON.kind,
            cell: (trade) =>
              trade.cancelledAt === undefined ? t.term(`trade.${trade.kind}`) : <Badge label={COMMON.tradeCancelled} />,
          },
          { header: COMMON.price, align: 'right', cell: (trade) => <Price value={trade.price} /> },
          quantityColumn(COMMON.volume, (trade) => trade.quantity),
          { header: COMMON.value, align: 'right', cell: (trade) => <Money value={trade.value} /> },
          {
            header: COMMON.buyer,
            cell: (trade) => (
              <>
                <MemberCode id={trade.buyer} />
                <OnAccount account={trade.buyAccount} />
              </>
            ),
          },
          {
            header: COMMON.seller,
            cell: (trade) => (
              <>
                <MemberCode id={trade.seller} />
                <OnAccount account={trade.sellAccount} />
              </>
            ),
          },
        ]}
        rows={page?.rows}
        rowKey={(trade) => trade.number}
        rowTone={(trade) => (trade.cancelledAt === undefined ? undefined : 'muted')}
        onSelect={(trade) => openDialog(<TradeDialog trade={trade} isListed />)}
        empty={<EmptyState icon={Handshake} title={TEXT.none} hint={TEXT.noneHint} />}
      />
    </Panel>
  )
}
