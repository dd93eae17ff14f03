import { ChartNoAxesColumn, ShieldCheck } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Badge,
  COMMON,
  Count,
  DataTable,
  Day,
  EmptyState,
  Facts,
  INSTRUMENT_COLUMN,
  MemberName,
  Money,
  NOTHING,
  Panel,
  Price,
  RuleLink,
  Tabs,
  Time,
  useInstrumentQuantityColumn,
  useInstruments,
  useT,
  type Column,
  type Words,
} from '#renderer/kit/index.ts'
import type { Counterparty, InstrumentActivity, MemberActivity, SettlementPart } from '#shared/api/activity.ts'
import { tellFinding } from '#shared/story/events/surveillance.ts'
import { unitsOf } from '#shared/story/index.ts'
import { ACTIVITY_WORDS as WORDS, SETTLEMENT_BASES } from '#shared/text/activity.ts'
import { formatMoney } from '#shared/text/format.ts'
import { m } from '#shared/text/message.ts'

const TEXT = {
  asAt: m('As at', 'Stan na'),
  noTrades: m('No trades in this period', 'Brak transakcji w tym okresie'),
  noFutures: m('No trades in futures in this period', 'Brak transakcji na kontraktach w tym okresie'),
  assumed: m(
    'The method is Parkiet’s assumption, not the exchange’s published one.',
    'Metoda jest założeniem przyjętym w Parkiecie, a nie metodą ogłoszoną przez giełdę.',
  ),
}

function Percent({ value }: { value: number | null }): ReactNode {
  const { language } = useT()
  return value === null ? NOTHING : <span className="figure">{formatMoney(language, value.toFixed(2))}%</span>
}

/** A sortable column of figures. */
function figures<Row>(
  header: Words,
  Cell: (props: { value: number | null }) => ReactNode,
  of: (row: Row) => number | null,
): Column<Row> {
  return { header, align: 'right', cell: (row) => <Cell value={of(row)} />, sortBy: (row) => of(row) ?? -1 }
}

const amounts = (header: Words, key: 'boughtFor' | 'soldFor'): Column<Counterparty> => ({
  header,
  align: 'right',
  cell: (row) => <Price value={row[key]} />,
  sortBy: (row) => Number(row[key]),
})

function Instruments({ instruments, total }: MemberActivity): ReactNode {
  const t = useT()
  const quantityColumn = useInstrumentQuantityColumn<InstrumentActivity>()
  return (
    <>
      <DataTable<InstrumentActivity>
        label={WORDS.byInstrument}
        columns={[
          INSTRUMENT_COLUMN,
          figures(WORDS.placed, Count, (row) => row.placed),
          figures(WORDS.modified, Count, (row) => row.modified),
          figures(WORDS.cancelled, Count, (row) => row.cancelled),
          figures(WORDS.cancelRatio, Percent, (row) => row.cancelRatio),
          total.swept > 0 && figures(WORDS.swept, Count, (row) => row.swept),
          figures(WORDS.trades, Count, (row) => row.trades),
          quantityColumn(WORDS.bought, (row) => row.bought, { sortable: true }),
          quantityColumn(WORDS.sold, (row) => row.sold, { sortable: true }),
          figures(WORDS.volumeShare, Percent, (row) => row.volumeShare),
        ]}
        rows={instruments}
        rowKey={(row) => row.instrument}
        empty={<EmptyState icon={ChartNoAxesColumn} title={WORDS.idle} />}
      />
      {instruments.length > 0 && <p className="members-activity-note muted">{t(WORDS.how)}</p>}
    </>
  )
}

function Counterparties({ own, rows }: { own: string; rows: Counterparty[] }): ReactNode {
  return (
    <DataTable<Counterparty>
      label={WORDS.counterparties}
      columns={[
        {
          header: WORDS.counterparty,
          cell: ({ member }) =>
            member === own ? <Badge tone="warning" label={WORDS.itself} /> : <MemberName id={member} />,
        },
        figures(WORDS.trades, Count, (row) => row.trades),
        figures(WORDS.otcTrades, Count, (row) => row.otcTrades),
        amounts(WORDS.boughtFor, 'boughtFor'),
        amounts(WORDS.soldFor, 'soldFor'),
        figures(WORDS.counterpartyShare, Percent, (row) => row.share),
      ]}
      rows={rows}
      rowKey={(row) => row.member}
      empty={<EmptyState icon={ChartNoAxesColumn} title={TEXT.noTrades} />}
    />
  )
}

