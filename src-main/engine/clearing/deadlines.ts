// PUB-2: where a close or the OTC window's end comes later than the rulebook's hour, what follows moves by as much.
import type { Day } from '#shared/records/venue.ts'
import { instantAt, timeOfDay, type Instant, type IsoDate } from '#shared/time.ts'
import type { Market } from '#shared/vocabulary.ts'
import { currentDay } from '../state/lookup.ts'
import type { Instrument, State } from '../state/state.ts'
import { OTC_WINDOW, otcWindowOn, plannedHours } from '../venue/calendar.ts'

/** For the reducer of a session's close. */
export function noteClose(state: State, instrument: Instrument, at: Instant): void {
  const { session, rules } = instrument
  const { date, closedLateBy } = currentDay(state)
  // An instrument that is listed after its hours closes at once, and has kept nobody waiting.
  const closedAt = session?.startedAt ? at : Math.min(at, plannedHours(instrument, date).end)
  const lateBy = closedAt - instantAt(date, rules.session.end)
  if (lateBy > (closedLateBy[rules.market] ?? 0)) closedLateBy[rules.market] = lateBy
}

const afterClose = ({ date, closedLateBy }: Day, market: Market, time: number): Instant =>
  instantAt(date, time) + (closedLateBy[market] ?? 0)

const afterOtcWindow = (date: IsoDate, time: number): Instant => otcWindowOn(date).to + time - OTC_WINDOW.to

export const RESULTS_BY = timeOfDay(14, 30)
export const OTC_RESULTS_FROM = timeOfDay(14)
const HAND_OVER_BY = timeOfDay(16)

export const sessionResultsDueAt = (day: Day, market: Market): Instant => afterClose(day, market, RESULTS_BY)

export const partiesResultsDueAt = ({ date }: Day): Instant => afterOtcWindow(date, timeOfDay(15))

/** OTC-5 */
export const acceptanceDueAt = ({ date }: Day): Instant => afterOtcWindow(date, timeOfDay(14))

/** CLR-1 */
export const handOverDueAt = (day: Day, market: Market): Instant =>
  market === 'RPM' && day.kinds.RPM === 'otc'
    ? afterOtcWindow(day.date, HAND_OVER_BY)
    : afterClose(day, market, HAND_OVER_BY)
