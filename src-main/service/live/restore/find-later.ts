import { dirname, resolve } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import { JobProcess, withProcess } from '#main/outside/job-process.ts'
import { copyPrefix } from '#main/store/copies/catalogue.ts'
import { listCopies, lookAtCopy } from '#main/store/copies/outside.ts'
import type { Copy } from '#shared/api/backups.ts'
import { Backups } from '../../backups/backups.ts'
import type { OpenVenue } from '../../open-venue.ts'
import type { Workstation } from '../../workstation.ts'
import { LiveClock } from '../live-clock.ts'
import { liveFileOf } from '../live-file.ts'
import type { RESTORE_JOBS } from './jobs.ts'
import { addEntry, emptyTally, sharedEntries, type Tally } from './tally.ts'

/** Read between two turns of the market. */
const ENTRIES_PER_TURN = 200

/** The latest record of a copy's venue that could be read, and what it holds that the copy lacks. */
export interface LaterRecord {
  path: string
  tally: Tally
  /** Set if it is the venue that is running, which is read to its very end. */
  venue: OpenVenue | null
}

type Jobs = JobProcess<typeof RESTORE_JOBS>

const jobsAt = <Result>(path: string, work: (jobs: Jobs) => Promise<Result>): Promise<Result> =>
  withProcess(new JobProcess('service/live/restore/restore.worker', dirname(path)), work)

/** A file that is damaged, or whose folder is gone, is no reason to refuse a restore. */
const orNone = <Result>(attempt: Promise<Result>): Promise<Result | null> => attempt.catch(() => null)

/** Reads on, up to `most` entries, and returns whether it has reached the end. */
export function readOn({ journal, clock }: OpenVenue, tally: Tally, most?: number): boolean {
  for (const entry of journal.entries(tally.seq + 1, most && tally.seq + most)) addEntry(tally, entry)
  if (clock instanceof LiveClock) tally.until = Math.max(tally.until, clock.aliveAt)
  return tally.seq >= journal.head().seq
}

async function fromVenue(venue: OpenVenue, copy: Copy, source: string): Promise<LaterRecord | null> {
  const { journal, stored } = venue
  if (copyPrefix(journal) !== copy.origin) return null
  const shared = await jobsAt(source, (jobs) =>
    sharedEntries(copy.entries, async (seq) => {
      const hash = seq === copy.entries ? copy.hash : await jobs.run('hashIn', source, seq)
      return journal.row(seq)?.hash === hash
    }),
  )
  const tally = emptyTally(shared)
  for (let read = -1; !readOn(venue, tally, ENTRIES_PER_TURN); read = tally.seq) {
    if (tally.seq === read) throw new RangeError('The journal is cut short')
    await setImmediate()
  }
  return { path: stored.path, tally, venue }
}

function fromFile({ path }: Copy, copy: Copy, source: string): Promise<LaterRecord> {
  return jobsAt(path, (jobs) =>
    jobsAt(source, async (own) => {
      const shared = await sharedEntries(copy.entries, async (seq) => {
        const hash = seq === copy.entries ? copy.hash : await own.run('hashIn', source, seq)
        return (await jobs.run('hashIn', path, seq)) === hash
      })
      return { path, tally: await jobs.run('tallyIn', path, shared), venue: null }
    }),
  )
}

/** Newest first. */
async function laterFiles({ live, options }: Workstation, copy: Copy, source: string): Promise<Copy[]> {
  const plans = [
    await orNone(jobsAt(source, (jobs) => jobs.run('planIn', source))),
    live && live.part(Backups).status().plan,
  ]
  const planned = plans.flatMap((plan) => (plan ? [plan.mirrorFolder, plan.backupFolder] : []))
  const folders = new Set(
    [...planned, dirname(copy.path), options.dataFolder].filter(Boolean).map((one) => resolve(one)),
  )
  const former = liveFileOf(options.dataFolder)
  const found = await Promise.all([
    ...Array.from(folders, (folder) => orNone(listCopies(folder))),
    former === undefined || folders.has(dirname(resolve(former))) ? null : orNone(lookAtCopy(former)),
  ])
  const newestFirst = (a: Copy, b: Copy): number => b.lastAt - a.lastAt || b.entries - a.entries
  return found
    .flatMap((some) => some ?? [])
    .filter((other) => other.origin === copy.origin && newestFirst(other, copy) < 0)
    .toSorted(newestFirst)
}

/**
 * `source` is where the copy's own journal is read. The newest record is enough, since any restore before it has
 * already passed the numbers of all older ones.
 */
export async function findLater(workstation: Workstation, copy: Copy, source: string): Promise<LaterRecord | null> {
  const { live } = workstation
  const running = live && (await orNone(fromVenue(live, copy, source)))
  if (running) return running
  let best: LaterRecord | null = null
  for (const file of await laterFiles(workstation, copy, source)) {
    if (best && best.tally.until >= file.lastAt) break
    const later = await orNone(fromFile(file, copy, source))
    if (later && later.tally.until >= (best?.tally.until ?? 0)) best = later
  }
  return best
}
