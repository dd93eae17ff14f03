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
