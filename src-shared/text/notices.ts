import type { NoticeFacts } from '../records/notices.ts'
import { m, type Message, type Sentence } from './message.ts'
import { sentence, type Value, type Values } from './translate.ts'

export const NOTICE_TITLES: Record<NoticeFacts['kind'], Message> = {
  suspension: m('Suspension of trading', 'Zawieszenie obrotu'),
  'session-moved': m('Change of a session’s hours', 'Zmiana godzin sesji'),
  'session-ended': m('Early close of the session', 'Wcześniejsze zakończenie sesji'),
  'session-cancelled': m('Cancellation of a session', 'Odwołanie sesji'),
  restriction: m('Restriction of trading', 'Ograniczenie obrotu'),
  correction: m('Correction of a notice', 'Sprostowanie powiadomienia'),
  'case-announcement': m('A request to cancel trades has been made', 'Złożenie wniosku o anulowanie transakcji'),
  'case-notification': m('Request to cancel your trades', 'Wniosek o anulowanie Państwa transakcji'),
  'case-extension': m('New deadline for statements', 'Nowy termin składania oświadczeń'),
  'case-withdrawal': m('Withdrawal of a request to cancel trades', 'Wycofanie wniosku o anulowanie transakcji'),
  'case-decision': m('Decision on cancelling trades', 'Decyzja w sprawie anulowania transakcji'),
  'market-maker-signed': m('Agreement with a market maker', 'Zawarcie umowy z animatorem rynku'),
  'market-maker-terminated': m('Termination of a market maker’s agreement', 'Wypowiedzenie umowy z animatorem rynku'),
  'publication-delayed': m('Delay in publishing market data', 'Opóźnienie publikacji danych rynkowych'),
}

const SUSPENDED = m(
  'Trading in {instruments} on the {market} is suspended from {since}.',
  'Obrót instrumentami {instruments} na {market} zostaje zawieszony od {since}.',
)
const LAPSES = m(
  'The suspension ends at {until}, unless it is lifted earlier.',
  'Zawieszenie wygasa {until}, o ile nie zostanie uchylone wcześniej.',
)
const EXPECTED = m(
  'The suspension lasts until it is lifted, which is expected by {until}.',
  'Zawieszenie trwa do odwołania. Przewidywany termin wznowienia obrotu: {until}.',
)
const OPEN_ENDED = m('The suspension lasts until it is lifted.', 'Zawieszenie trwa do odwołania.')
const ORDERS_STAY = m(
  'Orders stay in the book and expire as usual. They can be cancelled, but no order can reach the market or be modified.',
  'Zlecenia pozostają w arkuszu i wygasają na zwykłych zasadach. Można je anulować, ale nie można ich modyfikować ani wprowadzać na rynek nowych.',
)
const MOVED = m(
  'The Board has changed the hours of the session of {date} in {instruments} on the {market}.',
  'Zarząd Giełdy zmienił godziny sesji w dniu {date} dla instrumentów {instruments} na {market}.',
)
const NEW_START = m(
  '{market, select, RPM {The fixing is held} other {The session opens}} at {time}.',
  '{market, select, RPM {Kurs jednolity zostanie określony} other {Sesja rozpocznie się}} o godz. {time}.',
)
const NEW_END = m('The session closes at {time}.', 'Sesja zakończy się o godz. {time}.')
const ENDED = m(
  'The Board ended the session in {instruments} on the {market} at {at}.',
  'Zarząd Giełdy zakończył sesję dla instrumentów {instruments} na {market} {at}.',
)
const CANCELLED = m(
  'The Board has cancelled the session of {date} in {instruments} on the {market}.',
  'Zarząd Giełdy odwołał sesję w dniu {date} dla instrumentów {instruments} na {market}.',
)
const RESTRICTED = m(
  'The Board has restricted trading in {instruments} on the {market} until further notice.',
  'Zarząd Giełdy ograniczył do odwołania obrót instrumentami {instruments} na {market}.',
)
const MOST = m(
  'An order may hold at most {count, number, ::group-off} {market, select, RPM {{count, plural, one {right} other {rights}}} other {{count, plural, one {contract} other {contracts}}}}.',
  'Zlecenie może obejmować najwyżej {count, number} {market, select, RPM {{count, plural, one {prawo} few {prawa} many {praw} other {prawa}}} other {{count, plural, one {kontrakt} few {kontrakty} many {kontraktów} other {kontraktu}}}}.',
)
const VALIDITIES_LEFT = m('The only validity allowed is: {validities}.', 'Dozwolona ważność zleceń: {validities}.')
const CORRECTED = m(
  'Notice no. {number} of {at} rested on an entry made in error. Please disregard it.',
  'Powiadomienie nr {number} z {at} wynikało z omyłkowego wpisu. Prosimy uznać je za nieaktualne.',
)
const ANNOUNCED = m(
  'The exchange has received a request to cancel trades in {instrument}. Their parties are being notified separately.',
  'Do giełdy wpłynął wniosek o anulowanie transakcji zawartych na instrumencie {instrument}. Ich strony otrzymują odrębne powiadomienie.',
)
const NOTIFIED = m(
  'The exchange has received a request to cancel trades in {instrument} to which you are a party. Please send your statement of consent or refusal (annex 4) so that it arrives by {deadline}. A refusal must give its reason.',
  'Do giełdy wpłynął wniosek o anulowanie transakcji na instrumencie {instrument}, których są Państwo stroną. Prosimy o oświadczenie o zgodzie albo odmowie (załącznik nr 4), które musi wpłynąć do {deadline}. Odmowa wymaga uzasadnienia.',
)
const EXTENDED = m(
  'The Board has moved the deadline for statements on cancelling trades in {instrument} to {deadline}.',
  'Zarząd Giełdy przedłużył do {deadline} termin składania oświadczeń w sprawie anulowania transakcji na instrumencie {instrument}.',
)
const WITHDRAWN = m(
  'The request to cancel trades in {instrument} has been withdrawn. The trades stand.',
  'Wniosek o anulowanie transakcji na instrumencie {instrument} został wycofany. Transakcje pozostają w mocy.',
)
const TRADES_CANCELLED = m(
  'The Board cancelled the trades in {instrument} at {at}. They count as never made.',
  'Zarząd Giełdy anulował transakcje na instrumencie {instrument} {at}. Uważa się je za niezawarte.',
)
const TRADES_STAND = m(
  'The request to cancel trades in {instrument} was refused at {at}. The trades stand.',
  'Wniosek o anulowanie transakcji na instrumencie {instrument} oddalono {at}. Transakcje pozostają w mocy.',
)
const MAKER_SIGNED = m(
  'The exchange has signed an agreement under which {name} is a market maker in {instruments}.',
  'Giełda zawarła umowę, na mocy której {name} pełni funkcję animatora rynku dla instrumentów {instruments}.',
)
const MAKER_LEAVES = m(
  'Notice has been given to end the agreement under which {name} is a market maker in {instruments}. Its last day is {date}.',
  'Wypowiedziano umowę, na mocy której {name} pełni funkcję animatora rynku dla instrumentów {instruments}. Umowa obowiązuje do {date} włącznie.',
)
const DELAYED = m(
  'The Board has delayed the publication of {market} data until {until}.',
  'Zarząd Giełdy opóźnił publikację danych z {market} do {until}.',
)
const WITHHELD = m(
  'The Board has suspended the publication of {market} data until further notice.',
  'Zarząd Giełdy zawiesił do odwołania publikację danych z {market}.',
)
const REASON = m('Reason: {reason}', 'Przyczyna: {reason}')

