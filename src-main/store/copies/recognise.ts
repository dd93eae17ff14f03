import { basename } from 'node:path'
import type { Copy } from '#shared/api/backups.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { venueHeader } from '../header.ts'
import { explained } from '../problems.ts'
import { describeCopy } from './catalogue.ts'

const IS_A_COPY = m(
  '{path} is a backup or a mirror of a live venue, and was left as it is. To work in it, restore it at the desk.',
  'Plik {path} to kopia zapasowa albo lustrzana giełdy rzeczywistej i pozostał bez zmian. Aby w niej pracować, przywróć ją na pulpicie.',
)

const NAMED_AS_COPY = /^(venue-[\da-f]{8})-(?:mirror|\d{4}-\d\d-\d\d-\d{6}-\d+)/

/**
 * Null unless the file is a live venue's backup or mirror. A copy of any format is known by its header, under any name.
 * One that the first release has run, and so turned to WAL, is still known by its name.
 */
export function liveCopyAt(path: string): Copy | null {
  const header = explained(path, () => venueHeader(path))
  const namedAfter = NAMED_AS_COPY.exec(basename(path))?.[1]
  if (!header || (header.isWal && !namedAfter)) return null
  const copy = describeCopy(path)
  return copy.mode === 'live' && (!header.isWal || copy.origin === namedAfter) ? copy : null
}

/** A copy that ran would be a second live venue, restored off the record (LIVE-8). */
export function refuseLiveCopy(path: string): void {
  if (liveCopyAt(path)) throw new Problem(IS_A_COPY, { path })
}
