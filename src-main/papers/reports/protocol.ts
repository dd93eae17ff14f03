import { tradedMarkets } from '#main/engine/clearing/hand-over.ts'
import { tradesOn } from '#main/engine/state/lookup.ts'
import type { State } from '#main/engine/state/state.ts'
import { sessionDayOf } from '#main/engine/supervision/session-day.ts'
import type { Head } from '#main/store/journal.ts'
import type { EventType, VenueEvent } from '#shared/events/index.ts'
import { isBookkeeping, tellEvent, unitsOf } from '#shared/story/index.ts'
import { tellSessionDay } from '#shared/story/session-day.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import type { IsoDate } from '#shared/time.ts'
import { MARKETS, PUBLICATIONS } from '#shared/vocabulary.ts'
import { column, facts, paragraph, signatures, table } from '../blocks.ts'
import type { Block, Cell, Text } from '../document.ts'
import type { Paper } from '../paper.ts'
import { stamped, together } from '../parts.ts'
import { lostTables } from '../restores.ts'
import { eventsOn } from '../source.ts'
import { WORDS } from '../words.ts'
import { sessionTable, suspensionTable } from './halt-tables.ts'
import { auctionTable, lateDutyTable, momentOn, noticeTable, phaseTable } from './protocol-tables.ts'
import { hadTrading } from './trade-parts.ts'
import { totalsByInstrument } from './trades.ts'

const TEXT = {
  unclosed: m(
    'The day is not closed yet: this protocol shows it as it stands.',
    'Dzień nie jest jeszcze zamknięty: protokół przedstawia stan bieżący.',
  ),
  noDay: m('The venue has no records of this day.', 'Giełda nie ma zapisów z tego dnia.'),
  opened: m('Day opened', 'Otwarcie dnia'),
  accepted: m('OTC acceptance', 'Akceptacja transakcji pozasesyjnych'),
  handedOver: m('{market} handed over', 'Przekazanie {market} do Izby'),
  published: m('Published: {what}', 'Publikacja: {what}'),
  closed: m('Day closed', 'Zamknięcie dnia'),
  turnover: m('Turnover', 'Obroty'),
  cases: m(
    'Cases: error trades, shortfalls and additional TPR',
    'Sprawy: błędne transakcje, niedobory i dodatkowe TPR',
  ),
  corrections: m('Corrections', 'Poprawki'),
  others: m('Other decisions and events', 'Pozostałe decyzje i zdarzenia'),
  event: m('Event', 'Zdarzenie'),
  journal: m(
    'This protocol rests on the journal up to entry {number}, whose SHA-256 is {hash}.',
    'Sporządzono na podstawie dziennika do wpisu nr {number} o skrócie SHA-256 {hash}.',
  ),
}

/** Members' own trading, and what has a table or a line of its own. Any other event is told, so none is overlooked. */
const UNTOLD_KINDS = new Set([
  'order',
  'deal',
  'notice',
  'day',
  'limit',
  'holding',
  'phase',
  'auction',
  'scan',
  'venue',
])
const UNTOLD: ReadonlySet<EventType> = new Set([
  'trade',
  'fax.recorded',
  'suspension.imposed',
  'suspension.lapsed',
  'suspension.lifted',
  'results.published',
  'trades.handed-over',
  'settlement.fixed',
  'member.added',
  'member.updated',
  'member.accounts-set',
  'instrument.listed',
  'market-maker.quoting',
])
const CASE_KINDS = new Set(['case', 'statement', 'trade', 'shortfall', 'tpr'])

function sectionOf(event: VenueEvent): 'cases' | 'corrections' | 'others' | null {
  const [kind = '', verb] = event.type.split('.')
  if (verb === 'corrected' || verb === 'voided') return 'corrections'
  if (event.type === 'suspension.lifted' && event.retractedFor !== null) return 'corrections'
  if (event.type === 'alert.repeated') return event.named ? 'others' : null
  if (event.type === 'order.placed' && event.onBehalf !== null) return 'others'
  if (UNTOLD_KINDS.has(kind) || UNTOLD.has(event.type) || isBookkeeping(event)) return null
  return CASE_KINDS.has(kind) ? 'cases' : 'others'
}

