import type { NoticeEvent } from '../../events/notices.ts'
import { m } from '../../text/message.ts'
import { sentence } from '../../text/translate.ts'
import { tellNotice, tellRoll } from '../notices.ts'
import { addresseeOf, ifGiven, joined } from '../phrases.ts'
import { teller, type Tellers } from '../teller.ts'
import { LOG_KIND_NAMES } from '../../text/log.ts'

const ABOUT = m(', {value}', ', {value}')

export const noticeTellers: Tellers<NoticeEvent> = {
  'notice.drafted': teller(
    'Notice {number} is drafted: “{subject}”. To: {recipients}.',
    'Powstaje powiadomienie {number}: „{subject}”. Adresaci: {recipients}.',
    ({ notice }) => ({
      number: notice.number,
      subject: tellNotice(notice).subject,
      recipients: joined(
        notice.recipients.map((one) => (one.isChosen && one.roll ? tellRoll(one.roll) : addresseeOf(one))),
      ),
    }),
  ),
  'notice.delivered': teller(
    'Notice {notice} is delivered: {recipient} ({via}, {deliveredAt}).',
    'Doręczono powiadomienie {notice}: {recipient} ({via}, {deliveredAt}).',
    (event) => ({
      recipient: event.roll ? tellRoll(event.roll) : addresseeOf(event),
      via: { term: `channel.${event.via}` },
      deliveredAt: { dateTime: event.deliveredAt },
    }),
  ),
  'notice.undelivered': teller(
    'Notice {notice} did not arrive ({recipient}), and is owed again.',
    'Powiadomienie {notice} nie dotarło ({recipient}) i znów czeka na doręczenie.',
    (event) => ({ recipient: event.member ?? addresseeOf(event) }),
  ),
  'notice.widened': teller(
    'Notice {notice} is now also owed to: {recipients}.',
    'Powiadomienie {notice} ma kolejnych adresatów: {recipients}.',
    ({ recipients }) => ({
      recipients: joined(recipients.map((one) => (one.roll ? tellRoll(one.roll) : addresseeOf(one)))),
    }),
  ),
  'notice.shown': teller(
    'Notice {notice} is shown at a member’s terminal.',
    'Powiadomienie {notice} zostaje wyświetlone w terminalu członka.',
  ),
  'notice.withdrawn': teller(
    'Notice {notice} ({recipient}) is withdrawn undelivered.',
    'Niedoręczone powiadomienie {notice} ({recipient}) zostaje wycofane.',
    (event) => ({ recipient: addresseeOf(event) }),
  ),
  'notice.outdated': teller(
    'Notice {notice} now says that it no longer holds for {instruments}.',
    'Powiadomienie {notice} podaje teraz, że nie dotyczy już instrumentów {instruments}.',
    ({ end }) => ({ instruments: end.instruments.join(', ') }),
  ),
  'notice.appended': teller(
    '{isEmpty, select, true {The chair’s paragraph is taken out of notice {notice}.} other {Notice {notice} gets the chair’s paragraph: “{text}”.}}',
    '{isEmpty, select, true {Z powiadomienia {notice} usunięto akapit przewodniczącego.} other {Do powiadomienia {notice} dodano akapit: „{text}”.}}',
    ({ text }) => ({ isEmpty: String(text === '') }),
  ),
  'announcement.voided': teller(
    'The announcement in notice {notice} is withdrawn.',
    'Komunikat z powiadomienia {notice} zostaje wycofany.',
  ),
  'log.written': teller(
    'Log entry {number} ({kind}{member}, {happenedAt}): “{text}”.',
    'Notatka {number} ({kind}{member}, {happenedAt}): „{text}”.',
    ({ entry: { number, kind, member, happenedAt, text } }) => ({
      number,
      kind: sentence(LOG_KIND_NAMES[kind]),
      member: ifGiven(ABOUT, member),
      happenedAt: { dateTime: happenedAt },
      text,
    }),
  ),
  'log.voided': teller('Log entry {number} is struck out.', 'Notatka {number} zostaje wykreślona.'),
}
