import type { State } from '#main/engine/state/state.ts'
import { printGrosze } from '#shared/money.ts'
import type { Listing } from '#shared/records/venue.ts'
import { m, type Message } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import type { Instant } from '#shared/time.ts'
import type { Market } from '#shared/vocabulary.ts'
import { column, paragraph, summed, table, type Column } from '../blocks.ts'
import type { Cell, Content, Table, Text } from '../document.ts'
import type { Paper, Params } from '../paper.ts'
import { inPercent, money, periodOf, together } from '../parts.ts'
import { percentCell, percentChange } from '../percent.ts'
import { restoreCaveats } from '../restores.ts'
import { WORDS } from '../words.ts'
import { marketCharts } from './market-charts.ts'
import {
  periodBefore,
  tradedInstruments,
  TRADINGS,
  turnoverOf,
  type TradedInstrument,
  type Trading,
  type Turnover,
} from './market-figures.ts'
import { NO_TRADES, volumeOf, volumeUnitOf } from './trade-parts.ts'

const TEXT = {
  against: m('Changes are against {before}.', 'Zmiany liczone są wobec okresu {before}.'),
  running: m(
    'The period is not over: its figures run to {at}, and are set against the whole of the period before.',
    'Okres jeszcze trwa: dane sięgają {at} i są porównane z całym poprzednim okresem.',
  ),
  young: m(
    'The venue’s record begins on {date}, so it does not cover all of the period before.',
    'Zapis giełdy zaczyna się {date}, więc nie obejmuje całego poprzedniego okresu.',
  ),
  unrecorded: m(
    'The period before, {before}, is not on record, so nothing is compared.',
    'Zapis giełdy nie obejmuje poprzedniego okresu ({before}), więc raport nie zawiera porównań.',
  ),
  soFar: m('The period is not over: its figures run to {at}.', 'Okres jeszcze trwa: dane sięgają {at}.'),
  begins: m('The venue’s record begins on {date}.', 'Zapis giełdy zaczyna się {date}.'),
  how: m(
    'Prices are weighted by volume, in PLN per MWh or toe. Cancelled trades are left out, and so are instruments without a trade in either period. Futures trade only in sessions.',
    'Kursy są ważone wolumenem i podane w PLN za MWh lub toe. Pominięto transakcje anulowane oraz instrumenty bez transakcji w obu okresach. Kontraktami obraca się tylko na sesjach.',
  ),
  charted: m(
    'The charts show each market’s most traded instruments: their session trades, or their OTC trades if they had no others.',
    'Wykresy pokazują instrumenty o największych obrotach na każdym rynku: ich transakcje sesyjne, a w ich braku pozasesyjne.',
  ),
  turnover: m('Turnover', 'Obroty'),
  trading: m('Trading', 'Obrót'),
  price: m('Weighted price', 'Kurs średni ważony'),
  min: m('Min price', 'Kurs min'),
  max: m('Max price', 'Kurs max'),
  change: m('Change', 'Zmiana'),
  before: m('Before', 'Poprzednio'),
  priceBefore: m('Price before', 'Poprzedni kurs'),
  volumeBefore: m('Volume before', 'Poprzedni wolumen'),
  valueBefore: m('Value before (PLN)', 'Poprzednia wartość (PLN)'),
  tradesBefore: m('Trades before', 'Poprzednio transakcji'),
  priceChange: m('Change in price', 'Zmiana kursu'),
  volumeChange: m('Change in volume', 'Zmiana wolumenu'),
  valueChange: m('Change in value', 'Zmiana wartości'),
}
const TRADING_WORDS: Record<Trading, Message> = {
  together: m('together', 'łącznie'),
  session: m('session', 'sesyjny'),
  otc: m('OTC', 'pozasesyjny'),
}
const TITLES: Record<Trading, Message> = {
  together: m('Session and OTC trades together', 'Transakcje sesyjne i pozasesyjne łącznie'),
  session: m('RPM: session trades', 'RPM: transakcje sesyjne'),
  otc: m('RPM: OTC trades', 'RPM: transakcje pozasesyjne'),
}

/** The headings of the columns that tell of the period before. */
const COMPARING = new Set<Text>([TEXT.change, TEXT.before, TEXT.volumeBefore, TEXT.valueBefore, TEXT.tradesBefore])

/** Two pages have room for so many rows of instruments, and a pair of charts takes the place of so many. */
const ROWS = { onTwoPages: 58, toChartPair: 9 }
const CHART_PAIRS = { least: 1, most: 4 }

