import { m } from '#shared/text/message.ts'
import { WORDS as MARKET_WORDS } from '../screens/markets/words.ts'

export const WORDS = {
  ...MARKET_WORDS,
  terminal: m('Member terminal', 'Terminal członka giełdy'),
  remaining: m('Remaining', 'Pozostało'),
  counterparty: m('Counterparty', 'Kontrahent'),
  dealPrice: m('Price', 'Cena'),
  cancelled: m('cancelled', 'anulowana'),
  delayed: m('Publication is held back', 'Publikacja jest wstrzymana'),
}
