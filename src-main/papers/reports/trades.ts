import { tradedMarkets } from '#main/engine/clearing/hand-over.ts'
import { instrumentOf, tradesOn } from '#main/engine/state/lookup.ts'
import type { State } from '#main/engine/state/state.ts'
import { printGrosze } from '#shared/money.ts'
import type { Trade } from '#shared/records/trading.ts'
import type { Listing } from '#shared/records/venue.ts'
import { m } from '#shared/text/message.ts'
import type { IsoDate } from '#shared/time.ts'
import { column, paragraph, summed, table, type Column } from '../blocks.ts'
import type { Cell, Table, Text } from '../document.ts'
import type { Paper, Params } from '../paper.ts'
import { memberName, periodOf, WORDS } from '../parts.ts'
import { breathe, type Source } from '../source.ts'

const TEXT = {
  volume: m('Volume', 'Wolumen'),
  stands: m('stands', 'ważna'),
  cancelled: m('cancelled', 'anulowana'),
  trades: m('Trades', 'Liczba transakcji'),
  byInstrument: m('Totals by instrument', 'Sumy według instrumentów'),
  buyerName: m('Buyer’s name', 'Nazwa kupującego'),
  sellerName: m('Seller’s name', 'Nazwa sprzedającego'),
  buyOrder: m('Buy order', 'Zlecenie kupna'),
  sellOrder: m('Sell order', 'Zlecenie sprzedaży'),
  deal: m('Deal', 'Transakcja pozasesyjna'),
  all: m('Trades', 'Transakcje'),
}
export const NO_TRADES = m('There were no trades.', 'Nie zawarto żadnych transakcji.')
export const CANCELLED_NOTE = m(
  'A cancelled trade counts as never made, and is in no total.',
  'Transakcję anulowaną uważa się za niezawartą i nie wlicza się jej do sum.',
)

/** Cancelled ones included. A long period is read a day at a time, between the market's turns. */
export async function tradesOf(source: Source, { date, to }: Params): Promise<Trade[]> {
  const days: Trade[][] = []
  for (const day of source.state.records.days.onDates(date, to)) {
    days.push(tradesOn(source.state, day.date))
    await breathe(source)
  }
  return days.flat()
}

export const isCancelled = (trade: Trade): boolean => trade.cancelledAt !== undefined

/** A quantity in MWh or toe. */
export const volumeOf = ({ contract }: Listing, quantity: number): Cell => ({
  volume: contract ? quantity * contract.hours * 1000 : quantity,
})

export const volumeUnitOf = ({ unit }: Listing): string => (unit === 'toe' ? 'toe' : 'MWh')

export function valueOf(trades: Trade[]): bigint {
  return trades.reduce((sum, trade) => sum + BigInt(trade.value), 0n)
}

export const quantityOf = (trades: Trade[]): number => trades.reduce((sum, trade) => sum + trade.quantity, 0)

/** The columns that every list of trades has, for rows that hold a trade. */
export function tradeColumns<Row>(
  state: State,
  tradeOf: (row: Row) => Trade,
): Record<'when' | 'figures' | 'status', Column<Row>[]> {
  const of = (title: Text, cell: (trade: Trade) => Cell): Column<Row> => column(title, (row) => cell(tradeOf(row)))
  return {
    when: [
      of(WORDS.number, (trade) => ({ serial: trade.number })),
      of(WORDS.date, (trade) => ({ date: trade.date })),
      of(WORDS.time, (trade) => ({ clock: trade.at })),
      of(WORDS.instrument, (trade) => trade.instrument),
      of(WORDS.kind, (trade) => ({ term: `trade.${trade.kind}` })),
    ],
    figures: [
      of(WORDS.quantity, (trade) => trade.quantity),
      of(TEXT.volume, (trade) => volumeOf(instrumentOf(state, trade.instrument).listing, trade.quantity)),
      of(WORDS.unit, (trade) => volumeUnitOf(instrumentOf(state, trade.instrument).listing)),
      of(WORDS.price, (trade) => ({ money: trade.price })),
      { ...of(WORDS.value, (trade) => ({ money: trade.value })), sum: true },
    ],
    status: [of(WORDS.status, (trade) => (isCancelled(trade) ? TEXT.cancelled : TEXT.stands))],
  }
}