interface Compared {
  trading: Trading
  now: Turnover
  before: Turnover
}
type Line = Compared & { listing: Listing }

const compared = (traded: TradedInstrument[], trading: Trading): Compared => ({
  trading,
  now: turnoverOf(
    traded.flatMap(({ days }) => days),
    trading,
  ),
  before: turnoverOf(
    traded.flatMap(({ daysBefore }) => daysBefore),
    trading,
  ),
})

const hasTrades = ({ now, before }: Compared): boolean => now.trades + before.trades > 0
const linesOf = (traded: TradedInstrument[], trading: Trading): Line[] =>
  traded.map((each) => ({ ...compared([each], trading), listing: each.listing })).filter(hasTrades)

const changeIn = (title: Text, key: 'price' | 'quantity' | 'value'): Column<Compared> =>
  column(title, ({ now, before }) => percentCell(percentChange(now[key], before[key])))
const valueIn = ({ value }: Turnover): Cell => ({ money: printGrosze(value) })

const COLUMNS = {
  instrument: column<Line>(WORDS.instrument, ({ listing }) => listing.code),
  trading: column<Compared>(TEXT.trading, ({ trading }) => TRADING_WORDS[trading]),
  price: column<Line>(TEXT.price, ({ now }) => money(now.price)),
  priceBefore: column<Line>(TEXT.priceBefore, ({ before }) => money(before.price)),
  volume: column<Line>(WORDS.volume, ({ listing, now }) => volumeOf(listing, now.quantity)),
  unit: column<Line>(WORDS.unit, ({ listing }) => volumeUnitOf(listing)),
  value: summed<Compared>(WORDS.value, ({ now }) => valueIn(now)),
  valueBefore: summed<Compared>(TEXT.valueBefore, ({ before }) => valueIn(before)),
  valueChange: changeIn(TEXT.change, 'value'),
  trades: summed<Compared>(WORDS.trades, ({ now }) => now.trades),
  tradesBefore: summed<Compared>(TEXT.tradesBefore, ({ before }) => before.trades),
}

/** Its total has the change in the whole value. */
function pageTable<Row extends Compared>(title: Text, rows: Row[], columns: Column<Row>[]): Table {
  const made = table(rows, columns, { title, empty: NO_TRADES, only: 'pages' })
  const sum = (period: 'now' | 'before'): bigint => rows.reduce((total, row) => total + row[period].value, 0n)
  const change = percentCell(percentChange(sum('now'), sum('before')))
  return { ...made, total: made.total?.with(columns.indexOf(COLUMNS.valueChange), change) }
}

function turnoverTable(traded: TradedInstrument[]): Table {
  const rows = [...Map.groupBy(traded, ({ listing }) => listing.market)]
    .flatMap(([market, own]) => (['session', 'otc'] as const).map((trading) => ({ market, ...compared(own, trading) })))
    .filter(hasTrades)
  const { trading, value, valueBefore, valueChange, trades, tradesBefore } = COLUMNS
  const market = column<Compared & { market: Market }>(WORDS.market, (row) => row.market)
  return pageTable(TEXT.turnover, rows, [market, trading, value, valueBefore, valueChange, trades, tradesBefore])
}

const instrumentTable = (trading: Trading, lines: Line[]): Table =>
  pageTable(TITLES[trading], lines, [
    COLUMNS.instrument,
    COLUMNS.price,
    { ...COLUMNS.priceBefore, title: TEXT.before },
    changeIn(TEXT.change, 'price'),
    COLUMNS.volume,
    { ...COLUMNS.unit, title: '' },
    changeIn(TEXT.change, 'quantity'),
    COLUMNS.value,
    COLUMNS.valueChange,
  ])

/** An instrument has a row for its trades together and for each kind apart, so nothing is added up. */
const sheet = (traded: TradedInstrument[]): Table => ({
  ...table<Line>(
    traded.flatMap((each) => TRADINGS.flatMap((trading) => linesOf([each], trading))),
    [
      column(WORDS.market, ({ listing }) => listing.market),
      COLUMNS.instrument,
      COLUMNS.trading,
      COLUMNS.price,
      column(TEXT.min, ({ now }) => money(now.min)),
      column(TEXT.max, ({ now }) => money(now.max)),
      column(WORDS.quantity, ({ now }) => now.quantity),
      COLUMNS.volume,
      COLUMNS.unit,
      COLUMNS.value,
      COLUMNS.trades,
      COLUMNS.priceBefore,
      column(TEXT.volumeBefore, ({ listing, before }) => volumeOf(listing, before.quantity)),
      COLUMNS.valueBefore,
      COLUMNS.tradesBefore,
      inPercent(changeIn(TEXT.priceChange, 'price')),
      inPercent(changeIn(TEXT.volumeChange, 'quantity')),
      inPercent(changeIn(TEXT.valueChange, 'value')),
    ],
    { title: m('Instruments', 'Instrumenty'), only: 'sheets' },
  ),
  total: undefined,
})

