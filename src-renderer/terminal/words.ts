import { m } from '#shared/text/message.ts'

export const WORDS = {
  results: m('Results', 'Wyniki'),
  announcements: m('Announcements', 'Komunikaty'),
  noInstruments: m('No instrument is listed', 'Nie ma jeszcze instrumentów'),
  markets: m('Markets', 'Rynki'),
  terminal: m('Member terminal', 'Terminal członka giełdy'),
  counterparty: m('Counterparty', 'Kontrahent'),
  dealPrice: m('Price', 'Cena'),
  delayed: m('Publication is held back', 'Publikacja jest wstrzymana'),
}
