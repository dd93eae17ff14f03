import type { Compliance, QuotingTime } from '#shared/records/market-makers.ts'
import type { Instant, IsoDate } from '#shared/time.ts'
import { HUNDRED_PERCENT } from '../futures/bands.ts'
import { present } from '../invariant.ts'
import { instrumentOf } from '../state/lookup.ts'
import type { State } from '../state/state.ts'

function complianceOf(venue: State, presence: QuotingTime, now: Instant): Compliance {
  const { date, agreement, member, instrument, state, since } = presence
  const required = present(venue.records.agreements.find(agreement), 'an agreement').presence
  const running = state === 'idle' ? 0 : Math.max(0, now - since)
  const quotingMs = presence.quotingMs + (state === 'quoting' ? running : 0)
  const askedMs = presence.quotingMs + presence.absentMs + running
  const share = askedMs === 0 ? HUNDRED_PERCENT : Math.floor((quotingMs * HUNDRED_PERCENT) / askedMs)
  const isFinal = date < venue.today || instrumentOf(venue, instrument).session?.stage === 'closed'
  const met = share >= (required ?? 0)
  return { date, agreement, member, instrument, state, quotingMs, askedMs, share, required, met, isFinal }
}

/** MM-1, as it stands at `now`: a line for each session in which an agreement asked for quotes. */
export function complianceOn(state: State, from: IsoDate, to: IsoDate, now: Instant): Compliance[] {
  return state.records.presences
    .onDates(from, to)
    .map((presence) => complianceOf(state, presence, now))
    .toSorted(
      (a, b) => a.date.localeCompare(b.date) || a.agreement - b.agreement || a.instrument.localeCompare(b.instrument),
    )
}
