import type { amendmentCommands } from '../../commands/amendments.ts'
import { m } from '../../text/message.ts'
import type { Phrases } from '../teller.ts'

export const amendmentPhrases: Phrases<typeof amendmentCommands> = {
  'amendment.record': m('Amending the rules', 'Zmiana zasad'),
  'amendment.withdraw': m('Withdrawing an amendment', 'Wycofanie zmiany zasad'),
  'amendment.note': m('Taking note of new rules', 'Przyjęcie nowych zasad do wiadomości'),
}
