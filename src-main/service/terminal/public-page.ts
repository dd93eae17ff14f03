import { boardOf } from '#main/engine/state/board.ts'
import type { State } from '#main/engine/state/state.ts'
import type { PublicVenue } from '#shared/api/public-page.ts'
import { TERMINAL_LIMITS, type Announcement } from '#shared/api/terminal.ts'
import { addDays } from '#shared/time.ts'
import type { OpenVenue } from '../open-venue.ts'
import { publicAmendments } from './amendments.ts'
import { DAYS_SHOWN, inWords, revisionOf } from './announcements.ts'
import { listingOf } from './public.ts'
import { withoutMembers } from './without-members.ts'

export const publicVenueOf = (state: State): PublicVenue => ({
  name: state.profile.name,
  mode: state.profile.mode,
  instruments: boardOf(state).map(listingOf),
  amendments: publicAmendments(state),
})

const namesOf = ({ members }: State): string[] =>
  [...members.values()].flatMap(({ details, formerNames }) => [
    details.id,
    details.name,
    ...formerNames.map(({ name }) => name),
  ])

function announcementsOf(state: State): Announcement[] {
  const blank = withoutMembers(namesOf(state))
  return state.records.notices
    .onDates(addDays(state.today, -DAYS_SHOWN), state.today)
    .toSorted((a, b) => a.draftedAt - b.draftedAt)
    .flatMap((notice) => {
      const reader = notice.recipients.find(({ to, status }) => to === 'public' && status !== 'withdrawn')
      // A market maker's notice is about nothing but a member.
      if (!reader || notice.voided || notice.subject.thing === 'member') return []
      const { subject, body, ...rest } = inWords(notice, reader)
      return { ...rest, subject: blank(subject), body: blank(body) }
    })
    .slice(-TERMINAL_LIMITS.rows)
    .toReversed()
}

const memory = (): { revision: string; announcements: Announcement[] } => ({ revision: '', announcements: [] })

export function publicAnnouncements(venue: OpenVenue): Announcement[] {
  const { state } = venue
  const revision = `${revisionOf(state)} ${state.members.size}`
  const known = venue.cached(memory)
  if (known.revision !== revision) Object.assign(known, { revision, announcements: announcementsOf(state) })
  return known.announcements
}
