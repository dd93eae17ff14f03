import type { State } from '#main/engine/state/state.ts'
import { rulesOn } from '#shared/amendments/in-force.ts'
import { termChanges } from '#shared/amendments/rows.ts'
import { tellTermChanges } from '#shared/amendments/words.ts'
import type { ReplayRequest } from '#shared/api/replay.ts'
import type { InputOf } from '#shared/commands/index.ts'
import type { Sentence } from '#shared/text/message.ts'
import { addDays, type IsoDate } from '#shared/time.ts'

/** Longer than any market's notice (AMD-3). */
const ANNOUNCED_DAYS_BEFORE = 30
const TRIED = 'WHAT-IF-'

/** The amendments to try, as the Board would have resolved them in good time. The engine checks their terms. */
export const amendmentsToTry = ({ amendments, from }: ReplayRequest, venue: State): InputOf<'amendment.record'>[] =>
  amendments.map((amendment, index) => ({
    cmd: 'amendment.record',
    by: 'board',
    id: TRIED + (venue.amendments.length + index + 1),
    from,
    announcedOn: addDays(from, -ANNOUNCED_DAYS_BEFORE),
    reason: '—',
    ...amendment,
  }))

/** What they changed in a venue that has recorded them. */
export function changesMade({ amendments }: State, tried: readonly { id: string }[], from: IsoDate): Sentence[] {
  const others = amendments.filter(({ id }) => !tried.some((each) => each.id === id))
  return tellTermChanges(termChanges(rulesOn(others, from), rulesOn(amendments, from)))
}
