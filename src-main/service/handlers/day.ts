import { join, parse } from 'node:path'
import { z } from 'zod'
import { writeReports } from '#main/papers/day-folder.ts'
import { resultLines } from '#main/papers/reports/result-lines.ts'
import { dayResultsView, dayView, writeReportsMethod } from '#shared/api/day.ts'
import type { IsoDate } from '#shared/time.ts'
import { checklistsOf } from '../day/checklists.ts'
import { serveMethod, serveView, type Handler } from '../handler.ts'
import type { OpenVenue } from '../open-venue.ts'
import { jobsOf } from '../papers/jobs.ts'

const FOLDER = 'reports-folder'
const written = z.object({
  dayFolder: z.string(),
  publicPage: z.string(),
  files: z.number(),
  at: z.number(),
})

/** Names both the job that writes a day's reports and the setting that remembers it. */
const reportsOf = (date: IsoDate): string => `reports ${date}`

function folderOf({ settings, stored }: OpenVenue): string {
  const { dir, name } = parse(stored.path)
  return settings.get(FOLDER, z.string()) ?? join(dir, `${name}-reports`)
}

export const handlers: Handler[] = [
  serveView(dayView, ({ date }, { venue }) => {
    const { state } = venue
    const day = state.records.days.find(date)
    if (!day) return null
    const job = reportsOf(date)
    const share = jobsOf(venue).shareOf(job)
    const unclosed = [...state.records.days.live.values()].filter(
      (each) => each.date < date && each.opened && !each.closed,
    )
    return {
      day,
      ...checklistsOf(state, day),
      unclosed: unclosed.map((each) => each.date).toSorted(),
      reports: {
        folder: folderOf(venue),
        writing: share === null ? null : { job, share },
        written: venue.settings.get(job, written) ?? null,
      },
    }
  }),

  serveView(dayResultsView, ({ date }, { venue: { state } }) => ({
    session: resultLines(state, 'session', date),
    otc: resultLines(state, 'otc', date),
  })),

  serveMethod(writeReportsMethod, async ({ folder: chosen, ...wanted }, { venue }) => {
    const folder = chosen ?? folderOf(venue)
    const job = wanted.publicOnly ? `public ${wanted.date}` : reportsOf(wanted.date)
    const at = venue.now()
    try {
      const reports = await jobsOf(venue).run(job, (source, onProgress) => {
        venue.touch()
        return writeReports(source, { ...wanted, folder }, onProgress)
      })
      if (chosen !== undefined) venue.settings.set(FOLDER, chosen)
      if (!wanted.publicOnly) venue.settings.set(job, { ...reports, at })
      return reports
    } finally {
      venue.touch()
    }
  }),
]
