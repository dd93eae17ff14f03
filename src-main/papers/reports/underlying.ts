import type { State } from '#main/engine/state/state.ts'
import type { FinalSettlement, IndexValue } from '#shared/records/contracts.ts'
import type { Stamp } from '#shared/records/stamp.ts'
import { CHANGE_COLUMNS } from '#shared/story/results.ts'
import { m } from '#shared/text/message.ts'
import { dateOf, type Instant, type IsoDate } from '#shared/time.ts'
import { column, table, type Column } from '../blocks.ts'
import type { Ruling, Table } from '../document.ts'
import { WORDS } from '../words.ts'

const TEXT = {
  index: m('TGe24 index', 'Indeks TGe24'),
  added: m('Added', 'Uzupełniono'),
  corrected: m('Corrections of the TGe24 index', 'Korekty indeksu TGe24'),
  correctedAt: m('Corrected', 'Skorygowano'),
  final: m('Final settlement prices', 'Ostateczne kursy rozliczeniowe'),
  contract: m('Contract', 'Kontrakt'),
  price: m('Price (PLN/MWh)', 'Kurs (PLN/MWh)'),
}

/** `addedAt` is for what came after the results that it is shown with. */
type Added<Row> = Row & { addedAt?: Instant }

export function underlyingTables(
  indexValues: Added<Pick<IndexValue, 'date' | 'value'>>[],
  settlements: Added<FinalSettlement>[],
): { tables: Table[]; rulings: Ruling[] } {
  const added = (rows: Added<object>[]): Column<Added<object>> | false =>
    rows.some(({ addedAt }) => addedAt) && column(TEXT.added, ({ addedAt }) => (addedAt ? { dateTime: addedAt } : null))
  const tables = [
    table(
      indexValues,
      [
        column(WORDS.date, ({ date }) => ({ date })),
        column(TEXT.price, ({ value }) => ({ money: value })),
        added(indexValues),
      ],
      { title: TEXT.index },
    ),
    table(
      settlements,
      [
        column(WORDS.date, ({ date }) => ({ date })),
        column(TEXT.contract, ({ instrument }) => instrument),
        column(TEXT.price, ({ price }) => ({ money: price })),
        added(settlements),
      ],
      { title: TEXT.final },
    ),
  ]
  return { tables: tables.filter(({ rows }) => rows.length > 0), rulings: settlements.length > 0 ? ['CLR-4'] : [] }
}

/** PUB-3: the TGe24 values and final settlement prices of these days, if there are any. */
export function underlyingOf({ records }: State, from: IsoDate, to: IsoDate): ReturnType<typeof underlyingTables> {
  const afterItsDay = (date: IsoDate, { at }: Stamp): Instant | undefined => (dateOf(at) > date ? at : undefined)
  const indexValues = records.indexValues.onDates(from, to)
  const { tables, rulings } = underlyingTables(
    indexValues.map((index) => ({ ...index, addedAt: afterItsDay(index.date, index.recorded) })),
    records.finalSettlements.onDates(from, to),
  )
  const corrections = table(
    indexValues.flatMap(({ date, corrections }) => corrections.map((correction) => ({ date, ...correction }))),
    [
      column(WORDS.date, ({ date }) => ({ date })),
      column(CHANGE_COLUMNS.before, ({ before }) => ({ money: before.value })),
      column(TEXT.correctedAt, ({ at }) => ({ dateTime: at })),
    ],
    { title: TEXT.corrected },
  )
  return { tables: corrections.rows.length > 0 ? [...tables, corrections] : tables, rulings }
}
