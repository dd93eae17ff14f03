import { z } from 'zod'
import type { StoredVenue } from '#main/store/stored-venue.ts'
import { comparison, restoredCopy, type Comparison, type RestoredCopy } from '#shared/records/restore.ts'
import { endEverySession } from '../../people/sessions.ts'
import { lastHeartbeat } from '../heartbeat.ts'

const SETTING = 'live.restore'
const MARK = comparison.extend({ number: z.int(), copy: restoredCopy, sender: z.string().nullable() })
export type PendingRestore = Omit<z.infer<typeof MARK>, 'number'>

/** For a copy with no later file to compare it with. */
export const nothingKnown = (): Comparison => ({
  loss: { name: null, isComplete: false, until: 0, entries: 0, trades: 0, orders: 0, revertedOrders: 0, others: 0 },
  items: { trades: [], people: [], others: [] },
  highest: { trade: 0, order: 0, notice: 0 },
})

/**
 * LIVE-8, for a restored file that has not run yet. Its sessions end now. The entry follows with the clock's first
 * beat, which may have to wait for the chair to confirm the date.
 */
export function markRestored(
  stored: StoredVenue,
  { name, isMirror }: Omit<RestoredCopy, 'entries'>,
  compared = nothingKnown(),
  sender: string | null = null,
): void {
  endEverySession(stored.settings)
  const loss = { ...compared.loss, until: Math.max(compared.loss.until, lastHeartbeat(stored)?.at ?? 0) }
  const copy = { name, isMirror, entries: stored.journal.head().seq }
  stored.settings.set(SETTING, { ...compared, loss, number: stored.state.records.restores.count + 1, copy, sender })
}

/** The restore that is not in the journal yet, if any. */
export function pendingRestore({ settings, state }: StoredVenue): PendingRestore | null {
  const mark = settings.get(SETTING, MARK)
  if (!mark) return null
  const { number, ...restore } = mark
  return number > state.records.restores.count ? restore : null
}

export const clearRestoreMark = ({ settings }: StoredVenue): void => settings.set(SETTING, null)
