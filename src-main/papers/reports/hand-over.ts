import { owesHandOver, tradedMarkets } from '#main/engine/clearing/hand-over.ts'
import { instrumentOf, memberOf, tradesOn } from '#main/engine/state/lookup.ts'
import type { State } from '#main/engine/state/state.ts'
import { printGrosze } from '#shared/money.ts'
import { Problem } from '#shared/problem.ts'
import type { Trade } from '#shared/records/trading.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import type { IsoDate } from '#shared/time.ts'
import { MARKETS, type Market } from '#shared/vocabulary.ts'
import { column, facts, paragraph, signatures, summed, table, type Column } from '../blocks.ts'
import type { Cell, Table, Text } from '../document.ts'
import type { Paper, Params } from '../paper.ts'
import { memberName, money, stamped, together } from '../parts.ts'
import { WORDS } from '../words.ts'
import { accountsOf } from './accounts.ts'
import { resultLines } from '#main/engine/clearing/result-lines.ts'
import { isCancelled, NO_TRADES, tradeColumns } from './trade-parts.ts'

const TEXT = {
  title: m('Hand-over file', 'Plik dla Izby Rozliczeniowej'),
  handedOver: m('{market} handed over', 'Przekazanie {market}'),
  draft: m(
    'Draft: these trades have not all been handed over yet.',
    'Wersja robocza: nie wszystkie te transakcje zostały już przekazane.',
  ),
  buyerAccount: m('Buyer’s account', 'Konto kupującego'),
  sellerAccount: m('Seller’s account', 'Konto sprzedającego'),
  buyerCode: m('Buyer’s registry code', 'Kod RŚP kupującego'),
  sellerCode: m('Seller’s registry code', 'Kod RŚP sprzedającego'),
  movements: m('Net movements', 'Salda członków'),
  net: m('Bought less sold', 'Saldo kupna i sprzedaży'),
  due: m('To receive (PLN)', 'Do otrzymania (PLN)'),
  prices: m('Daily settlement prices', 'Dzienne kursy rozliczeniowe'),
  settlement: m('Settlement price', 'Kurs rozliczeniowy'),
  layout: m(
    'Cancelled trades are left out, and a TPNR moves rights but no money. The layout of this file and the rounding of each trade to the grosz are Parkiet’s own (CLR-2), not the clearing house’s.',
    'Pominięto transakcje anulowane; TPNR przenosi prawa, ale nie środki pieniężne. Układ tego pliku i zaokrąglanie każdej transakcji do grosza przyjęto w Parkiecie (CLR-2); nie pochodzą one od Izby.',
  ),
  attached: m('The trades of {date} are attached.', 'W załączeniu przekazujemy transakcje z {date}.'),
  noMarket: m('The market is RPM or RIF, not “{part}”.', 'Rynek to RPM albo RIF, a nie „{part}”.'),
}

function marketsTradedOn(state: State, date: IsoDate): Market[] {
  const day = state.records.days.find(date)
  return day ? tradedMarkets(day) : []
}

function marketsOf(state: State, { date, part }: Params): Market[] {
  if (part === undefined) return marketsTradedOn(state, date)
  const named = MARKETS.filter((market) => market === part.toUpperCase())
  if (named.length === 0) throw new Problem(TEXT.noMarket, { part })
  return named
}

function movements(state: State, trades: Trade[]): Table {
  const nets = new Map<string, { member: string; instrument: string; quantity: number; grosze: bigint }>()
  for (const { buyer, seller, instrument, quantity, value, kind } of trades) {
    for (const [member, sign] of [
      [buyer, 1],
      [seller, -1],
    ] as const) {
      const key = JSON.stringify([member, instrument])
      const net = nets.get(key) ?? { member, instrument, quantity: 0, grosze: 0n }
      net.quantity += sign * quantity
      if (kind !== 'tpnr') net.grosze -= BigInt(sign * value)
      nets.set(key, net)
    }
  }
  return table(
    [...nets].toSorted(([a], [b]) => a.localeCompare(b, 'pl')).map(([, net]) => net),
    [
      column(WORDS.code, ({ member }) => member),
      column(WORDS.member, ({ member }) => memberName(state, member)),
      column(WORDS.instrument, ({ instrument }) => instrument),
      column(TEXT.net, ({ quantity }) => quantity),
      summed(TEXT.due, ({ instrument, grosze }) =>
        instrumentOf(state, instrument).listing.contract ? null : { money: printGrosze(grosze) },
      ),
    ],
    { title: TEXT.movements },
  )
}

