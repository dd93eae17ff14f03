// A mirror is a venue file without the caches. It is opened for each job, so a folder that went away and came back
// needs no care.
import { hash } from 'node:crypto'
import { existsSync, renameSync } from 'node:fs'
import { dirname } from 'node:path'
import type { Database } from 'better-sqlite3'
import { errorCode } from '#main/error-code.ts'
import { diskOf } from '#main/outside/disk.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { openPlain } from '../database.ts'
import { inspect } from '../header.ts'
import { journalAppender } from '../journal-appender.ts'
import { chainHash, Journal, type Head } from '../journal.ts'
import { explained, isLocked, STORE_TEXT } from '../problems.ts'
import { Attachments } from '../side-tables.ts'
import { BYTES_PER_BATCH, bytesOf, scanHashesOf, type MirrorBatch } from './mirror-batch.ts'

const IN_USE = m(
  'Another program is using the mirror {path}, which will catch up once that has finished.',
  'Z kopii lustrzanej {path} korzysta inny program; gdy skończy, kopia nadrobi zaległości.',
)

const BYTES_PER_CHECK = 4 * BYTES_PER_BATCH

function inMirror<Result>(path: string, work: (db: Database) => Result): Result | 'damaged' {
  if (!existsSync(dirname(path))) throw new Problem(STORE_TEXT.noFolder, { path })
  try {
    return explained(path, () => {
      let db: Database | undefined
      try {
        return inspect(path) === 'other' ? 'damaged' : work((db = openPlain(path)))
      } catch (error) {
        if (/^SQLITE_(?:CORRUPT|NOTADB|ERROR|CONSTRAINT)/.test(errorCode(error) ?? '')) return 'damaged'
        throw error
      } finally {
        db?.close()
      }
    })
  } catch (error) {
    throw error instanceof Problem && isLocked(error) ? new Problem(IN_USE, { path }) : error
  }
}

function copySettings(db: Database, settings: MirrorBatch['settings']): void {
  const names = JSON.stringify(settings.map(([name]) => name))
  db.prepare('DELETE FROM settings WHERE name NOT IN (SELECT value FROM json_each(?))').run(names)
  const set = db.prepare(
    'INSERT INTO settings VALUES (?, ?) ON CONFLICT DO UPDATE SET value = excluded.value WHERE value != excluded.value',
  )
  for (const setting of settings) set.run(...setting)
}

/** Writes the batch only if it continues the mirror, and returns where the mirror then ends. */
export function appendToMirror(path: string, batch: MirrorBatch): Head | 'damaged' {
  return inMirror(path, (db) => {
    const journal = new Journal(db)
    const append = db.transaction(() => {
      if (journal.head().hash !== batch.after.hash) return
      for (const scan of batch.scans) new Attachments(db).put(scan)
      copySettings(db, batch.settings)
      journalAppender(db)(batch.rows)
    })
    append.immediate()
    return journal.head()
  })
}

/** Writing shows no damage to what was written before, so this reads a stretch back. Returns where it stopped. */
export function checkMirror(path: string, after: Head): Head | 'damaged' {
  return inMirror(path, (db) =>
    db.transaction(() => {
      const journal = new Journal(db)
      const attachments = new Attachments(db)
      const head = journal.head()
      let checked = after
      for (let bytes = 0; checked.seq < head.seq && bytes < BYTES_PER_CHECK;) {
        const row = journal.row(checked.seq + 1)
        if (!row || row.hash !== chainHash(checked.hash, row)) return 'damaged'
        if (row.requestId !== null && !journal.answered(row.sender, row.requestId)) return 'damaged'
        for (const sha256 of scanHashesOf(row)) {
          const scan = attachments.get(sha256)
          if (!scan || hash('sha256', scan) !== sha256) return 'damaged'
          bytes += scan.length
        }
        bytes += bytesOf(row)
        checked = { seq: row.seq, hash: row.hash }
      }
      return checked
    })(),
  )
}

/** Keeps the mirror under a name that ends in `label` and that no file has, and returns its path. */
export function setMirrorAside(path: string, label: string): string {
  for (let number = 1; ; number++) {
    const aside = path.replace(/(\.parkiet)?$/, `-${label}${number > 1 ? `-${number}` : ''}$1`)
    if (existsSync(aside)) continue
    for (const suffix of ['', '-journal', '-wal', '-shm'])
      if (existsSync(path + suffix)) explained(path, () => renameSync(path + suffix, aside + suffix))
    return aside
  }
}

export const MIRROR_JOBS = { appendToMirror, checkMirror, setMirrorAside, diskOf }
