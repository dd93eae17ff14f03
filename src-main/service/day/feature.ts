import { releasesOf, uncorrected } from '#main/engine/clearing/releases.ts'
import { resultLines } from '#main/engine/clearing/result-lines.ts'
import {
  chooseFolderMethod,
  dayResultsView,
  dayView,
  postMethod,
  writeReportsMethod,
  type PublicationStanding,
} from '#shared/api/day.ts'
import { RESULTS_PARTS, type ResultsPart } from '#shared/records/results.ts'
import { checklistsOf } from './checklists.ts'
import { chooseReportsFolder } from './folder.ts'
import { pageKeeperOf } from './public-page.ts'
import { reportsStatus, writeDayReports } from './reports.ts'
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

  serveView(dayResultsView, ({ date }, { venue: { state } }) => {
    const day = state.records.days.find(date)
    const publications = RESULTS_PARTS.flatMap((part): [ResultsPart, PublicationStanding][] => {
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

  serveMethod(writeReportsMethod, (wanted, { venue }) => writeDayReports(venue, wanted)),
  serveMethod(chooseFolderMethod, ({ folder }, { venue }) => chooseReportsFolder(venue, folder).then(() => null)),
  serveMethod(postMethod, async (_, { venue }) => {
    await pageKeeperOf(venue).post()
    return null
  }),
]
