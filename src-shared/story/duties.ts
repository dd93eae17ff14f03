import type { Duty, DutyKind, Owed } from '../records/duties.ts'
import type { Notice } from '../records/notices.ts'
import { m, type Message, type Sentence } from '../text/message.ts'
import { sentence } from '../text/translate.ts'
import { isNoticeKind, NOTICE_NAMES } from './notices.ts'
import { joined } from './phrases.ts'

/** Both may use the duty's `values` and its `subject`. A title is an order, short enough for one line of the list. */
const DUTIES: Readonly<Record<DutyKind, { title: Message; line: Message }>> = {
  'deliver-notice': {
    title: m(
      'Deliver the notice: {notice}{way, select, telephone { (by telephone)} fax { (by fax)} untold {} other { ({market})}}',
      'Doręcz powiadomienie: {notice}{way, select, telephone { (telefonicznie)} fax { (faksem)} untold {} other { ({market})}}',
    ),
    line: m(
      '{recipients, plural, one {One recipient is waiting} other {# recipients are waiting}} for it. Record how and when each got it.',
      '{recipients, plural, one {Czeka jeden adresat} few {Czeka # adresatów} many {Czeka # adresatów} other {Czeka # adresata}}. Zapisz, jak i kiedy je doręczono.',
    ),
  },
  'resume-trading': {
    title: m(
      'Resume trading {scope, select, instruments {in {instruments}} other {on the {market}}}',
      'Wznów obrót {scope, select, instruments {{instruments}} other {na {market}}}',
    ),
    line: m(
      'This suspension does not lapse by itself. Lift it once {awaits, select, release {the clearing house has released it} other {its cause is gone}}.',
      'To zawieszenie samo nie wygaśnie. Uchyl je, gdy {awaits, select, release {Izba poinformuje o ustaniu przyczyn} other {ustanie jego przyczyna}}.',
    ),
  },
  'extend-suspension': {
    title: m(
      'Get the Board’s extension: {scope, select, instruments {{instruments}} other {{market}}}',
      'Uzyskaj przedłużenie zawieszenia: {scope, select, instruments {{instruments}} other {{market}}}',
    ),
    line: m(
      'Unless the clearing house releases this suspension by its end, the Board must have extended it.',
      'Jeśli Izba nie poinformuje o ustaniu przyczyn przed końcem zawieszenia, Zarząd musi je do tego czasu przedłużyć.',
    ),
  },
  'get-figures': {
    title: m('Enter limits and holdings for {date}', 'Wprowadź limity i stany na {date}'),
    line: m(
      'The clearing house’s figures have not come. Enter them, or record that they are unchanged.',
      'Nie ma jeszcze danych z Izby Rozliczeniowej. Wprowadź je albo zapisz, że się nie zmieniły.',
    ),
  },
  'hand-over': {
    title: m('Hand the {market} over to clearing', 'Przekaż {market} do rozliczenia'),
    line: m(
      'The clearing house is waiting for the trades of {date}.',
      'Izba Rozliczeniowa czeka na transakcje z {date}.',
    ),
  },
  'publish-results': {
    title: m('Publish {publication}', 'Opublikuj {publication}'),
    line: m('The results of {date} are ready.', 'Wyniki z {date} są gotowe.'),
  },
  'publish-calendar': {
    title: m('Publish the calendar for {year}', 'Opublikuj kalendarz na rok {year}'),
    line: m(
      'Members must have it 14 days before the year begins.',
      'Członkowie muszą go znać 14 dni przed początkiem roku.',
    ),
  },
  'accept-deals': {
    title: m('Accept the OTC deals', 'Zaakceptuj transakcje pozasesyjne'),
    line: m(
      'Entry for {date} is over. Type in any fax from the tray first.',
      'Wprowadzanie transakcji z {date} jest zakończone. Najpierw wpisz formularze czekające w faksie.',
    ),
  },
  'end-outage': {
    title: m('Record the end of the outage', 'Zapisz koniec awarii'),
    line: m(
      'It began at {since}. Faxed forms count for as long as it lasts.',
      'Początek: {since}. Dopóki trwa, liczą się formularze z faksu.',
    ),
  },
  'await-fax': {
    title: m('Get the {form} of deal {subject}', 'Uzyskaj {form} transakcji {subject}'),
    line: m(
      '{member} has not sent it. Without it the deal is removed at acceptance.',
      'Brakuje formularza od członka {member}. Bez niego akceptacja usunie transakcję.',
    ),
  },
  'cover-shortfall': {
    title: m('See that {member} covers its shortfall', 'Dopilnuj pokrycia niedoboru: {member}'),
    line: m(
      'It must buy the missing {instrument} rights in a session or by TPR.',
      'Brakujące prawa {instrument} trzeba dokupić na sesji albo w TPR.',
    ),
  },
  'get-tpr-agreement': {
    title: m('Ask the clearing house about TPR {subject}', 'Uzgodnij z Izbą dodatkową TPR {subject}'),
    line: m(
      '{member} asks for an additional TPR in {instrument}. The Board can approve only after the clearing house agrees.',
      '{member} prosi o dodatkową TPR na {instrument}. Zarząd może zezwolić dopiero po zgodzie Izby.',
    ),
  },
  'get-tpr-decision': {
    title: m('Get the Board’s decision on TPR {subject}', 'Uzyskaj decyzję Zarządu o TPR {subject}'),
    line: m(
      'The clearing house has agreed to the additional TPR of {member} in {instrument}.',
      'Izba zgodziła się na dodatkową TPR członka {member} na {instrument}.',
    ),
  },
  'execute-tpr': {
    title: m('Execute additional TPR {subject}', 'Wykonaj dodatkową TPR {subject}'),
    line: m(
      'The Board has approved it for {member} in {instrument}. It lapses at the end of its date.',
      'Zarząd zezwolił na nią członkowi {member} na {instrument}. Zgoda wygasa z końcem wskazanego dnia.',
    ),
  },
  'end-balancing': {
    title: m('End balancing in {instrument}', 'Zakończ równoważenie {instrument}'),
    line: m(
      'Orders gather, but nothing trades until you end it.',
      'Zlecenia się zbierają, ale do tego czasu nie ma transakcji.',
    ),
  },
  'notify-parties': {
    title: m('Notify the parties of an error trade', 'Powiadom strony błędnej transakcji'),
    line: m(
      'Case {subject}, {instrument}. Their 15 minutes start with the notification. Do not name the applicant.',
      'Sprawa {subject}, {instrument}. Od powiadomienia biegnie ich 15 minut. Nie ujawniaj wnioskodawcy.',
    ),
  },
  'collect-statements': {
    title: m('Collect statements: {received} of {expected} received', 'Zbierz oświadczenia: {received} z {expected}'),
    line: m(
      'Case {subject}, {instrument}. If one is missing at the deadline, the Board can only refuse.',
      'Sprawa {subject}, {instrument}. Jeśli w terminie zabraknie choć jednego, Zarząd może tylko odmówić.',
    ),
  },
  'decide-case': {
    title: m('Get the Board’s decision on an error trade', 'Uzyskaj decyzję Zarządu o anulowaniu'),
    line: m(
      'Case {subject}, {instrument}. The RIF cannot be handed over until it is decided.',
      'Sprawa {subject}, {instrument}. Bez decyzji nie można przekazać RIF do rozliczenia.',
    ),
  },
  'confirm-by-telephone': {
    title: m('Confirm by telephone', 'Potwierdź telefonicznie'),
    line: m(
      'Case {subject}, {instrument}: {calls, plural, one {one call is} other {# calls are}} not on record.',
      'Sprawa {subject}, {instrument}: brak zapisu {calls, plural, one {jednej rozmowy} few {# rozmów} many {# rozmów} other {# rozmowy}}.',
    ),
  },
  'record-index': {
    title: m('Record TGe24 for {date}', 'Zapisz TGe24 za {date}'),
    line: m(
      'The month’s final settlement needs every day’s value.',
      'Do rozliczenia ostatecznego miesiąca potrzebna jest wartość z każdego dnia.',
    ),
  },
  'settle-contract': {
    title: m('Settle {instrument}', 'Rozlicz {instrument}'),
    line: m(
      'Recording its final price closes the members’ positions.',
      'Zapisanie kursu ostatecznego zamyka pozycje członków.',
    ),
  },
  'list-contract': {
    title: m('List {instrument}', 'Wprowadź do obrotu {instrument}'),
    line: m(
      'It is next in the series, and needs a first reference price.',
      'To kolejny kontrakt w serii; potrzebuje pierwszego kursu odniesienia.',
    ),
  },
  'review-alert': {
    title: m('Review alert {subject}: {concerns}', 'Oceń alert {subject}: {concerns}'),
    line: m('Look at what was seen, and record your finding.', 'Sprawdź, co wykryto, i zapisz swoje ustalenia.'),
  },
  'list-brokers': {
    title: m('List the brokers of {member}', 'Wpisz maklerów członka {member}'),
    line: m(
      'Until then, any of its logins may send RIF orders.',
      'Do tego czasu zlecenia na RIF składa każdy jego login.',
    ),
  },
  'handle-application': {
    title: m('Handle the application of {member}', 'Rozpatrz wniosek: {member}'),
    line: m('It is waiting for its next step.', 'Wniosek czeka na kolejny krok.'),
  },
}

