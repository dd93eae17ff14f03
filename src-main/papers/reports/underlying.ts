import type { State } from '#main/engine/state/state.ts'
import { m } from '#shared/text/message.ts'
import type { IsoDate } from '#shared/time.ts'
import { column, table } from '../blocks.ts'
import type { Ruling, Table } from '../document.ts'
import { WORDS } from '../words.ts'

const TEXT = {
  index: m('TGe24 index', 'Indeks TGe24'),
  final: m('Final settlement prices', 'Ostateczne kursy rozliczeniowe'),
  contract: m('Contract', 'Kontrakt'),
  price: m('Price (PLN/MWh)', 'Kurs (PLN/MWh)'),
}

/** PUB-3: the TGe24 values and final settlement prices of these days, if there are any. */
export function underlyingOf(
  { records }: State,
  from: IsoDate,
  to: IsoDate = from,
): { tables: Table[]; rulings: Ruling[] } {
  const settlements = records.finalSettlements.onDates(from, to)
  const tables = [
    table(
      records.indexValues.onDates(from, to),
      [column(WORDS.date, ({ date }) => ({ date })), column(TEXT.price, ({ value }) => ({ money: value }))],
      { title: TEXT.index },
    ),
    table(
      settlements,
      [
        column(WORDS.date, ({ date }) => ({ date })),
        column(TEXT.contract, ({ instrument }) => instrument),
        column(TEXT.price, ({ price }) => ({ money: price })),
      ],
      { title: TEXT.final },
    ),
  ]
  return { tables: tables.filter(({ rows }) => rows.length > 0), rulings: settlements.length > 0 ? ['CLR-4'] : [] }
}
