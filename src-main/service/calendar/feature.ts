import { sessionDays } from '#main/engine/supervision/session-day.ts'
import { usualDayKind } from '#main/engine/venue/calendar.ts'
import { calendarView, type MarketDate } from '#shared/api/calendar.ts'
import { datesBetween, firstOfMonth, lastOfMonth, yearOf, type IsoDate } from '#shared/time.ts'
import type { Market } from '#shared/vocabulary.ts'
import { allow, CHAIR, STAFF } from '../access/roles.ts'
import { serveView, type Feature } from '../handler.ts'

const handlers = [
  serveView(calendarView, STAFF, ({ date: within }, { venue: { state } }) => {
    const first = firstOfMonth(within)
    const last = lastOfMonth(first)
    const dayOf = sessionDays(state, first, last)
    const marketDate = (market: Market, date: IsoDate): MarketDate => ({
      ...dayOf(market, date),
      usualKind: usualDayKind(market, date),
    })
    return {
      dates: datesBetween(first, last).map((date) => ({
        date,
        markets: { RPM: marketDate('RPM', date), RIF: marketDate('RIF', date) },
      })),
      isYearPublished: state.publishedYears.includes(yearOf(first)),
    }
  }),
]

export const calendarFeature: Feature = { handlers, commands: [allow(CHAIR, 'calendar.set', 'calendar.publish')] }
