import { setImmediate } from 'node:timers/promises'
import { scansOf } from '#main/store/copies/mirror-batch.ts'
import type { Cut } from '#main/store/past.ts'
import type { Settings } from '#main/store/side-tables.ts'
import { StoredVenue } from '#main/store/stored-venue.ts'
import type { Moment } from '#shared/api/time-travel.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { dateOf, readInstant } from '#shared/time.ts'
import { LAST_BACKUP } from '../backups/backup-keeper.ts'
import { SAFETY } from '../backups/safety.ts'
import { isOriginalsReports } from '../day/reports.ts'
import type { OpenVenue } from '../open-venue.ts'
import { newVenuePath, removeVenueFile } from '../venue-files.ts'
import { Disguise } from './disguise.ts'
import { holdsRealNames, markRealNames } from './real-names.ts'

const OUT_OF_RANGE = m(
  'This venue’s record runs from {from} to {to}; choose a moment in between.',
  'Zapis tej giełdy obejmuje czas od {from} do {to}; wybierz chwilę z tego okresu.',
)

/** Copied between two turns of the market. */
const ROWS_PER_TURN = 500
/** What belongs to the file or the workstation, and not to the rehearsal in it. */
const STAYS_BEHIND = new Set([SAFETY, LAST_BACKUP, 'speed'])

export function cutAt(venue: OpenVenue, moment: Moment): Cut {
  const { journal } = venue
  const at = 'sequence' in moment ? journal.row(moment.sequence)?.at : readInstant(moment.time, venue.state.today)
  const from = journal.row(1)?.at ?? 0
  if (at === undefined || at === null || at < from || at > venue.now())
    throw new Problem(OUT_OF_RANGE, { from: { dateTime: from }, to: { dateTime: venue.now() } })
  return { at, seq: 'sequence' in moment ? moment.sequence : journal.firstFrom(at + 1) - 1 }
}

/** A live venue's settings hold its people's passwords, and all stay behind. */
export function carrySettings(source: OpenVenue, to: Settings, cut: Cut): void {
  for (const [name, json] of source.state.profile.mode === 'live' ? [] : source.settings.all()) {
    const value: unknown = JSON.parse(json)
    if (!STAYS_BEHIND.has(name) && !isOriginalsReports(name, value, cut.at)) to.set(name, value)
  }
}

/** Writes a new rehearsal that holds a venue's record up to a cut, and returns its path. The venue is only read. */
export async function writeBranch(source: OpenVenue, cut: Cut, folder: string, inventNames: boolean): Promise<string> {
  const isLive = source.state.profile.mode === 'live'
  const isReal = isLive || holdsRealNames(source)
  const invents = isReal && inventNames
  const disguise = isLive || invents ? new Disguise(invents ? source.state : null) : null
  const path = newVenuePath(folder, `branch-${dateOf(cut.at)}`)
  const branch = StoredVenue.open(path)
  try {
    if (isReal && !invents) markRealNames(branch.settings)
    for (const original of source.journal.rows(1, cut.seq)) {
      const row = disguise?.rewrite(original) ?? original
      for (const scan of scansOf(source, row)) branch.attachments.put(scan)
      branch.adopt(row)
      if (row.seq % ROWS_PER_TURN > 0) continue
      branch.commit()
      await setImmediate()
    }
    if (cut.at > branch.state.now) branch.execute({ command: { cmd: 'wait' }, at: cut.at })
    branch.commit()
    if (!disguise) carrySettings(source, branch.settings, cut)
  } catch (error) {
    branch.close(false)
    removeVenueFile(path)
    throw error
  }
  branch.close()
  return path
}
