import { join } from 'node:path'
import { z } from 'zod'
import { dayPapers } from '#main/papers/day-folder.ts'
import type { DayOverview, writeReportsMethod, WrittenReports } from '#shared/api/day.ts'
import type { Sentence } from '#shared/text/message.ts'
import type { Instant, IsoDate } from '#shared/time.ts'
import type { OpenVenue } from '../open-venue.ts'
import { PaperJobs } from '../papers/jobs.ts'
import { VenuePart } from '../venue-part.ts'
import { chooseReportsFolder, FOLDER_SETTING, PUBLIC, reportsFolderOf, subfolderOf, writeFiles } from './folder.ts'
import { PublicPage, reasonOf } from './public-page.ts'

const WRITTEN = z.object({ dayFolder: z.string(), publicPage: z.string(), files: z.number(), at: z.number() })

/** Names both the job that writes a day's reports and the setting that remembers it. */
const reportsOf = (date: IsoDate): string => `reports ${date}`

export class DayReports extends VenuePart {
  /** Why the last writing failed, and whose reports they were. */
  failure: { date: IsoDate; problem: Sentence } | null = null
  startedAt: Instant = 0

  override start(): void {
    this.startedAt = this.venue.now()
  }
}

/** The writing follows the closing, and ends unfinished if the program does. */
export function unwrittenReports(venue: OpenVenue): IsoDate[] {
  const { failure, startedAt } = venue.part(DayReports)
  const { records, today } = venue.state
  return [...records.days.live.values()]
    .filter(({ date, closed }) => {
      if (!closed) return false
      const isAboutToStart = date === today && closed.at > startedAt && failure?.date !== date
      const job = reportsOf(date)
      return !isAboutToStart && venue.part(PaperJobs).shareOf(job) === null && !venue.settings.get(job, WRITTEN)
    })
    .map(({ date }) => date)
    .toSorted()
}

export function reportsStatus(venue: OpenVenue, date: IsoDate): DayOverview['reports'] {
  const job = reportsOf(date)
  const share = venue.part(PaperJobs).shareOf(job)
  const { failure } = venue.part(DayReports)
  return {
    folder: reportsFolderOf(venue),
    writing: share === null ? null : { job, share },
    written: venue.settings.get(job, WRITTEN) ?? null,
    problem: failure?.date === date ? failure.problem : null,
    page: venue.part(PublicPage).status,
  }
}

/** A folder that is chosen here is remembered for the next time. */
export async function writeDayReports(
  venue: OpenVenue,
  { folder: chosen, date, language, publicOnly }: z.output<typeof writeReportsMethod.params>,
): Promise<WrittenReports> {
  if (chosen !== undefined) await chooseReportsFolder(venue, chosen)
  const paths = { dayFolder: subfolderOf(venue, date), publicPage: join(subfolderOf(venue, PUBLIC), 'index.html') }
  if (publicOnly) return { ...paths, files: await venue.part(PublicPage).write([date]) }
  const job = reportsOf(date)
  const at = venue.now()
  const reports = venue.part(DayReports)
  reports.failure = null
  try {
    const files = await venue.part(PaperJobs).run(job, async (source, onProgress) => {
      venue.touch()
      const papers = await dayPapers(source, date, language, onProgress)
      await writeFiles(venue, date, papers)
      return papers.length + (await venue.part(PublicPage).write([date]))
    })
    venue.settings.set(job, { ...paths, files, at })
    return { ...paths, files }
  } catch (error) {
    reports.failure = { date, problem: reasonOf(error) }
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
