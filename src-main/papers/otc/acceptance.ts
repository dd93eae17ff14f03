import { inQueueOrder } from '#main/engine/otc/acceptance.ts'
import { outagesTouching } from '#main/engine/otc/outages.ts'
import { findTrade } from '#main/engine/state/lookup.ts'
import type { State } from '#main/engine/state/state.ts'
import type { Journal } from '#main/store/journal.ts'
import type { EventOf } from '#shared/events/index.ts'
import { Problem } from '#shared/problem.ts'
import {
  accountsOf,
  whyRemoved,
  type Deal,
  type FaxFields,
  type Outage,
  type OutageTimes,
  type Waiver,
  type WithdrawalLetter,
} from '#shared/records/otc.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import type { Instant, IsoDate } from '#shared/time.ts'
import { column, facts, signatures, summed, table, type Column } from '../blocks.ts'
import type { Text } from '../document.ts'
import type { Paper } from '../paper.ts'
import { memberName, money, stamped, together } from '../parts.ts'
import { AT_DAY_END } from '../reports/day-end.ts'
import { WORDS } from '../words.ts'
import { tellForm } from './fax-form.ts'
import { amendmentsOf, amendmentsTable, OTC_WORDS, rightsOf, type Amendment } from './parts.ts'

const TEXT = {
  title: m('Acceptance report', 'Raport z akceptacji'),
  subtitle: m('OTC deals of {date}', 'Transakcje pozasesyjne z {date}'),
  ran: m('Acceptance', 'Akceptacja'),
  accepted: m('Accepted deals', 'Transakcje zaakceptowane'),
  removed: m('Removed and withdrawn deals', 'Transakcje usunięte i wycofane'),
  noneAccepted: m('No deal was accepted.', 'Nie zaakceptowano żadnej transakcji.'),
  trade: m('Trade no.', 'Nr transakcji'),
  byFax: m('fax', 'faks'),
  orders: m('Resting orders removed for lack of cover', 'Zlecenia usunięte z braku pokrycia'),
  order: m('Order', 'Zlecenie'),
  waivers: m('Waivers used', 'Wykorzystane zgody Zarządu'),
  outages: m('Outages', 'Awarie'),
  outage: m('outage {number}', 'awaria nr {number}'),
  declared: m('Recorded', 'Zapisano'),
  joined: m('joined to {id}', 'dołączona do {id}'),
  joining: m('two halves of one deal were joined', 'połączono dwie połowy jednej transakcji'),
  recordedAs: m('recorded as {from}', 'zapisane jako {from}'),
  letter: m('request to withdraw', 'wniosek o wycofanie'),
  times: m('From – to', 'Od – do'),
  inTray: m('Pages left in the tray, by number', 'Numery stron, które zostały w tacce'),
  notYet: m('No acceptance has run for {date}.', 'Za {date} nie przeprowadzono akceptacji.'),
}

/** The orders that gave way to the deals are only in the journal: their events come just before the acceptance's own. */
function runOf(
  journal: Journal,
  date: IsoDate,
  at: Instant,
): { atDayEnd: boolean; inTray?: number[]; orders: EventOf<'order.ended'>[] } {
  for (const { events } of journal.spanning(at, at + 1)) {
    const end = events.findIndex((event) => event.type === 'acceptance.ran' && event.date === date)
    const ran = events[end]
    if (ran?.type !== 'acceptance.ran') continue
    const before = events.slice(0, end)
    const afterDeals = before.slice(before.findLastIndex(({ type }) => type.startsWith('deal.')) + 1)
    const ended = afterDeals.filter((event) => event.type === 'order.ended')
    return { atDayEnd: ran.atDayEnd, inTray: ran.inTray, orders: ran.accepted > 0 ? ended : [] }
  }
  return { atDayEnd: false, orders: [] }
}

const tellTimes = ({ since, until }: OutageTimes): Text =>
  together([{ dateTime: since }, until === null ? '…' : { dateTime: until }], ' – ')

function amendmentsOn(state: State, deals: Deal[], outages: Outage[]): Amendment[] {
  return [
    ...outages.flatMap((outage) =>
      amendmentsOf<OutageTimes>(outage, tellTimes, sentence(TEXT.outage, { number: String(outage.number) })),
    ),
    ...deals.flatMap(({ id, forms }) =>
      forms.flatMap((form) => {
        const what = together([id, { term: `form.${form.form}` }])
        const { joined } = form
        return [
          ...amendmentsOf<FaxFields>(form, (before) => tellForm(state, before), what),
          ...(joined
            ? [
                {
                  what,
                  stamp: { ...joined, reason: TEXT.joining },
                  before: sentence(TEXT.recordedAs, { from: joined.from }),
                },
              ]
            : []),
        ]
      }),
    ),
    ...deals.flatMap(({ id, letters }) =>
      letters.flatMap((letter) =>
        amendmentsOf<WithdrawalLetter>(
          { ...letter, corrections: [] },
          ({ member, recorded }) => together([memberName(state, member), recorded.ref]),
          together([id, TEXT.letter]),
        ),
      ),
    ),
  ].toSorted((a, b) => a.stamp.at - b.stamp.at)
}

