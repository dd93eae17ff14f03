import { ChartNoAxesColumn } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  COMMON,
  Count,
  DataTable,
  EmptyState,
  NOTHING,
  Price,
  RuleLink,
  scaleOfListing,
  useQuantityColumn,
  useT,
  type Column,
} from '#renderer/kit/index.ts'
import type { ResultLine, ResultsKind } from '#shared/records/results.ts'
import { formatMoney } from '#shared/text/format.ts'
import { m, type Message, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { MARKETS, type Market } from '#shared/vocabulary.ts'

const TEXT = {
  session: m('{market} session results', 'Wyniki sesji {market}'),
  otc: m('OTC results', 'Wyniki pozasesyjne'),
  index: m('Index', 'Indeks'),
  change: m('Change', 'Zmiana'),
  fixing: m('Fixing', 'Jednolity'),
  open: m('Open', 'Otwarcie'),
  close: m('Close', 'Zamknięcie'),
  min: m('Min', 'Min'),
  max: m('Max', 'Max'),
  settlement: m('Settlement', 'Rozliczeniowy'),
  value: m('Value (PLN)', 'Wartość (zł)'),
  trades: COMMON.trades,
  none: m('There are no results', 'Brak wyników'),
}

const SETTLEMENT_NOTE = m(
  'Settlement prices follow Parkiet’s assumption, and become final when the RIF is handed over.',
  'Kursy rozliczeniowe wynikają z założenia przyjętego w Parkiecie i stają się ostateczne po przekazaniu RIF do Izby.',
)

export function SettlementNote(): ReactNode {
  return (
    <p className="muted">
      {useT()(SETTLEMENT_NOTE)} <RuleLink rule="CLR-3" />
    </p>
  )
}

function Change({ percent }: { percent: number | null }): ReactNode {
  const { language } = useT()
  if (percent === null) return NOTHING
  return <span className="figure">{`${percent > 0 ? '+' : ''}${formatMoney(language, percent.toFixed(2))}%`}</span>
}

const figure = (header: Message | string, cell: (line: ResultLine) => ReactNode): Column<ResultLine> => ({
  header,
  cell,
  align: 'right',
})

const price = (name: 'fixing' | 'open' | 'close' | 'min' | 'max' | 'settlement'): Column<ResultLine> =>
  figure(TEXT[name], (line) => <Price value={line[name]} />)

export const resultsTitle = (kind: ResultsKind, market: Market): Sentence => sentence(TEXT[kind], { market })

/** PUB-1 for one market; `lines` may hold the other's too. */
export function ResultsTable({
  lines,
  kind,
  market,
}: {
  lines: ResultLine[]
  kind: ResultsKind
  market: Market
}): ReactNode {
  const quantityColumn = useQuantityColumn((line: ResultLine) => scaleOfListing(line.listing))
  const prices =
    market === 'RIF'
      ? (['open', 'close', 'min', 'max', 'settlement'] as const).map(price)
      : [
          figure(TEXT.index, (line) => (
            <strong title={line.indexName ?? undefined}>
              <Price value={line.index} />
            </strong>
          )),
          figure(TEXT.change, (line) => <Change percent={line.priceChange} />),
          kind === 'session' && price('fixing'),
          price('min'),
          price('max'),
        ]
  return (
    <DataTable
      label={resultsTitle(kind, market)}
      rows={lines.filter((line) => line.listing.market === market)}
      rowKey={(line) => line.listing.code}
      empty={<EmptyState icon={ChartNoAxesColumn} title={TEXT.none} />}
      columns={[
        { header: COMMON.instrument, cell: (line) => line.listing.code },
        ...prices,
        quantityColumn(COMMON.volume, (line) => line.quantity || null),
        figure(TEXT.value, (line) => <Price value={line.trades > 0 ? line.value : null} />),
        ...(kind === 'session'
          ? [figure(TEXT.trades, (line) => <Count value={line.trades} />)]
          : [
              figure('TPR', (line) => <Count value={line.tprs} />),
              figure('TPNR', (line) => <Count value={line.trades - line.tprs} />),
            ]),
      ]}
    />
  )
}

export const marketsIn = (lines: ResultLine[]): Market[] =>
  MARKETS.filter((market) => lines.some((line) => line.listing.market === market))
