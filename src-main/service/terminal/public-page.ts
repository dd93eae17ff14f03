import { boardOf } from '#main/engine/state/board.ts'
import type { State } from '#main/engine/state/state.ts'
import type { PublicVenue } from '#shared/api/public-page.ts'
import { TERMINAL_LIMITS, type Announcement } from '#shared/api/terminal.ts'
import { m, type Message } from '#shared/text/message.ts'
import { addDays } from '#shared/time.ts'
import type { OpenVenue } from '../open-venue.ts'
import { publicAmendments } from './amendments.ts'
import { DAYS_SHOWN, inWords, revisionOf } from './announcements.ts'
import { listingOf } from './public.ts'

const A_MEMBER = m('[a member]', '[członek giełdy]')
/** A shorter id, such as “A”, cannot be told from a word. */
const SHORTEST_ID = 2

export const publicVenueOf = (state: State): PublicVenue => ({
  name: state.profile.name,
  mode: state.profile.mode,
  instruments: boardOf(state).map(listingOf),
  amendments: publicAmendments(state),
})

const literally = (text: string): string => text.replaceAll(/[$()*+.?[\\\]^{|}]/g, '\\$&')

/** Blanks out the members that the chair or the Board has named in its own words. */
function withoutMembers({ members }: State): (text: Message) => Message {
  const names = [...members.values()]
    .flatMap(({ details, formerNames }) => [details.id, details.name, ...formerNames.map(({ name }) => name)])
    .filter((name) => name.length >= SHORTEST_ID && /\p{L}/u.test(name))
    .toSorted((a, b) => b.length - a.length)
  if (names.length === 0) return (text) => text
  const named = new RegExp(`(?<![\\p{L}\\d_])(?:${names.map(literally).join('|')})(?![\\p{L}\\d_])`, 'gu')
  return ({ en, pl }) => ({ en: en.replace(named, A_MEMBER.en), pl: pl.replace(named, A_MEMBER.pl) })
}

function announcementsOf(state: State): Announcement[] {
  const blank = withoutMembers(state)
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
