import type { SupervisionEvent } from '../../events/supervision.ts'
import { m } from '../../text/message.ts'
import { sentence, type Values } from '../../text/translate.ts'
import { tellDuty } from '../duties.ts'
import { tellNewHours, tellRestriction, tellSuspensionEnd } from '../halts.ts'
import { ifGiven, OF_MEMBER } from '../phrases.ts'
import { teller, type Tellers } from '../teller.ts'

const RETRACTED = m(' It was entered in error: “{value}”.', ' Wpisano je omyłkowo: „{value}”.')
const APPLIES_LATER = m(
  ' It applies from {since}; this line stands where the restored copy’s record ends.',
  ' Zawieszenie obowiązuje od {since}; ten wiersz stoi tam, gdzie kończy się zapis przywróconej kopii.',
)
const IN_INSTRUMENT = m(' in {value}', ' na {value}')
const IN_BRACKETS = m(' ({value})', ' ({value})')

const listed = ({ instruments }: { instruments: string[] }): Values => ({ instruments: instruments.join(', ') })

export const supervisionTellers: Tellers<SupervisionEvent> = {
  'suspension.imposed': teller(
    'Trading in {instruments} is suspended {end}. Ground: {ground}.{later}',
    'Obrót {instruments} zostaje zawieszony {end}. Podstawa: {ground}.{later}',
    ({ at, suspension }) => ({
      later:
        suspension.afterDowntime && suspension.since > at
          ? sentence(APPLIES_LATER, { since: { dateTime: suspension.since } })
          : '',
      ...listed(suspension),
      end: tellSuspensionEnd(suspension),
      ground: { term: `ground.${suspension.ground}` },
    }),
    ({ suspension }) => suspension.imposed,
  ),
  'suspension.lapsed': teller(
    'The suspension of {instruments} lapses.',
    'Wygasa zawieszenie obrotu {instruments}.',
    listed,
  ),
  'suspension.lifted': teller(
    'The suspension of {instruments} is lifted.{retracted}',
    'Zawieszenie obrotu {instruments} zostaje uchylone.{retracted}',
    (event) => ({ ...listed(event), retracted: ifGiven(RETRACTED, event.retractedFor) }),
  ),
  'suspension.extended': teller(
    'The suspension of {instruments} is extended until the Board lifts it. Trading is expected to resume at {until}.',
    'Zawieszenie obrotu {instruments} zostaje przedłużone do uchylenia przez Zarząd. Przewidywane wznowienie: {until}.',
    (event) => ({ ...listed(event), until: { dateTime: event.until } }),
  ),
  'suspension.voided': teller(
    'The suspension {id} of {instruments}, which is over, is marked as entered in error. What it caused stands.',
    'Zakończone zawieszenie {id} obrotu {instruments} zostaje oznaczone jako wpis omyłkowy. Jego skutki pozostają w mocy.',
    listed,
  ),
  'suspension.released': teller(
    'The cause of suspending {instruments} is gone, so the suspension may be lifted.',
    'Ustała przyczyna zawieszenia obrotu {instruments}, więc można je uchylić.',
    listed,
  ),
  'trading.restricted': teller(
    'Trading in {instruments} is restricted: {terms}.',
    'Obrót {instruments} zostaje ograniczony: {terms}.',
    (event, unitOf) => ({ ...listed(event), terms: tellRestriction(event.restriction, event.instruments.map(unitOf)) }),
    ({ restriction }) => restriction.imposed,
  ),
  'trading.unrestricted': teller(
    'Trading in {instruments} is no longer restricted.',
    'Obrót {instruments} nie jest już ograniczony.',
    listed,
  ),
  'session.moved': teller(
    'The session of {date} in {instruments} is moved: {hours}.',
    'Zmieniają się godziny sesji {date} na {instruments}: {hours}.',
    (event) => ({ ...listed(event), date: { date: event.date }, hours: tellNewHours(event) }),
  ),
  'session.ended-early': teller(
    'The session in {instruments} is ended early.',
    'Sesja na {instruments} zostaje zakończona przed czasem.',
    listed,
  ),
  'session.cancelled': teller(
    'The session of {date} in {instruments} is cancelled.',
    'Sesja {date} na {instruments} zostaje odwołana.',
    (event) => ({ ...listed(event), date: { date: event.date } }),
  ),
  'session.restored': teller(
    'The cancelled session of {date} in {instruments} is restored.',
    'Odwołana sesja {date} na {instruments} zostaje przywrócona.',
    (event) => ({ ...listed(event), date: { date: event.date } }),
  ),
  'orders.swept': teller(
    'The exchange cancels {orders} {orders, plural, one {order} other {orders}}{member}{instrument}.',
    'Giełda anuluje {orders} {orders, plural, one {zlecenie} few {zlecenia} many {zleceń} other {zlecenia}}{member}{instrument}.',
    ({ member, instrument }) => ({
      member: ifGiven(OF_MEMBER, member),
      instrument: ifGiven(IN_INSTRUMENT, instrument),
    }),
  ),
  'member.blocked': teller('{member} is blocked.', 'Członek {member} zostaje zablokowany.'),
  'member.released': teller('{member} is no longer blocked.', 'Członek {member} nie jest już zablokowany.'),
  'downtime.recorded': teller(
    'Parkiet was not running from {since} to {until}.',
    'Parkiet nie działał od {since} do {until}.',
    ({ downtime: { since, until } }) => ({ since: { dateTime: since }, until: { dateTime: until } }),
  ),
  'duty.opened': teller('New duty: {duty}{due}.', 'Nowy obowiązek: {duty}{due}.', ({ owed }) => ({
    duty: tellDuty(owed).title,
    due: ifGiven(
      m(', by {value}', ', termin {value}'),
      !owed.atOnce && owed.dueAt !== null && { dateTime: owed.dueAt },
    ),
  })),
  'duty.changed': teller('Still owed: {duty}.', 'Nadal do zrobienia: {duty}.', ({ owed }) => ({
    duty: tellDuty(owed).title,
  })),
  'duty.closed': teller(
    '{status, select, done {Done} missed {Missed} other {No longer owed}}: {duty}{person}.',
    '{status, select, done {Wykonano} missed {Nie wykonano} other {Już nieaktualne}}: {duty}{person}.',
    ({ owed, person }) => ({ duty: tellDuty(owed).title, person: ifGiven(IN_BRACKETS, person) }),
  ),
}
