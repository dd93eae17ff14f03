// These read other folders, so they run in a process of their own.
import { stillWorking } from '#main/outside/serve-jobs.ts'
import { openForReading } from '#main/store/database.ts'
import { entryOf, Journal } from '#main/store/journal.ts'
import { explained } from '#main/store/problems.ts'
import { Settings } from '#main/store/side-tables.ts'
import type { BackupPlan } from '#shared/api/backups.ts'
import { carriedPlan } from '../../backups/backups.ts'
import { addEntry, emptyTally, type Tally } from './tally.ts'

const ENTRIES_PER_SIGN_OF_LIFE = 500

function reading<Result>(path: string, read: (file: { journal: Journal; settings: Settings }) => Result): Result {
  return explained(path, () => {
    const file = openForReading(path)
    try {
      return read({ journal: new Journal(file.db), settings: new Settings(file.db) })
    } finally {
      file.close()
    }
  })
}

export const RESTORE_JOBS = {
  planIn: (path: string): BackupPlan => reading(path, carriedPlan),

  hashIn: (path: string, seq: number): string | undefined => reading(path, ({ journal }) => journal.row(seq)?.hash),

  /** A damaged file still tells of all that comes before the damage. */
  tallyIn: (path: string, after: number): Tally =>
    reading(path, ({ journal }) => {
      const tally = emptyTally(after)
      try {
        // Row by row, since a page of them would be lost with its one damaged row.
        for (let row = journal.row(after + 1); row; row = journal.row(tally.seq + 1)) {
          addEntry(tally, entryOf(row))
          if (tally.entries % ENTRIES_PER_SIGN_OF_LIFE === 0) stillWorking()
        }
      } catch (error) {
        if (tally.entries === 0) throw error
      }
      return tally
    }),
}
