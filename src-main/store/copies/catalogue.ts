import { readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import type { Copy } from '#shared/api/backups.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { printInstant, type Instant } from '#shared/time.ts'
import { openForReading } from '../database.ts'
import { Journal } from '../journal.ts'
import { explained } from '../problems.ts'
import { parseStored } from '../stored-json.ts'

const UNREADABLE_FOLDER = m(
  'The folder {folder} does not exist, or cannot be read.',
  'Folder {folder} nie istnieje albo nie można go odczytać.',
)

/** A venue's copies are named after its first entry's hash, so they stay its own through a restore or a renaming. */
export const copyPrefix = (journal: Journal): string => `venue-${journal.row(1)?.hash.slice(0, 8) ?? ''}`

export const mirrorName = (prefix: string): string => `${prefix}-mirror.parkiet`

/** `venue-3fa2b1c4-2017-06-13-160500-48213.parkiet`, ending in the number of entries. */
export function backupName(prefix: string, at: Instant, entries: number): string {
  return `${prefix}-${printInstant(at).slice(0, 19).replace('T', '-').replaceAll(':', '')}-${entries}.parkiet`
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).filter((name) => name.endsWith('.parkiet'))
  } catch (cause) {
    throw new Problem(UNREADABLE_FOLDER, { folder }, { cause })
  }
}

/** Removes this venue's older backups, and no other file. */
export function keepNewest(folder: string, prefix: string, keep: number): void {
  const own = new RegExp(String.raw`^${prefix}-\d{4}-\d\d-\d\d-\d{6}-\d+\.parkiet$`)
  const oldestFirst = namesIn(folder)
    .filter((name) => own.test(name))
    .toSorted((a, b) => a.localeCompare(b, 'en', { numeric: true }))
  for (const name of oldestFirst.slice(0, -keep)) explained(folder, () => rmSync(join(folder, name)))
}

export function describeCopy(path: string): Copy {
  return explained(path, () => {
    const file = openForReading(path)
    try {
      const journal = new Journal(file.db)
      const { seq: entries } = journal.head()
      const [opened] = parseStored<VenueEvent[]>(journal.row(1)?.events ?? '[]')
      const { name = '', mode = 'rehearsal' } = opened?.type === 'venue.opened' ? opened : {}
      return {
        path,
        name,
        mode,
        isMirror: /-mirror[\w-]*\.parkiet$/.test(path),
        entries,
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
    try {
      const copy = describeCopy(join(folder, name))
      return copy.entries > 0 ? copy : []
    } catch (error) {
      if (error instanceof Problem) return []
      throw error
    }
  })
}
