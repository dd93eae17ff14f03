import type { State } from '#main/engine/state/state.ts'
import type { EventOf, VenueEvent } from '#shared/events/index.ts'
import type { Recipient } from '#shared/records/notices.ts'
import type { Auction } from '#shared/records/trading.ts'
import { AUCTION_REASONS } from '#shared/story/auction.ts'
import { byMinute, untoldOf } from '#shared/records/deliveries.ts'
import { tellNotice, tellRoll } from '#shared/story/notices.ts'
import { addresseeOf } from '#shared/story/phrases.ts'
import { TYPED_AT } from '#shared/story/stamps.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { dateOf, isInEarlierMinute, type Instant, type IsoDate } from '#shared/time.ts'
import { column, table } from '../blocks.ts'
import type { Cell, Table, Text } from '../document.ts'
import { cited, money, together, undelivered } from '../parts.ts'
import { WORDS } from '../words.ts'
import { ifRecordedByDayEnd, type ProtocolDay } from './protocol-day.ts'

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
}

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

export function tellDelivery(
  date: IsoDate,
  { deliveredAt, at, via, typedBy }: NonNullable<Recipient['delivery']>,
): Text {
  const typed =
    isInEarlierMinute(deliveredAt, at) &&
    sentence(TYPED_AT, { at: dateOf(at) === date ? { time: at } : { dateTime: at } })
  return together([together([momentOn(date, deliveredAt), typed], ' '), { term: `channel.${via}` }, typedBy])
}

export function noticeTable(day: ProtocolDay): Table {
  const { state, date } = day
  const withdrawals = day.events.filter((event) => event.type === 'notice.withdrawn')
  const rows = state.records.notices
    .onDates(date)
    .flatMap((notice) => notice.recipients.map((recipient) => ({ notice, ...recipient })))
  return table(
    rows,
    [
      column(WORDS.number, ({ notice }) => ({ serial: notice.number })),
      column(WORDS.time, ({ notice }) => momentOn(date, notice.draftedAt)),
      column(TEXT.about, ({ notice }) => tellNotice({ ...notice, ends: [] }).subject),
      column(WORDS.addressee, addresseeOf),
      column(TEXT.delivery, ({ notice, to, member, delivery, roll, told = [] }) => {
        if (!roll && delivery && ifRecordedByDayEnd(day, delivery)) return tellDelivery(date, delivery)
        const isWithdrawn = withdrawals.some(
          (each) => each.notice === notice.number && each.to === to && each.member === member,
        )
        const rest = undelivered(isWithdrawn ? 'withdrawn' : 'owed')
        const byDayEnd = told.filter((group) => ifRecordedByDayEnd(day, group.delivery))
        const untold = untoldOf({ roll, told: byDayEnd })
        if (byDayEnd.length === 0) return rest
        const lines = byMinute(byDayEnd).map((group) =>
          together([tellRoll(group.roll), tellDelivery(date, group.delivery)], ': '),
        )
        return together([...lines, untold.length > 0 && together([tellRoll(untold), rest], ': ')], '\n')
      }),
    ],
    { title: TEXT.notices },
  )
}
