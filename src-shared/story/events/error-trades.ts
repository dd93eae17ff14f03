import type { ErrorTradeEvent } from '../../events/error-trades.ts'
import type { CaseRequest, CaseTrade, StatementFields } from '../../records/error-trades.ts'
import { m, type Sentence } from '../../text/message.ts'
import { sentence, type Values } from '../../text/translate.ts'
import { ifGiven, joined, REASON } from '../phrases.ts'
import { teller, type Tellers } from '../teller.ts'

const REQUEST = m(
  '{applicant} asks to cancel trades of its order {order} in {instrument} (wrong: {errors}), received {receivedAt}.{trades}{late}',
  '{applicant} wnosi o anulowanie transakcji ze swojego zlecenia {order} na {instrument} (błąd: {errors}), wpływ {receivedAt}.{trades}{late}',
)
const TRADES = m(' Trades in the case: no. {value}.', ' Transakcje w sprawie: nr {value}.')
const LATE = m(' Reported too late: no. {value}.', ' Zgłoszone po terminie: nr {value}.')
const STATEMENT = m(
  '{consent, select, true {consents} other {does not consent}}, received {receivedAt}.{why}',
  '{consent, select, true {zgadza się} other {nie zgadza się}} na anulowanie, wpływ {receivedAt}.{why}',
)
const MEMBERS_REASON = m(' Its reason: “{value}”.', ' Uzasadnienie członka: „{value}”.')

const numbers = (trades: CaseTrade[]): string => trades.map((trade) => trade.number).join(', ')

const tellRequest = (request: CaseRequest): Sentence =>
  sentence(REQUEST, {
    applicant: request.applicant,
    order: request.order,
    instrument: request.instrument,
    errors: joined(request.errors.map((error) => ({ term: `error.${error}` }))),
    receivedAt: { dateTime: request.receivedAt },
    trades: ifGiven(TRADES, numbers(request.trades)),
    late: ifGiven(LATE, numbers(request.lateTrades)),
  })

const statement = ({ fields }: { fields: StatementFields }): Values => ({
  statement: sentence(STATEMENT, {
    consent: String(fields.consent),
    receivedAt: { dateTime: fields.receivedAt },
    why: ifGiven(MEMBERS_REASON, fields.refusalReason),
  }),
})

/** These name the applicant, so they are for the desk alone (ERR-4). */
export const errorTradeTellers: Tellers<ErrorTradeEvent> = {
  'case.opened': teller('Case {id}: {request}', 'Sprawa {id}: {request}', ({ request }) => ({
    request: tellRequest(request),
  })),
  'case.returned': teller(
    'A request by {member} to cancel trades{order}, received {receivedAt}, is returned as incomplete.',
    'Wniosek członka {member} o anulowanie transakcji{order}, wpływ {receivedAt}, wraca do uzupełnienia.',
    ({ order, receivedAt }) => ({
      order: ifGiven(m(' of order {value}', ' ze zlecenia {value}'), order),
      receivedAt: { dateTime: receivedAt },
    }),
  ),
  'case.corrected': teller(
    'Case {id} is corrected: {request}{restarts, select, true { The parties must be notified again.} other {}}',
    'Poprawiono sprawę {id}: {request}{restarts, select, true { Strony trzeba powiadomić ponownie.} other {}}',
    ({ request }) => ({ request: tellRequest(request) }),
  ),
  'case.voided': teller('The record of case {id} is voided.', 'Wpis o sprawie {id} zostaje unieważniony.'),
  'case.withdrawn': teller(
    'Case {id}: the applicant withdraws its request.',
    'Sprawa {id}: wnioskodawca wycofuje wniosek.',
  ),
  'case.notified': teller(
    'Case {id}: the other parties are notified at {sentAt}, and have until {deadline} to answer.',
    'Sprawa {id}: pozostałe strony powiadomiono o {sentAt}; mają czas na odpowiedź do {deadline}.',
    ({ sentAt, deadline }) => ({ sentAt: { time: sentAt }, deadline: { time: deadline } }),
  ),
  'case.extended': teller(
    'Case {id}: the deadline for statements moves to {until}.{reason}',
    'Sprawa {id}: termin oświadczeń przesuwa się na {until}.{reason}',
    ({ until, reason }) => ({ until: { dateTime: until }, reason: ifGiven(REASON, reason) }),
  ),
  'case.called': teller(
    'Case {id}: the {about} is confirmed by telephone with {member}{spokeTo}.',
    'Sprawa {id}: {about, select, request {wniosek} withdrawal {wycofanie wniosku} notification {powiadomienie} other {oświadczenie}} potwierdzono telefonicznie z członkiem {member}{spokeTo}.',
    ({ call: { about, member, spokeTo } }) => ({ about, member, spokeTo: spokeTo ? ` (${spokeTo})` : '' }),
    ({ call }) => call,
  ),
  'case.decided': teller(
    'Case {id}: {cancel, select, true {the trades are cancelled} other {the request is refused}}{atDayEnd, select, true { as the day ends} other {}}.{reason}',
    'Sprawa {id}: {cancel, select, true {transakcje zostają anulowane} other {odmowa anulowania}}{atDayEnd, select, true { z końcem dnia} other {}}.{reason}',
    ({ reason }) => ({ reason: ifGiven(REASON, reason) }),
  ),
  'statement.recorded': teller('Case {id}: {member} {statement}', 'Sprawa {id}: {member} {statement}', statement),
  'statement.corrected': teller(
    'Case {id}, a statement is corrected: {member} {statement}',
    'Sprawa {id}, poprawione oświadczenie: {member} {statement}',
    statement,
  ),
  'statement.voided': teller(
    'Case {id}: the statement of {member} is voided.',
    'Sprawa {id}: oświadczenie członka {member} zostaje unieważnione.',
  ),
  'trade.cancelled': teller(
    'Trade {number} in {instrument} is cancelled, and counts as never made.',
    'Transakcja {number} na {instrument} zostaje anulowana i liczy się jako niezawarta.',
  ),
}
