import type { State } from '#main/engine/state/state.ts'
import type { EventOf, VenueEvent } from '#shared/events/index.ts'
import type { Duty } from '#shared/records/duties.ts'
import type { Auction } from '#shared/records/trading.ts'
import { AUCTION_REASONS } from '#shared/story/auction.ts'
import { tellDuty, tellNotice } from '#shared/story/index.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { addDays, dateOf, endOfDay, startOfDay, type Instant, type IsoDate } from '#shared/time.ts'
import { column, table } from '../blocks.ts'
import type { Cell, Table, Text } from '../document.ts'
import { cited, money, recipientName, together, undelivered } from '../parts.ts'
import { WORDS } from '../words.ts'

const TEXT = {
  phases: m('Phases', 'Fazy notowań'),
  phase: m('Phase', 'Faza'),
  instruments: m('Instruments', 'Instrumenty'),
  auctions: m('Fixings and balancing', 'Kursy jednolite i równoważenie'),
  why: m('What set the price', 'Co rozstrzygnęło o kursie'),
  noPrice: m('No price: no orders crossed.', 'Kursu nie określono: zlecenia się nie krzyżowały.'),
  draw: m(
    'Draw no. {n}, between {low} and {high}; SHA-256: {hash}',
    'Losowanie nr {n} między {low} a {high}; SHA-256: {hash}',
  ),
  notices: m('Notices', 'Powiadomienia'),
  about: m('About', 'Sprawa'),
  delivery: m('Delivery', 'Doręczenie'),
  late: m('Duties done late or not done', 'Obowiązki wykonane po terminie lub niewykonane'),
  noneLate: m('None was late.', 'Żadnego terminu nie przekroczono.'),
  duty: m('Duty', 'Obowiązek'),
  due: m('Due', 'Termin'),
  done: m('Done', 'Wykonano'),
  notDone: m('not done', 'nie wykonano'),
}

/** How far back a duty that is still owed may have been opened. */
const DUTY_DAYS = 366

/** A moment of the protocol's own day needs no date. */
export const momentOn = (date: IsoDate, at: Instant | null): Cell =>
  at === null ? null : dateOf(at) === date ? { clock: at } : { dateTime: at }

export function phaseTable(date: IsoDate, events: VenueEvent[]): Table {
  const changes = events.filter((event) => event.type === 'phase.changed')
  const atOnce = Map.groupBy(changes, ({ at, phase }) => `${at} ${phase}`)
  const rows = [...atOnce.values()].flatMap((same) =>
    same[0] ? { ...same[0], codes: same.map((each) => each.instrument) } : [],
  )
  return table(
    rows,
    [
      column(WORDS.time, ({ at }) => momentOn(date, at)),
      column(TEXT.phase, ({ phase }) => ({ term: `phase.${phase}` })),
      column(TEXT.instruments, ({ codes }) => codes.join(', ')),
    ],
    { title: TEXT.phases },
  )
}

function whyThisPrice(state: State, instrument: string, auction: Auction | null): Text {
  if (!auction) return TEXT.noPrice
  const { rule, text } = AUCTION_REASONS[auction.rule]
  const [low, high = low] = auction.prices
  const basis = together(['(', cited(rule, state.instruments.get(instrument)?.rules.id ?? null), ')'], '')
  const draw =
    auction.draw &&
    sentence(TEXT.draw, {
      n: String(auction.draw.n),
      hash: auction.draw.hash,
      low: { money: low },
      high: { money: high },
    })
  return together([text, basis, draw], ' ')
}

export function auctionTable(state: State, date: IsoDate, held: EventOf<'auction.held'>[]): Table {
  return table(
    held,
    [
      column(WORDS.time, ({ at }) => momentOn(date, at)),
      column(WORDS.instrument, ({ instrument }) => instrument),
      column(WORDS.kind, ({ kind }) => ({ term: `trade.${kind}` })),
      column(WORDS.price, ({ auction }) => money(auction?.price)),
      column(WORDS.quantity, ({ auction }) => auction?.volume ?? null),
      column(TEXT.why, ({ instrument, auction }) => whyThisPrice(state, instrument, auction)),
    ],
    { title: TEXT.auctions },
  )
}

export function noticeTable(state: State, date: IsoDate): Table {
  const rows = state.records.notices
    .onDates(date)
    .flatMap((notice) => notice.recipients.map((recipient) => ({ notice, ...recipient })))
  return table(
    rows,
    [
      column(WORDS.number, ({ notice }) => ({ serial: notice.number })),
      column(WORDS.time, ({ notice }) => momentOn(date, notice.draftedAt)),
      column(TEXT.about, ({ notice }) => tellNotice(notice).subject),
      column(WORDS.addressee, (recipient) => recipientName(state, recipient)),
      column(TEXT.delivery, ({ status, delivery }) =>
        delivery
          ? together([momentOn(date, delivery.deliveredAt), { term: `channel.${delivery.via}` }, delivery.typedBy])
          : undelivered(status),
      ),
    ],
    { title: TEXT.notices },
  )
}

/** The duties that were overdue at some time of the day. */
export function lateDutyTable(state: State, date: IsoDate): Table {
  const dayEnd = Math.min(state.now, endOfDay(date))
  const isLate = ({ status, dueAt, closedAt }: Duty): boolean => {
    const until = closedAt ?? state.now
    if (status === 'dropped' || until <= startOfDay(date)) return false
    return (dueAt !== null && dueAt < Math.min(until, dayEnd)) || (status === 'missed' && until <= dayEnd)
  }
  return table(
    state.records.duties.onDates(addDays(date, -DUTY_DAYS), date).filter(isLate),
    [
      column(TEXT.duty, (duty) => together([tellDuty(duty).title, duty.date !== date && { date: duty.date }])),
      column(WORDS.basis, ({ rule, rulebook, values }) => cited(rule, rulebook, values.basis)),
      column(TEXT.due, ({ dueAt }) => momentOn(date, dueAt)),
      column(TEXT.done, ({ status, closedAt, closedBy }) =>
        status === 'done' ? together([momentOn(date, closedAt), closedBy]) : TEXT.notDone,
      ),
    ],
    { title: TEXT.late, empty: TEXT.noneLate },
  )
}
