import { resultLines } from '#main/papers/reports/result-lines.ts'
import { dayResultsView, dayView, writeReportsMethod } from '#shared/api/day.ts'
import { checklistsOf } from '../day/checklists.ts'
import { reportsStatus, writeDayReports } from '../day/reports.ts'
import { serveMethod, serveView, type Handler } from '../handler.ts'

export const handlers: Handler[] = [
  serveView(dayView, ({ date }, { venue }) => {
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

  serveView(dayResultsView, ({ date }, { venue: { state } }) => ({
    session: resultLines(state, 'session', date),
    otc: resultLines(state, 'otc', date),
  })),

  serveMethod(writeReportsMethod, ({ folder, ...wanted }, { venue }) => writeDayReports(venue, wanted, folder)),
]
