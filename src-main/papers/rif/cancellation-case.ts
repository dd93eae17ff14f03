import { isNotificationUnsent } from '#main/engine/error-trades/unsent.ts'
import { callsMissing, consentNeeds, consentOf } from '#main/engine/error-trades/case.ts'
import type { State } from '#main/engine/state/state.ts'
import { noticesAbout } from '#main/engine/supervision/notices.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import { isOpenCase, type CancellationCase, type CaseTrade } from '#shared/records/error-trades.ts'
import type { Stamp } from '#shared/records/stamp.ts'
import { tellEvent } from '#shared/story/index.ts'
import { NOTICE_NAMES } from '#shared/story/notices.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { dateOf } from '#shared/time.ts'
import { column, facts, heading, paragraph, signatures, summed, table } from '../blocks.ts'
import type { Block, Content } from '../document.ts'
import type { Paper } from '../paper.ts'
import { memberName, recipientName, stamped, together, undelivered } from '../parts.ts'
import { eventsOn, type Source } from '../source.ts'
import { WORDS } from '../words.ts'
import { recordedRequest } from './cancellation-request.ts'
import { statementIn } from './cancellation-statement.ts'
import { appended, caseOf, casePicker, LABELS } from './case-parts.ts'

const TEXT = {
  title: m('File of an error trade case', 'Akta sprawy błędnej transakcji'),
  secret: m(
    'For the exchange and KNF only: it names the applicant, whom no other member may learn.',
    'Tylko dla Giełdy i KNF: dokument wskazuje wnioskodawcę, którego nie wolno ujawnić innym członkom.',
  ),
  applicant: m('Applicant', 'Wnioskodawca'),
  received: m('Request received', 'Wpływ wniosku'),
  sent: m('Notification sent', 'Wysłanie powiadomienia'),
  deadline: m('Deadline for statements', 'Termin oświadczeń'),
  decision: m('Decision', 'Decyzja'),
  trades: m('Trades in the case', 'Transakcje w sprawie'),
  late: m(
    'Trades reported too late, left out of the daily settlement price',
    'Transakcje zgłoszone po terminie, pominięte w dziennym kursie rozliczeniowym',
  ),
  consent: m('Consent', 'Zgoda stron'),
  parties: m('Parties that agree', 'Strony wyrażające zgodę'),
  sides: m('Their contracts, both sides counted', 'Ich kontrakty, licząc obie strony'),
  share: m('{part} of {whole}; needed: {needed}', '{part} z {whole}; wymagane: {needed}'),
  outcome: m('Outcome', 'Wynik'),
  reached: m('consent is reached', 'zgoda osiągnięta'),
  notReached: m('consent is not reached', 'zgody nie osiągnięto'),
  silent: m('Gave no statement', 'Bez oświadczenia'),
  course: m('Course of the case', 'Przebieg sprawy'),
  step: m('Step', 'Czynność'),
  unconfirmed: m('Telephone confirmations not on record', 'Niezapisane potwierdzenia telefoniczne'),
  notices: m('Notices', 'Powiadomienia'),
  delivery: m('Delivery', 'Doręczenie'),
  scans: m('Scans kept in the venue file', 'Skany przechowywane w pliku giełdy'),
}

/** Its own events, and the applicant's requests that were returned before it. */
function concerns(found: CancellationCase, event: VenueEvent): boolean {
  if (event.type === 'case.returned')
    return (
      event.member === found.applicant && (event.order ?? found.order) === found.order && event.at <= found.recorded.at
    )
  if (event.type === 'trade.cancelled') return event.case === found.id
  return /^(?:case|statement)\./.test(event.type) && 'id' in event && event.id === found.id
}

/** From the journal, so that what stood before a correction is there too (COR-1). */
async function caseEvents(source: Source, found: CancellationCase): Promise<VenueEvent[]> {
  const { recorded, decided, withdrawn, voided, calls, corrections } = found
  const stamps: (Stamp | null)[] = [decided, withdrawn, voided, ...calls, ...corrections]
  const last = Math.max(recorded.at, ...stamps.map((stamp) => stamp?.at ?? 0))
  const to = isOpenCase(found) ? source.state.today : dateOf(last)
  const course: VenueEvent[] = []
  for await (const { event } of eventsOn(source, found.date, to)) if (concerns(found, event)) course.push(event)
  return course
}

function tradesTable(state: State, trades: CaseTrade[], title: typeof TEXT.trades): Block | false {
  const columns = [
    column<CaseTrade>(WORDS.number, ({ number }) => ({ serial: number })),
    column<CaseTrade>(WORDS.time, ({ at }) => ({ clock: at })),
    column<CaseTrade>(WORDS.buyer, ({ buyer }) => memberName(state, buyer)),
    column<CaseTrade>(WORDS.seller, ({ seller }) => memberName(state, seller)),
    column<CaseTrade>(WORDS.price, ({ price }) => ({ money: price })),
    summed<CaseTrade>(LABELS.contracts, ({ quantity }) => quantity),
  ]
  return trades.length > 0 && table(trades, columns, { title })
}

