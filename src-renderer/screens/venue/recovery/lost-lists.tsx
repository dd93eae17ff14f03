import type { ReactNode } from 'react'
import {
  COMMON,
  DataTable,
  INSTRUMENT_COLUMN,
  Panel,
  Price,
  Time,
  useInstrumentQuantityColumn,
  useT,
} from '#renderer/kit/index.ts'
import type { Loss, LostEvent, LostItems, LostTrade } from '#shared/records/restore.ts'
import { LOST_WORDS } from '#shared/story/restore.ts'
import { m } from '#shared/text/message.ts'

const PRICE = m('Price (PLN)', 'Kurs (PLN)')
const TABLE_HEIGHT = 320

export function LostLists({ loss, items: { trades, others } }: { loss: Loss; items: LostItems }): ReactNode {
  const t = useT()
  const quantityColumn = useInstrumentQuantityColumn<LostTrade>()
  const rest = (listed: number, all: number): string | undefined =>
    listed < all ? t(LOST_WORDS.firstOnly, { listed, all }) : undefined
  return (
    <>
      {trades.length > 0 && (
        <Panel flush title={LOST_WORDS.trades} note={rest(trades.length, loss.trades)}>
          <DataTable<LostTrade>
            virtual
            maxHeight={TABLE_HEIGHT}
            label={LOST_WORDS.trades}
            rows={trades}
            rowKey={({ number }) => number}
            empty={null}
            columns={[
              { header: COMMON.number, align: 'right', width: 70, cell: ({ number }) => number },
              { header: COMMON.time, cell: ({ at }) => <Time at={at} date seconds /> },
              INSTRUMENT_COLUMN,
              { header: COMMON.buyer, cell: ({ buyer }) => buyer },
              { header: COMMON.seller, cell: ({ seller }) => seller },
              quantityColumn(COMMON.volume, (trade) => trade.quantity),
              { header: PRICE, align: 'right', cell: ({ price }) => <Price value={price} /> },
            ]}
          />
        </Panel>
      )}
      {others.length > 0 && (
        <Panel flush title={LOST_WORDS.others} note={rest(others.length, loss.others)}>
          <DataTable<LostEvent>
            label={LOST_WORDS.others}
            rows={others}
            rowKey={(event) => others.indexOf(event)}
            empty={null}
            columns={[
              { header: COMMON.time, width: 170, cell: ({ at }) => <Time at={at} date seconds /> },
              { header: LOST_WORDS.event, wrap: true, cell: ({ en, pl }) => t({ finished: { en, pl } }) },
            ]}
          />
        </Panel>
      )}
    </>
  )
}
