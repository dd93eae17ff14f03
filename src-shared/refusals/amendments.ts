import { reason } from './refusal.ts'

export const amendmentReasons = {
  'field-holiday': reason(
    'invalid',
    'AMD-1',
    'The field “{field}” needs a month and a day, such as 12-31, or good-friday, not {given}.',
    'Pole „{field}” wymaga miesiąca i dnia, np. 12-31, albo good-friday, a nie {given}.',
  ),
  'field-hours': reason(
    'invalid',
    'AMD-1',
    'The field “{field}” needs a whole number of hours from 1 to 72, not {given}.',
    'Pole „{field}” wymaga całkowitej liczby godzin od 1 do 72, a nie {given}.',
  ),
  'field-minutes': reason(
    'invalid',
    'AMD-1',
    'The field “{field}” needs a whole number of minutes from 1 to 240, not {given}.',
    'Pole „{field}” wymaga całkowitej liczby minut od 1 do 240, a nie {given}.',
  ),
  'amendment-authority': reason(
    'not-authorised',
    'AMD-1',
    'The rules are amended only by {who}.',
    'Zasady zmienia tylko {who}.',
  ),
  'amendment-empty': reason(
    'invalid',
    'AMD-1',
    'The amendment sets nothing. Give at least one new value.',
    'Zmiana niczego nie ustala. Podaj co najmniej jedną nową wartość.',
  ),
  'amendment-no-tenor': reason(
    'invalid',
    'AMD-1',
    '“{term}” needs a figure for the month, the quarter or the year.',
    '„{term}”: podaj wartość dla miesiąca, kwartału lub roku.',
  ),
  'amendment-other-market': reason(
    'invalid',
    'AMD-1',
    'The rulebook {rulebook} is not one of the {market}’s.',
    'Regulamin {rulebook} nie dotyczy rynku {market}.',
  ),
  'amendment-term-lacking': reason(
    'invalid',
    'AMD-1',
    'The {scope} rules have no term “{term}”.',
    'W zasadach {scope} nie ma pozycji „{term}”.',
  ),
  'amendment-term-of-market': reason(
    'invalid',
    'AMD-1',
    '“{term}” holds for the whole {market}, so it cannot be set for one rulebook. Record it for the whole market.',
    'Pozycja „{term}” dotyczy całego rynku {market}, więc nie można jej ustalić dla jednego regulaminu. Wpisz ją dla całego rynku.',
  ),
  'amendment-codes-unplaced': reason(
    'invalid',
    'AMD-1',
    'A new instrument is added to one rulebook. Name that rulebook.',
    'Nowy instrument dodaje się do jednego regulaminu. Wskaż ten regulamin.',
  ),
  'amendment-code-twice': reason('invalid', 'AMD-1', '{code} is given twice.', 'Kod {code} podano dwukrotnie.'),
  'amendment-announced-later': reason(
    'invalid',
    'AMD-3',
    'The announcement cannot be after today, {today}.',
    'Data ogłoszenia nie może być późniejsza niż dzisiejsza, {today}.',
  ),
  'amendment-past': reason(
    'too-late',
    'AMD-3',
    'The {market} has instruments, so its rules can change from {earliest} at the earliest.',
    'Rynek {market} ma już instrumenty, więc jego zasady mogą się zmienić najwcześniej od {earliest}.',
  ),
  'amendment-short-notice': reason(
    'too-late',
    'AMD-3',
    'On the {market} a change needs {days} days’ notice. Announced on {announcedOn}, it can apply from {earliest}.',
    'Na rynku {market} zmianę ogłasza się z wyprzedzeniem {days} dni. Ogłoszona {announcedOn} może obowiązywać od {earliest}.',
  ),
  'amendment-day-twice': reason(
    'invalid',
    'AMD-3',
    'From {from}, {days} would be both session days and OTC days{amended}. Change the other list too.',
    'Od {from} {days} byłyby zarazem dniami sesyjnymi i dniami transakcji pozasesyjnych{amended}. Zmień także drugą listę.',
  ),
  'amendment-out-of-order': reason(
    'invalid',
    'AMD-3',
    'From {from}, in the {scope} rules “{earlier}” ({earlierTime}) would not be before “{later}” ({laterTime}){amended}.',
    'Od {from} w zasadach {scope} „{earlier}” ({earlierTime}) nie wypadałby wcześniej niż „{later}” ({laterTime}){amended}.',
  ),
  'amendment-in-force': reason(
    'too-late',
    'AMD-3',
    'It has been in force since {from}, and can no longer be withdrawn. Record a new amendment instead.',
    'Ta zmiana obowiązuje od {from} i nie można jej już wycofać. Wpisz nową zmianę.',
  ),
  'amendment-none-to-note': reason(
    'wrong-state',
    'AMD-2',
    'No amendment of the {market}’s rules from {from} is waiting to be noted.',
    'Żadna zmiana zasad rynku {market} od {from} nie czeka na przyjęcie do wiadomości.',
  ),
  'amendment-withdrawn': reason(
    'wrong-state',
    'AMD-3',
    'This amendment has already been withdrawn.',
    'Ta zmiana została już wycofana.',
  ),
}