function dayFacts(state: State, date: IsoDate): Block {
  const day = state.records.days.find(date)
  if (!day) return paragraph(TEXT.noDay)
  const traded = tradedMarkets(day)
  const publications = PUBLICATIONS.filter((kind) => (kind === 'session' ? day.sessions.length > 0 : day.hasOtcResults))
  return facts(
    ...MARKETS.map((market): [Text, Cell] => [market, tellSessionDay(sessionDayOf(state, market, date))]),
    [TEXT.opened, stamped(day.opened)],
    day.kinds.RPM === 'otc' && [TEXT.accepted, stamped(day.accepted)],
    ...publications.map((kind): [Text, Cell] => [
      sentence(TEXT.published, { what: { term: `publication.${kind}` } }),
      stamped(day.published[kind]),
    ]),
    ...traded.map((market): [Text, Cell] => [sentence(TEXT.handedOver, { market }), stamped(day.handedOver[market])]),
    [TEXT.closed, stamped(day.closed)],
  )
}

export const protocol: Paper = {
  name: 'protocol',
  title: m('Protocol of the day', 'Protokół dnia'),
  about: m(
    'Phases, fixings, suspensions, cases, corrections, notices and late duties, ready for the chair to sign.',
    'Fazy, kursy jednolite, zawieszenia, sprawy, poprawki, powiadomienia i spóźnione obowiązki, do podpisu przewodniczącego.',
  ),
  group: 'supervision',
  formats: ['pdf'],
  period: 'date',
  daily: {
    formats: ['pdf'],
    copies: (state, date) => (hadTrading(state, date) || state.records.days.find(date)?.closed ? [{}] : []),
  },

  async build(source, { date }) {
    const events: VenueEvent[] = []
    let last: Head | null = null
    for await (const { event, entry } of eventsOn(source, date)) {
      if (event.type === 'phase.changed' || event.type === 'auction.held' || sectionOf(event)) events.push(event)
      last = entry
    }
    const { state } = source
    const unitOf = unitsOf(state.instruments.values().map(({ listing }) => listing))
    const told = (section: 'cases' | 'corrections' | 'others'): Block =>
      table(
        events.filter((event) => sectionOf(event) === section),
        [
          column(WORDS.time, ({ at }) => momentOn(date, at)),
          column(TEXT.event, (event) =>
            together(
              [
                tellEvent(event, unitOf),
                'stamp' in event && event.stamp.typedBy !== null && `(${event.stamp.typedBy})`,
              ],
              ' ',
            ),
          ),
        ],
        { title: TEXT[section] },
      )
    const auctions = events.filter((event) => event.type === 'auction.held')
    const day = state.records.days.find(date)
    return {
      subtitle: { date },
      rulings: [
        ...(auctions.some(({ auction }) => auction?.draw) ? (['AUC-5'] as const) : []),
        ...(events.some(({ type }) => type === 'settlement.set') ? (['CLR-3'] as const) : []),
        ...(events.some(({ type }) => type === 'contract.settled') ? (['CLR-4'] as const) : []),
      ],
      blocks: [
        day && !day.closed && paragraph(TEXT.unclosed, 'strong'),
        dayFacts(state, date),
        { ...totalsByInstrument(state, tradesOn(state, date)), title: TEXT.turnover },
        phaseTable(date, events),
        auctionTable(state, date, auctions),
        suspensionTable(state, date),
        sessionTable(MARKETS.map((market) => sessionDayOf(state, market, date))),
        ...lostTables(events, unitOf),
        told('cases'),
        told('corrections'),
        told('others'),
        noticeTable(state, date),
        lateDutyTable(state, date),
        last && paragraph(sentence(TEXT.journal, { number: String(last.seq), hash: last.hash }), 'small'),
        signatures({ label: WORDS.chair, name: day?.closed?.typedBy ?? undefined }),
      ],
    }
  },
}
