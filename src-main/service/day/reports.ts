import { join, parse } from 'node:path'
import { z } from 'zod'
import { writeReports, type ReportsWanted } from '#main/papers/day-folder.ts'
import type { DayOverview, WrittenReports } from '#shared/api/day.ts'
import type { Instant, IsoDate } from '#shared/time.ts'
import type { OpenVenue } from '../open-venue.ts'
import { jobsOf } from '../papers/jobs.ts'

const FOLDER_SETTING = 'reports-folder'
const WRITTEN = z.object({ dayFolder: z.string(), publicPage: z.string(), files: z.number(), at: z.number() })

/** Names both the job that writes a day's reports and the setting that remembers it. */
const reportsOf = (date: IsoDate): string => `reports ${date}`

function folderOf({ settings, stored }: OpenVenue): string {
  const { dir, name } = parse(stored.path)
  return settings.get(FOLDER_SETTING, z.string()) ?? join(dir, `${name}-reports`)
}

export function reportsStatus(venue: OpenVenue, date: IsoDate): DayOverview['reports'] {
  const job = reportsOf(date)
  const share = jobsOf(venue).shareOf(job)
  return {
    folder: folderOf(venue),
    writing: share === null ? null : { job, share },
    written: venue.settings.get(job, WRITTEN) ?? null,
  }
}

/** A folder that is chosen here is remembered for the next time. */
export async function writeDayReports(
  venue: OpenVenue,
  wanted: Omit<ReportsWanted, 'folder'>,
  chosen: string | undefined,
): Promise<WrittenReports> {
  const folder = chosen ?? folderOf(venue)
  const job = wanted.publicOnly ? `public ${wanted.date}` : reportsOf(wanted.date)
  const at = venue.now()
  try {
    const reports = await jobsOf(venue).run(job, (source, onProgress) => {
      venue.touch()
      return writeReports(source, { ...wanted, folder }, onProgress)
    })
    if (chosen !== undefined) venue.settings.set(FOLDER_SETTING, chosen)
    if (!wanted.publicOnly) venue.settings.set(job, { ...reports, at })
    return reports
  } finally {
    venue.touch()
  }
}

/** A branch must neither write over its original's reports, nor know of those that were written after its moment. */
export function isOriginalsReports(setting: string, value: unknown, branchedAt: Instant): boolean {
  if (setting === FOLDER_SETTING) return true
  const written = setting.startsWith(reportsOf('')) ? WRITTEN.safeParse(value).data : undefined
  return written !== undefined && written.at > branchedAt
}
