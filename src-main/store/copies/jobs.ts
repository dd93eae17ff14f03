import { existsSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { diskOf } from '#main/outside/disk.ts'
import { clearPartials } from '#main/outside/partials.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { explained } from '../problems.ts'
import { StoredVenue } from '../stored-venue.ts'
import { verifyVenue } from '../verify.ts'
import { backUp, type BackupVerdict } from './backup.ts'
import { copiesIn, describeCopy, keepNewest, type Retention } from './catalogue.ts'
import { megabytes } from './megabytes.ts'
import { liveCopyAt } from './recognise.ts'

const NO_ROOM = m(
  'A copy needs {needed} MB in {folder}, and only {free} MB are free; make room there.',
  'Kopia wymaga {needed} MB w folderze {folder}, a wolne jest tylko {free} MB; zwolnij tam miejsce.',
)

/** A copy never takes the last of a disk, which may be the running venue's too. */
const SPARE_BYTES = 32e6

function requireRoom(source: string, folder: string): void {
  const needed = explained(source, () => statSync(source, { throwIfNoEntry: false })?.size ?? 0) + SPARE_BYTES
  const { freeBytes } = diskOf(folder)
  if (freeBytes < needed) throw new Problem(NO_ROOM, { folder, needed: megabytes(needed), free: megabytes(freeBytes) })
}

export interface CopyResult {
  entries: number
  hadSpoiltCaches: boolean
}

function requireSound({ entries, fault, hadSpoiltCaches = false }: BackupVerdict): CopyResult {
  if (fault) throw new Problem(fault)
  return { entries, hadSpoiltCaches }
}

function verifiedCopy(source: string, out: string): CopyResult {
  requireRoom(source, dirname(out))
  return requireSound(backUp(source, out))
}

/** The slow file work, and all that is done in a folder of copies. The service runs it through outside.ts. */
export const COPY_JOBS = {
  copiesIn,
  describeCopy,
  liveCopyAt,

  /** Older backups go only once the new one is sound. A paused rehearsal may have this very backup already. */
  backUp(source: string, folder: string, name: string, retention: Retention): CopyResult {
    const out = join(folder, name)
    clearPartials(folder, retention.prefix)
    const made = existsSync(out) ? requireSound(verifyVenue(out)) : verifiedCopy(source, out)
    keepNewest(folder, name, retention)
    return made
  },

  /** Opening it once makes it a venue of today's format, and builds the caches that a mirror lacks. */
  restore(source: string, out: string): void {
    verifiedCopy(source, out)
    StoredVenue.open(out, { isCopy: true }).close()
  },
}

export type CopyJobs = typeof COPY_JOBS
