import { z } from 'zod'
import type { Settings } from '#main/store/side-tables.ts'

// A copy of the live venue's record is a rehearsal, and has no logins of its own. The mark lies in its settings, so its
// branches, backups and mirrors carry it too.

const SETTING = 'real-names'

export const markRealNames = (settings: Settings): void => settings.set(SETTING, true)

/** Whether a rehearsal holds the live venue's record, with its members' real names. */
export const holdsRealNames = ({ settings }: { settings: Settings }): boolean =>
  settings.get(SETTING, z.boolean()) === true