function outcomeOf(deal: Deal): Text {
  if (deal.joinedTo !== null) return sentence(TEXT.joined, { id: deal.joinedTo })
  return { term: whyRemoved(deal) ?? `deal.${deal.status}` }
}

export const acceptanceReport: Paper = {
  name: 'otc-acceptance',
  title: TEXT.title,
  about: m(
    'An OTC day’s deals: which were accepted, which removed and why, with outages and corrections.',
    'Transakcje pozasesyjne dnia: zaakceptowane i usunięte wraz z przyczyną, awarie i poprawki.',
  ),
  group: 'otc',
  formats: ['pdf', 'xlsx'],
  period: 'date',
  daily: { formats: ['pdf'], copies: (state, date) => (state.records.days.find(date)?.accepted ? [{}] : []) },

  build({ state, journal }, { date }) {
    const stamp = state.records.days.find(date)?.accepted
    if (!stamp) throw new Problem(TEXT.notYet, { date: { date } })
    const { atDayEnd, inTray, orders } = runOf(journal, date, stamp.at)
    const deals = inQueueOrder(state, state.records.deals.onDates(date))
    const accepted = deals.filter(({ status }) => status === 'accepted')
    const fallen = deals.filter(({ status }) => status !== 'accepted')
    const outages = outagesTouching(state, date)
    const ids = new Set(accepted.map(({ id }) => id))
    const waivers = state.records.waivers
      .onDates('1970-01-01', state.today)
      .filter(({ usedBy }) => usedBy !== null && ids.has(usedBy))
    const hasAccounts = accepted.some((deal) => Object.values(accountsOf(deal)).some(Boolean))
    const accounts = hasAccounts ? (['sellAccount', 'buyAccount'] as const) : []
    const terms: Column<Deal>[] = [
      column(OTC_WORDS.deal, ({ id }) => id),
      column(WORDS.kind, ({ kind, forms, keyedIn }) =>
        together([{ term: `trade.${kind}` }, (forms.length > 0 || !keyedIn) && TEXT.byFax]),
      ),
      column(WORDS.instrument, ({ instrument }) => instrument),
      column(WORDS.seller, ({ seller }) => memberName(state, seller)),
      column(WORDS.buyer, ({ buyer }) => memberName(state, buyer)),
      column(WORDS.rights, ({ quantity }) => quantity),
      column(m('MWh or toe', 'MWh albo toe'), ({ quantity }) => ({ volume: quantity })),
      column(WORDS.price, ({ price }) => money(price)),
    ]
    return {
      subtitle: sentence(TEXT.subtitle, { date: { date } }),
      landscape: true,
      blocks: [
        facts(
          [TEXT.ran, atDayEnd ? AT_DAY_END : stamped(stamp)],
          [TEXT.accepted, accepted.length],
          [TEXT.removed, fallen.length],
          inTray && [TEXT.inTray, inTray.join(', ')],
        ),
        table(
          accepted,
          [
            ...terms,
            summed(WORDS.value, ({ trade }) => money(trade === null ? null : findTrade(state, trade)?.value)),
            column(TEXT.trade, ({ trade }) => (trade === null ? null : { serial: trade })),
            ...accounts.map((side) => column<Deal>(OTC_WORDS[side], (deal) => accountsOf(deal)[side])),
          ],
          { title: TEXT.accepted, empty: TEXT.noneAccepted },
        ),
        fallen.length > 0 && table(fallen, [...terms, column(WORDS.reason, outcomeOf)], { title: TEXT.removed }),
        orders.length > 0 &&
          table(
            orders,
            [
              column(TEXT.order, ({ id }) => id),
              column(WORDS.member, ({ member }) => memberName(state, member)),
              column(WORDS.instrument, ({ instrument }) => instrument),
              column(WORDS.side, ({ side }) => ({ term: `side.${side}` })),
              column(WORDS.rights, (order) => rightsOf(state, order)),
              column(WORDS.limit, ({ price }) => money(price)),
            ],
            { title: TEXT.orders },
          ),
        waivers.length > 0 &&
          table<Waiver>(
            waivers,
            [
              column(OTC_WORDS.deal, ({ usedBy }) => usedBy),
              column(OTC_WORDS.when, ({ granted }) => stamped(granted)),
              column(WORDS.reason, ({ granted }) => granted.reason),
            ],
            { title: TEXT.waivers },
          ),
        outages.length > 0 &&
          table<Outage>(
            outages,
            [
              column(WORDS.number, ({ number }) => ({ serial: number })),
              column(TEXT.times, tellTimes),
              column(WORDS.reason, ({ declared, voided }) =>
                together([declared.reason, voided && OTC_WORDS.voided], ' – '),
              ),
              column(TEXT.declared, ({ declared }) => stamped(declared)),
            ],
            { title: TEXT.outages, struck: ({ voided }) => voided !== null },
          ),
        amendmentsTable(amendmentsOn(state, deals, outages)),
        signatures({ label: WORDS.chair }),
      ],
    }
  },
}
