import type { trayCommands } from '../../commands/tray.ts'
import { m } from '../../text/message.ts'
import type { Phrases } from '../teller.ts'

export const trayPhrases: Phrases<typeof trayCommands> = {
  'tray.add': m('Putting a file in the tray', 'Dodanie pliku do tacki'),
  'tray.record': m('Recording a page from the tray', 'Zapisanie strony z tacki'),
  'tray.set-aside': m('Setting a page aside', 'Odłożenie strony'),
  'tray.put-back': m('Putting a page back in the tray', 'Zwrot strony do tacki'),
}
