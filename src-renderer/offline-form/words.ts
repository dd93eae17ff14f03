import { FAX_WORDS } from '#shared/forms/fax-words.ts'
import { m } from '#shared/text/message.ts'

export const TEXT = {
  ...FAX_WORDS,
  date: m('Date', 'Data'),
  instrument: m('Instrument', 'Instrument'),
  rehearsal: m('REHEARSAL', 'PRÓBA'),
  contacts: m('fax {fax}', 'faks {fax}'),
  about: m(
    'Fill it in, print it, sign it and fax it. Nothing is sent from here. The lists are as of {date}.',
    'Wypełnij, wydrukuj, podpisz i wyślij faksem. Stąd nic nie jest wysyłane. Listy według stanu z {date}.',
  ),
  thisIs: m('This form is', 'Ten formularz to'),
  sellerName: m('Seller', 'Sprzedający'),
  buyerName: m('Buyer', 'Kupujący'),
  sellerCode: m('Seller’s RŚP code', 'Kod RŚP sprzedającego'),
  buyerCode: m('Buyer’s RŚP code', 'Kod RŚP kupującego'),
  rights: m('Number of rights', 'Liczba praw'),
  ownAccount: m('Your account, if not the first own', 'Twoje konto, jeśli nie pierwsze własne'),
  choose: m('Choose one.', 'Wybierz z listy.'),
  badQuantity: m(
    'Type a whole number of rights from 1 to {most}, or add the unit: 1.5 {unit}.',
    'Wpisz całkowitą liczbę praw od 1 do {most} albo dopisz jednostkę: 1,5 {unit}.',
  ),
  badPrice: m(
    'Type a price from 0.01 to {most}, with at most two decimals.',
    'Wpisz cenę od 0,01 do {most}, z najwyżej dwoma miejscami po przecinku.',
  ),
  badDate: m('Type a date as day.month.year.', 'Wpisz datę jako dzień.miesiąc.rok.'),
  tooLarge: m('A deal may be worth PLN {most} at most.', 'Wartość transakcji nie może przekraczać {most} zł.'),
  value: m('{quantity} at {price} is worth PLN {value}.', '{quantity} po {price} ma wartość {value} zł.'),
  belowMinimum: m(
    'This is below the minimum of {minimum}. Without the Board’s waiver the deal will be removed.',
    'To mniej niż minimum, czyli {minimum}. Bez zgody Zarządu transakcja zostanie usunięta.',
  ),
  print: m('Print', 'Drukuj'),
  forBuyer: m('Save a copy for the buyer', 'Zapisz kopię dla kupującego'),
  paste: m('Buyer: paste the line from the seller’s form', 'Kupujący: wklej wiersz z formularza sprzedającego'),
  pasteHint: m(
    'It starts with PARKIET. A telephone’s camera reads it from the code.',
    'Zaczyna się od PARKIET. Aparat telefonu odczyta go z kodu.',
  ),
  badLine: m(
    'This is not the line of a seller’s notification for this exchange.',
    'To nie jest wiersz ze zgłoszenia sprzedającego dla tej giełdy.',
  ),
  sheet: m('The form as it prints', 'Formularz do druku'),
}
