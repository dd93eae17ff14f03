import { availableMoney, freeRights, printMoney } from '#main/engine/clearing/cover.ts'
import { finalPayments, passingPrice } from '#main/engine/clearing/final-payments.ts'
import { boardOf } from '#main/engine/state/board.ts'
import { instrumentOf, memberOf, tradesOn } from '#main/engine/state/lookup.ts'
import type { MemberState, State } from '#main/engine/state/state.ts'
import { printGrosze } from '#shared/money.ts'
import { accountOn, type Trade } from '#shared/records/trading.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import type { Side } from '#shared/vocabulary.ts'
import { column, facts, heading, paragraph, summed, table } from '../blocks.ts'
import type { Cell, Content, Table, Text } from '../document.ts'
import { memberMailbox } from '../mailboxes.ts'
import type { Paper } from '../paper.ts'
import { memberName, memberPicker, money, periodOf, together } from '../parts.ts'
import type { Source } from '../source.ts'
import { WORDS } from '../words.ts'
import { finalPaymentBlocks } from './final-payments.ts'
import { CANCELLED_NOTE, isCancelled, NO_TRADES, quantityOf, tradeColumns, tradesOf, valueOf } from './trade-parts.ts'

const TEXT = {
  title: m('Member’s statement', 'Zestawienie dla członka giełdy'),
  registry: m('Registry code', 'Kod RŚP'),
  order: m('Order or deal', 'Zlecenie lub transakcja'),
  totals: m('Totals by instrument', 'Sumy według instrumentów'),
  byAccount: m('Totals by account', 'Sumy według kont'),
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
  at: m('As at', 'Stan na'),
  cash: m('Money', 'Środki'),
  rights: m('Rights', 'Prawa majątkowe'),
  limit: m('Transaction limit (PLN)', 'Limit transakcyjny (PLN)'),
  available: m('Available (PLN)', 'Dostępne środki (PLN)'),
  held: m('Rights held', 'Posiadane prawa'),
  blocked: m('Blocked', 'Zablokowane'),
  free: m('Free to sell', 'Wolne do sprzedaży'),
  positions: m('Positions in futures', 'Pozycje w kontraktach'),
  passed: m('Passed to the clearing house at (PLN)', 'Przekazana Izbie po kursie (PLN)'),
  position: m('Position (contracts)', 'Pozycja (kontrakty)'),
  attached: m('Your statement for {period} is attached.', 'W załączeniu przesyłamy zestawienie za {period}.'),
}

/** A member that trades with itself has both sides. */
interface OwnSide {
  trade: Trade
  side: Side
}

const sidesOf = (trade: Trade, member: string): OwnSide[] => [
  ...(trade.buyer === member ? [{ trade, side: 'buy' as const }] : []),
  ...(trade.seller === member ? [{ trade, side: 'sell' as const }] : []),
]

function totals(state: State, sides: OwnSide[], per: 'instrument' | 'account'): Table {
  const standing = sides.filter(({ trade }) => !isCancelled(trade))
  const byAccount = Map.groupBy(standing, ({ trade, side }) => (per === 'account' ? accountOn(trade, side) : null))
  const rows = [...byAccount]
    .toSorted(([a], [b]) => (a ?? '').localeCompare(b ?? '', 'pl'))
    .flatMap(([account, ofAccount]) => {
      const byCode = Map.groupBy(ofAccount, ({ trade }) => trade.instrument)
      return boardOf(state).flatMap(({ code }) => {
        const own = byCode.get(code) ?? []
        const on = (wanted: Side): Trade[] => own.filter(({ side }) => side === wanted).map(({ trade }) => trade)
        return own.length > 0 ? { account, code, bought: on('buy'), sold: on('sell') } : []
      })
    })
  const paid = (trades: Trade[]): bigint => valueOf(trades.filter((trade) => trade.kind !== 'tpnr'))
  return table(
    rows,
    [
      per === 'account' && column(WORDS.account, ({ account }) => account),
      column(WORDS.instrument, ({ code }) => code),
      column(TEXT.bought, ({ bought }) => quantityOf(bought)),
      summed(TEXT.boughtFor, ({ bought }) => ({ money: printGrosze(valueOf(bought)) })),
      column(TEXT.sold, ({ sold }) => quantityOf(sold)),
      summed(TEXT.soldFor, ({ sold }) => ({ money: printGrosze(valueOf(sold)) })),
      column(TEXT.net, ({ bought, sold }) => quantityOf(bought) - quantityOf(sold)),
      summed(TEXT.due, ({ code, bought, sold }) =>
        instrumentOf(state, code).rules.product === 'certificates'
          ? { money: printGrosze(paid(sold) - paid(bought)) }
          : null,
      ),
    ],
    { title: per === 'account' ? TEXT.byAccount : TEXT.totals },
  )
}

