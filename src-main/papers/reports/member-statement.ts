import { availableMoney, freeRights, printMoney } from '#main/engine/clearing/cover.ts'
import { boardOf } from '#main/engine/state/board.ts'
import { instrumentOf, memberOf, tradesOn } from '#main/engine/state/lookup.ts'
import type { MemberState, State } from '#main/engine/state/state.ts'
import { printGrosze } from '#shared/money.ts'
import type { Trade } from '#shared/records/trading.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import type { Side } from '#shared/vocabulary.ts'
import { column, facts, heading, paragraph, summed, table } from '../blocks.ts'
import type { Content, Table } from '../document.ts'
import type { Paper } from '../paper.ts'
import { memberName, memberPicker, periodOf, together } from '../parts.ts'
import { WORDS } from '../words.ts'
import { accountsOf } from './accounts.ts'
import { CANCELLED_NOTE, isCancelled, NO_TRADES, quantityOf, tradeColumns, tradesOf, valueOf } from './trade-parts.ts'

const TEXT = {
  title: m('Member’s statement', 'Zestawienie dla członka giełdy'),
  registry: m('Registry code', 'Kod RŚP'),
  order: m('Order or deal', 'Zlecenie lub transakcja'),
  totals: m('Totals by instrument', 'Sumy według instrumentów'),
  bought: m('Bought', 'Kupiono'),
  boughtFor: m('Bought for (PLN)', 'Wartość kupna (PLN)'),
  sold: m('Sold', 'Sprzedano'),
  soldFor: m('Sold for (PLN)', 'Wartość sprzedaży (PLN)'),
  net: m('Bought less sold', 'Saldo kupna i sprzedaży'),
  due: m('To receive (PLN)', 'Do otrzymania (PLN)'),
  dueNote: m(
    'Quantities are rights or contracts. “To receive” is sales less purchases in RPM sessions and by TPR, and a negative sum is to be paid. TPNR are paid between their parties, and futures as the clearing house marks them.',
    'Ilości to liczby praw lub kontraktów. „Do otrzymania” to sprzedaż pomniejszona o kupno na sesjach RPM i w TPR; kwota ujemna jest do zapłaty. TPNR strony rozliczają między sobą, a kontrakty terminowe rozlicza Izba według własnych zasad.',
  ),
  standing: m('Balances at {at}', 'Stan na {at}'),
  limit: m('Transaction limit (PLN)', 'Limit transakcyjny (PLN)'),
  available: m('Available (PLN)', 'Dostępne środki (PLN)'),
  held: m('Rights held', 'Posiadane prawa'),
  blocked: m('Blocked', 'Zablokowane'),
  free: m('Free to sell', 'Wolne do sprzedaży'),
  positions: m('Open positions in futures', 'Otwarte pozycje w kontraktach'),
  position: m('Position (contracts)', 'Pozycja (kontrakty)'),
  attached: m('Your statement for {period} is attached.', 'W załączeniu przesyłamy zestawienie za {period}.'),
}

/** A trade with oneself has two. */
interface OwnSide {
  trade: Trade
  side: Side
}

const sidesOf = (trade: Trade, member: string): OwnSide[] => [
  ...(trade.buyer === member ? [{ trade, side: 'buy' as const }] : []),
  ...(trade.seller === member ? [{ trade, side: 'sell' as const }] : []),
]

function totals(state: State, sides: OwnSide[]): Table {
  const standing = Map.groupBy(
    sides.filter(({ trade }) => !isCancelled(trade)),
    ({ trade }) => trade.instrument,
  )
  const traded = boardOf(state)
    .map(({ code }) => code)
    .filter((code) => standing.has(code))
  const rows = traded.map((code) => {
    const own = standing.get(code) ?? []
    const on = (wanted: Side): Trade[] => own.filter(({ side }) => side === wanted).map(({ trade }) => trade)
    return { code, bought: on('buy'), sold: on('sell') }
  })
  const paid = (trades: Trade[]): bigint => valueOf(trades.filter((trade) => trade.kind !== 'tpnr'))
  return table(
    rows,
    [
      column(WORDS.instrument, ({ code }) => code),
      column(TEXT.bought, ({ bought }) => quantityOf(bought)),
      summed(TEXT.boughtFor, ({ bought }) => ({ money: printGrosze(valueOf(bought)) })),
      column(TEXT.sold, ({ sold }) => quantityOf(sold)),
      summed(TEXT.soldFor, ({ sold }) => ({ money: printGrosze(valueOf(sold)) })),
      column(TEXT.net, ({ bought, sold }) => quantityOf(bought) - quantityOf(sold)),
      summed(TEXT.due, ({ code, bought, sold }) =>
        instrumentOf(state, code).listing.contract ? null : { money: printGrosze(paid(sold) - paid(bought)) },
      ),
    ],
    { title: TEXT.totals },
  )
}

