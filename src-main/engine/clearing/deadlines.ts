// PUB-2: where a close or the OTC window's end comes later than the rulebook's hour, what follows moves by as much.
import { following, otcDeadlines } from '#shared/amendments/deadlines.ts'
import type { Figure } from '#shared/amendments/in-force.ts'
import { resolutionsOf } from '#shared/amendments/words.ts'
import type { Day } from '#shared/records/venue.ts'
import { MARKET_RULES } from '#shared/rulebooks/index.ts'
import { instantAt, type Instant, type IsoDate, type TimeOfDay } from '#shared/time.ts'
import type { Market } from '#shared/vocabulary.ts'
import { rulesOf } from '../amendments/terms.ts'
import { currentDay, isListedOn } from '../state/lookup.ts'
import type { Instrument, State } from '../state/state.ts'
import { plannedHours, sessionStands } from '../venue/calendar.ts'

/** For the reducer of a session's close. */
export function noteClose(state: State, instrument: Instrument, at: Instant): void {
  const { session, rules, termsToday } = instrument
  const { date, closedLateBy } = currentDay(state)
  // An instrument that is listed after its hours closes at once, and has kept nobody waiting.
  const closedAt = session?.startedAt ? at : Math.min(at, plannedHours(state, instrument, date).end)
  const lateBy = closedAt - instantAt(date, termsToday.sessionEnd.own)
  if (lateBy > (closedLateBy[rules.market] ?? 0)) closedLateBy[rules.market] = lateBy
}

/** `resolutions` are those that have moved it. */
export interface Deadline {
  dueAt: Instant
  resolutions?: string
}

const onDate = (date: IsoDate, figure: Figure<TimeOfDay>): Deadline => ({
  dueAt: instantAt(date, figure.value),
  ...resolutionsOf(figure),
})

/** A session that is still to close counts with the close that is planned. */
function afterClose(state: State, { date, closedLateBy }: Day, market: Market, own: TimeOfDay): Deadline {
  const rules = rulesOf(state, date)
  const instruments = [...state.instruments.values()].filter(
    (each) => each.rules.market === market && isListedOn(each, date),
  )
  const closeOf = (instrument: Instrument): Figure<TimeOfDay> => rules[instrument.rules.id].sessionEnd
  const planned = instruments
    .filter((each) => sessionStands(state, each, date))
    .map((each) => plannedHours(state, each, date).end - instantAt(date, closeOf(each).own))
  const lateBy = Math.max(closedLateBy[market] ?? 0, ...planned)
  const amended = instruments.map((each) => following(closeOf(each), own)).filter(({ value }) => value - own === lateBy)
  return { dueAt: instantAt(date, own) + lateBy, ...resolutionsOf(...amended) }
}

export const sessionResultsDeadline = (state: State, day: Day, market: Market): Deadline =>
  afterClose(state, day, market, MARKET_RULES[market].resultsBy)

export const partiesResultsDeadline = (state: State, { date }: Day): Deadline =>
  onDate(date, otcDeadlines(rulesOf(state, date)).resultsBy)

/** OTC-5 */
export const acceptanceDeadline = (state: State, { date }: Day): Deadline =>
  onDate(date, otcDeadlines(rulesOf(state, date)).acceptanceBy)

/** CLR-1 */
export const handOverDeadline = (state: State, day: Day, market: Market): Deadline =>
  day.kinds[market] === 'otc'
    ? onDate(day.date, otcDeadlines(rulesOf(state, day.date)).handOverBy)
    : afterClose(state, day, market, MARKET_RULES[market].handOverBy)
