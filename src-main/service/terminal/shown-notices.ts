import { wasShown } from '#main/engine/supervision/notices.ts'
import type { Announcement } from '#shared/api/terminal.ts'
import { readerOf } from '#shared/records/deliveries.ts'
import type { NoticeFacts } from '#shared/records/notices.ts'
import type { OpenVenue } from '../open-venue.ts'
import { TerminalState } from './state.ts'

const MAY_BE_RETRACTED = new Set<NoticeFacts['kind']>([
  'announcement',
  'suspension',
  'suspension-extended',
  'case-announcement',
  'case-notification',
  'case-extension',
])

/**
 * Puts on the record that a terminal has been sent a notice: if its suspension or its case turns out to be a slip,
 * whoever saw it is owed a correction, whether or not anybody recorded a delivery (COR-1, COR-2).
 */
export function noteShown(venue: OpenVenue, member: string, announcements: readonly Announcement[]): void {
  const pending = venue.part(TerminalState).shownNotices
  for (const { number } of announcements) {
    const notice = venue.state.records.notices.live.get(String(number))
    if (!notice || !MAY_BE_RETRACTED.has(notice.facts.kind)) continue
    const reader = readerOf(notice, member)
    if (reader?.status !== 'owed' || wasShown(notice, reader)) continue
    const key = `${number} ${reader.member ?? ''}`
    if (pending.has(key) || venue.fault !== null) continue
    pending.add(key)
    const command = { cmd: 'notice.show', notice: number, member: reader.member ?? undefined }
    // The next view tries again; the venue reports a failed commit by itself.
    venue.submit({ command }).catch(() => pending.delete(key))
  }
}
