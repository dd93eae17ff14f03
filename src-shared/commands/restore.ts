import { comparison, restoredCopy } from '../records/restore.ts'
import { command, id, time } from './fields.ts'

/** The service sends it itself, in place of `downtime.record`, as a restored venue starts. */
export const restoreCommands = [
  command('restore.record', { id, since: time, copy: restoredCopy, ...comparison.shape }),
] as const