function Settlements({ rows }: { rows: SettlementPart[] }): ReactNode {
  const t = useT()
  const rulebook = useInstruments().find(({ code }) => code === rows[0]?.instrument)?.rulebook
  return (
    <>
      <DataTable<SettlementPart>
        label={WORDS.settlements}
        virtual
        columns={[
          { header: COMMON.day, cell: ({ date }) => <Day date={date} />, sortBy: ({ date }) => date },
          { header: WORDS.contract, cell: (row) => row.instrument, sortBy: (row) => row.instrument },
          { header: WORDS.basis, cell: (row) => t(SETTLEMENT_BASES[row.basis]) },
          figures(WORDS.settlement, Price, (row) => row.price),
          figures(WORDS.counted, Count, (row) => row.counted),
          figures(WORDS.own, Count, (row) => row.own),
          figures(WORDS.share, Percent, (row) => row.share),
          figures(WORDS.without, Price, (row) => row.without),
        ]}
        rows={rows.toReversed()}
        rowKey={(row) => `${row.date} ${row.instrument}`}
        empty={<EmptyState icon={ChartNoAxesColumn} title={TEXT.noFutures} />}
      />
      {rulebook && (
        <p className="members-activity-note muted">
          {t(TEXT.assumed)} <RuleLink rule="CLR-3" rulebook={rulebook} />
        </p>
      )}
    </>
  )
}

function Alerts({ alerts }: MemberActivity): ReactNode {
  const t = useT()
  const unitOf = unitsOf(useInstruments())
  return (
    <DataTable
      label={WORDS.alerts}
      columns={[
        { header: COMMON.number, align: 'right', cell: (alert) => alert.number },
        { header: WORDS.raised, cell: (alert) => <Time at={alert.raisedAt} date /> },
        { header: WORDS.finding, wrap: true, cell: (alert) => t(tellFinding(alert, unitOf)) },
        { header: WORDS.sightings, align: 'right', cell: (alert) => <Count value={alert.sightings} /> },
        {
          header: WORDS.review,
          wrap: true,
          cell: ({ reviewed }) => reviewed?.reason ?? <Badge tone="warning" label={WORDS.unreviewed} />,
        },
      ]}
      rows={alerts.toReversed()}
      rowKey={(alert) => alert.number}
      empty={<EmptyState icon={ShieldCheck} title={WORDS.noAlerts} />}
    />
  )
}

export function ActivityTables({ member, activity }: { member: string; activity: MemberActivity }): ReactNode {
  const { total, counterparties, settlements, alerts } = activity
  return (
    <>
      <Panel>
        <Facts
          layout="strip"
          facts={[
            { label: WORDS.placed, value: <Count value={total.placed} /> },
            { label: WORDS.cancelRatio, value: <Percent value={total.cancelRatio} /> },
            { label: WORDS.trades, value: <Count value={total.trades} /> },
            { label: COMMON.value, value: <Money value={total.value} /> },
            { label: WORDS.valueShare, value: <Percent value={total.valueShare} /> },
            { label: TEXT.asAt, value: <Time at={activity.asAt} /> },
          ]}
        />
      </Panel>
      <Panel flush grow className="members-activity">
        <Tabs
          label={WORDS.byInstrument}
          param="show"
          tabs={[
            { id: 'instruments', label: WORDS.byInstrument, content: <Instruments {...activity} /> },
            {
              id: 'counterparties',
              label: WORDS.counterparties,
              content: <Counterparties own={member} rows={counterparties} />,
            },
            { id: 'settlements', label: WORDS.settlements, content: <Settlements rows={settlements} /> },
            { id: 'alerts', label: WORDS.alerts, count: alerts.length, content: <Alerts {...activity} /> },
          ]}
        />
      </Panel>
    </>
  )
}
