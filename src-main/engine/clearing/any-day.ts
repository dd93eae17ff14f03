import type { Day } from '#shared/records/venue.ts'
import type { IsoDate } from '#shared/time.ts'
import { refuse } from '../refuse.ts'
import type { State } from '../state/state.ts'

/** Results are published, and days closed, after the day too, in a rehearsal as in a live venue. */
export function anyPastDay(state: State, date: IsoDate = state.today): Day {
  return state.records.days.find(date) ?? refuse('day-unknown', { date: { date } })
}
