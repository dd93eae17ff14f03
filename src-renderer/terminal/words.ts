import { m } from '#shared/text/message.ts'

export const WORDS = {
  markets: m('Markets', 'Rynki'),
  terminal: m('Member terminal', 'Terminal członka giełdy'),
  remaining: m('Remaining', 'Pozostało'),
  counterparty: m('Counterparty', 'Kontrahent'),
  dealPrice: m('Price', 'Cena'),
  cancelled: m('cancelled', 'anulowana'),
  delayed: m('Publication is held back', 'Publikacja jest wstrzymana'),
}
