import type { Announcement } from '#shared/api/terminal.ts'
import type { OpenVenue } from '../open-venue.ts'

const beingRecorded = new WeakMap<OpenVenue, Set<number>>()

/**
 * Puts on the record that a terminal has been sent a suspension's notice: if that suspension turns out to be a slip,
 * members are owed a correction whether or not anybody recorded a delivery (COR-2).
 */
export function noteShown(venue: OpenVenue, announcements: readonly Announcement[]): void {
  const pending = beingRecorded.get(venue) ?? new Set()
  beingRecorded.set(venue, pending)
  for (const { number } of announcements) {
    const notice = venue.state.records.notices.live.get(String(number))
    const members = notice?.recipients.find(({ to }) => to === 'members')
    const isNews = notice && 'ground' in notice.facts && notice.shownAt === undefined && members?.status === 'owed'
    if (!isNews || pending.has(number) || venue.fault !== null) continue
    pending.add(number)
    // The next view tries again; the venue reports a failed commit by itself.
    venue.submit({ command: { cmd: 'notice.show', notice: number } }).catch(() => pending.delete(number))
  }
}
