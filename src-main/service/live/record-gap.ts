import { findPerson } from '#main/engine/people/people.ts'
import type { StoredVenue } from '#main/store/stored-venue.ts'
import type { GapCause } from '#shared/api/live.ts'
import type { Sender } from '#shared/records/people.ts'
import { lostNothing } from '#shared/records/restore.ts'
import { printInstant, type Instant } from '#shared/time.ts'
import { MARKETS } from '#shared/vocabulary.ts'
import { executeTraced } from '../breakdown.ts'
import { clearRestoreMark, pendingRestore, type PendingRestore } from './restore/mark.ts'

export const causeSetting = (downtime: string): string => `live.cause.${downtime}`

interface FoundGap {
  since: Instant
  until: Instant
  cause: GapCause
  /** Who confirmed the date, if somebody had to. */
  sender: Sender | null
}

/** Its suspensions are named after it, and the chair may have used such a name already. */
function freeDowntimeId({ state: { records } }: StoredVenue): string {
  for (let number = records.downtimes.count + 1; ; number++) {
    const id = `D${number}`
    if (!records.downtimes.find(id) && !MARKETS.some((market) => records.suspensions.find(`${id}-${market}`))) return id
  }
}

function restoreCommand({ sender: _sender, ...report }: PendingRestore, since: Instant, until: Instant): object {
  // A mirror that lacks no entry may still lack the last heartbeats.
  const end = lostNothing(report) ? Math.max(since, Math.min(report.loss.until, until)) : since
  return { cmd: 'restore.record', since: printInstant(end), ...report }
}

/** Journals a gap (LIVE-2), or the restore that ends it (LIVE-8). */
export function recordGap(stored: StoredVenue, { since, until, cause, sender }: FoundGap): void {
  const id = freeDowntimeId(stored)
  const restore = pendingRestore(stored)
  const command = restore
    ? restoreCommand(restore, since, until)
    : { cmd: 'downtime.record', since: printInstant(since) }
  stored.settings.set(causeSetting(id), restore ? 'restore' : cause)
  const { refusal } = executeTraced(stored, {
    command: { ...command, id },
    at: until,
    sender: restore?.sender ?? sender,
  })
  if (refusal) throw new Error(`downtime refused: ${refusal.reason}`)
  for (const { id: login, change } of restore?.items.people ?? []) {
    if (change === 'closed' && findPerson(stored.state, login)?.active)
      executeTraced(stored, { command: { cmd: 'person.update', id: login, active: false }, at: until })
  }
  stored.commit()
  if (restore) clearRestoreMark(stored)
}