export function totalsByInstrument(state: State, trades: Trade[]): Table {
  const standing = Map.groupBy(
    trades.filter((trade) => !isCancelled(trade)),
    (trade) => trade.instrument,
  )
  return table(
    [...state.instruments.keys()].flatMap((code) =>
      standing.has(code) ? { code, own: standing.get(code) ?? [] } : [],
    ),
    [
      column(WORDS.instrument, ({ code }) => code),
      summed(TEXT.trades, ({ own }) => own.length),
      column(WORDS.quantity, ({ own }) => quantityOf(own)),
      column(TEXT.volume, ({ code, own }) => volumeOf(instrumentOf(state, code).listing, quantityOf(own))),
      column(WORDS.unit, ({ code }) => volumeUnitOf(instrumentOf(state, code).listing)),
      summed(WORDS.value, ({ own }) => ({ money: printGrosze(valueOf(own)) })),
    ],
    { title: TEXT.byInstrument, empty: NO_TRADES },
  )
}

export const tradeList: Paper = {
  name: 'trades',
  title: m('List of trades', 'Wykaz transakcji'),
  about: m(
    'Every session and OTC trade with both its parties. Not for members or the public.',
    'Wszystkie transakcje sesyjne i pozasesyjne wraz ze stronami. Nie dla członków ani do publikacji.',
  ),
  group: 'results',
  formats: ['pdf', 'xlsx', 'csv'],
  period: 'range',
  daily: { formats: ['pdf', 'xlsx', 'csv'], copies: (state, date) => (hadTrading(state, date) ? [{}] : []) },

  async build(source, params) {
    const trades = await tradesOf(source, params)
    const { state } = source
    const { when, figures, status } = tradeColumns<Trade>(state, (trade) => trade)
    const buyer = column<Trade>(WORDS.buyer, (trade) => trade.buyer)
    const seller = column<Trade>(WORDS.seller, (trade) => trade.seller)
    const particulars: Column<Trade>[] = [
      column(TEXT.buyerName, (trade) => memberName(state, trade.buyer)),
      column(TEXT.sellerName, (trade) => memberName(state, trade.seller)),
      column(TEXT.buyOrder, (trade) => ('deal' in trade ? null : trade.buyOrder)),
      column(TEXT.sellOrder, (trade) => ('deal' in trade ? null : trade.sellOrder)),
      column(TEXT.deal, (trade) => ('deal' in trade ? trade.deal : null)),
    ]
    const columns = [...when, buyer, seller, ...figures, ...status]
    const parties = [...new Set(trades.flatMap((trade) => [trade.buyer, trade.seller]))].toSorted()
    const options = { title: TEXT.all, struck: isCancelled, empty: NO_TRADES }
    return {
      subtitle: periodOf(params),
      landscape: true,
      blocks: [
        table(trades, [...columns, ...particulars], { ...options, only: 'sheets' }),
        trades.length > 0 && totalsByInstrument(state, trades),
        table(trades, columns, { ...options, only: 'pages' }),
        trades.some(isCancelled) && paragraph(CANCELLED_NOTE, 'small'),
        trades.length > 0 &&
          table(parties, [column(m('Code', 'Kod'), (id) => id), column(WORDS.member, (id) => memberName(state, id))], {
            title: m('Parties', 'Strony'),
            only: 'pages',
          }),
      ],
    }
  },
}

export function hadTrading(state: State, date: IsoDate): boolean {
  const day = state.records.days.find(date)
  return day !== undefined && tradedMarkets(day).length > 0
}
