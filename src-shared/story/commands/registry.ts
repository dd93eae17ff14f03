import type { registryCommands } from '../../commands/registry.ts'
import { m } from '../../text/message.ts'
import type { Phrases } from '../teller.ts'

export const registryPhrases: Phrases<typeof registryCommands> = {
  'certificate.enter': m('Entering a certificate', 'Wpis świadectwa'),
  'certificate.void': m('Voiding a certificate’s entry', 'Unieważnienie wpisu świadectwa'),
  'rights.block': m('Blocking rights', 'Blokada praw'),
  'rights.unblock': m('Unblocking rights', 'Odblokowanie praw'),
  'rights.redeem': m('Redeeming rights', 'Umorzenie praw'),
}
