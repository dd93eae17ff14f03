import type { Database } from 'better-sqlite3'
import { z } from 'zod'
import { Settings } from './side-tables.ts'

const SPOILT = 'caches-spoilt'

/** Has the caches made anew at the next opening. Doing it at once would hold the market up. */
export const markCachesSpoilt = (settings: Settings): void => settings.set(SPOILT, true)

export const areCachesSpoilt = (settings: Settings): boolean => settings.get(SPOILT, z.boolean()) ?? false

/** Leaves the record alone. The next writer builds the caches from the journal. */
export function dropCaches(db: Database): void {
  db.transaction(() => {
    db.exec('DELETE FROM snapshot; DELETE FROM history; DELETE FROM history_keys; DROP TABLE IF EXISTS day_snapshots')
    new Settings(db).set(SPOILT, false)
  })()
}
