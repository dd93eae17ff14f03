import type { RestoreEvent } from '../../events/restore.ts'
import { joined } from '../phrases.ts'
import { tellCopy, tellLoss, tellNextNumbers } from '../restore.ts'
import type { Tellers } from '../teller.ts'

export const restoreTellers: Tellers<RestoreEvent> = {
  'restore.recorded': ({ restore }) => joined([tellCopy(restore), tellLoss(restore), tellNextNumbers(restore)], ' '),
}
