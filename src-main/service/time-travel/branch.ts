import { once } from 'node:events'
import { renameSync } from 'node:fs'
import { Worker } from 'node:worker_threads'
import { workerPath } from '#main/locations.ts'
import { REAL_NAMES } from '#main/rehearsal/plan.ts'
import type { Cut } from '#main/store/past.ts'
import { explained } from '#main/store/problems.ts'
import { reportedResult, type Report } from '#main/worker-report.ts'
import type { Moment } from '#shared/api/time-travel.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { dateOf, readInstant } from '#shared/time.ts'
import { LAST_BACKUP } from '../backups/backup-keeper.ts'
import { BACKUP_PLAN } from '../backups/backups.ts'
import { isOriginalsReports } from '../day/reports.ts'
import type { OpenVenue } from '../open-venue.ts'
import { CLOSED_MEANWHILE } from '../short-turns.ts'
import { newVenuePath, removeVenueFile } from '../venue-files.ts'
import { holdsRealNames } from './real-names.ts'

const OUT_OF_RANGE = m(
  'This venue’s record runs from {from} to {to}; choose a moment in between.',
  'Zapis tej giełdy obejmuje czas od {from} do {to}; wybierz chwilę z tego okresu.',
)

/** What belongs to the file or the workstation, and not to the rehearsal in it. */
const STAYS_BEHIND = new Set([BACKUP_PLAN, LAST_BACKUP, 'speed'])

export function cutAt(venue: OpenVenue, moment: Moment): Cut {
  const { journal } = venue
  const at = 'sequence' in moment ? journal.row(moment.sequence)?.at : readInstant(moment.time, venue.state.today)
  const from = journal.row(1)?.at ?? 0
  if (at === undefined || at === null || at < from || at > venue.now())
    throw new Problem(OUT_OF_RANGE, { from: { dateTime: from }, to: { dateTime: venue.now() } })
  return { at, seq: 'sequence' in moment ? moment.sequence : journal.firstFrom(at + 1) - 1 }
}

/** A live venue's settings hold its people's passwords, and all stay behind. */
export function settingsAt(source: OpenVenue, cut: Cut): [name: string, value: unknown][] {
  return (source.state.profile.mode === 'live' ? [] : source.settings.all())
    .map(([name, json]): [string, unknown] => [name, JSON.parse(json)])
    .filter(([name, value]) => !STAYS_BEHIND.has(name) && !isOriginalsReports(name, value, cut.at))
}

export interface Branching {
  source: string
  out: string
  cut: Cut
  invents: boolean
  settings: [name: string, value: unknown][]
}

/** Writes, on a worker, a new rehearsal that holds a venue's record up to a cut, and returns its path. */
export async function writeBranch(source: OpenVenue, cut: Cut, folder: string, inventNames: boolean): Promise<string> {
  const isReal = source.state.profile.mode === 'live' || holdsRealNames(source)
  const invents = isReal && inventNames
  const settings = invents ? [] : settingsAt(source, cut)
  if (isReal && !invents) settings.push([REAL_NAMES, true])
  const path = newVenuePath(folder, `branch-${dateOf(cut.at)}`)
  // One that is cut off must not be listed among the rehearsals.
  const branching: Branching = { source: source.stored.path, out: `${path}.partial`, cut, invents, settings }
  const worker = new Worker(workerPath('service/time-travel/branch.worker'), { workerData: branching })
  const closing = new AbortController()
  source.onClose(() => closing.abort())
  try {
    const [report] = (await once(worker, 'message', { signal: closing.signal })) as [Report<null>]
    reportedResult(report)
    explained(path, () => renameSync(branching.out, path))
    return path
  } catch (error) {
    throw closing.signal.aborted ? new Problem(CLOSED_MEANWHILE) : error
  } finally {
    await worker.terminate()
    removeVenueFile(branching.out)
  }
}
