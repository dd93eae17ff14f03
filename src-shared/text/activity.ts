import type { SettlementPart } from '../api/activity.ts'
import { m, type Message } from './message.ts'

/** A member's activity, in the words that its tab and its paper share. */
export const ACTIVITY_WORDS = {
  byInstrument: m('Orders and trades', 'Zlecenia i transakcje'),
  placed: m('Orders', 'Zlecenia'),
  modified: m('Changes', 'Modyfikacje'),
  cancelled: m('Cancelled', 'Anulowane'),
  swept: m('Cancelled by the exchange', 'Anulowane przez giełdę'),
  cancelRatio: m('Cancel ratio', 'Odsetek anulowań'),
  trades: m('Trades', 'Transakcje'),
  bought: m('Bought', 'Kupiono'),
  sold: m('Sold', 'Sprzedano'),
  volumeShare: m('Share of volume', 'Udział w wolumenie'),
  valueShare: m('Share of turnover', 'Udział w obrotach'),
  idle: m('No orders or trades in this period', 'Brak zleceń i transakcji w tym okresie'),
  how: m(
    'The cancel ratio is the member’s cancellations over the orders that it placed in the period. A share counts the session and OTC trades in which it was on either side. Cancelled trades are left out.',
    'Odsetek anulowań to stosunek zleceń anulowanych przez członka do złożonych przez niego w tym okresie. Udział obejmuje transakcje sesyjne i pozasesyjne, w których był którąkolwiek stroną. Pominięto transakcje anulowane.',
  ),
  inCounts: m('Quantities are rights or contracts.', 'Ilości to liczby praw lub kontraktów.'),
  counterparties: m('Counterparties', 'Kontrahenci'),
  counterparty: m('Counterparty', 'Kontrahent'),
  itself: m('itself', 'on sam'),
  otcTrades: m('Of which OTC', 'W tym pozasesyjne'),
  boughtFor: m('Bought from it (PLN)', 'Kupno od niego (PLN)'),
  soldFor: m('Sold to it (PLN)', 'Sprzedaż jemu (PLN)'),
  counterpartyShare: m('Share of value', 'Udział w wartości'),
  settlements: m('Its part in settlement prices', 'Udział w kursach rozliczeniowych'),
  contract: m('Contract', 'Kontrakt'),
  settlement: m('Settlement price', 'Kurs rozliczeniowy'),
  basis: m('Set by', 'Podstawa'),
  counted: m('Trades in the mean', 'Transakcje w średniej'),
  own: m('Its own', 'W tym jego'),
  share: m('Share', 'Udział'),
  without: m('Mean without its trades', 'Średnia bez jego transakcji'),
  alerts: m('Alerts', 'Alerty'),
  raised: m('Raised', 'Czas'),
  finding: m('What was seen', 'Co wykryto'),
  sightings: m('Times seen', 'Wystąpienia'),
  review: m('Review', 'Ocena'),
  unreviewed: m('not reviewed', 'bez oceny'),
  noAlerts: m('No alerts in this period', 'Brak alertów w tym okresie'),
}

export const SETTLEMENT_BASES: Record<SettlementPart['basis'], Message> = {
  trades: m('trades', 'transakcje'),
  provisional: m('trades so far', 'dotychczasowe transakcje'),
  chair: m('the chair', 'decyzja przewodniczącego'),
  previous: m('the previous price', 'poprzedni kurs'),
}
