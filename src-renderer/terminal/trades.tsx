import { FileDown, Handshake } from 'lucide-react'
import type { ReactNode } from 'react'
import { ownTradesView, STATEMENT_FORMATS, statementMethod, type OwnTrade } from '#shared/api/terminal.ts'
import { m } from '#shared/text/message.ts'
import {
  Badge,
  Button,
  Columns,
  COMMON,
  DataTable,
  DateField,
  EmptyState,
  INSTRUMENT_COLUMN,
  Money,
  openDialog,
  Price,
  RadioField,
  request,
  RequestDialog,
  saveFile,
  SideLabel,
  Time,
  useFigures,
  useForm,
  usePaging,
  useT,
  useToday,
  useView,
} from '../kit/index.ts'
import { OnAccount } from '../trading/index.ts'
import { RequestButton } from './forms.tsx'
import { useOwnQuantityColumn, useUnitOf } from './venue.ts'

const TEXT = {
  source: m('Order or deal', 'Zlecenie / OTC'),
  none: m('You have no trades today', 'Nie masz dziś transakcji'),
  noneHint: m(
    'OTC deals appear here once their results are out, between {otcResultsFrom} and {otcResultsBy}{amended}. A statement has earlier days.',
    'Transakcje pozasesyjne pojawiają się tu po ogłoszeniu wyników, między {otcResultsFrom} a {otcResultsBy}{amended}. Wcześniejsze dni są w zestawieniu.',
  ),
  open: m('Statement…', 'Zestawienie…'),
  statement: m('Statement', 'Zestawienie'),
  from: m('From', 'Od dnia'),
  to: m('To', 'Do dnia'),
  format: m('Format', 'Format'),
  save: m('Download', 'Pobierz'),
}

function StatementDialog(): ReactNode {
  const { language } = useT()
  const today = useToday()
  const form = useForm<{ date?: string; to?: string; format: (typeof STATEMENT_FORMATS)[number] }>({
    date: today,
    to: today,
    format: 'pdf',
  })
  async function download(): Promise<void> {
    const { date, to, format } = form.values
    if (date) await saveFile(await request(statementMethod, { date, to, format, language }))
  }
  return (
    <RequestDialog title={TEXT.statement} size="small" confirm={TEXT.save} work={download}>
      <Columns>
        <DateField label={TEXT.from} isRequired autoFocus {...form.field('date')} />
        <DateField label={TEXT.to} isRequired {...form.field('to')} />
      </Columns>
      <RadioField
        label={TEXT.format}
        layout="segments"
        options={STATEMENT_FORMATS.map((value) => ({ value, label: value.toUpperCase() }))}
        {...form.field('format')}
      />
    </RequestDialog>
  )
}

export function Trades(): ReactNode {
  const figures = useFigures()
  const t = useT()
  const unitOf = useUnitOf()
  const quantityColumn = useOwnQuantityColumn<OwnTrade>()
  const isCancellable = ({ instrument, kind, cancelled }: OwnTrade): boolean =>
    unitOf(instrument) === 'contract' && kind === 'continuous' && !cancelled
  const paging = usePaging({})
  const page = useView(ownTradesView, { before: paging.before })
  return (
    <>
      <div className="terminal-tools">
        {paging.buttons(page)}
        <Button small icon={FileDown} label={TEXT.open} onPress={() => openDialog(<StatementDialog />)} />
      </div>
      <DataTable
        label={COMMON.trades}
        rows={page?.rows}
        rowKey={({ number, side }) => `${number} ${side}`}
        rowTone={(trade) => (trade.cancelled ? 'muted' : undefined)}
        empty={<EmptyState icon={Handshake} title={TEXT.none} hint={figures(TEXT.noneHint)} />}
        columns={[
          { header: COMMON.number, align: 'right', cell: (trade) => trade.number },
          { header: COMMON.time, cell: (trade) => <Time at={Date.parse(trade.at)} seconds /> },
          INSTRUMENT_COLUMN,
          { header: COMMON.tradeSide, cell: (trade) => <SideLabel side={trade.side} /> },
          { header: COMMON.price, align: 'right', cell: (trade) => <Price value={trade.price} /> },
          quantityColumn(COMMON.quantity, (row) => row.quantity),
          { header: COMMON.value, align: 'right', cell: (trade) => <Money value={trade.value} /> },
          {
            header: TEXT.source,
            cell: (trade) => (
              <>
                {trade.order ?? trade.deal}
                <OnAccount account={trade.account} />
              </>
            ),
          },
          {
            header: COMMON.kind,
            cell: ({ kind, cancelled }) =>
              cancelled ? <Badge tone="warning" label={COMMON.tradeCancelled} /> : t.term(`trade.${kind}`),
          },
          (page?.rows ?? []).some(isCancellable) && {
            header: COMMON.actions,
            hideHeader: true,
            cell: (trade) => isCancellable(trade) && <RequestButton trade={trade} />,
          },
        ]}
      />
    </>
  )
}
