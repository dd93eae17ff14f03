import type { supervisionCommands } from '../../commands/supervision.ts'
import { m } from '../../text/message.ts'
import type { Phrases } from '../teller.ts'

export const supervisionPhrases: Phrases<typeof supervisionCommands> = {
  'trading.suspend': m('Suspending trading', 'Zawieszenie obrotu'),
  'trading.extend': m('Extending a suspension', 'Przedłużenie zawieszenia'),
  'trading.resume': m('Resuming trading', 'Wznowienie obrotu'),
  'trading.retract': m('Marking a suspension as entered in error', 'Oznaczenie zawieszenia jako omyłkowego'),
  'clearing.release': m('The clearing house’s release', 'Zgoda Izby na wznowienie obrotu'),
  'trading.restrict': m('Restricting trading', 'Ograniczenie obrotu'),
  'trading.unrestrict': m('Lifting a restriction', 'Zniesienie ograniczenia'),
  'session.reschedule': m('Moving a session', 'Zmiana godzin sesji'),
  'session.end': m('Ending a session early', 'Wcześniejsze zakończenie sesji'),
  'session.cancel': m('Cancelling a session', 'Odwołanie sesji'),
  'session.restore': m('Restoring a cancelled session', 'Przywrócenie odwołanej sesji'),
  'orders.cancel': m('Cancelling orders in bulk', 'Zbiorcze anulowanie zleceń'),
  'member.block': m('Blocking a member', 'Zablokowanie członka'),
  'member.release': m('Releasing a member', 'Odblokowanie członka'),
  'downtime.record': m('Recording downtime', 'Zapis przerwy w działaniu'),
}
