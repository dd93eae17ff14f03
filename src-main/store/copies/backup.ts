import { existsSync, renameSync, rmSync } from 'node:fs'
import { dirname, sep } from 'node:path'
import { partialPath } from '#main/outside/partials.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { openForReading } from '../database.ts'
import { copyDatabase } from '../format.ts'
import { refuseVenueFile } from '../header.ts'
import { explained, STORE_TEXT } from '../problems.ts'
import { verifyVenue, type Verdict } from '../verify.ts'

const TAKEN = m(
  '{path} exists already, and was left as it is; choose another name.',
  'Plik {path} już istnieje i pozostał bez zmian; wybierz inną nazwę.',
)

/** Copies a venue, also while it runs. The copy gets its name only once it has passed `verify`. */
export function backUp(source: string, out: string): Verdict {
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
    const verdict = verifyVenue(partial, source)
    if (!verdict.fault) explained(out, () => renameSync(partial, out))
    return verdict
  } finally {
    file.close()
    for (const suffix of ['', '-journal']) rmSync(partial + suffix, { force: true })
  }
}
