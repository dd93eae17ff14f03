import { m } from '#shared/text/message.ts'

/** What the screens of the RPM's back office share. */
export const LABELS = {
  deal: m('Deal', 'Transakcja'),
  kind: m('Kind', 'Rodzaj'),
  status: m('Status', 'Status'),
  member: m('Member', 'Członek giełdy'),
  seller: m('Seller', 'Sprzedający'),
  buyer: m('Buyer', 'Kupujący'),
  parties: m('Seller → buyer', 'Sprzedający → kupujący'),
  instrument: m('Instrument', 'Instrument'),
  quantity: m('Number of rights', 'Liczba praw'),
  price: m('Price', 'Cena'),
  receivedAt: m('Received at', 'Godzina wpływu'),
  actions: m('Actions', 'Czynności'),
  correct: m('Correct…', 'Popraw…'),
  void: m('Void…', 'Unieważnij…'),
  corrected: m('Corrected: {reason}. It read: {before}.', 'Poprawiono: {reason}. Poprzednio: {before}.'),
  voided: m('Voided: {reason}.', 'Unieważniono: {reason}.'),
}
