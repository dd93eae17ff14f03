import type { noticeCommands } from '../../commands/notices.ts'
import { m } from '../../text/message.ts'
import type { Phrases } from '../teller.ts'

export const noticePhrases: Phrases<typeof noticeCommands> = {
  'notice.show': m('Showing a notice at a terminal', 'Wyświetlenie powiadomienia w terminalu'),
  'notice.deliver': m('Recording a notice’s delivery', 'Zapis doręczenia powiadomienia'),
  'notice.append': m('Adding a paragraph to a notice', 'Dodanie akapitu do powiadomienia'),
  'announcement.make': m('Making an announcement', 'Wydanie komunikatu'),
  'notice.undeliver': m('Taking back a notice’s delivery', 'Cofnięcie doręczenia powiadomienia'),
  'announcement.withdraw': m('Withdrawing an announcement', 'Wycofanie komunikatu'),
  'log.write': m('Writing in the chair’s log', 'Zapisanie notatki przewodniczącego'),
  'log.void': m('Striking out a log entry', 'Wykreślenie notatki'),
}
