import { readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { UNREADABLE_FOLDER } from '#main/outside/disk.ts'
import { orNothing } from '#main/outside/partials.ts'
import { stillWorking } from '#main/outside/serve-jobs.ts'
import type { Copy } from '#shared/api/backups.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import { Problem } from '#shared/problem.ts'
import { printInstant, type Instant } from '#shared/time.ts'
import { openForReading, undoCutOffWrite } from '../database.ts'
import { inspect } from '../header.ts'
import { Journal } from '../journal.ts'
import { explained } from '../problems.ts'
import { parseStored } from '../stored-json.ts'

/** Those made by hand are counted apart, so that they never push out the daily ones. */
export type BackupKind = 'daily' | 'manual'

export interface Retention {
  prefix: string
  kind: BackupKind
  keep: number
}

const ENDINGS: Record<BackupKind, string> = { daily: '', manual: '-manual' }

/** A venue's copies are named after its first entry's hash, so they stay its own through a restore or a renaming. */
export const copyPrefix = (journal: Journal): string => `venue-${journal.row(1)?.hash.slice(0, 8) ?? ''}`

export const mirrorName = (prefix: string): string => `${prefix}-mirror.parkiet`

/** `venue-3fa2b1c4-2017-06-13-160500-48213.parkiet`, ending in the number of entries. */
export function backupName({ prefix, kind }: Retention, at: Instant, entries: number): string {
  const time = printInstant(at).slice(0, 19).replace('T', '-').replaceAll(':', '')
  return `${prefix}-${time}-${entries}${ENDINGS[kind]}.parkiet`
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).filter((name) => name.endsWith('.parkiet'))
  } catch (cause) {
    throw new Problem(UNREADABLE_FOLDER, { folder }, { cause })
  }
}

function hasRunAsVenue(path: string): boolean {
  const header = orNothing(() => inspect(path))
  return typeof header === 'object' && header.isWal
}

/** Removes this venue's older backups of one kind, and no other file. One that somebody has worked in is no backup. */
export function keepNewest(folder: string, justMade: string, { prefix, kind, keep }: Retention): void {
  const own = new RegExp(String.raw`^${prefix}-\d{4}-\d\d-\d\d-\d{6}-\d+${ENDINGS[kind]}\.parkiet$`)
  const newestFirst = namesIn(folder)
    .filter((name) => own.test(name) && name !== justMade && !hasRunAsVenue(join(folder, name)))
    .toSorted((a, b) => b.localeCompare(a, 'en', { numeric: true }))
  // On Windows a file that somebody is reading cannot be removed. It goes the next time.
  for (const name of newestFirst.slice(keep - 1)) orNothing(() => rmSync(join(folder, name)))
}

export function describeCopy(path: string): Copy {
  return explained(path, () => {
    // Where this cannot be done in place, reading does it on a copy.
    orNothing(() => undoCutOffWrite(path))
    const file = openForReading(path)
    try {
      const journal = new Journal(file.db)
      const { seq: entries, hash } = journal.head()
      const [opened] = parseStored<VenueEvent[]>(journal.row(1)?.events ?? '[]')
      const { name = '', mode = 'rehearsal' } = opened?.type === 'venue.opened' ? opened : {}
      return {
        path,
        name,
        mode,
        isMirror: /-mirror[\w-]*\.parkiet$/.test(path),
        origin: copyPrefix(journal),
        entries,
        hash,
        lastAt: journal.row(entries)?.at ?? 0,
      }
    } finally {
      file.close()
    }
  })
}

/** The venue files in a folder. A file that is none, or is damaged, is left out. */
export function copiesIn(folder: string): Copy[] {
  return namesIn(folder).flatMap((name) => {
    stillWorking()
    try {
      const copy = describeCopy(join(folder, name))
      return copy.entries > 0 ? copy : []
    } catch (error) {
      if (error instanceof Problem || error instanceof SyntaxError) return []
      throw error
    }
  })
}
