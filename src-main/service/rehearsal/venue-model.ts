import { modelOf, SAMPLE_MODEL, type VenueModel } from '#main/rehearsal/market/model.ts'
import { canComeAlive } from '#main/rehearsal/market/read-cast.ts'
import { planAt } from '#main/rehearsal/plan.ts'
import type { RehearsedOn, Source } from '#shared/api/rehearsal-venue.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { signInFirst } from '../access/caller.ts'
import { maySeeLiveRecord } from '../access/check.ts'
import type { Context } from '../handler.ts'
import type { OpenVenue } from '../open-venue.ts'
import { holdsRealNames } from '../time-travel/real-names.ts'

const NO_LIVE = m(
  'No live venue is open to rehearse on.',
  'Nie otwarto giełdy rzeczywistej, na której można by ćwiczyć.',
)

export const TOO_EMPTY = m(
  'A venue needs at least two members and one listed instrument to be rehearsed on.',
  'Do próby giełda potrzebuje co najmniej dwóch członków i jednego notowanego instrumentu.',
)

export const isReal = (venue: OpenVenue): boolean => venue.state.profile.mode === 'live' || holdsRealNames(venue)

function venueFrom(source: Source, context: Context): OpenVenue {
  const venue = source === 'live' ? context.workstation.live : context.venue
  if (!venue) throw new Problem(NO_LIVE)
  if (isReal(venue) && !venue.copy && !maySeeLiveRecord(context)) throw signInFirst()
  return venue
}

/** What a new rehearsal is founded on. */
export function modelFor(on: RehearsedOn | undefined, context: Context): VenueModel {
  if (!on) return SAMPLE_MODEL
  const { source, inventNames = false, ...tuning } = on
  const venue = venueFrom(source, context)
  const plan = source === 'again' ? planAt(venue.settings, 0) : undefined
  if (plan && (plan.founding || plan.cast.pricedAt === null)) return { cast: plan.cast, founding: plan.founding }
  const names = inventNames ? 'invented' : 'real'
  const model = modelOf(venue.state, { names: isReal(venue) ? names : 'kept', ...tuning })
  if (!canComeAlive(model.cast)) throw new Problem(TOO_EMPTY)
  return model
}