function balances({ state, now = state.now }: Source, member: MemberState): Content['blocks'] {
  const codes = boardOf(state).map(({ code }) => code)
  const asOnBoard = ([a]: [string, unknown], [b]: [string, unknown]): number => codes.indexOf(a) - codes.indexOf(b)
  const holdings = [...member.holdings].toSorted(asOnBoard).filter(([, { held, traded }]) => held !== 0 || traded !== 0)
  const positions = [...member.positions].toSorted(asOnBoard).filter(([, { contracts }]) => contracts !== 0)
  const onRpm = member.details.markets.includes('RPM')
  const codeColumn = column<[string, unknown]>(WORDS.instrument, ([code]) => code)
  const cash: [Text, Cell][] = [
    [TEXT.limit, { money: printMoney(member.limit) }],
    [TEXT.available, { money: printMoney(availableMoney(member)) }],
  ]
  return [
    (onRpm || positions.length > 0) && heading(sentence(TEXT.standing, { at: { dateTime: now } })),
    onRpm && facts(...cash),
    onRpm &&
      table(
        [cash],
        [column(TEXT.at, () => ({ dateTime: now })), ...cash.map(([label, value]) => column(label, () => value))],
        { title: TEXT.cash, only: 'sheets' },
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
        { title: TEXT.rights },
      ),
    positions.length > 0 &&
      table(
        positions,
        [
          codeColumn,
          column(TEXT.position, ([, { contracts }]) => contracts),
          column(TEXT.passed, ([code]) => money(passingPrice(state, instrumentOf(state, code)))),
        ],
        { title: TEXT.positions },
      ),
  ]
}

/** PUB-2: nothing in it names the other side of a trade. */
export const memberStatement: Paper = {
  name: 'member-statement',
  title: TEXT.title,
  about: m(
    'One member’s own trades, totals and final settlements, with nothing about the other side.',
    'Własne transakcje, sumy i rozliczenia ostateczne jednego członka, bez żadnych danych drugiej strony.',
  ),
  group: 'results',
  formats: ['pdf', 'xlsx', 'csv', 'eml'],
  period: 'range',
  picks: { member: memberPicker() },
  daily: {
    formats: ['pdf', 'xlsx'],
    copies(state, date) {
      const traded = tradesOn(state, date).flatMap(({ buyer, seller }) => [buyer, seller])
      const settled = finalPayments(state, date, date).map(({ member }) => member)
      return [...new Set([...traded, ...settled])].map((member) => ({ member }))
    },
  },

  async build(source, params) {
    const { member: id = '' } = params
    const sides = (await tradesOf(source, params)).flatMap((trade) => sidesOf(trade, id))
    const { state } = source
    const member = memberOf(state, id)
    const payments = finalPayments(state, params.date, params.to).filter((payment) => payment.member === id)
    const accounts = new Set(sides.map(({ trade, side }) => accountOn(trade, side)))
    const { when, figures, status } = tradeColumns<OwnSide>(state, ({ trade }) => trade)
    const own = [
      column<OwnSide>(WORDS.tradeSide, ({ side }) => ({ term: `side.${side}` })),
      column<OwnSide>(TEXT.order, ({ trade, side }) =>
        'deal' in trade ? trade.deal : side === 'buy' ? trade.buyOrder : trade.sellOrder,
      ),
      column<OwnSide>(WORDS.account, ({ trade, side }) => accountOn(trade, side) ?? ''),
    ]
    return {
      subtitle: together([memberName(state, id), periodOf(params)], ' · '),
      landscape: true,
      rulings: payments.length > 0 ? ['CLR-4'] : [],
      blocks: [
        facts([WORDS.code, id], member.details.rspCode !== '' && [TEXT.registry, member.details.rspCode]),
        // Purchases and sales add up to nothing of use; the next table has each.
        table(sides, [...when, ...own, ...figures.map((each) => ({ ...each, sum: false })), ...status], {
          title: WORDS.trades,
          empty: NO_TRADES,
          struck: ({ trade }) => isCancelled(trade),
        }),
        sides.some(({ trade }) => isCancelled(trade)) && paragraph(CANCELLED_NOTE, 'small'),
        ...(sides.length > 0
          ? [
              totals(state, sides, 'instrument'),
              accounts.size > 1 && totals(state, sides, 'account'),
              paragraph(TEXT.dueNote, 'small'),
            ]
          : []),
        ...finalPaymentBlocks(payments, [column(WORDS.date, ({ date }) => ({ date }))]),
        // The venue knows only today's balances, which would mislead on a statement of an earlier period.
        ...(params.to >= state.today ? balances(source, member) : []),
      ],
    }
  },

  mail(state, params) {
    const { member = '' } = params
    const period = together([periodOf(params)])
    return {
      to: [memberMailbox(state, member)],
      subject: together([TEXT.title, memberName(state, member), period]),
      body: sentence(TEXT.attached, { period }),
      attach: ['pdf', 'xlsx'],
    }
  },
}
