import { finalPayments } from '#main/engine/clearing/final-payments.ts'
import { owesHandOver, tradedMarkets } from '#main/engine/clearing/hand-over.ts'
import { resultLines } from '#main/engine/clearing/result-lines.ts'
import { instrumentOf, memberOf, tradesOn } from '#main/engine/state/lookup.ts'
import type { State } from '#main/engine/state/state.ts'
import { printGrosze } from '#shared/money.ts'
import { Problem } from '#shared/problem.ts'
import { accountOn, type Trade } from '#shared/records/trading.ts'
import type { Day } from '#shared/records/venue.ts'
import { SIDE_ACCOUNTS } from '#shared/text/accounts.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import type { IsoDate } from '#shared/time.ts'
import { MARKETS, SIDES, type Market } from '#shared/vocabulary.ts'
import { column, facts, paragraph, signatures, summed, table, withoutAbsent, type Column } from '../blocks.ts'
import type { Cell, Ruling, Table, Text } from '../document.ts'
import { officeMailbox } from '../mailboxes.ts'
import type { Paper, Params } from '../paper.ts'
import { memberName, money, stamped, together } from '../parts.ts'
import { WORDS } from '../words.ts'
import { AT_DAY_END, isByClock } from './day-end.ts'
import { finalPaymentBlocks } from './final-payments.ts'
import { isCancelled, NO_TRADES, tradeColumns } from './trade-parts.ts'

const TEXT = {
  title: m('Hand-over file', 'Plik dla Izby Rozliczeniowej'),
  handedOver: m('{market} handed over', 'Przekazanie {market}'),
  nothingDue: m('none is due: there was no trading', 'niepotrzebne: nie było obrotu'),
  draft: m(
    'Draft: these trades have not all been handed over yet.',
    'Wersja robocza: nie wszystkie te transakcje zostały już przekazane.',
  ),
  buyerCode: m('Buyer’s registry code', 'Kod RŚP kupującego'),
  sellerCode: m('Seller’s registry code', 'Kod RŚP sprzedającego'),
  movements: m('Net movements', 'Salda członków'),
  byAccount: m('Net movements by account', 'Salda według kont'),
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

/** A month may be settled on a day without a session. */
function marketsDueOn(state: State, date: IsoDate): Market[] {
  const day = state.records.days.find(date)
  const traded = day ? tradedMarkets(day) : []
  return MARKETS.filter(
    (market) => traded.includes(market) || (market === 'RIF' && finalPayments(state, date, date).length > 0),
  )
}

function marketsOf(state: State, { date, part }: Params): Market[] {
  if (part === undefined) return marketsDueOn(state, date)
  const named = MARKETS.filter((market) => market === part.toUpperCase())
  if (named.length === 0) throw new Problem(TEXT.noMarket, { part })
  return named
}

function handOverCell(day: Day | undefined, market: Market): Cell {
  if (!day || !tradedMarkets(day).includes(market)) return TEXT.nothingDue
  const stamp = day.handedOver[market]
  return isByClock(day, stamp) ? AT_DAY_END : stamped(stamp)
}

interface Net {
  member: string
  account: string | null
  instrument: string
  quantity: number
  grosze: bigint
}

function movements(state: State, trades: Trade[], per: 'member' | 'account'): Table {
  const nets = new Map<string, Net>()
  for (const trade of trades) {
    const { instrument, quantity, value, kind } = trade
    for (const side of SIDES) {
      const [member, sign] = side === 'buy' ? [trade.buyer, 1] : [trade.seller, -1]
      const account = per === 'account' ? accountOn(trade, side) : null
      const key = JSON.stringify([member, account, instrument])
      const net = nets.get(key) ?? { member, account, instrument, quantity: 0, grosze: 0n }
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
      per === 'account' && column(WORDS.account, ({ account }) => account),
      column(WORDS.instrument, ({ instrument }) => instrument),
      column(TEXT.net, ({ quantity }) => quantity),
      summed(TEXT.due, ({ instrument, grosze }) =>
        instrumentOf(state, instrument).rules.product === 'certificates' ? { money: printGrosze(grosze) } : null,
      ),
    ],
    { title: per === 'account' ? TEXT.byAccount : TEXT.movements },
  )
}

export const handOverFile: Paper = {
  name: 'hand-over',
  title: TEXT.title,
  about: m(
    'A day’s trades for the clearing house, with accounts, net movements, settlement prices and final settlements.',
    'Transakcje dnia dla Izby Rozliczeniowej, z kontami, saldami, kursami rozliczeniowymi i rozliczeniami ostatecznymi.',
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
  daily: { formats: ['xlsx', 'csv'], copies: (state, date) => marketsDueOn(state, date).map((part) => ({ part })) },

  build({ state }, params) {
    const { date } = params
    const markets = marketsOf(state, params)
    const day = state.records.days.find(date)
    const isDraft = day !== undefined && markets.some((market) => owesHandOver(state, market, day))
    const trades = tradesOn(state, date).filter(
      (trade) => !isCancelled(trade) && markets.includes(instrumentOf(state, trade.instrument).rules.market),
    )
    const prices = markets.includes('RIF')
      ? resultLines(state, 'session', date).filter((line) => line.settlement !== null)
      : []
    const payments = markets.includes('RIF') ? finalPayments(state, date, date) : []

    const { when, figures } = tradeColumns<Trade>(state, (trade) => trade)
    const parties: Column<Trade>[] = [
      column(WORDS.buyer, (trade) => trade.buyer),
      column(SIDE_ACCOUNTS.buy, (trade) => trade.buyAccount ?? ''),
      column(WORDS.seller, (trade) => trade.seller),
      column(SIDE_ACCOUNTS.sell, (trade) => trade.sellAccount ?? ''),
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
      rulings: withoutAbsent<Ruling>([prices.length > 0 && 'CLR-3', payments.length > 0 && 'CLR-4']),
      blocks: [
        isDraft && paragraph(TEXT.draft, 'strong'),
        facts(
          ...markets.map((market): [Text, Cell] => [sentence(TEXT.handedOver, { market }), handOverCell(day, market)]),
        ),
        table(trades, [...columns, ...forSheets], { title: WORDS.trades, only: 'sheets' }),
        trades.length > 0 && movements(state, trades, 'member'),
        prices.length > 0 &&
          table(
            prices,
            [
              column(WORDS.instrument, (line) => line.listing.code),
              column(TEXT.settlement, (line) => money(line.settlement)),
            ],
            { title: TEXT.prices },
          ),
        trades.some((trade) => trade.buyAccount ?? trade.sellAccount) && movements(state, trades, 'account'),
        ...finalPaymentBlocks(payments, [
          column(WORDS.code, ({ member }) => member),
          column(WORDS.member, ({ member }) => memberName(state, member)),
        ]),
        table(trades, columns, { title: WORDS.trades, empty: NO_TRADES, only: 'pages' }),
        paragraph(TEXT.layout, 'small'),
        signatures({ label: WORDS.chair }),
      ],
    }
  },

  mail: (state, params) => ({
    to: [officeMailbox(state, 'clearing')],
    subject: together([TEXT.title, marketsOf(state, params).join(', '), { date: params.date }]),
    body: sentence(TEXT.attached, { date: { date: params.date } }),
    attach: ['csv', 'xlsx'],
  }),
}
