import { reason } from './refusal.ts'

export const venueReasons = {
  'code-not-listable': reason(
    'invalid',
    'INS-1',
    'This rulebook does not list {code}. It lists: {codes}{amended}.',
    'Ten regulamin nie przewiduje instrumentu {code}. Przewiduje: {codes}{amended}.',
  ),
  'code-not-yet': reason(
    'invalid',
    'INS-1',
    '{code} can be listed under this rulebook from {from}{amended}.',
    'Instrument {code} można wprowadzić do obrotu według tego regulaminu od {from}{amended}.',
  ),
  'delivery-misplaced': reason(
    'invalid',
    'INS-1',
    'Delivery cannot begin on {date}: it begins on the first day of a calendar {tenor}.',
    'Dostawa nie może zaczynać się {date}: zaczyna się pierwszego dnia okresu kalendarzowego ({tenor}).',
  ),
  'not-listed': reason(
    'not-listed',
    'INS-2',
    'The last day of {instrument} was {lastDay}.',
    'Ostatnim dniem notowań {instrument} był {lastDay}.',
  ),
  'not-admitted': reason(
    'not-admitted',
    'MEM-1',
    '{member} is not admitted to the {market}.',
    '{member} nie ma dopuszczenia do działania na rynku {market}.',
  ),
  'calendar-authority': reason(
    'not-authorised',
    'TIM-3',
    'This calendar is changed only by {who}.',
    'Ten kalendarz zmienia tylko {who}.',
  ),
  'calendar-past': reason(
    'too-late',
    'TIM-3',
    'Only a date after today, {today}, can be changed.',
    'Zmienić można tylko dzień późniejszy niż dzisiejszy, {today}.',
  ),
  'calendar-no-otc': reason(
    'invalid',
    'TIM-3',
    'The RIF has no OTC days.',
    'Na rynku RIF nie ma dni transakcji pozasesyjnych.',
  ),

  'handover-session-open': reason(
    'too-early',
    'CLR-1',
    'Today’s session in {instrument} has not closed. Hand over after it has.',
    'Dzisiejsza sesja {instrument} jeszcze się nie zakończyła. Przekaż transakcje po jej zamknięciu.',
  ),
  'handover-before-acceptance': reason(
    'too-early',
    'CLR-1',
    'The day’s OTC deals have not been through acceptance. Run it first.',
    'Transakcje pozasesyjne z tego dnia nie przeszły akceptacji. Najpierw ją przeprowadź.',
  ),
  'handover-trade-fresh': reason(
    'too-early',
    'CLR-1',
    'The last trade can still be reported as an error until {until}{amended}. Hand over after that.',
    'Ostatnią transakcję można zgłosić jako błędną do {until}{amended}. Przekaż transakcje później.',
  ),
  'handover-case-open': reason(
    'case-open',
    'CLR-1',
    'The cancellation case {id} is undecided. Record the Board’s decision first.',
    'Sprawa o anulowanie {id} nie jest rozstrzygnięta. Najpierw odnotuj decyzję Zarządu.',
  ),
  'handover-earlier-day': reason(
    'too-early',
    'LIVE-5',
    'The trades of {date} have not been handed over. Do that day first.',
    'Nie przekazano transakcji z {date}. Zacznij od tamtego dnia.',
  ),
  'results-none': reason(
    'wrong-state',
    'PUB-2',
    'There are no {publication} for {date}.',
    'Za {date} nie ma takich wyników ({publication}).',
  ),
  'results-market': reason(
    'invalid',
    'PUB-2',
    'Only session results are published market by market.',
    'Osobno dla każdego rynku publikuje się tylko wyniki sesji.',
  ),
  'results-unpublished': reason(
    'wrong-state',
    'PUB-2',
    'The {publication} of {date} are not published yet, so there is nothing to correct.',
    'Nie ma czego korygować: {publication} z {date} nie są jeszcze opublikowane.',
  ),
  'results-unchanged': reason(
    'wrong-state',
    'PUB-2',
    'The {publication} of {date} are true as published, and need no correction.',
    'Opublikowane {publication} z {date} są aktualne i nie wymagają korekty.',
  ),
  'results-not-awaited': reason(
    'wrong-state',
    'PUB-2',
    'No such publication is waiting for the public page.',
    'Żadna taka publikacja nie czeka na zapis strony publicznej.',
  ),
  'results-not-ready': reason(
    'too-early',
    'PUB-2',
    'The results of {date} are not complete yet: trading or the acceptance is still to end.',
    'Wyniki z {date} nie są jeszcze pełne: trwa sesja albo nie przeprowadzono akceptacji.',
  ),
  'results-embargoed': reason(
    'too-early',
    'PUB-2',
    'These results may go out from {from}.',
    'Te wyniki można przekazać od {from}.',
  ),
  'day-not-handed-over': reason(
    'too-early',
    'CLR-1',
    'The {market} has not been handed over. Do that before closing the day.',
    'Nie przekazano transakcji rynku {market}. Zrób to przed zamknięciem dnia.',
  ),
}