export const handOverFile: Paper = {
  name: 'hand-over',
  title: TEXT.title,
  about: m(
    'A day’s trades for the clearing house, with accounts, net movements and settlement prices.',
    'Transakcje dnia dla Izby Rozliczeniowej, z kontami, saldami członków i kursami rozliczeniowymi.',
  ),
  group: 'results',
  formats: ['pdf', 'xlsx', 'csv', 'eml'],
  period: 'date',
  picks: {
    part: {
      label: WORDS.market,
      without: m('Both markets', 'Oba rynki'),
      choices: () => MARKETS.map((market) => ({ value: market, label: market })),
    },
  },
  daily: { formats: ['xlsx', 'csv'], copies: (state, date) => marketsTradedOn(state, date).map((part) => ({ part })) },

  async build(source, params) {
    const { state } = source
    const { date } = params
    const markets = marketsOf(state, params)
    const day = structuredClone(state.records.days.find(date))
    const isDraft = day !== undefined && markets.some((market) => owesHandOver(state, market, day))
    const trades = tradesOn(state, date).filter(
      (trade) => !isCancelled(trade) && markets.includes(instrumentOf(state, trade.instrument).rules.market),
    )
    const prices = markets.includes('RIF')
      ? resultLines(state, 'session', date).filter((line) => line.settlement !== null)
      : []
    const accountOf = await accountsOf(source, trades)

    const { when, figures } = tradeColumns<Trade>(state, (trade) => trade)
    const parties: Column<Trade>[] = [
      column(WORDS.buyer, (trade) => trade.buyer),
      column(TEXT.buyerAccount, (trade) => accountOf(trade, 'buy')),
      column(WORDS.seller, (trade) => trade.seller),
      column(TEXT.sellerAccount, (trade) => accountOf(trade, 'sell')),
    ]
    const forSheets: Column<Trade>[] = [
      column(TEXT.buyerCode, (trade) => memberOf(state, trade.buyer).details.rspCode),
      column(TEXT.sellerCode, (trade) => memberOf(state, trade.seller).details.rspCode),
      column(TEXT.settlement, (trade) =>
        money(prices.find((line) => line.listing.code === trade.instrument)?.settlement),
      ),
    ]
    const columns = [...when, ...parties, ...figures]
    return {
      subtitle: together([markets.join(', '), { date }], ' · '),
      landscape: true,
      rulings: prices.length > 0 ? ['CLR-3'] : [],
      blocks: [
        isDraft && paragraph(TEXT.draft, 'strong'),
        facts(
          ...markets.map((market): [Text, Cell] => [
            sentence(TEXT.handedOver, { market }),
            stamped(day?.handedOver[market]),
          ]),
        ),
        table(trades, [...columns, ...forSheets], { title: WORDS.trades, only: 'sheets' }),
        trades.length > 0 && movements(state, trades),
        prices.length > 0 &&
          table(
            prices,
            [
              column(WORDS.instrument, (line) => line.listing.code),
              column(TEXT.settlement, (line) => money(line.settlement)),
            ],
            { title: TEXT.prices },
          ),
        table(trades, columns, { title: WORDS.trades, empty: NO_TRADES, only: 'pages' }),
        paragraph(TEXT.layout, 'small'),
        signatures({ label: WORDS.chair }),
      ],
    }
  },

  mail: (state, params) => ({
    to: [state.profile.clearingEmail],
    subject: together([TEXT.title, marketsOf(state, params).join(', '), { date: params.date }]),
    body: sentence(TEXT.attached, { date: { date: params.date } }),
    attach: ['csv', 'xlsx'],
  }),
}
