import type { State } from '#main/engine/state/state.ts'
import { dayKind, plannedHours, usualDayKind } from '#main/engine/venue/calendar.ts'
import { calendarView, type MarketDate, type SessionChange } from '#shared/api/calendar.ts'
import { datesBetween, firstOfMonth, lastOfMonth, yearOf, type IsoDate } from '#shared/time.ts'
import type { Market } from '#shared/vocabulary.ts'
import { serveView, type Handler } from '../handler.ts'

/** Instruments whose session was changed alike are named together. */
function changesOn(state: State, market: Market, date: IsoDate): SessionChange[] {
  const changes = new Map<string, SessionChange>()
  for (const instrument of state.instruments.values()) {
    const plan = instrument.rules.market === market && instrument.plans.get(date)
    if (!plan) continue
    const hours = plan.cancelled ? null : plannedHours(instrument, date)
    const key = JSON.stringify(hours)
    changes.set(key, { hours, instruments: [...(changes.get(key)?.instruments ?? []), instrument.code] })
  }
  return [...changes.values()]
}

const marketDate = (state: State, market: Market, date: IsoDate): MarketDate => ({
  kind: dayKind(state, market, date),
  usualKind: usualDayKind(market, date),
  changes: changesOn(state, market, date),
})

export const handlers: Handler[] = [
  serveView(calendarView, ({ date: within }, { venue: { state } }) => {
    const first = firstOfMonth(within)
    return {
      dates: datesBetween(first, lastOfMonth(first)).map((date) => ({
        date,
        markets: { RPM: marketDate(state, 'RPM', date), RIF: marketDate(state, 'RIF', date) },
      })),
      isYearPublished: state.publishedYears.includes(yearOf(first)),
    }
  }),
]
