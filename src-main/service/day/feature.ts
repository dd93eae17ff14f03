import { releasesOf, uncorrected } from '#main/engine/clearing/releases.ts'
import { resultLines } from '#main/engine/clearing/result-lines.ts'
import { sessionDays } from '#main/engine/supervision/session-day.ts'
import { isYearPublished, usualDayKind } from '#main/engine/venue/calendar.ts'
import { calendarView, type MarketDate } from '#shared/api/calendar.ts'
import * as api from '#shared/api/day.ts'
import { RESULTS_PARTS, type ResultsPart } from '#shared/records/results.ts'
import { datesBetween, firstOfMonth, lastOfMonth, yearOf, type IsoDate } from '#shared/time.ts'
import type { Market } from '#shared/vocabulary.ts'
import { allow, CHAIR, SERVICE_ONLY, STAFF } from '../access/roles.ts'
import { serveMethod, serveView, type Feature } from '../handler.ts'
import { checklistsOf } from './checklists.ts'
import { chooseReportsFolder } from './folder.ts'
import { PublicPage } from './public-page.ts'
import { DayReports, reportsStatus, unwrittenReports, writeDayReports } from './reports.ts'

const handlers = [
  serveView(calendarView, STAFF, ({ date: within }, { venue: { state } }) => {
    const first = firstOfMonth(within)
    const last = lastOfMonth(first)
    const dayOf = sessionDays(state, first, last)
    const marketDate = (market: Market, date: IsoDate): MarketDate => ({
      ...dayOf(market, date),
      usualKind: usualDayKind(state, market, date),
    })
    return {
      dates: datesBetween(first, last).map((date) => ({
        date,
        markets: { RPM: marketDate('RPM', date), RIF: marketDate('RIF', date) },
      })),
      isYearPublished: isYearPublished(state, yearOf(first)),
    }
  }),
  serveView(api.dayView, STAFF, ({ date }, { venue }) => {
    const { state } = venue
    const day = state.records.days.find(date)
    if (!day) return null
    const unclosed = [...state.records.days.live.values()].filter(
      (each) => each.date < date && each.opened && !each.closed,
    )
    return {
      day,
      ...checklistsOf(state, day),
      unclosed: unclosed.map((each) => each.date).toSorted(),
      reports: reportsStatus(venue, date),
    }
  }),
  serveView(api.unwrittenReportsView, STAFF, (_, { venue }) => unwrittenReports(venue)),

  serveView(api.dayResultsView, STAFF, ({ date }, { venue: { state } }) => {
    const day = state.records.days.find(date)
    const publications = RESULTS_PARTS.flatMap((part): [ResultsPart, api.PublicationStatus][] => {
      if (!day?.releases[part]) return []
      const releases = releasesOf(state, day, part).map(({ figures: _figures, ...release }) => release)
      return [[part, { releases, uncorrected: uncorrected(state, day, part) }]]
    })
    return {
      session: resultLines(state, 'session', date),
      otc: resultLines(state, 'otc', date),
      publications: Object.fromEntries(publications),
    }
  }),

  serveMethod(api.writeReportsMethod, { roles: CHAIR, usesFiles: true }, (wanted, { venue }) =>
    writeDayReports(venue, wanted),
  ),
  serveMethod(api.chooseFolderMethod, { roles: CHAIR, usesFiles: true }, ({ folder }, { venue }) =>
    chooseReportsFolder(venue, folder),
  ),
  serveMethod(api.postMethod, CHAIR, (_, { venue }) => venue.part(PublicPage).post()),
]

export const dayFeature: Feature = {
  handlers,
  commands: [
    allow(CHAIR, 'calendar.set', 'calendar.publish'),
    allow(CHAIR, 'day.open', 'day.close', 'results.publish', 'clearing.confirm', 'clearing.handover'),
    allow(CHAIR, 'clearing.release'),
    allow(SERVICE_ONLY, 'results.post'),
  ],
  parts: [PublicPage, DayReports],
}
