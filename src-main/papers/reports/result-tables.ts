import type { ResultLine, ResultsKind } from '#shared/records/results.ts'
import { kindOf } from '#shared/rulebooks/index.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { column, summed, table, type Column } from '../blocks.ts'
import type { Cell, Ruling, Table, Text } from '../document.ts'
import { inPercent, money } from '../parts.ts'
import { WORDS } from '../words.ts'
import { volumeOf, volumeUnitOf } from './trade-parts.ts'

const TEXT = {
  contract: m('Contract', 'Kontrakt'),
  fixing: m('Fixing price', 'Kurs jednolity'),
  price: m('Price (PLN/{unit})', 'Kurs (PLN/{unit})'),
  mean: m('Mean price', 'Kurs średni'),
  open: m('Opening price', 'Kurs otwarcia'),
  close: m('Closing price', 'Kurs zamknięcia'),
  min: m('Min price', 'Kurs min'),
  max: m('Max price', 'Kurs max'),
  settlement: m('Settlement price', 'Kurs rozliczeniowy'),
  volume: m('Volume ({unit})', 'Wolumen ({unit})'),
  contracts: m('Contracts', 'Liczba kontraktów'),
  trades: m('Trades', 'Liczba transakcji'),
  index: m('Index', 'Indeks'),
  indices: m('Indices', 'Indeksy'),
  priceChange: m('Change in price', 'Zmiana kursu'),
  volumeChange: m('Change in volume', 'Zmiana wolumenu'),
  MWh: m('RPM: renewable-energy rights', 'RPM: prawa majątkowe OZE'),
  toe: m('RPM: energy-efficiency rights', 'RPM: prawa majątkowe efektywności energetycznej'),
  futures: m('RIF: TGe24 futures, prices in PLN/MWh', 'RIF: kontrakty na TGe24, kursy w PLN/MWh'),
}

type PriceName = 'fixing' | 'open' | 'close' | 'min' | 'max' | 'settlement'

const percent = (change: number | null): Cell => (change === null ? null : { percent: change })
const volumeUnit = ({ listing }: ResultLine): string => volumeUnitOf(listing)
const volume = ({ listing, quantity }: ResultLine): Cell => (quantity === 0 ? null : volumeOf(listing, quantity))

const price = (name: PriceName): Column<ResultLine> => column(TEXT[name], (line) => money(line[name]))
const index = (title: Text): Column<ResultLine> => column(title, (line) => money(line.index))
const date = column<ResultLine>(WORDS.date, (line) => ({ date: line.date }))
const contract = column<ResultLine>(TEXT.contract, (line) => line.listing.code)
const instrument = column<ResultLine>(WORDS.instrument, (line) => line.listing.code)
const priceChange = column<ResultLine>(TEXT.priceChange, (line) => percent(line.priceChange))
const volumeChange = column<ResultLine>(TEXT.volumeChange, (line) => percent(line.volumeChange))
const turnover = (kind: ResultsKind): (Column<ResultLine> | false)[] => [
  summed(WORDS.value, (line) => ({ money: line.value })),
  summed(TEXT.trades, (line) => line.trades),
  kind === 'otc' && summed('TPR', (line) => line.tprs),
  kind === 'otc' && summed('TPNR', (line) => line.trades - line.tprs),
]

/** As the market knows them: the indices first, then a table for each unit, so that every total means something. */
export function resultTables(lines: ResultLine[], kind: ResultsKind, dated: boolean): Table[] {
  const rights = (unit: 'MWh' | 'toe'): Table =>
    table(
      lines.filter((line) => line.listing.unit === unit),
      [
        dated && date,
        instrument,
        kind === 'session' && price('fixing'),
        index(sentence(TEXT.price, { unit })),
        price('min'),
        price('max'),
        summed(sentence(TEXT.volume, { unit }), volume),
        summed(WORDS.rights, (line) => line.quantity),
        ...turnover(kind),
      ],
      { title: TEXT[unit], only: 'pages' },
    )
  const futures = table(
    lines.filter((line) => kindOf(line.listing) === 'futures'),
    [
      dated && date,
      contract,
      ...(['open', 'close', 'min', 'max', 'settlement'] as const).map(price),
      summed(TEXT.contracts, (line) => line.quantity),
      summed(sentence(TEXT.volume, { unit: 'MWh' }), (line) => line.quantity * (line.listing.contract?.hours ?? 0)),
      ...turnover(kind),
    ],
    { title: TEXT.futures, only: 'pages' },
  )
  const indices = table(
    lines.filter((line) => line.indexName !== null),
    [
      dated && date,
      column(TEXT.index, (line) => line.indexName),
      instrument,
      index(WORDS.price),
      priceChange,
      column(WORDS.volume, volume),
      column(WORDS.unit, volumeUnit),
      volumeChange,
    ],
    { title: TEXT.indices, only: 'pages' },
  )
  return [indices, rights('MWh'), rights('toe'), futures].filter(({ rows }) => rows.length > 0)
}

/** The same figures in one table, for a spreadsheet. */
export function resultSheet(lines: ResultLine[], kind: ResultsKind): Table {
  return table(
    lines,
    [
      date,
      column(WORDS.market, (line) => line.listing.market),
      contract,
      column(TEXT.index, (line) => line.indexName),
      index(TEXT.mean),
      inPercent(priceChange),
      price('min'),
      price('max'),
      ...(kind === 'session' ? (['fixing', 'open', 'close', 'settlement'] as const).map(price) : []),
      column(WORDS.quantity, (line) => line.quantity),
      column(WORDS.volume, volume),
      column(WORDS.unit, volumeUnit),
      inPercent(volumeChange),
      ...turnover(kind),
    ],
    { only: 'sheets' },
  )
}

export const rulingsOf = (lines: ResultLine[]): Ruling[] =>
  lines.flatMap((line): Ruling[] => [
    ...(line.drawn ? ['AUC-5' as const] : []),
    ...(line.settlement === null ? [] : ['CLR-3' as const]),
  ])
