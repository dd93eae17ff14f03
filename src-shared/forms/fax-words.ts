import { m } from '../text/message.ts'

/** The labels of E's annex 4, for the PDF and the offline form alike. */
export const FAX_WORDS = {
  title: m('Fax form for an OTC deal (TPNR)', 'Formularz faksowy transakcji pozasesyjnej (TPNR)'),
  kind: m('Tick one. This form is:', 'Zaznacz jedno pole. Ten formularz to:'),
  notification: m('seller’s notification', 'zgłoszenie sprzedającego'),
  confirmation: m('buyer’s confirmation', 'potwierdzenie kupującego'),
  issuer: m('Issued by (name)', 'Wystawiający (nazwa)'),
  seller: m('Seller (name)', 'Sprzedający (nazwa)'),
  buyer: m('Buyer (name)', 'Kupujący (nazwa)'),
  parties: m('The parties', 'Strony transakcji'),
  terms: m('The terms', 'Warunki'),
  quantity: m(
    'Number of rights (1 000 rights = 1 toe or 1 MWh)',
    'Liczba praw majątkowych (1 000 praw = 1 toe albo 1 MWh)',
  ),
  price: m('Price (PLN per toe or MWh)', 'Cena (zł za toe albo MWh)'),
  account: m(
    'Issuer’s account (if not its first own account)',
    'Konto wystawiającego (jeśli inne niż pierwsze własne)',
  ),
  broker: m('Broker’s signature', 'Podpis maklera'),
  office: m('For the exchange', 'Adnotacje giełdy'),
  receivedAt: m('Received', 'Data i godzina wpływu'),
  place: m('Place', 'Miejscowość'),
  registryCode: m('Registry code (RŚP)', 'Kod RŚP'),
  deal: m('Deal', 'Transakcja'),
}
