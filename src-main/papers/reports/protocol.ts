import { tradesOn } from '#main/engine/state/lookup.ts'
import type { State } from '#main/engine/state/state.ts'
import { sessionDayOf } from '#main/engine/supervision/session-day.ts'
import { rulesOn } from '#shared/amendments/in-force.ts'
import { tellResolution } from '#shared/amendments/words.ts'
import type { EventType, VenueEvent } from '#shared/events/index.ts'
import type { SessionDay } from '#shared/records/supervision.ts'
import { amendmentsBehind } from '#shared/rules/figures.ts'
import { isBookkeeping, tellEvent, unitsOf } from '#shared/story/index.ts'
import { tellSessionDay } from '#shared/story/session-day.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { endOfDay, type IsoDate } from '#shared/time.ts'
import { MARKETS } from '#shared/vocabulary.ts'
import { column, facts, paragraph, signatures, table } from '../blocks.ts'
import type { Block, Cell, Text } from '../document.ts'
import type { Paper } from '../paper.ts'
import { together } from '../parts.ts'
import { lostTables } from '../restores.ts'
import { WORDS } from '../words.ts'
import { sessionTable, suspensionTable } from './halt-tables.ts'
import { laterTables } from './later-figures.ts'
import { ifRecordedByDayEnd, readDay, type ProtocolDay } from './protocol-day.ts'
import { lateDuties, lateDutyTable } from './protocol-duties.ts'
import { laterEntries } from './protocol-later.ts'
import { logTable, ownWordsTable } from './protocol-log.ts'
import { memberTable } from './protocol-members.ts'
import { stepFacts } from './protocol-steps.ts'
import { auctionTable, momentOn, noticeTable, phaseTable } from './protocol-tables.ts'
import { hadTrading } from './trade-parts.ts'
import { totalsByInstrument } from './trades.ts'

const TEXT = {
  unclosed: m(
    'The day is not closed yet: this protocol shows it as it stands.',
    'Dzień nie jest jeszcze zamknięty: protokół przedstawia stan bieżący.',
  ),
  noDay: m('The venue has no records of this day.', 'Giełda nie ma zapisów z tego dnia.'),
  neverClosed: m(
    'The day ended without being closed: this protocol shows it as it stood at midnight.',
    'Dzień skończył się bez zamknięcia: protokół przedstawia stan z północy.',
  ),
  amendments: m('Amendments in force', 'Obowiązujące zmiany zasad'),
  turnover: m('Turnover', 'Obroty'),
  turnoverNow: m('Turnover as it now stands', 'Obroty po uzupełnieniach'),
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
  'log',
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
  'tray.recorded',
  'suspension.imposed',
  'suspension.lapsed',
  'suspension.lifted',
  'settlement.fixed',
  'member.added',
  'member.updated',
  'member.accounts-set',
  'instrument.listed',
  'market-maker.quoting',
])
const CASE_KINDS = new Set(['case', 'statement', 'trade', 'shortfall', 'tpr'])

/** The day's own steps are listed among its facts, so only those taken for an earlier day are told as events. */
const isDayStep = (event: VenueEvent): event is Extract<VenueEvent, { date: IsoDate }> =>
  ['results.published', 'results.posted', 'trades.handed-over', 'day.closed'].includes(event.type)

function sectionOf(event: VenueEvent, date: IsoDate): 'cases' | 'corrections' | 'others' | null {
  const [kind = '', verb] = event.type.split('.')
  if (verb === 'corrected' || verb === 'voided' || verb === 'undelivered') return 'corrections'
  if (event.type === 'results.published' && event.changes) return 'corrections'
  if (event.type === 'suspension.lifted' && event.retractedFor !== null) return 'corrections'
  if (event.type === 'alert.repeated') return event.named ? 'others' : null
  if (event.type === 'alert.extended') return 'others'
  if (event.type === 'order.placed' && event.onBehalf !== null) return 'others'
  if (isDayStep(event)) return event.date === date ? null : 'others'
  if (UNTOLD_KINDS.has(kind) || UNTOLD.has(event.type) || isBookkeeping(event)) return null
  return CASE_KINDS.has(kind) ? 'cases' : 'others'
}

/** Of an alert that grew, the protocol tells how it began and how it ended. */
const isOvertaken = (event: VenueEvent, all: readonly VenueEvent[]): boolean =>
  event.type === 'alert.extended' &&
  all.findLast((other) => other.type === 'alert.extended' && other.number === event.number) !== event

