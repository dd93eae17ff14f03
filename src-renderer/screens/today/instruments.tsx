import { ChartCandlestick } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Badge,
  COMMON,
  Count,
  DataTable,
  EmptyState,
  Panel,
  PhaseBadge,
  Price,
  routeTo,
  Row,
  scaleOfListing,
  TableQuantity,
  Time,
  useInstrument,
  useT,
  type Column,
} from '#renderer/kit/index.ts'
import { follow, placeOf } from '#renderer/shell/screen.ts'
import type { InstrumentNow } from '#shared/api/today.ts'
import { m } from '#shared/text/message.ts'

const TEXT = {
  until: m('to', 'do'),
  untilResumed: m('until resumed', 'do odwołania'),
  restricted: m('restricted', 'ograniczenie'),
  fixingAt: m('fixing at', 'kurs jednolity o'),
  indicative: m('ind.', 'teor.'),
  indicativeHint: m(
    'The price that the auction would set now',
    'Kurs teoretyczny: tyle wyniósłby, gdyby wyznaczyć go teraz',
  ),
  none: m('No instrument is listed', 'Nie ma notowanych instrumentów'),
  noneHint: m(
    'Listed instruments appear here with their phase and prices.',
    'Instrumenty wprowadzone do obrotu pojawią się tu z fazą i kursami.',
  ),
}

function State({ row }: { row: InstrumentNow }): ReactNode {
  const t = useT()
  const { phase, suspension, restriction, deferredFixing } = row
  return (
    <Row>
      <PhaseBadge phase={phase} suspended={suspension !== null} />
      {suspension && (
        <a
          className="unit"
          href={routeTo(['suspensions', suspension.id])}
          title={t.term(`ground.${suspension.ground}`)}
        >
          {suspension.lapses ? (
            <>
              {t(TEXT.until)} <Time at={suspension.until} />
            </>
          ) : (
            t(TEXT.untilResumed)
          )}
        </a>
      )}
      {!suspension && !!deferredFixing?.dueAt && (
        <span className="unit">
          {t(TEXT.fixingAt)} <Time at={deferredFixing.dueAt} />
        </span>
      )}
      {restriction && (
        <a href={routeTo('suspensions', { tab: 'sessions' })}>
          <Badge tone="warning" label={TEXT.restricted} />
        </a>
      )}
    </Row>
  )
}

function LastPrice({ row: { indicative, last } }: { row: InstrumentNow }): ReactNode {
  const t = useT()
  if (!indicative) return <Price value={last} />
  return (
    <span title={t(TEXT.indicativeHint)}>
      <span className="unit">{t(TEXT.indicative)}</span>{' '}
      {indicative.prices.map((money) => t.value({ money })).join(' / ')}
    </span>
  )
}

function Volume({ row }: { row: InstrumentNow }): ReactNode {
  return <TableQuantity value={row.volume || null} {...scaleOfListing(useInstrument(row.code))} />
}

const COLUMNS: Column<InstrumentNow>[] = [
  { header: COMMON.instrument, cell: (row) => <strong>{row.code}</strong> },
  { header: m('Phase', 'Faza'), width: '28%', cell: (row) => <State row={row} /> },
  { header: m('Bid', 'Kupno'), align: 'right', width: '10%', cell: (row) => <Price value={row.bid} /> },
  { header: m('Ask', 'Sprzedaż'), align: 'right', width: '10%', cell: (row) => <Price value={row.ask} /> },
  { header: COMMON.price, align: 'right', width: '12%', cell: (row) => <LastPrice row={row} /> },
  {
    header: COMMON.volume,
    align: 'right',
    width: '20%',
    cell: (row) => <Volume row={row} />,
  },
  {
    header: COMMON.trades,
    align: 'right',
    width: '7%',
    cell: (row) => <Count value={row.trades || null} />,
  },
]

function open({ code }: InstrumentNow): void {
  const target = placeOf('instrument', code)
  if (target) follow(target)
}

export function Instruments({ instruments }: { instruments: readonly InstrumentNow[] | undefined }): ReactNode {
  return (
    <Panel flush className="today-instruments">
      <DataTable
        label={COMMON.instruments}
        columns={COLUMNS}
        rows={instruments}
        rowKey={(row) => row.code}
        rowTone={(row) => (row.suspension ? 'danger' : row.phase === 'balancing' ? 'warning' : undefined)}
        onSelect={open}
        empty={<EmptyState icon={ChartCandlestick} title={TEXT.none} hint={TEXT.noneHint} />}
      />
    </Panel>
  )
}
