import type { Suspension } from '#shared/records/supervision.ts'
import type { Finding } from '#shared/records/surveillance.ts'
import { MARKET_RULES } from '#shared/rulebooks/index.ts'
import { addDays, dateOf, MINUTE, type Instant } from '#shared/time.ts'
import { suspensionCap } from '../amendments/terms.ts'
import { instrumentOf } from '../state/lookup.ts'
import type { Instrument, State } from '../state/state.ts'
import { nearestDay, plannedHours } from '../venue/calendar.ts'

/** Trading for no longer than this between two suspensions does not break their chain. */
const TOKEN_PAUSE = 15 * MINUTE
const DAYS_TO_LOOK_BACK = 7

/** Where suspensions end with the session, one that lasts until the close counts as lasting until the next opening. */
function reachOf(state: State, instrument: Instrument, { endedAt, until }: Suspension): Instant {
  const end = endedAt ?? Math.max(until ?? 0, state.now)
  const { market } = instrument.rules
  if (!MARKET_RULES[market].suspensions.endsWithSession || end < plannedHours(state, instrument, dateOf(end)).end)
    return end
  return plannedHours(
    state,
    instrument,
    nearestDay(state, market, dateOf(end), (kind) => kind === 'session'),
  ).start
}

/** Suspensions that follow one another in some instrument, and together pass HALT-2's cap without the Board's HALT-3. */
export function chainEndingWith(state: State, last: Suspension): Finding | null {
  const { until } = last
  if (last.extended || until === null) return null
  const earlier = state.records.suspensions
    .onDates(addDays(state.today, -DAYS_TO_LOOK_BACK), state.today)
    .filter(
      ({ id, extended, afterDowntime, retractedFor }) =>
        id !== last.id && !extended && !afterDowntime && retractedFor === null,
    )
    .toReversed()
  for (const code of last.instruments) {
    const instrument = instrumentOf(state, code)
    const chain = [last]
    let first = last
    for (const other of earlier) {
      if (other.instruments.includes(code) && reachOf(state, instrument, other) + TOKEN_PAUSE >= first.since)
        chain.unshift((first = other))
    }
    const { endsWithSession } = MARKET_RULES[instrument.rules.market].suspensions
    const overCap = endsWithSession
      ? dateOf(until) > dateOf(first.until ?? until)
      : until > suspensionCap(state, first.since)
    if (overCap)
      return { kind: 'chained-suspensions', suspensions: chain.map(({ id }) => id), since: first.since, until }
  }
  return null
}