/** What the tables need, beside the events that are told. */
const TABULATED: ReadonlySet<EventType> = new Set(['phase.changed', 'auction.held', 'notice.withdrawn'])

/** AMD-4: the resolutions from which some figure of the day came. */
function amendmentFacts(state: State, date: IsoDate): [Text, Cell][] {
  const known = state.amendments.filter(({ recorded }) => recorded.at <= endOfDay(date))
  const resolutions = amendmentsBehind(rulesOn(known, date)).map(tellResolution)
  return resolutions.length > 0 ? [[TEXT.amendments, together(resolutions, ', ')]] : []
}

function dayFacts({ state, date }: ProtocolDay, sessionDays: SessionDay[]): Block {
  const day = state.records.days.find(date)
  if (!day) return paragraph(TEXT.noDay)
  return facts(
    ...sessionDays.map((one): [Text, Cell] => [one.market, tellSessionDay(one)]),
    ...amendmentFacts(state, date),
    ...stepFacts(state, day),
  )
}

/** As it stood at the day's end; and as it stands now, if a later acceptance or cancellation has changed it. */
function turnovers({ state, date }: ProtocolDay): [then: Block, now: Block | false] {
  const trades = tradesOn(state, date)
  const isLater = (at: number | undefined): boolean => at !== undefined && at > endOfDay(date)
  const then = trades.flatMap((trade) => {
    if (isLater(trade.at)) return []
    return isLater(trade.cancelledAt) ? { ...trade, cancelledAt: undefined } : trade
  })
  const hasChanged = trades.some(({ at, cancelledAt }) => isLater(at) || isLater(cancelledAt))
  return [
    { ...totalsByInstrument(state, then), title: TEXT.turnover },
    hasChanged && { ...totalsByInstrument(state, trades), title: TEXT.turnoverNow },
  ]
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
    const day = await readDay(source, date, (event) => TABULATED.has(event.type) || sectionOf(event, date) !== null)
    const { state, events, lines, lastEntry: last } = day
    const unitOf = unitsOf(state.instruments.values().map(({ listing }) => listing))
    const told = (section: 'cases' | 'corrections' | 'others'): Block =>
      table(
        lines.filter(({ event }) => sectionOf(event, date) === section && !isOvertaken(event, events)),
        [
          column(WORDS.time, ({ event }) => momentOn(date, event.at)),
          column(TEXT.event, ({ event, summary }) =>
            together(
              [
                summary ?? tellEvent(event, unitOf),
                'stamp' in event && event.stamp.typedBy !== null && `(${event.stamp.typedBy})`,
              ],
              ' ',
            ),
          ),
        ],
        { title: TEXT[section] },
      )
    const auctions = events.filter((event) => event.type === 'auction.held')
    const record = state.records.days.find(date)
    const closed = ifRecordedByDayEnd(day, record?.closed)
    const sessionDays = MARKETS.map((market) => sessionDayOf(state, market, date))
    const [turnover, turnoverNow] = turnovers(day)
    const late = lateDuties(day)
    const toldSingly = lines.flatMap(({ event, summary }) => (summary ? [] : event))
    return {
      subtitle: { date },
      rulings: [
        ...(auctions.some(({ auction }) => auction?.draw) ? (['AUC-5'] as const) : []),
        ...(events.some(({ type }) => type === 'settlement.set') ? (['CLR-3'] as const) : []),
        ...(events.some(({ type }) => type === 'contract.settled') ? (['CLR-4'] as const) : []),
      ],
      blocks: [
        record && !closed && paragraph(day.isOver ? TEXT.neverClosed : TEXT.unclosed, 'strong'),
        dayFacts(day, sessionDays),
        turnover,
        phaseTable(date, events),
        auctionTable(state, date, auctions),
        suspensionTable(state, date),
        sessionTable(sessionDays),
        ...lostTables(events, unitOf),
        told('cases'),
        told('corrections'),
        told('others'),
        logTable(day),
        noticeTable(day),
        ownWordsTable(day),
        lateDutyTable(day, late),
        memberTable(day, [toldSingly, late, state.records.log.onDates(date), state.records.notices.onDates(date)]),
        last && paragraph(sentence(TEXT.journal, { number: String(last.seq), hash: last.hash }), 'small'),
        ...laterTables(laterEntries(day, late)),
        turnoverNow,
        signatures({ label: WORDS.chair, name: closed?.typedBy ?? undefined }),
      ],
    }
  },
}