type Line = [Message, Values?] | false

const moment = (at: number): Value => ({ dateTime: at })

function lines(facts: NoticeFacts): Line[] {
  switch (facts.kind) {
    case 'suspension':
      return [
        [SUSPENDED, { since: moment(facts.since) }],
        facts.until === null ? [OPEN_ENDED] : [facts.lapses ? LAPSES : EXPECTED, { until: moment(facts.until) }],
        [ORDERS_STAY],
      ]
    case 'session-moved':
      return [
        [MOVED, { date: { date: facts.date } }],
        facts.start !== null && [NEW_START, { time: { time: facts.start } }],
        facts.end !== null && [NEW_END, { time: { time: facts.end } }],
      ]
    case 'session-ended':
      return [[ENDED, { at: moment(facts.endedAt) }]]
    case 'session-cancelled':
      return [[CANCELLED, { date: { date: facts.date } }]]
    case 'restriction': {
      const anyOf = facts.validities?.map((validity) => `validity.${validity}` as const)
      return [
        [RESTRICTED],
        facts.maxQuantity !== null && [MOST, { count: facts.maxQuantity }],
        anyOf !== undefined && [VALIDITIES_LEFT, { validities: { anyOf } }],
      ]
    }
    case 'correction':
      return [[CORRECTED, { number: String(facts.corrects), at: moment(facts.correctsDraftedAt) }]]
    case 'case-announcement':
      return [[ANNOUNCED]]
    case 'case-notification':
      return [[NOTIFIED, { deadline: moment(facts.deadline) }]]
    case 'case-extension':
      return [[EXTENDED, { deadline: moment(facts.deadline) }]]
    case 'case-withdrawal':
      return [[WITHDRAWN]]
    case 'case-decision':
      return [[facts.cancelled ? TRADES_CANCELLED : TRADES_STAND, { at: moment(facts.decidedAt) }]]
    case 'market-maker-signed':
      return [[MAKER_SIGNED, { name: facts.memberName }]]
    case 'market-maker-terminated':
      return [[MAKER_LEAVES, { name: facts.memberName, date: { date: facts.lastDay } }]]
    case 'publication-delayed':
      return [facts.until === null ? [WITHHELD] : [DELAYED, { until: moment(facts.until) }]]
  }
}

/** What a notice tells its recipient, as paragraphs: the same on paper, in an e-mail and on a screen. */
export function noticeText(facts: NoticeFacts): Sentence[] {
  const scope = {
    market: 'market' in facts ? facts.market : '',
    instrument: 'instrument' in facts ? facts.instrument : '',
    instruments: 'instruments' in facts ? facts.instruments.join(', ') : '',
  }
  const reason: Line = 'reason' in facts && facts.reason !== null && [REASON, { reason: facts.reason }]
  return [...lines(facts), reason].flatMap((line) => (line ? sentence(line[0], { ...scope, ...line[1] }) : []))
}
