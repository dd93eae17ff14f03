import { reason } from './refusal.ts'

export const contractReasons = {
  'index-recorded': reason(
    'wrong-state',
    'CLR-4',
    'TGe24 for {date} is recorded as {value}. Correct it if that is wrong.',
    'TGe24 za {date} jest już zapisany: {value}. Jeśli to błąd, skoryguj go.',
  ),
  'index-absent': reason(
    'wrong-state',
    'CLR-4',
    'TGe24 for {date} is not recorded yet.',
    'Nie zapisano jeszcze TGe24 za {date}.',
  ),
  'index-too-early': reason(
    'too-early',
    'CLR-4',
    'TGe24 comes from the day-ahead market, so it is known at most for tomorrow, {tomorrow}.',
    'TGe24 pochodzi z rynku dnia następnego, więc jest znany najdalej na jutro, {tomorrow}.',
  ),
  'index-final': reason(
    'too-late',
    'COR-1',
    'The final settlement of {instrument} rests on this value, so it can no longer be corrected.',
    'Na tej wartości oparto rozliczenie ostateczne {instrument}, więc nie można jej już korygować.',
  ),
  'listing-used': reason(
    'too-late',
    'COR-3',
    '{instrument} has had an order or a deal, so its listing can be neither corrected nor voided.',
    'Na {instrument} złożono już zlecenie lub zgłoszono transakcję, więc jego wprowadzenia nie można skorygować ani unieważnić.',
  ),
  'listing-unchanged': reason(
    'invalid',
    'COR-3',
    'This is how {instrument} is listed already. Change what was wrong.',
    '{instrument} jest już tak wprowadzony. Zmień to, co było błędne.',
  ),
  'listing-relied-on': reason(
    'wrong-state',
    'COR-3',
    'Something of {member} rests on {instrument}: {what, select, holding {a holding. Set it to zero, or void its certificate,} stop {a stop order that watches it. Have it cancelled} agreement {a market maker’s agreement. End it} waiver {a waiver. Void it} other {a shortfall. Void it}} first.',
    'Na {instrument} opiera się {what, select, holding {stan posiadania członka {member}. Najpierw go wyzeruj albo unieważnij świadectwo} stop {zlecenie z limitem aktywacji członka {member}. Najpierw trzeba je anulować} agreement {umowa animatora z członkiem {member}. Najpierw ją rozwiąż} waiver {zgoda wydana członkowi {member}. Najpierw ją unieważnij} other {niedobór członka {member}. Najpierw go unieważnij}}.',
  ),
  'listing-settled': reason(
    'too-late',
    'COR-3',
    '{instrument} is finally settled, so its listing can be neither corrected nor voided.',
    '{instrument} rozliczono ostatecznie, więc jego wprowadzenia nie można skorygować ani unieważnić.',
  ),
  'settle-not-month': reason(
    'not-allowed',
    'CLR-4',
    'Only a month is settled here. The positions in {instrument} pass to the clearing house after its last day.',
    'Tutaj rozlicza się tylko kontrakty miesięczne. Pozycje w {instrument} przechodzą do Izby Rozliczeniowej po ostatnim dniu notowań.',
  ),
  'settle-still-trading': reason(
    'too-early',
    'CLR-4',
    '{instrument} is settled after its last day, once its trades are handed over.',
    '{instrument} rozlicza się po ostatnim dniu notowań i po przekazaniu transakcji.',
  ),
}
