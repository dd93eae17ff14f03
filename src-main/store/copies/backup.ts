import { existsSync, renameSync, rmSync } from 'node:fs'
import { dirname, sep } from 'node:path'
import Sqlite from 'better-sqlite3'
import { partialPath } from '#main/outside/partials.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { openForReading } from '../database.ts'
import { copyDatabase } from '../format.ts'
import { refuseVenueFile } from '../header.ts'
import { explained, STORE_TEXT } from '../problems.ts'
import { dropCaches } from '../spoilt-caches.ts'
import { verifyVenue, type Verification } from '../verify.ts'

const TAKEN = m(
  '{path} exists already, and was left as it is; choose another name.',
  'Plik {path} już istnieje i pozostał bez zmian; wybierz inną nazwę.',
)

export interface BackupVerdict extends Verification {
  /** The source's record is sound and its caches are not, so the copy has none. */
  hadSpoiltCaches?: boolean
}

function verifyRecord(copy: string, source: string): BackupVerdict {
  const verdict = verifyVenue(copy, source)
  if (!verdict.fault) return verdict
  explained(copy, () => {
    const db = new Sqlite(copy)
    try {
      dropCaches(db)
    } finally {
      db.close()
    }
  })
  const bare = verifyVenue(copy, source)
  return bare.fault ? bare : { ...bare, hadSpoiltCaches: true }
}

/** Copies a venue, also while it runs. The copy gets its name only once it has passed `verify`. */
export function backUp(source: string, out: string): BackupVerdict {
  if (existsSync(out)) throw new Problem(TAKEN, { path: out })
  if (!existsSync(dirname(out) + sep)) throw new Problem(STORE_TEXT.noFolder, { path: out })
  refuseVenueFile(out)
  const partial = partialPath(out)
  const file = explained(source, () => openForReading(source))
  try {
    // Damage shows while reading the source, and a full disk while writing the copy.
    if (explained(source, () => file.db.pragma('quick_check', { simple: true })) !== 'ok')
      throw new Problem(STORE_TEXT.corrupt, { path: source })
    explained(out, () => copyDatabase(file.db.exec('COMMIT'), partial))
    const verdict = verifyRecord(partial, source)
    if (!verdict.fault) explained(out, () => renameSync(partial, out))
    return verdict
  } finally {
    file.close()
    for (const suffix of ['', '-journal']) rmSync(partial + suffix, { force: true })
  }
}
