import type { DecisionEvent } from '../../events/decisions.ts'
import type { MandateTerms } from '../../records/decisions.ts'
import { INCIDENT_NAMES, MANDATE_NAMES } from '../../text/decisions.ts'
import { m } from '../../text/message.ts'
import { sentence, type Values } from '../../text/translate.ts'
import { ifGiven } from '../phrases.ts'
import { teller, type Tellers } from '../teller.ts'

const UNTIL = m(' to {value}', ' do {value}')
const NEEDED = m(' It is needed by {value}.', ' Decyzja jest potrzebna do {value}.')
const NOTE = m(' Note: “{value}”.', ' Uwaga: „{value}”.')
const REMEDY = m(' Remedy: “{value}”.', ' Środki zaradcze: „{value}”.')

const ofTerms = ({ name, from, lastDay }: MandateTerms): Values => ({
  name,
  from: { date: from },
  until: ifGiven(UNTIL, lastDay && { date: lastDay }),
})

export const decisionTellers: Tellers<DecisionEvent> = {
  'mandate.added': teller(
    '{name} may decide as {role} from {from}{until}.',
    '{name} może podejmować decyzje jako {role} od {from}{until}.',
    ({ mandate }) => ({ ...ofTerms(mandate), role: sentence(MANDATE_NAMES[mandate.authority]) }),
  ),
  'mandate.changed': teller(
    'Entry {number} of those who may decide now reads: {name}, from {from}{until}.',
    'Pozycja {number} listy uprawnionych do decyzji brzmi teraz: {name}, od {from}{until}.',
    ofTerms,
  ),
  'mandate.voided': teller(
    'Entry {number} of those who may decide ({name}) is voided.',
    'Pozycja {number} listy uprawnionych do decyzji ({name}) zostaje unieważniona.',
  ),
  'request.made': teller(
    'Request {number} asks {who} for a decision: “{text}”.{needed}',
    'Wniosek nr {number} o decyzję, którą podejmuje {who}: „{text}”.{needed}',
    ({ request: { number, authority, text, neededBy } }) => ({
      number,
      text,
      who: { term: `authority.${authority}` },
      needed: ifGiven(NEEDED, neededBy !== null && { dateTime: neededBy }),
    }),
  ),
  'request.answered': teller(
    'Request {number} is answered by decision {decision}.',
    'Odpowiedzią na wniosek nr {number} jest decyzja nr {decision}.',
  ),
  'request.declined': teller('Request {number} is refused.', 'Wniosek nr {number} zostaje rozpatrzony odmownie.'),
  'request.dropped': teller('Request {number} is withdrawn.', 'Wniosek nr {number} zostaje wycofany.'),
  'countersigning.set': teller(
    '{active, select, true {From now on a second person countersigns the Board’s decisions, corrections and amendments.} other {From now on nothing new needs a countersignature. What already waits for one still does.}}',
    '{active, select, true {Odtąd decyzje Zarządu, poprawki i zmiany zasad kontrasygnuje druga osoba.} other {Odtąd nowe wpisy nie wymagają kontrasygnaty. Te, które już na nią czekają, czekają nadal.}}',
  ),
  'decision.registered': teller(
    '{needs, select, true {As decision {number} it takes effect at once, and a second person countersigns it afterwards.} other {It is registered as decision {number}.}}',
    '{needs, select, true {Jako decyzja nr {number} wchodzi w życie od razu, a druga osoba kontrasygnuje ją później.} other {Wpis otrzymuje w rejestrze decyzji nr {number}.}}',
    ({ decision }) => ({ number: decision.number, needs: String(decision.needsCountersigning) }),
  ),
  'decision.countersigned': teller(
    '{signedBy} countersigns decision {number}.{remark}',
    '{signedBy} kontrasygnuje decyzję nr {number}.{remark}',
    ({ note }) => ({ remark: ifGiven(NOTE, note) }),
  ),
  'incident.explained': teller(
    '{kind} {id}: its report gives the cause “{rootCause}”.{remedy}',
    '{kind} {id}: raport podaje przyczynę „{rootCause}”.{remedy}',
    ({ explanation: { kind, id, rootCause, remedy } }) => ({
      kind: sentence(INCIDENT_NAMES[kind]),
      id,
      rootCause,
      remedy: ifGiven(REMEDY, remedy),
    }),
  ),
}
