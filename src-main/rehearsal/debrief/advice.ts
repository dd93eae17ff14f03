import type { DutyKind } from '#shared/records/duties.ts'
import { m, type Message } from '#shared/text/message.ts'

/** What a good chair does about the engine's duties. For the others, the duty's own line says enough. */
export const ADVICE: Partial<Record<DutyKind, Message>> = {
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
    'Hand each market over once it has closed. On the RIF, first let 15 minutes pass after the last trade, and have every case decided.',
    'Przekaż każdy rynek po jego zamknięciu. Na RIF odczekaj najpierw 15 minut od ostatniej transakcji i doprowadź każdą sprawę do decyzji.',
  ),
  'publish-results': m(
    'Publish as soon as the results are complete: a session’s by 14:30, and OTC results to their parties by 15:00.',
    'Publikuj, gdy tylko wyniki są pełne: sesyjne do 14:30, a pozasesyjne dla stron do 15:00.',
  ),
  'accept-deals': m(
    'Run the acceptance between 13:30 and 14:00, once every fax and every waiver is on record. It runs only once.',
    'Uruchom akceptację między 13:30 a 14:00, gdy zapisane są już wszystkie faksy i zgody. Odbywa się tylko raz.',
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
    'Look at the price that the book gives. If it lies outside the band, move the reference to it; then end balancing. Past 14:00 the session cannot close until you do.',
    'Sprawdź, jaki kurs wynika z tabeli zleceń. Jeśli leży poza widełkami, przesuń do niego kurs odniesienia, a potem zakończ równoważenie. Po 14:00 sesja nie zamknie się bez tego.',
  ),
  'notify-parties': m(
    'Notify the other parties at once, without naming the applicant. Their 15 minutes begin only then.',
    'Od razu powiadom pozostałe strony, nie ujawniając wnioskodawcy. Dopiero wtedy zaczyna biec ich 15 minut.',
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
