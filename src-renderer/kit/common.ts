import { m } from '#shared/text/message.ts'

/** Labels that mean the same on every screen. */
export const COMMON = {
  cancel: m('Cancel', 'Anuluj'),
  back: m('Back', 'Wróć'),
  close: m('Close', 'Zamknij'),
  save: m('Save', 'Zapisz'),
  change: m('Change…', 'Zmień…'),
  choose: m('Choose…', 'Wybierz…'),
  actions: m('Actions', 'Czynności'),
  number: m('No.', 'Nr'),
  status: m('Status', 'Status'),
  kind: m('Kind', 'Rodzaj'),
  day: m('Day', 'Dzień'),
  time: m('Time', 'Godzina'),
  market: m('Market', 'Rynek'),
  instrument: m('Instrument', 'Instrument'),
  member: m('Member', 'Członek'),
  buyer: m('Buyer', 'Kupujący'),
  seller: m('Seller', 'Sprzedający'),
  side: m('Side', 'Rodzaj zlecenia'),
  tradeSide: m('Side', 'Kupno / sprzedaż'),
  reason: m('Reason', 'Uzasadnienie'),
  slip: m('What the slip was', 'Na czym polegała pomyłka'),
  recordCorrection: m('Record the correction', 'Zapisz poprawkę'),
  rehearsal: m('Rehearsal', 'Próba'),
  live: m('Live', 'Na żywo'),
}