function balances(state: State, member: MemberState): Content['blocks'] {
  const codes = boardOf(state).map(({ code }) => code)
  const asOnBoard = ([a]: [string, unknown], [b]: [string, unknown]): number => codes.indexOf(a) - codes.indexOf(b)
  const holdings = [...member.holdings].toSorted(asOnBoard).filter(([, { held, traded }]) => held !== 0 || traded !== 0)
  const positions = [...member.positions].toSorted(asOnBoard).filter(([, { contracts }]) => contracts !== 0)
  const onRpm = member.details.markets.includes('RPM')
  const codeColumn = column<[string, unknown]>(WORDS.instrument, ([code]) => code)
  return [
    (onRpm || positions.length > 0) && heading(sentence(TEXT.standing, { at: { dateTime: state.now } })),
    onRpm &&
      facts(
        [TEXT.limit, { money: printMoney(member.limit) }],
        [TEXT.available, { money: printMoney(availableMoney(member)) }],
      ),
    holdings.length > 0 &&
      table(
        holdings,
        [
          codeColumn,
          column(TEXT.held, ([, { held }]) => held),
          column(WORDS.volume, ([, { held }]) => ({ volume: held })),
          column(WORDS.unit, ([code]) => instrumentOf(state, code).listing.unit),
          column(TEXT.blocked, ([, { blocked }]) => blocked),
          column(TEXT.free, ([code]) => freeRights(member, code)),
        ],
        { only: 'pages' },
      ),
    positions.length > 0 &&
      table(positions, [codeColumn, column(TEXT.position, ([, { contracts }]) => contracts)], {
        title: TEXT.positions,
        only: 'pages',
      }),
  ]
}

/** PUB-2: nothing in it names the other side of a trade. */
export const memberStatement: Paper = {
  name: 'member-statement',
  title: TEXT.title,
  about: m(
    'One member’s own trades and totals, with nothing about the other side.',
    'Własne transakcje i sumy jednego członka, bez żadnych danych drugiej strony.',
  ),
  group: 'results',
  formats: ['pdf', 'xlsx', 'csv', 'eml'],
  period: 'range',
  picks: { member: memberPicker() },
  daily: {
    formats: ['pdf', 'xlsx'],
    copies: (state, date) =>
      [...new Set(tradesOn(state, date).flatMap(({ buyer, seller }) => [buyer, seller]))].map((member) => ({ member })),
  },

  async build(source, params) {
    const { member: id = '' } = params
    const sides = (await tradesOf(source, params)).flatMap((trade) => sidesOf(trade, id))
    const accountOf = await accountsOf(
      source,
      sides.map(({ trade }) => trade),
      id,
    )
    const { state } = source
    const member = memberOf(state, id)
    const { when, figures, status } = tradeColumns<OwnSide>(state, ({ trade }) => trade)
    const own = [
      column<OwnSide>(WORDS.side, ({ side }) => ({ term: `side.${side}` })),
      column<OwnSide>(TEXT.order, ({ trade, side }) =>
        'deal' in trade ? trade.deal : side === 'buy' ? trade.buyOrder : trade.sellOrder,
      ),
      column<OwnSide>(WORDS.account, ({ trade, side }) => accountOf(trade, side)),
    ]
    return {
      subtitle: together([memberName(state, id), periodOf(params)], ' · '),
      landscape: true,
      blocks: [
        facts([WORDS.code, id], member.details.rspCode !== '' && [TEXT.registry, member.details.rspCode]),
        // Purchases and sales add up to nothing of use; the next table has each.
        table(sides, [...when, ...own, ...figures.map((each) => ({ ...each, sum: false })), ...status], {
          title: WORDS.trades,
          empty: NO_TRADES,
          struck: ({ trade }) => isCancelled(trade),
        }),
        sides.some(({ trade }) => isCancelled(trade)) && paragraph(CANCELLED_NOTE, 'small'),
        ...(sides.length > 0 ? [totals(state, sides), paragraph(TEXT.dueNote, 'small')] : []),
        // The venue knows only today's balances, which would mislead on a statement of an earlier period.
        ...(params.to >= state.today ? balances(state, member) : []),
      ],
    }
  },

  mail(state, params) {
    const { member = '' } = params
    const period = together([periodOf(params)])
    return {
      to: [memberOf(state, member).details.email],
      subject: together([TEXT.title, memberName(state, member), period]),
      body: sentence(TEXT.attached, { period }),
      attach: ['pdf', 'xlsx'],
    }
  },
}
