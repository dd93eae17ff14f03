import { m } from './message.ts'

/** CLR-4, on the papers and at the terminal. */
export const PAYMENT_WORDS = {
  title: m('Final settlements', 'Rozliczenia ostateczne'),
  price: m('Final price (PLN)', 'Kurs ostateczny (PLN)'),
  closed: m('Position closed', 'Zamknięta pozycja'),
  due: m('To receive (PLN)', 'Do otrzymania (PLN)'),
  note: m(
    'A final settlement’s amount is (final price − trade price) × hours × contracts, over all the member’s trades in the contract, sales counting as negative. A negative amount is to be paid.',
    'Kwota rozliczenia ostatecznego to (kurs ostateczny − kurs transakcji) × godziny × kontrakty, ze wszystkich transakcji członka w tym kontrakcie, przy czym sprzedaż liczy się ze znakiem minus. Kwota ujemna jest do zapłaty.',
  ),
}
