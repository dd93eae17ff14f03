import { otcDeadlines } from '#shared/amendments/deadlines.ts'
import type { Rules } from '#shared/amendments/in-force.ts'
import { asAmended } from '#shared/amendments/words.ts'
import type { DutyKind } from '#shared/records/duties.ts'
import { formatTimeOfDay } from '#shared/text/format.ts'
import { m, type Message, type Sentence } from '#shared/text/message.ts'
import { sentence, type Values } from '#shared/text/translate.ts'

/** What a good chair does about the engine's duties. For the others, the duty's own line says enough. */
const ADVICE: Partial<Record<DutyKind, Message>> = {
  'deliver-notice': m(
    'Send each notice as soon as it is drafted, and record for every recipient how and when it went.',
    'Wyślij każde powiadomienie zaraz po jego przygotowaniu i zapisz, jak i kiedy dotarło do każdego adresata.',
  ),
  'resume-trading': m(
    'This suspension does not lapse. Record the decision to lift it as soon as that is given.',
    'To zawieszenie samo nie wygasa. Zapisz decyzję o jego uchyleniu, gdy tylko zapadnie.',
  ),
  'extend-suspension': m(
    'If the clearing house’s release may not come by the suspension’s end, call the Board before it, and record its extension.',
    'Jeśli zgoda Izby może nie nadejść przed końcem zawieszenia, zadzwoń wcześniej do Zarządu i zapisz przedłużenie.',
  ),
  'hand-over': m(
    'Hand each market over once it has closed. On the RIF, first let {count, plural, one {# minute} other {# minutes}} pass after the last trade{amended}, and have every case decided.',
    'Przekaż każdy rynek po jego zamknięciu. Na RIF odczekaj najpierw {count, plural, one {# minutę} few {# minuty} other {# minut}} od ostatniej transakcji{amended} i doprowadź każdą sprawę do decyzji.',
  ),
  'publish-results': m(
    'Publish as soon as the results are complete. “Needs you” shows each publication’s deadline.',
    'Publikuj, gdy tylko wyniki są pełne. Termin każdej publikacji widać na liście „Do zrobienia”.',
  ),
  'accept-deals': m(
    'Run the acceptance between {from} and {to}{amended}, once every fax and every waiver is on record. It runs only once.',
    'Uruchom akceptację między {from} a {to}{amended}, gdy zapisane są już wszystkie faksy i zgody. Odbywa się tylko raz.',
  ),
  'end-outage': m(
    'Record the end when the system is back: until then faxed forms go on counting.',
    'Zapisz koniec awarii, gdy system wróci: do tego czasu formularze z faksu nadal się liczą.',
  ),
  'get-tpr-agreement': m(
    'Call the clearing house, again if nobody answers, and record its agreement when it comes.',
    'Zadzwoń do Izby, w razie potrzeby ponownie, i zapisz jej zgodę, gdy nadejdzie.',
  ),
  'get-tpr-decision': m(
    'With the clearing house’s agreement on record, call the Board, and record its resolution.',
    'Mając zapisaną zgodę Izby, zadzwoń do Zarządu i zapisz jego uchwałę.',
  ),
  'end-balancing': m(
    'Look at the price that the book gives. If it lies outside the band, move the reference to it; then end balancing. The session cannot close until you do.',
    'Sprawdź, jaki kurs wynika z tabeli zleceń. Jeśli leży poza widełkami, przesuń do niego kurs odniesienia, a potem zakończ równoważenie. Bez tego sesja się nie zamknie.',
  ),
  'notify-parties': m(
    'Notify the other parties at once, without naming the applicant. Their time for statements begins only then.',
    'Od razu powiadom pozostałe strony, nie ujawniając wnioskodawcy. Dopiero wtedy zaczyna biec ich termin na oświadczenia.',
  ),
  'decide-case': m(
    'Call the Board as soon as consent is reached or all have answered, and record what it decides.',
    'Zadzwoń do Zarządu, gdy tylko jest zgoda albo odpowiedziały wszystkie strony, i zapisz jego decyzję.',
  ),
  'review-alert': m(
    'Open the alert, look at the order or trade behind it, and record the same day what you found.',
    'Otwórz alert, obejrzyj zlecenie lub transakcję, której dotyczy, i jeszcze tego samego dnia zapisz swoje ustalenia.',
  ),
  'confirm-by-telephone': m(
    'Confirm the request, each notification and each statement by telephone, and record every call on the case’s page.',
    'Potwierdź telefonicznie wniosek, każde powiadomienie i każde oświadczenie, a rozmowy zapisz na stronie sprawy.',
  ),
}

/** AMD-4 */
function figuresFor(kind: DutyKind, rules: Rules): Values {
  const { requestMinutes } = rules.RIF
  if (kind === 'hand-over') return { count: requestMinutes.value, amended: asAmended(requestMinutes) }
  const [from, to] = [rules.RPM.otcTo, otcDeadlines(rules).acceptanceBy]
  return { from: formatTimeOfDay(from.value), to: formatTimeOfDay(to.value), amended: asAmended(from) }
}

export function adviceOn(kind: DutyKind, rules: Rules): Sentence | undefined {
  const advice = ADVICE[kind]
  return advice && sentence(advice, figuresFor(kind, rules))
}
