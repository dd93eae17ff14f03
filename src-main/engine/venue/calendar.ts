import { MARKET_RULES } from '#shared/rulebooks/index.ts'
import { addDays, instantAt, weekdayOf, type Instant, type IsoDate } from '#shared/time.ts'
import type { SessionHours } from '#shared/records/supervision.ts'
import type { DayKind, Market } from '#shared/vocabulary.ts'
import { isListedOn } from '../state/lookup.ts'
import type { Instrument, State } from '../state/state.ts'
import { isPublicHoliday } from './holidays.ts'

/** The OTC window that this date has, or would have. */
export const otcWindowOn = (date: IsoDate): { from: Instant; to: Instant } => ({
  from: instantAt(date, MARKET_RULES.RPM.otc.from),
  to: instantAt(date, MARKET_RULES.RPM.otc.to),
})

export function usualDayKind(market: Market, date: IsoDate): DayKind {
  const kind = MARKET_RULES[market].week[weekdayOf(date) - 1]
  return kind && !isPublicHoliday(date) ? kind : 'holiday'
}

export const dayKind = (state: State, market: Market, date: IsoDate): DayKind =>
  state.calendar[market].get(date) ?? usualDayKind(market, date)

export const isBusiness = (kind: DayKind): boolean => kind !== 'holiday'
export const isTrading = (kind: DayKind): boolean => kind === 'session' || kind === 'otc'

/** The nearest date after `date` (before it, with a step of -1) of a kind that fits. */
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

/** The hours that a session on this date has, or would have. */
export function plannedHours({ plans, rules }: Instrument, date: IsoDate): SessionHours {
  const plan = plans.get(date)
  return {
    start: plan?.start ?? instantAt(date, rules.session.start),
    end: plan?.end ?? instantAt(date, rules.session.end),
  }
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
