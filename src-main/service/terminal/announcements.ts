import type { State } from '#main/engine/state/state.ts'
import { TERMINAL_LIMITS, type Announcement } from '#shared/api/terminal.ts'
import type { Notice, Recipient } from '#shared/records/notices.ts'
import { tellNotice } from '#shared/story/notices.ts'
import { addDays, printInstant } from '#shared/time.ts'
import type { OpenVenue } from '../open-venue.ts'

const DAYS_SHOWN = 14

interface Remembered {
  revision: string
  notices: Notice[]
  byMember: Map<string, Announcement[]>
}

/** Putting notices into words is slow, and they seldom change. */
const memory = (): Remembered => ({ revision: '', notices: [], byMember: new Map() })

function revisionOf({ today, records: { notices } }: State): string {
  const recipients = [...notices.live.values()].flatMap((notice) => notice.recipients)
  return `${today} ${notices.count} ${recipients.filter(({ status }) => status === 'withdrawn').length}`
}

const reaches = ({ to, member, status }: Recipient, reader: string): boolean =>
  status !== 'withdrawn' && (to === 'members' || to === 'public' || (to === 'member' && member === reader))

export function announcementsTo(member: string, notices: Notice[]): Announcement[] {
  const told: Announcement[] = []
  for (const notice of notices) {
    const reader = notice.recipients.find((recipient) => reaches(recipient, member))
    if (!reader) continue
    const { subject, body } = tellNotice(notice, reader)
    const at = printInstant(notice.draftedAt)
    // A decision that is owed both by telephone and by fax is two notices in a row with the same words.
    const previous = told.at(-1)
    if (previous?.at === at && previous.body.en === body.finished.en) continue
    told.push({
      number: notice.number,
      at,
      personal: reader.to === 'member',
      subject: subject.finished,
      body: body.finished,
    })
  }
  return told.slice(-TERMINAL_LIMITS.rows).toReversed()
}

/** A notice shows as soon as it is drafted, in the words of its letter, and goes if it is withdrawn (HALT-8, ERR-4). */
export function announcementsFor(venue: OpenVenue, member: string): Announcement[] {
  const { state } = venue
  const revision = revisionOf(state)
  const known = venue.cached(memory)
  if (known.revision !== revision) {
    const notices = state.records.notices.onDates(addDays(state.today, -DAYS_SHOWN), state.today)
    Object.assign(known, { revision, notices, byMember: new Map() })
  }
  let own = known.byMember.get(member)
  if (!own) known.byMember.set(member, (own = announcementsTo(member, known.notices)))
  return own
}
