import { join } from 'node:path'
import { z } from 'zod'
import { dayPapers } from '#main/papers/day-folder.ts'
import type { DayOverview, writeReportsMethod, WrittenReports } from '#shared/api/day.ts'
import type { Sentence } from '#shared/text/message.ts'
import type { Instant, IsoDate } from '#shared/time.ts'
import type { OpenVenue } from '../open-venue.ts'
import { jobsOf } from '../papers/jobs.ts'
import { chooseReportsFolder, FOLDER_SETTING, PUBLIC, reportsFolderOf, subfolderOf, writeFiles } from './folder.ts'
import { pageKeeperOf, reasonOf } from './public-page.ts'

const WRITTEN = z.object({ dayFolder: z.string(), publicPage: z.string(), files: z.number(), at: z.number() })

/** Names both the job that writes a day's reports and the setting that remembers it. */
const reportsOf = (date: IsoDate): string => `reports ${date}`

/** Why the last writing of a venue's reports failed, and whose they were. */
const failures = new WeakMap<OpenVenue, { date: IsoDate; problem: Sentence }>()

export function reportsStatus(venue: OpenVenue, date: IsoDate): DayOverview['reports'] {
  const job = reportsOf(date)
  const share = jobsOf(venue).shareOf(job)
  const failure = failures.get(venue)
  return {
    folder: reportsFolderOf(venue),
    writing: share === null ? null : { job, share },
    written: venue.settings.get(job, WRITTEN) ?? null,
    problem: failure?.date === date ? failure.problem : null,
    page: pageKeeperOf(venue).status,
  }
}

/** A folder that is chosen here is remembered for the next time. */
export async function writeDayReports(
  venue: OpenVenue,
  { folder: chosen, date, language, publicOnly }: z.output<typeof writeReportsMethod.params>,
): Promise<WrittenReports> {
  if (chosen !== undefined) await chooseReportsFolder(venue, chosen)
  const paths = { dayFolder: subfolderOf(venue, date), publicPage: join(subfolderOf(venue, PUBLIC), 'index.html') }
  if (publicOnly) return { ...paths, files: await pageKeeperOf(venue).write([date]) }
  const job = reportsOf(date)
  const at = venue.now()
  failures.delete(venue)
  try {
    const files = await jobsOf(venue).run(job, async (source, onProgress) => {
      venue.touch()
      const papers = await dayPapers(source, date, language, onProgress)
      await writeFiles(venue, date, papers)
      return papers.length + (await pageKeeperOf(venue).write([date]))
    })
    venue.settings.set(job, { ...paths, files, at })
    return { ...paths, files }
  } catch (error) {
    failures.set(venue, { date, problem: reasonOf(error) })
    throw error
  } finally {
    if (!venue.isClosed) venue.touch()
  }
}

/** A branch must neither write over its original's reports, nor know of those that were written after its moment. */
export function isOriginalsReports(setting: string, value: unknown, branchedAt: Instant): boolean {
  if (setting === FOLDER_SETTING) return true
  const written = setting.startsWith(reportsOf('')) ? WRITTEN.safeParse(value).data : undefined
  return written !== undefined && written.at > branchedAt
}
