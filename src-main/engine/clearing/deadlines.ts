// PUB-2: where a close or the OTC window's end comes later than the rulebook's hour, what follows moves by as much.
import type { Day } from '#shared/records/venue.ts'
import { MARKET_RULES } from '#shared/rulebooks/index.ts'
import { instantAt, type Instant, type IsoDate } from '#shared/time.ts'
import type { Market } from '#shared/vocabulary.ts'
import { currentDay } from '../state/lookup.ts'
import type { Instrument, State } from '../state/state.ts'
import { otcWindowOn, plannedHours } from '../venue/calendar.ts'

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

const afterOtcWindow = (date: IsoDate, time: number): Instant => otcWindowOn(date).to + time - MARKET_RULES.RPM.otc.to

export const sessionResultsDueAt = (day: Day, market: Market): Instant =>
  afterClose(day, market, MARKET_RULES[market].resultsBy)

export const partiesResultsDueAt = ({ date }: Day): Instant => afterOtcWindow(date, MARKET_RULES.RPM.otc.resultsBy)

/** OTC-5 */
export const acceptanceDueAt = ({ date }: Day): Instant => afterOtcWindow(date, MARKET_RULES.RPM.otc.acceptanceBy)

/** CLR-1 */
export function handOverDueAt(day: Day, market: Market): Instant {
  const { handOverBy } = MARKET_RULES[market]
  return day.kinds[market] === 'otc' ? afterOtcWindow(day.date, handOverBy) : afterClose(day, market, handOverBy)
}
