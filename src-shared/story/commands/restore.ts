import type { restoreCommands } from '../../commands/restore.ts'
import { m } from '../../text/message.ts'
import type { Phrases } from '../teller.ts'

export const restorePhrases: Phrases<typeof restoreCommands> = {
  'restore.record': m('Restoring the venue from a copy', 'Przywrócenie giełdy z kopii'),
}
