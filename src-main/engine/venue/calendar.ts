import type { MarketTerms } from '#shared/amendments/in-force.ts'
import { WEEKDAYS } from '#shared/records/amendments.ts'
import { addDays, instantAt, weekdayOf, type Instant, type IsoDate } from '#shared/time.ts'
import type { SessionHours } from '#shared/records/supervision.ts'
import type { DayKind, Market } from '#shared/vocabulary.ts'
import { rulesOf } from '../amendments/terms.ts'
import { isListedOn, listedIn } from '../state/lookup.ts'
import type { Instrument, State } from '../state/state.ts'
import { isAmongHolidays, isPublicHoliday } from './holidays.ts'

/** The OTC window that this date has, or would have. */
export function otcWindowOn(state: State, date: IsoDate): { from: Instant; to: Instant } {
  const { otcFrom, otcTo } = rulesOf(state, date).RPM
  return { from: instantAt(date, otcFrom.value), to: instantAt(date, otcTo.value) }
}

/** TIM-2, TIM-3 */
export function kindUnder({ sessionDays, otcDays, holidays }: MarketTerms, date: IsoDate): DayKind {
  const weekday = WEEKDAYS[weekdayOf(date) - 1]
  if (!weekday || isPublicHoliday(date) || isAmongHolidays(date, holidays.value)) return 'holiday'
  if (sessionDays.value.includes(weekday)) return 'session'
  return otcDays?.value.includes(weekday) ? 'otc' : 'business'
}

/** What the rules in force make a date, unless it was set by hand. */
export const usualDayKind = (state: State, market: Market, date: IsoDate): DayKind =>
  kindUnder(rulesOf(state, date)[market], date)

export const dayKind = (state: State, market: Market, date: IsoDate): DayKind =>
  state.calendar[market].get(date) ?? usualDayKind(state, market, date)

export const isBusiness = (kind: DayKind): boolean => kind !== 'holiday'
export const isTrading = (kind: DayKind): boolean => kind === 'session' || kind === 'otc'

/** The nearest date after `date` (before it, with a step of -1) of a kind that fits. For OTC days there is {@link nearestOtcDay}. */
export function nearestDay(
  state: State,
  market: Market,
  date: IsoDate,
  fits: (kind: DayKind) => boolean,
  step: 1 | -1 = 1,
): IsoDate {
  let next = addDays(date, step)
  while (!fits(dayKind(state, market, next))) next = addDays(next, step)
  return next
}

const DAYS_TO_LOOK = 366

/** Undefined if there is none within a year, since the Board can do away with OTC days. */
export function nearestOtcDay(state: State, date: IsoDate, step: 1 | -1 = 1): IsoDate | undefined {
  for (let days = 1; days <= DAYS_TO_LOOK; days += 1) {
    const other = addDays(date, step * days)
    if (dayKind(state, 'RPM', other) === 'otc') return other
  }
  return undefined
}

/** The hours that a session on this date has, or would have. */
export function plannedHours(state: State, { plans, rules }: Instrument, date: IsoDate): SessionHours {
  const plan = plans.get(date)
  const { sessionStart, sessionEnd } = rulesOf(state, date)[rules.id]
  return {
    start: plan?.start ?? instantAt(date, sessionStart.value),
    end: plan?.end ?? instantAt(date, sessionEnd.value),
  }
}

/** COV-5: when the rules end the RPM's trading on this date, or would. */
export function rpmStopsAt(state: State, date: IsoDate): Instant {
  const rules = rulesOf(state, date)
  const inSession = dayKind(state, 'RPM', date) === 'session' ? listedIn(state, 'RPM') : []
  const closes = inSession.map(({ rules: { id } }) => rules[id].sessionEnd.value)
  return instantAt(date, closes.length > 0 ? Math.max(...closes) : rules.RPM.otcTo.value)
}

export function hasSessionOn(state: State, instrument: Instrument, date: IsoDate): boolean {
  return (
    dayKind(state, instrument.rules.market, date) === 'session' &&
    isListedOn(instrument, date) &&
    !instrument.plans.get(date)?.cancelled
  )
}

/** Whether the session of this date is still to close. */
export function sessionStands(state: State, instrument: Instrument, date: IsoDate): boolean {
  if (date === state.today) return instrument.session !== null && instrument.session.stage !== 'closed'
  return date > state.today && hasSessionOn(state, instrument, date)
}

/** Whether the calendar that was published for a year is the one that holds. */
export const isYearPublished = ({ publishedCalendars, outdatedCalendars }: State, year: number): boolean =>
  publishedCalendars.has(year) && !outdatedCalendars.some((outdated) => outdated.year === year)
