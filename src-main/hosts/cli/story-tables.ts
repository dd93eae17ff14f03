import type { Amount } from '#shared/money.ts'
import type { Results } from '#shared/records/trading.ts'
import { formatMoney, formatNumber, formatVolume } from '#shared/text/format.ts'
import { m, type Language, type Message } from '#shared/text/message.ts'
import { TERMS } from '#shared/text/terms.ts'
import type { Unit } from '#shared/vocabulary.ts'

const RESULT_COLUMNS = [
  m('Instrument', 'Instrument'),
  m('Trading', 'Obrót'),
  m('Index', 'Indeks'),
  m('Lowest', 'Kurs min'),
  m('Highest', 'Kurs max'),
  m('Volume', 'Wolumen'),
  m('Value (PLN)', 'Wartość (zł)'),
  m('Trades', 'Transakcje'),
]
const BOOK_COLUMNS = [
  m('Side', 'Rodzaj zlecenia'),
  m('Price', 'Limit ceny'),
  m('Quantity', 'Ilość'),
  m('Volume', 'Wolumen'),
  m('Orders', 'Zlecenia'),
]
const TEXT = {
  session: m('session', 'sesyjny'),
  otc: m('OTC', 'pozasesyjny'),
  settlement: m('Daily settlement price of', 'Dzienny kurs rozliczeniowy'),
}

/** The first `textColumns` are aligned left, and the figures after them right. */
function table(language: Language, columns: Message[], textColumns: number, rows: string[][]): string[] {
  const header = columns.map((column) => column[language])
  const widths = header.map((title, at) =>
    rows.reduce((most, row) => Math.max(most, row[at]?.length ?? 0), title.length),
  )
  return [header, widths.map((width) => '-'.repeat(width)), ...rows].map((row) =>
    row
      .map((cell, at) => (at < textColumns ? cell.padEnd(widths[at] ?? 0) : cell.padStart(widths[at] ?? 0)))
      .join('  '),
  )
}

/** One contract is 1 MW. */
const volumeIn = (language: Language, quantity: number, unit: Unit): string =>
  unit === 'contract' ? `${formatNumber(language, quantity)} MW` : `${formatVolume(language, quantity)} ${unit}`

export interface ResultsRow {
  instrument: string
  unit: Unit
  results: Results
}

export function resultsTable(language: Language, instruments: readonly ResultsRow[]): string[] {
  const money = (amount: Amount | null): string => (amount === null ? '-' : formatMoney(language, amount))
  const rows = instruments.flatMap(({ instrument, unit, results: { session, otc } }) => {
    const row = (kind: Message, turnover: typeof session | typeof otc, trades: number): string[] => [
      instrument,
      kind[language],
      ...[turnover.index, turnover.min, turnover.max].map(money),
      volumeIn(language, turnover.volume, unit),
      money(turnover.value),
      formatNumber(language, trades),
    ]
    const deals = otc.tpr + otc.tpnr
    return [
      ...(session.trades > 0 || deals === 0 ? [row(TEXT.session, session, session.trades)] : []),
      ...(deals > 0 ? [row(TEXT.otc, otc, deals)] : []),
    ]
  })
  const settlements = instruments.flatMap(({ instrument, results }) =>
    results.settlement ? [`${TEXT.settlement[language]} ${instrument}: ${money(results.settlement)}`] : [],
  )
  return [...table(language, RESULT_COLUMNS, 2, rows), ...settlements]
}

export interface BookLevel {
  price: Amount
  quantity: number
  orders: number
}

/** A ladder: prices fall from the dearest sell to the cheapest buy. */
export function bookTable(language: Language, book: { buys: BookLevel[]; sells: BookLevel[] }, unit: Unit): string[] {
  const rows = (side: Message, levels: BookLevel[]): string[][] =>
    levels.map(({ price, quantity, orders }) => [
      side[language],
      formatMoney(language, price),
      formatNumber(language, quantity),
      volumeIn(language, quantity, unit),
      formatNumber(language, orders),
    ])
  return table(language, BOOK_COLUMNS, 1, [
    ...rows(TERMS['side.sell'], book.sells.toReversed()),
    ...rows(TERMS['side.buy'], book.buys),
  ])
}
