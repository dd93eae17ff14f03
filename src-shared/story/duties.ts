import { UNAMENDED_RULES } from '../amendments/in-force.ts'
import { inBrackets, tellResolutions } from '../amendments/words.ts'
import type { DutyKind, Owed } from '../records/duties.ts'
import { m, type Message, type Sentence } from '../text/message.ts'
import { sentence } from '../text/translate.ts'
import { MARKETS } from '../vocabulary.ts'
import { tellCommand } from './commands/index.ts'
import { isNoticeKind, NOTICE_NAMES } from './notices.ts'
import { ifGiven, joined } from './phrases.ts'
import { tellPublication } from './results.ts'

/** Both may use the duty's `values` and its `subject`. A title is an imperative, short enough for one line of the list. */
const DUTIES: Readonly<Record<DutyKind, { title: Message; line: Message }>> = {
  'deliver-notice': {
    title: m('Deliver the notice: {notice}', 'Doręcz powiadomienie: {notice}'),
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
  'await-decision': {
    title: m(
      'Await {authority, select, board {the Board’s} officer {an officer’s} other {the clearing house’s}} decision',
      'Czekaj na decyzję {authority, select, board {Zarządu} officer {upoważnionego pracownika} other {Izby}}',
    ),
    line: m('Request {subject}: “{text}”', 'Wniosek nr {subject}: „{text}”'),
  },
  countersign: {
    title: m('Countersign decision {subject}', 'Kontrasygnuj decyzję nr {subject}'),
    line: m(
      '{decided}. It took effect without waiting. Somebody who neither took nor entered it checks it.',
      '{decided}. Decyzja weszła w życie od razu. Sprawdza ją osoba, która jej nie podjęła ani nie wpisała.',
    ),
  },
  'get-figures': {
    title: m(
      'Enter {missing, select, limits {limits} holdings {holdings} other {limits and holdings}} for {date}',
      'Wprowadź {missing, select, limits {limity} holdings {stany posiadania} other {limity i stany}} na {date}',
    ),
    line: m(
      '{missing, select, limits {The holdings have come, but not the limits} holdings {The limits have come, but not the holdings} other {The clearing house’s figures have not come}}. Enter them, or record that they are unchanged.',
      '{missing, select, limits {Są już stany posiadania, ale nie ma limitów} holdings {Są już limity, ale nie ma stanów posiadania} other {Nie ma jeszcze danych z Izby Rozliczeniowej}}. Wprowadź je albo zapisz, że się nie zmieniły.',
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
    title: m('Publish {results}', 'Opublikuj {results}'),
    line: m(
      '{awaits, select, page {The results of {date} are not on the public page yet.} other {The results of {date} are ready.}}',
      '{awaits, select, page {Wyników z {date} nie ma jeszcze na stronie publicznej.} other {Wyniki z {date} są gotowe.}}',
    ),
  },
  'correct-results': {
    title: m('Publish a correction: {results}', 'Opublikuj korektę: {results}'),
    line: m(
      '{awaits, select, page {The correction for {date} is not on the public page yet.} other {The figures of {date} have changed since they were published.}}',
      '{awaits, select, page {Korekty z {date} nie ma jeszcze na stronie publicznej.} other {Dane z {date} zmieniły się po publikacji.}}',
    ),
  },
  'publish-calendar': {
    title: m('Publish the calendar for {year}', 'Opublikuj kalendarz na rok {year}'),
    line: m(
      'Members must have it 14 days before the year begins.',
      'Członkowie muszą go znać 14 dni przed początkiem roku.',
    ),
  },
  'note-amendment': {
    title: m('Note the {market}’s new rules from {date}', 'Zapoznaj się z zasadami {market} od {date}'),
    line: m('{changes}{amended}.', '{changes}{amended}.'),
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
      'The deal lacks the form from {member}, and without it is removed at acceptance.',
      'W transakcji brakuje formularza od członka {member}. Bez niego akceptacja usunie transakcję.',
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
    title: m(
      'Notify the parties of an error trade ({instrument}, case {subject})',
      'Powiadom strony błędnej transakcji ({instrument}, sprawa {subject})',
    ),
    line: m(
      '{minutes, plural, one {Their one minute starts} other {Their # minutes start}} with the notification. Do not name the applicant.',
      'Od powiadomienia {minutes, plural, one {biegnie ich jedna minuta} few {biegną ich # minuty} other {biegnie ich # minut}}. Nie ujawniaj wnioskodawcy.',
    ),
  },
  'collect-statements': {
    title: m(
      'Collect statements: {received} of {expected} received ({instrument}, case {subject})',
      'Zbierz oświadczenia: {received} z {expected} ({instrument}, sprawa {subject})',
    ),
    line: m(
      'If one is missing at the deadline, the Board can only refuse.',
      'Jeśli w terminie zabraknie choć jednego, Zarząd może tylko odmówić.',
    ),
  },
  'decide-case': {
    title: m(
      'Get the Board’s decision on an error trade ({instrument}, case {subject})',
      'Uzyskaj decyzję Zarządu o anulowaniu ({instrument}, sprawa {subject})',
    ),
    line: m(
      'The RIF cannot be handed over until it is decided.',
      'Bez decyzji nie można przekazać RIF do rozliczenia.',
    ),
  },
  'confirm-by-telephone': {
    title: m(
      'Confirm by telephone ({instrument}, case {subject})',
      'Potwierdź telefonicznie ({instrument}, sprawa {subject})',
    ),
    line: m(
      '{calls, plural, one {One call is} other {# calls are}} not on record.',
      'Brak zapisu {calls, plural, one {jednej rozmowy} few {# rozmów} many {# rozmów} other {# rozmowy}}.',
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
      'It is next in the series. The form is filled in: check the first reference price.',
      'To kolejny kontrakt w serii. Formularz jest wypełniony: sprawdź pierwszy kurs odniesienia.',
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

/** What tells a duty from its like; see `distinct`. */
const WHICH = m('({value})', '({value})')

const AMENDED = m('The time limit follows {value}.', 'Podstawa terminu: {value}.')

const MANY_ALERTS = {
  title: m(
    'Review {count, plural, one {# alert} other {# alerts}}',
    'Oceń {count, plural, one {# alert} few {# alerty} many {# alertów} other {# alertu}}',
  ),
  line: m('The deadline is that of the oldest, no. {subject}.', 'Termin dotyczy najstarszego, nr {subject}.'),
}

const TWO_HALVES = {
  title: m('Join {otherHalf} and {subject}', 'Połącz {otherHalf} i {subject}'),
  line: m(
    'They agree, so they may be the halves of one deal. Left apart, both are removed at acceptance.',
    'Są zgodne, więc mogą być połowami jednej transakcji. Jeśli ich nie połączysz, akceptacja usunie obie.',
  ),
}

const NEW_CALENDAR = {
  title: m('Publish the calendar for {year} again', 'Opublikuj ponownie kalendarz na rok {year}'),
  line: m(
    'The rules have been amended, so the published one is wrong from {from}.',
    'Po zmianie zasad opublikowany kalendarz jest nieaktualny od {from}.',
  ),
}

/** A duty is stored without the figures, which `distinct` adds. */
const RULES_CHANGE = m('The Board has amended them', 'Zarząd je zmienił')

function wordsFor(kind: DutyKind, values: Owed['values']): { title: Message; line: Message } {
  if (values.count) return MANY_ALERTS
  if (values.otherHalf) return TWO_HALVES
  return kind === 'publish-calendar' && values.from ? NEW_CALENDAR : DUTIES[kind]
}

interface ToldDuty {
  title: Sentence
  line: Sentence
}

export function tellDuty({ kind, subject, values }: Pick<Owed, 'kind' | 'subject' | 'values'>): ToldDuty {
  const market = MARKETS.find((each) => each === values.market)
  const all = {
    subject,
    missing: 'both',
    scope: 'market',
    awaits: 'cause',
    // A duty holds the figure only where it is amended.
    minutes: UNAMENDED_RULES.RIF.statementMinutes.value,
    notice: isNoticeKind(values.kind) ? sentence(NOTICE_NAMES[values.kind]) : subject,
    concerns: values.member ? joined([values.member, values.instrument]) : sentence(CHAIN),
    results: market ? tellPublication({ publication: 'session', market }) : (values.publication ?? ''),
    decided: tellCommand(values),
    changes: sentence(RULES_CHANGE),
    amended: inBrackets(values),
    ...values,
  }
  const { title, line } = wordsFor(kind, values)
  const which = values.count ? values.member : values.which
  return {
    title: joined([sentence(title, all), ifGiven(WHICH, which)], ' '),
    line: joined([sentence(line, all), kind !== 'note-amendment' && ifGiven(AMENDED, tellResolutions(values))], ' '),
  }
}
