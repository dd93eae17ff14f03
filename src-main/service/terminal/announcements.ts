import type { State } from '#main/engine/state/state.ts'
import { TERMINAL_LIMITS, type Announcement } from '#shared/api/terminal.ts'
import { readerOf } from '#shared/records/deliveries.ts'
import type { Notice, Recipient } from '#shared/records/notices.ts'
import { tellNotice } from '#shared/story/notices.ts'
import { addDays, printInstant } from '#shared/time.ts'
import type { OpenVenue } from '../open-venue.ts'

export const DAYS_SHOWN = 14

type Worded = Map<Recipient, Announcement>

interface Remembered {
  revision: string
  notices: Notice[]
  worded: Worded
  byMember: Map<string, Announcement[]>
}

/** Putting notices into words is slow, they seldom change, and most read the same for all members. */
const memory = (): Remembered => ({ revision: '', notices: [], worded: new Map(), byMember: new Map() })

export function revisionOf({ today, records: { notices } }: State): string {
  let changes = 0
  for (const { recipients, ends = [], paragraphs = [], voided } of notices.live.values())
    changes +=
      1 +
      recipients.length +
      ends.length +
      paragraphs.length +
      (voided ? 1 : 0) +
      recipients.filter(({ status }) => status === 'withdrawn').length
  return `${today} ${changes}`
}

export function inWords(notice: Notice, reader: Recipient): Announcement {
  const { subject, body } = tellNotice(notice, reader)
  return {
    number: notice.number,
    at: printInstant(notice.draftedAt),
    personal: reader.to === 'member' || reader.isChosen === true,
    subject: subject.finished,
    body: body.finished,
    ...(notice.paragraphs && { revision: notice.paragraphs.length }),
  }
}

export function announcementsTo(member: string, notices: Notice[], worded: Worded = new Map()): Announcement[] {
  const told: Announcement[] = []
  for (const notice of notices.toSorted((a, b) => a.draftedAt - b.draftedAt)) {
    const reader = readerOf(notice, member)
    if (!reader || notice.voided) continue
    const announcement = worded.get(reader) ?? inWords(notice, reader)
    worded.set(reader, announcement)
    // A decision that is owed both by telephone and by fax is two notices in a row with the same words.
    const previous = told.at(-1)
    if (notice.channel && previous?.at === announcement.at && previous.body.en === announcement.body.en) continue
    told.push(announcement)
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
    Object.assign(known, { ...memory(), revision, notices })
  }
  let own = known.byMember.get(member)
  if (!own) known.byMember.set(member, (own = announcementsTo(member, known.notices, known.worded)))
  return own
}
