import { instrumentOf } from '#main/engine/state/lookup.ts'
import type { State } from '#main/engine/state/state.ts'
import type { InstrumentActivity, MemberActivity, SettlementPart } from '#shared/api/activity.ts'
import { tellFinding } from '#shared/story/events/surveillance.ts'
import { unitsOf } from '#shared/story/index.ts'
import type { UnitOf } from '#shared/story/teller.ts'
import { ACTIVITY_WORDS as TEXT, SETTLEMENT_BASES } from '#shared/text/activity.ts'
import { m, type Message } from '#shared/text/message.ts'
import { column, facts, paragraph, summed, table, type Column } from '../blocks.ts'
import type { Table, Text } from '../document.ts'
import type { Paper } from '../paper.ts'
import { memberName, memberPicker, money, periodOf, stamped, together } from '../parts.ts'
import { percentCell } from '../percent.ts'
import { NO_TRADES, volumeOf, volumeUnitOf } from '../reports/trade-parts.ts'
import { WORDS } from '../words.ts'
import { alertDetails } from './evidence.ts'
import { gatherActivity } from './gather.ts'

const MARKET_VOLUME = m('The market’s volume', 'Wolumen rynku')

/** In a sheet a percentage is a bare number, so its heading says what it is. */
const percent = <Row>({ en, pl }: Message, of: (row: Row) => number | null): Column<Row> =>
  column({ en, pl, inSheets: { en: `${en} (%)`, pl: `${pl} (%)` } }, (row) => percentCell(of(row)))

function instrumentTable(state: State, { instruments, total }: MemberActivity, only: Table['only']): Table {
  type Row = InstrumentActivity
  const volume = (title: Text, key: 'quantity' | 'marketQuantity'): Column<Row> =>
    column(title, (row) => volumeOf(instrumentOf(state, row.instrument).listing, row[key]))
  const cancelRatio = percent<Row>(TEXT.cancelRatio, (row) => row.cancelRatio)
  const isSheet = only === 'sheets'
  const columns: Column<Row>[] = [
    column(WORDS.instrument, (row) => row.instrument),
    summed(TEXT.placed, (row) => row.placed),
    summed(TEXT.modified, (row) => row.modified),
    summed(TEXT.cancelled, (row) => row.cancelled),
    cancelRatio,
    ...(isSheet || total.swept > 0 ? [summed<Row>(TEXT.swept, (row) => row.swept)] : []),
    summed(TEXT.trades, (row) => row.trades),
    column(TEXT.bought, (row) => row.bought),
    column(TEXT.sold, (row) => row.sold),
    volume(WORDS.volume, 'quantity'),
    ...(isSheet ? [volume(MARKET_VOLUME, 'marketQuantity')] : []),
    column(WORDS.unit, (row) => volumeUnitOf(instrumentOf(state, row.instrument).listing)),
    percent(TEXT.volumeShare, (row) => row.volumeShare),
    summed(WORDS.value, (row) => money(row.value)),
  ]
  const made = table(instruments, columns, { title: TEXT.byInstrument, empty: TEXT.idle, only })
  return { ...made, total: made.total?.with(columns.indexOf(cancelRatio), percentCell(total.cancelRatio)) }
}

const counterpartyTable = (state: State, own: string, { counterparties }: MemberActivity): Table =>
  table(
    counterparties,
    [
      column(WORDS.code, ({ member }) => member),
      column(TEXT.counterparty, ({ member }) => (member === own ? TEXT.itself : memberName(state, member))),
      summed(TEXT.trades, (row) => row.trades),
      summed(TEXT.otcTrades, (row) => row.otcTrades),
      summed(TEXT.boughtFor, (row) => money(row.boughtFor)),
      summed(TEXT.soldFor, (row) => money(row.soldFor)),
      percent(TEXT.counterpartyShare, (row) => row.share),
    ],
    { title: TEXT.counterparties, empty: NO_TRADES },
  )

const settlementTable = (settlements: SettlementPart[]): Table =>
  table(
    settlements,
    [
      column(WORDS.date, ({ date }) => ({ date })),
      column(TEXT.contract, (row) => row.instrument),
      column(TEXT.basis, (row) => SETTLEMENT_BASES[row.basis]),
      column(TEXT.settlement, (row) => money(row.price)),
      column(TEXT.counted, (row) => row.counted),
      column(TEXT.own, (row) => row.own),
      percent(TEXT.share, (row) => row.share),
      column(TEXT.without, (row) => money(row.without)),
    ],
    { title: TEXT.settlements },
  )

function alertTable({ alerts }: MemberActivity, unitOf: UnitOf): Table {
  return table(
    alerts,
    [
      column(WORDS.number, ({ number }) => ({ serial: number })),
      column(TEXT.raised, ({ raisedAt }) => ({ dateTime: raisedAt })),
      column(TEXT.finding, (alert) => tellFinding(alert, unitOf)),
      column(TEXT.sightings, (alert) => alert.sightings),
      column(TEXT.review, ({ reviewed }) =>
        reviewed ? together([reviewed.reason, stamped(reviewed)], '\n') : TEXT.unreviewed,
      ),
    ],
    { title: TEXT.alerts, empty: TEXT.noAlerts },
  )
}

export const memberActivity: Paper = {
  name: 'member-activity',
  title: m('Member’s activity', 'Aktywność członka giełdy'),
  about: m(
    'One member’s orders, trades, counterparties, part in settlement prices and alerts. Not for members or the public.',
    'Zlecenia, transakcje, kontrahenci, udział w kursach rozliczeniowych i alerty jednego członka. Nie dla członków ani do publikacji.',
  ),
  group: 'supervision',
  formats: ['pdf', 'xlsx', 'csv'],
  period: 'range',
  picks: { member: memberPicker() },

  async build(source, params) {
    const { member = '', date, to } = params
    const { state } = source
    const activity = await gatherActivity(source, { member, date, to })
    const { instruments, settlements } = activity
    const unitOf = unitsOf(state.instruments.values().map(({ listing }) => listing))
    return {
      subtitle: together([memberName(state, member), periodOf(params)], ' · '),
      landscape: true,
      rulings: settlements.length > 0 ? ['CLR-3'] : [],
      blocks: [
        facts([WORDS.code, member], [TEXT.valueShare, percentCell(activity.total.valueShare)]),
        instrumentTable(state, activity, 'sheets'),
        instrumentTable(state, activity, 'pages'),
        instruments.length > 0 && paragraph(together([TEXT.how, TEXT.inCounts], ' '), 'small'),
        alertTable(activity, unitOf),
        counterpartyTable(state, member, activity),
        settlements.length > 0 && settlementTable(settlements),
        ...activity.alerts.flatMap((alert) => alertDetails(alert, params, unitOf)),
      ],
    }
  },
}
