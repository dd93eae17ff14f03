import { boardOf } from '#main/engine/state/board.ts'
import { instrumentOf } from '#main/engine/state/lookup.ts'
import type { State } from '#main/engine/state/state.ts'
import { printGrosze } from '#shared/money.ts'
import type { Trade } from '#shared/records/trading.ts'
import { m } from '#shared/text/message.ts'
import { column, paragraph, summed, table, type Column } from '../blocks.ts'
import type { Table } from '../document.ts'
import type { Paper } from '../paper.ts'
import { memberName } from '../parts.ts'
import { WORDS } from '../words.ts'
import { narrowedSubtitle, NARROWING_PICKS } from './narrowing.ts'
import {
  CANCELLED_NOTE,
  hadTrading,
  isCancelled,
  isPartyTo,
  NO_TRADES,
  quantityOf,
  tradeColumns,
  tradesOf,
  valueOf,
  volumeOf,
  volumeUnitOf,
} from './trade-parts.ts'

const TEXT = {
  trades: m('Trades', 'Liczba transakcji'),
  byInstrument: m('Totals by instrument', 'Sumy według instrumentów'),
  buyerName: m('Buyer’s name', 'Nazwa kupującego'),
  sellerName: m('Seller’s name', 'Nazwa sprzedającego'),
  buyOrder: m('Buy order', 'Zlecenie kupna'),
  sellOrder: m('Sell order', 'Zlecenie sprzedaży'),
  deal: m('Deal', 'Transakcja pozasesyjna'),
}
export function totalsByInstrument(state: State, trades: Trade[]): Table {
  const standing = Map.groupBy(
    trades.filter((trade) => !isCancelled(trade)),
    (trade) => trade.instrument,
  )
  return table(
    boardOf(state).flatMap(({ code }) => (standing.has(code) ? { code, own: standing.get(code) ?? [] } : [])),
    [
      column(WORDS.instrument, ({ code }) => code),
      summed(TEXT.trades, ({ own }) => own.length),
      column(WORDS.quantity, ({ own }) => quantityOf(own)),
      column(WORDS.volume, ({ code, own }) => volumeOf(instrumentOf(state, code).listing, quantityOf(own))),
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
  picks: NARROWING_PICKS,
  daily: { formats: ['pdf', 'xlsx', 'csv'], copies: (state, date) => (hadTrading(state, date) ? [{}] : []) },

  async build(source, params) {
    const { member, instrument } = params
    const trades = (await tradesOf(source, params)).filter(
      (trade) =>
        (member === undefined || isPartyTo(trade, member)) && trade.instrument === (instrument ?? trade.instrument),
    )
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
    const options = { title: WORDS.trades, struck: isCancelled, empty: NO_TRADES }
    return {
      subtitle: narrowedSubtitle(state, params),
      landscape: true,
      blocks: [
        table(trades, [...columns, ...particulars], { ...options, only: 'sheets' }),
        trades.length > 0 && totalsByInstrument(state, trades),
        table(trades, columns, { ...options, only: 'pages' }),
        trades.some(isCancelled) && paragraph(CANCELLED_NOTE, 'small'),
        trades.length > 0 &&
          table(parties, [column(WORDS.code, (id) => id), column(WORDS.member, (id) => memberName(state, id))], {
            title: m('Parties', 'Strony'),
            only: 'pages',
          }),
      ],
    }
  },
}
