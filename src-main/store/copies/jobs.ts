import { join } from 'node:path'
import { Problem } from '#shared/problem.ts'
import { StoredVenue } from '../stored-venue.ts'
import { backUp } from './backup.ts'
import { copiesIn, keepNewest } from './catalogue.ts'
import { appendToMirror, setMirrorAside } from './mirror.ts'

function verifiedCopy(source: string, out: string): number {
  const { entries, fault } = backUp(source, out)
  if (fault) throw new Problem(fault)
  return entries
}

/** The slow file work, which runs on another thread so that neither a large venue nor a slow disk holds up the market. */
export const COPY_JOBS = {
  appendToMirror,
  setMirrorAside,
  copiesIn,

  /** Older backups go only once the new one is sound. */
  backUp(source: string, folder: string, name: string, retention: { prefix: string; keep: number }): number {
    const entries = verifiedCopy(source, join(folder, name))
    keepNewest(folder, retention.prefix, retention.keep)
    return entries
  },

  /** Opening it once builds the caches that a mirror lacks. */
  restore(source: string, out: string): void {
    verifiedCopy(source, out)
    StoredVenue.open(out).close()
  },
}

export type CopyJobs = typeof COPY_JOBS
