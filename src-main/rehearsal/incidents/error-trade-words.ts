import { m } from '#shared/text/message.ts'

export const ERROR_ASKS = {
  board: m('Ask for a decision on the error trade', 'Poproś o decyzję w sprawie błędnej transakcji'),
  extend: m('Ask for more time for the statements', 'Poproś o wydłużenie terminu na oświadczenia'),
  chase: m('Ask for the missing statement', 'Upomnij się o brakujące oświadczenie'),
}

export const REFUSAL_REASON = m('We have already sold the contracts on.', 'Odsprzedaliśmy już te kontrakty.')

export const ERROR_LETTERS = {
  alarm: {
    subject: m('We have mistyped an order', 'Pomyliliśmy się w zleceniu'),
    body: m(
      'Our order {order} in {instrument} went in with far too low a limit, and has traded. The request to cancel is on its way by fax.',
      'Nasze zlecenie {order} na {instrument} poszło z o wiele za niskim limitem ceny i zostało zrealizowane. Wniosek o anulowanie zaraz wyślemy faksem.',
    ),
  },
  request: {
    subject: m('Request to cancel trades', 'Wniosek o anulowanie transakcji'),
    body: m(
      'Annex 3 for our order {order} in {instrument}.',
      'Załącznik nr 3 dotyczący naszego zlecenia {order} na {instrument}.',
    ),
  },
  statement: {
    subject: m('Statement on cancelling', 'Oświadczenie w sprawie anulowania'),
    body: m('Annex 4 for our trade in {instrument}.', 'Załącznik nr 4 dotyczący naszej transakcji na {instrument}.'),
  },
  wait: {
    subject: m('It is too early to decide', 'Za wcześnie na decyzję'),
    body: m(
      'The statements on record give no consent yet, and their time is not up. Call us when that changes.',
      'Zapisane oświadczenia nie dają jeszcze zgody, a termin nie minął. Proszę zadzwonić, gdy to się zmieni.',
    ),
  },
  extended: {
    subject: m('Decision: more time for the statements', 'Decyzja: dłuższy termin na oświadczenia'),
    body: m(
      'Resolution {ref}: the parties to the trades of order {order} have until {until} for their statements. Record it, and tell them.',
      'Uchwała nr {ref}: strony transakcji ze zlecenia {order} mają czas na oświadczenia do {until}. Proszę to zapisać i je powiadomić.',
    ),
  },
  cancel: {
    subject: m('Decision: the trades are cancelled', 'Decyzja: transakcje zostają anulowane'),
    body: m(
      'Resolution {ref}: the parties consent, and the trades of order {order} are cancelled. Record it, and tell the parties.',
      'Uchwała nr {ref}: strony wyraziły zgodę, więc transakcje ze zlecenia {order} zostają anulowane. Proszę to zapisać i powiadomić strony.',
    ),
  },
  refuse: {
    subject: m('Decision: the trades stand', 'Decyzja: transakcje pozostają w mocy'),
    body: m(
      'Resolution {ref}: the conditions for cancelling are not met, and the request is refused. Record it, and tell the parties.',
      'Uchwała nr {ref}: warunki anulowania nie są spełnione, więc odmawiamy. Proszę to zapisać i powiadomić strony.',
    ),
  },
}

export const ERROR_TEACHINGS = {
  giveBack: {
    title: m('Return the unsigned request', 'Zwróć niepodpisany wniosek'),
    advice: m(
      'Annex 3 lacks the supervising broker’s signature. Return it by telephone at once: the corrected one must still come within {requestMinutes, plural, one {# minute} other {# minutes}} of the trade{amended}.',
      'Na załączniku nr 3 brak podpisu maklera nadzorującego. Od razu zwróć go telefonicznie: poprawiony musi wpłynąć w ciągu {requestMinutes, plural, one {# minuty} other {# minut}} od transakcji{amended}.',
    ),
    rule: 'ERR-3',
  },
  unsigned: {
    title: m('You opened a case on an unsigned request', 'Otwarto sprawę na podstawie niepodpisanego wniosku'),
    advice: m(
      'Check annex 3 before recording it. Without the supervising broker’s signature it is no request.',
      'Sprawdź załącznik nr 3 przed zapisaniem. Bez podpisu maklera nadzorującego nie jest wnioskiem.',
    ),
    rule: 'ERR-3',
  },
  record: {
    title: m('Record the request to cancel', 'Zapisz wniosek o anulowanie'),
    advice: m(
      'Record annex 3 with the time at which the fax came. A late request is recorded too: it keeps its trades out of the settlement price.',
      'Zapisz załącznik nr 3 z godziną wpływu faksu. Spóźniony wniosek też się zapisuje: wyłącza on transakcje z kursu rozliczeniowego.',
    ),
    rule: 'ERR-1',
  },
  statement: {
    title: m('Record the statement of {member}', 'Zapisz oświadczenie: {member}'),
    advice: m(
      'Record each annex 4 as it comes, so that you see the moment at which consent is reached.',
      'Zapisuj każdy załącznik nr 4 zaraz po wpływie, aby zobaczyć chwilę, w której zostaje osiągnięta zgoda.',
    ),
    rule: 'ERR-5',
  },
  inTime: {
    title: m('Have the Board decide before the deadline', 'Uzyskaj decyzję Zarządu przed upływem terminu'),
    advice: m(
      'Consent was there without the silent party. The Board need not wait for it, but once the deadline has passed it can only refuse.',
      'Zgoda była osiągnięta bez milczącej strony. Zarząd nie musi na nią czekać, ale po terminie może już tylko odmówić.',
    ),
    rule: 'ERR-7',
  },
}
