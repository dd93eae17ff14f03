import { rulesOf } from '#main/engine/amendments/terms.ts'
import { listedIn } from '#main/engine/state/lookup.ts'
import type { State } from '#main/engine/state/state.ts'
import { dayKind } from '#main/engine/venue/calendar.ts'
import { MINUTE, type IsoDate, type TimeOfDay } from '#shared/time.ts'
import type { Market } from '#shared/vocabulary.ts'
import type { Cast } from '../market/cast.ts'
import { interestOf } from '../market/interest.ts'

/** A venue on one date. */
export interface VenueDay {
  state: State
  cast: Cast
  date: IsoDate
}

/** A time this near an opening or a close keeps its distance from it. */
const NEAR = 45 * MINUTE
/** What comes this long after a close is a deadline, and an earlier close does not bring it forward (PUB-2). */
const DEADLINES_AFTER = 30 * MINUTE

/** When a market opens, holds its fixing and closes, in order. Of the RPM's sessions, that of its busiest instrument. */
function turningPoints({ state, cast, date }: VenueDay, market: Market, hasSession: boolean): TimeOfDay[] {
  const rules = rulesOf(state, date)
  const [busiest] = listedIn(state, market).toSorted((a, b) => interestOf(cast, b) - interestOf(cast, a))
  if (!busiest || !hasSession) return [rules.RPM.otcFrom.value, rules.RPM.otcTo.value]
  const { sessionStart, sessionEnd } = rules[busiest.rules.id]
  return [sessionStart.value, sessionEnd.value]
}

/** Takes a time of a market's day in one venue to the like time in another. It never changes the order of two times. */
export function timeMapping(from: VenueDay, to: VenueDay, market: Market): (time: TimeOfDay) => TimeOfDay {
  const hasSession = (day: VenueDay): boolean => market === 'RIF' || dayKind(day.state, market, day.date) === 'session'
  const [opens = 0, closes = 0] = turningPoints(from, market, hasSession(from))
  const [opensThere = 0, closesThere = 0] = turningPoints(to, market, hasSession(to))
  const near = Math.min(NEAR, ...[closes - opens, closesThere - opensThere].map((length) => length / 3))
  return (time) => {
    if (time >= closes + DEADLINES_AFTER) return time + Math.max(0, closesThere - closes)
    if (time <= opens + near) return time - opens + opensThere
    if (time >= closes - near) return time - closes + closesThere
    const along = (time - opens - near) / (closes - opens - 2 * near)
    return Math.round((opensThere + near + along * (closesThere - opensThere - 2 * near)) / MINUTE) * MINUTE
  }
}
