import { z } from 'zod'
import { REAL_NAMES } from '#main/rehearsal/plan.ts'
import type { Settings } from '#main/store/side-tables.ts'

// A copy of the live venue's record is a rehearsal, and has no logins of its own. The mark lies in its settings, so its
// branches, backups and mirrors carry it too.

/** Whether a rehearsal holds the live venue's record, with its members' real names. */
export const holdsRealNames = ({ settings }: { settings: Settings }): boolean =>
  settings.get(REAL_NAMES, z.boolean()) === true
