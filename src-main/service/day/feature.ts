import { releasesOf, uncorrected } from '#main/engine/clearing/releases.ts'
import { resultLines } from '#main/engine/clearing/result-lines.ts'
import {
  chooseFolderMethod,
  dayResultsView,
  dayView,
  postMethod,
  writeReportsMethod,
  type PublicationStatus,
} from '#shared/api/day.ts'
import { RESULTS_PARTS, type ResultsPart } from '#shared/records/results.ts'
import { allow, CHAIR, SERVICE_ONLY, STAFF } from '../access/roles.ts'
import { checklistsOf } from './checklists.ts'
import { chooseReportsFolder } from './folder.ts'
import { PublicPage } from './public-page.ts'
import { DayReports, reportsStatus, writeDayReports } from './reports.ts'
import { serveMethod, serveView, type Feature } from '../handler.ts'

const handlers = [
  serveView(dayView, STAFF, ({ date }, { venue }) => {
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

  serveView(dayResultsView, STAFF, ({ date }, { venue: { state } }) => {
    const day = state.records.days.find(date)
    const publications = RESULTS_PARTS.flatMap((part): [ResultsPart, PublicationStatus][] => {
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

  serveMethod(writeReportsMethod, { roles: CHAIR, usesFiles: true }, (wanted, { venue }) =>
    writeDayReports(venue, wanted),
  ),
  serveMethod(chooseFolderMethod, { roles: CHAIR, usesFiles: true }, ({ folder }, { venue }) =>
    chooseReportsFolder(venue, folder),
  ),
  serveMethod(postMethod, CHAIR, async (_, { venue }) => {
    await venue.parts.get(PublicPage).post()
  }),
]

export const dayFeature: Feature = {
  handlers,
  commands: [
    allow(CHAIR, 'day.open', 'day.close', 'results.publish', 'clearing.confirm', 'clearing.handover'),
    allow(CHAIR, 'clearing.release'),
    allow(SERVICE_ONLY, 'results.post'),
  ],
  parts: [PublicPage, DayReports],
}