function consentBlocks(state: State, found: CancellationCase): Block[] {
  const consent = consentOf(found)
  const needs = consentNeeds(consent)
  const names = (members: string[]): string =>
    [...new Set(members)].map((member) => memberName(state, member)).join(', ')
  const unconfirmed = names(callsMissing(found).map(({ member }) => member))
  return [
    heading(TEXT.consent),
    facts(
      [
        TEXT.parties,
        sentence(TEXT.share, { part: consent.partiesAgreeing, whole: consent.parties, needed: needs.parties }),
      ],
      [TEXT.sides, sentence(TEXT.share, { part: consent.sidesAgreeing, whole: consent.sides, needed: needs.sides })],
      [TEXT.outcome, consent.reached ? TEXT.reached : TEXT.notReached],
      consent.silent.length > 0 && [TEXT.silent, names(consent.silent)],
      unconfirmed !== '' && [TEXT.unconfirmed, unconfirmed],
    ),
  ]
}

function noticesTable(state: State, { id, date }: CancellationCase): Block | false {
  const lines = noticesAbout(state, { thing: 'case', id }, date).flatMap((notice) =>
    notice.recipients.map((recipient) => ({ notice, ...recipient })),
  )
  return (
    lines.length > 0 &&
    table(
      lines,
      [
        column(WORDS.number, ({ notice }) => ({ serial: notice.number })),
        column(WORDS.kind, ({ notice }) =>
          together([
            sentence(NOTICE_NAMES[notice.facts.kind]),
            notice.channel && { term: `channel.${notice.channel}` },
          ]),
        ),
        column(WORDS.addressee, (recipient) => recipientName(state, recipient)),
        column(TEXT.delivery, ({ status, delivery }) =>
          delivery
            ? together([{ term: `channel.${delivery.via}` }, { dateTime: delivery.deliveredAt }])
            : undelivered(status),
        ),
      ],
      { title: TEXT.notices },
    )
  )
}

function scansTable(state: State, { id, date }: CancellationCase): Block | false {
  const scans = state.records.scans.onDates(date, state.today).filter((scan) => scan.thing === 'case' && scan.id === id)
  return (
    scans.length > 0 &&
    table(
      scans,
      [
        column(m('File', 'Plik'), ({ name }) => name),
        column(WORDS.member, ({ part }) => part && memberName(state, part)),
        column('SHA-256', ({ sha256 }) => sha256),
      ],
      { title: TEXT.scans },
    )
  )
}

function forms(state: State, found: CancellationCase): Content['blocks'] {
  return [
    recordedRequest(state, found),
    ...(found.withdrawn ? [recordedRequest(state, found, found.withdrawn)] : []),
    ...found.statements
      .filter(({ voided }) => !voided)
      .map((statement) => statementIn(state, found, statement.member, statement)),
  ].flatMap(appended)
}

export const cancellationCase: Paper = {
  name: 'cancellation-case',
  title: TEXT.title,
  about: m(
    'The whole case: trades, consent, every step and correction, notices and forms. It names the applicant.',
    'Cała sprawa: transakcje, zgoda, każda czynność i poprawka, powiadomienia i formularze. Wskazuje wnioskodawcę.',
  ),
  group: 'rif',
  formats: ['pdf'],
  picks: { id: casePicker() },
  daily: { formats: ['pdf'], copies: (state, date) => state.records.cases.onDates(date).map(({ id }) => ({ id })) },

  async build(source, params) {
    const course = await caseEvents(source, caseOf(source.state, params))
    const { state } = source
    const found = caseOf(state, params)
    const { id, instrument, status, applicant, receivedAt, notified, deadline, decided } = found
    return {
      subtitle: together([id, instrument], ' · '),
      rulings: found.lateTrades.length > 0 ? ['CLR-3'] : [],
      blocks: [
        paragraph(TEXT.secret, 'strong'),
        facts(
          [WORDS.status, { term: `case.${isNotificationUnsent(state, found) ? 'unsent' : status}` }],
          [TEXT.applicant, memberName(state, applicant)],
          [TEXT.received, { dateTime: receivedAt }],
          notified && [TEXT.sent, { dateTime: notified.sentAt }],
          deadline !== null && [TEXT.deadline, { dateTime: deadline }],
          decided && !decided.atDayEnd && [TEXT.decision, stamped(decided)],
        ),
        tradesTable(state, found.trades, TEXT.trades),
        tradesTable(state, found.lateTrades, TEXT.late),
        ...(notified ? consentBlocks(state, found) : []),
        table(
          course,
          [
            column(WORDS.dateTime, ({ at }) => ({ dateTime: at })),
            column(TEXT.step, (event) => tellEvent(event, () => 'contract')),
          ],
          { title: TEXT.course },
        ),
        noticesTable(state, found),
        scansTable(state, found),
        signatures({ label: WORDS.chair }),
        ...forms(state, found),
      ],
    }
  },
}