/** A period that is not on record has no figures, which is not to say that they were nought. */
function uncompared(made: Table): Table {
  const isOwn = made.columns.map((title) => !COMPARING.has(title))
  if (made.only === 'sheets')
    return { ...made, rows: made.rows.map((row) => row.map((cell, place) => (isOwn[place] ? cell : null))) }
  const own = <Item>(row: Item[]): Item[] => row.filter((_, place) => isOwn[place])
  return { ...made, columns: own(made.columns), rows: made.rows.map(own), total: made.total && own(made.total) }
}

/** What the period is compared with, and what makes the comparison unequal. */
function comparison(
  state: State,
  now: Instant,
  period: Params,
  before: Params,
  isOnRecord: boolean,
): Content['blocks'] {
  const { days } = state.records
  const first = days.onDates(before.date, period.to)[0] ?? days.onDates(period.to, state.today)[0]
  const begins = first && { date: { date: first.date } }
  const values = { before: together([periodOf(before)]), at: { dateTime: now } }
  const isRunning = period.to >= state.today
  if (!isOnRecord) {
    const told = [
      sentence(TEXT.unrecorded, values),
      begins && sentence(TEXT.begins, begins),
      isRunning && sentence(TEXT.soFar, values),
    ]
    return [paragraph(together(told, ' '))]
  }
  const sentences = [
    sentence(TEXT.against, values),
    isRunning && sentence(TEXT.running, values),
    first && first.date > before.date && sentence(TEXT.young, begins),
  ]
  const ofPeriod = new Set(restoreCaveats(state, period).map(({ finished }) => finished.en))
  return [
    ...restoreCaveats(state, before).map((caveat) => !ofPeriod.has(caveat.finished.en) && paragraph(caveat, 'strong')),
    paragraph(together(sentences, ' ')),
  ]
}

export const marketReport: Paper = {
  name: 'market-report',
  title: m('Market report', 'Raport rynkowy'),
  about: m(
    'Each instrument’s price, volume and value over a month or any period, against the period before.',
    'Kurs, wolumen i wartość obrotu każdym instrumentem w miesiącu lub dowolnym okresie, na tle poprzedniego.',
  ),
  group: 'results',
  formats: ['pdf', 'xlsx', 'csv', 'html'],
  period: 'range',
  isMonthly: true,

  build({ state, now = state.now }, params) {
    const before = periodBefore(params)
    const isOnRecord = state.records.days.onDates(before.date, before.to).length > 0
    const traded = tradedInstruments(state, params, before)
    const onRpm = traded.filter(({ listing }) => listing.market === 'RPM')
    const tables = TRADINGS.map((trading) =>
      instrumentTable(trading, linesOf(trading === 'together' ? traded : onRpm, trading)),
    )
    const room = ROWS.onTwoPages - tables.reduce((sum, { rows }) => sum + rows.length, 0)
    const pairs = Math.max(CHART_PAIRS.least, Math.min(CHART_PAIRS.most, Math.floor(room / ROWS.toChartPair)))
    const charts = marketCharts(state, traded, 2 * pairs)
    const isDrawn = traded.some(({ days }) => days.some(({ auctions }) => auctions.some((held) => held.auction?.draw)))
    const figures = [
      sheet(traded),
      turnoverTable(traded),
      ...(traded.length === 0 ? [] : onRpm.length === 0 ? tables.slice(0, 1) : tables),
    ]
    return {
      subtitle: periodOf(params),
      rulings: isDrawn ? ['AUC-5'] : [],
      blocks: [
        ...comparison(state, now, params, before, isOnRecord),
        ...(isOnRecord ? figures : figures.map(uncompared)),
        traded.length > 0 && paragraph(together([TEXT.how, charts.length > 0 && TEXT.charted], ' '), 'small'),
        ...charts,
      ],
    }
  },
}
