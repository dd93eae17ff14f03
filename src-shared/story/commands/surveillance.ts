import type { surveillanceCommands } from '../../commands/surveillance.ts'
import { m } from '../../text/message.ts'
import type { Phrases } from '../teller.ts'

export const surveillancePhrases: Phrases<typeof surveillanceCommands> = {
  'alert.review': m('Reviewing an alert', 'Ocena alertu'),
  'publication.delay': m('Delaying publication', 'Wstrzymanie publikacji'),
  'publication.resume': m('Resuming publication', 'Wznowienie publikacji'),
}