/** The one kind of alert that is about no member. */
const CHAIN = m('chained suspensions', 'łańcuch zawieszeń')

interface ToldDuty {
  title: Sentence
  line: Sentence
}

export function tellDuty({ kind, subject, values }: Pick<Owed, 'kind' | 'subject' | 'values'>): ToldDuty {
  const all = {
    subject,
    way: 'untold',
    scope: 'market',
    awaits: 'cause',
    notice: isNoticeKind(values.kind) ? sentence(NOTICE_NAMES[values.kind]) : subject,
    concerns: values.member ? joined([values.member, values.instrument]) : sentence(CHAIN),
    ...values,
  }
  return { title: sentence(DUTIES[kind].title, all), line: sentence(DUTIES[kind].line, all) }
}

/** Adds what tells apart duties that would read alike: a notice's way and market, and the RIF's own §. */
export function distinct(duty: Duty, noticeOf: (number: string) => Notice | undefined): Duty {
  if (duty.kind === 'hand-over' && duty.values.market === 'RIF') return { ...duty, rulebook: 'rif-2017' }
  const notice = duty.kind === 'deliver-notice' && noticeOf(duty.subject)
  return notice ? { ...duty, values: { ...duty.values, market: notice.market, way: notice.channel ?? 'any' } } : duty
}
