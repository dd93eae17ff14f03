import { m } from '#shared/text/message.ts'
import { WORDS as MARKET_WORDS } from '../screens/markets/words.ts'

export const WORDS = {
  ...MARKET_WORDS,
  time: m('Time', 'Godzina'),
  kind: m('Kind', 'Rodzaj'),
  status: m('Status', 'Status'),
  actions: m('Actions', 'Czynności'),
  remaining: m('Remaining', 'Pozostało'),
  counterparty: m('Counterparty', 'Kontrahent'),
  dealPrice: m('Price', 'Cena'),
  change: m('Change…', 'Zmień…'),
  cancelled: m('cancelled', 'anulowana'),
  delayed: m('Publication is held back', 'Publikacja jest wstrzymana'),
}
