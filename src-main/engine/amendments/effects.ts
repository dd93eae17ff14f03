import { rulesOn } from '#shared/amendments/in-force.ts'
import type { AmendmentEffects } from '#shared/events/amendments.ts'
import type { OutdatedCalendar, RuleChange } from '#shared/records/amendments.ts'
import { datesBetween, yearOf, type IsoDate } from '#shared/time.ts'
import { MARKETS, type DayKind, type Market } from '#shared/vocabulary.ts'
import { currentDay } from '../state/lookup.ts'
import type { State } from '../state/state.ts'
import { kindUnder } from '../venue/calendar.ts'

const kindWith = (state: State, amendments: readonly RuleChange[], market: Market, date: IsoDate): DayKind =>
  state.calendar[market].get(date) ?? kindUnder(rulesOn(amendments, date)[market], date)

/** Each calendar is compared with the rules under which it was published, so a withdrawal can make it true again. */
function outdatedCalendars(state: State, amendments: readonly RuleChange[]): OutdatedCalendar[] {
  return [...state.publishedCalendars].flatMap(([year, ids]) => {
    // A calendar may be published for any whole number, and only years of four digits have dates.
    if (year < yearOf(state.today) || year > 9999) return []
    const then = state.amendments.filter(({ id }) => ids.includes(id)).map((each) => ({ ...each, withdrawn: null }))
    const differsOn = (date: IsoDate): boolean =>
      MARKETS.some((market) => kindWith(state, then, market, date) !== kindWith(state, amendments, market, date))
    const from = datesBetween(`${year}-01-01`, `${year}-12-31`).find((date) => date > state.today && differsOn(date))
    return from === undefined ? [] : [{ year, from }]
  })
}

/** What follows for the calendar if a market's change leaves these amendments. */
export function effectsOf(state: State, market: Market, amendments: readonly RuleChange[]): AmendmentEffects {
  const kind = kindWith(state, amendments, market, state.today)
  return {
    ...(kind !== currentDay(state).kinds[market] && { todayBecomes: kind }),
    outdatedCalendars: outdatedCalendars(state, amendments),
  }
}
