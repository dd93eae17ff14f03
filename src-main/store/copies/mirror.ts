import { existsSync, renameSync } from 'node:fs'
import { dirname } from 'node:path'
import type { VenueEvent } from '#shared/events/index.ts'
import { Problem } from '#shared/problem.ts'
import { openPlain } from '../database.ts'
import { Journal, journalAppender, type Head, type Row } from '../journal.ts'
import { explained, STORE_TEXT } from '../problems.ts'
import { Attachments } from '../side-tables.ts'
import { parseStored } from '../stored-json.ts'
import type { StoredVenue } from '../stored-venue.ts'

const ROWS_PER_BATCH = 2000

/** A mirror is a venue file without the caches. */
export interface MirrorBatch {
  /** The entry that `rows` follow. */
  after: Head
  rows: Row[]
  scans: Uint8Array[]
  settings: [name: string, json: string][]
}

/** The scans that an entry attaches. */
export function scansOf(venue: Pick<StoredVenue, 'attachments'>, row: Row): Buffer[] {
  if (!row.events.includes('"scan.attached"')) return []
  return parseStored<VenueEvent[]>(row.events).flatMap((event) =>
    event.type === 'scan.attached' ? (venue.attachments.get(event.scan.sha256) ?? []) : [],
  )
}

export function batchAfter(venue: StoredVenue, after: Head): MirrorBatch {
  const rows = [...venue.journal.rows(after.seq + 1, after.seq + ROWS_PER_BATCH)]
  return { after, rows, scans: rows.flatMap((row) => scansOf(venue, row)), settings: venue.settings.all() }
}

/** Whether a mirror that ends at this head holds the beginning of this journal. */
export const isPrefixOf = (head: Head, journal: Journal): boolean =>
  head.seq === 0 || journal.row(head.seq)?.hash === head.hash

/**
 * Writes the batch only if it continues the mirror, and returns where the mirror then ends. The file is opened each
 * time, so a folder that went away and came back needs no care.
 */
export function appendToMirror(path: string, batch: MirrorBatch): Head {
  if (!existsSync(dirname(path))) throw new Problem(STORE_TEXT.noFolder, { path })
  return explained(path, () => {
    const db = openPlain(path)
    try {
      const journal = new Journal(db)
      const append = db.transaction(() => {
        if (journal.head().hash !== batch.after.hash) return
        for (const scan of batch.scans) new Attachments(db).put(scan)
        for (const setting of batch.settings)
          db.prepare('INSERT OR REPLACE INTO settings VALUES (?, ?)').run(...setting)
        journalAppender(db)(batch.rows)
      })
      append.immediate()
      return journal.head()
    } finally {
      db.close()
    }
  })
}

/** A mirror that holds entries which its venue lacks, as after restoring an older backup, is kept under another name. */
export function setMirrorAside(path: string, head: Head): void {
  explained(path, () =>
    renameSync(path, path.replace(/(\.parkiet)?$/, `-until-${head.seq}-${head.hash.slice(0, 8)}$1`)),
  )
}
