import type { tradingCommands } from '../../commands/trading.ts'
import { m } from '../../text/message.ts'
import type { Phrases } from '../teller.ts'

export const tradingPhrases: Phrases<typeof tradingCommands> = {
  'order.place': m('Placing an order', 'Złożenie zlecenia'),
  'order.modify': m('Modifying an order', 'Modyfikacja zlecenia'),
  'order.cancel': m('Cancelling an order', 'Anulowanie zlecenia'),
  'order.suspend': m('Suspending an order', 'Zawieszenie zlecenia'),
  'order.activate': m('Activating an order', 'Aktywowanie zlecenia'),
  'balancing.end': m('Ending balancing', 'Zakończenie równoważenia'),
  'settlement.set': m('Setting a daily settlement price', 'Ustalenie dziennego kursu rozliczeniowego'),
}
