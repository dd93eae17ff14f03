import type { StoredVenue } from '#main/store/stored-venue.ts'
import { lostNothing } from '#shared/records/restore.ts'
import { DAY, type Instant } from '#shared/time.ts'
import { pendingRestore } from './mark.ts'

/** Long enough for somebody to come back from leave. */
const ANNOUNCED_FOR_MS = 30 * DAY

/** After a recent restore that may have brought old passwords back, the moment that they date from. */
export function restoredPasswordsOf(stored: StoredVenue): Instant | null {
  const { now, records } = stored.state
  if (pendingRestore(stored)) return now
  const last = [...records.restores.live.values()].findLast((restore) => !lostNothing(restore))
  return last && now - last.at < ANNOUNCED_FOR_MS ? last.since : null
}
