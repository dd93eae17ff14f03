import { mkdir } from 'node:fs/promises'
import { dirname, isAbsolute, join } from 'node:path'
import { cannotWrite, writeWhole } from '#main/files/write-file.ts'
import type { WrittenReports } from '#shared/api/day.ts'
import { Problem } from '#shared/problem.ts'
import { LANGUAGES, m, type Language } from '#shared/text/message.ts'
import type { IsoDate } from '#shared/time.ts'
import { PAPERS } from './catalogue.ts'
import { compose } from './compose.ts'
import { dailyFiles, type DailyFile } from './daily.ts'
import { rehearsalPrefix } from './file-names.ts'
import type { MadeFile, OnProgress } from './render/job.ts'
import { renderFiles } from './render/render.ts'
import { publicResults } from './reports/public-results.ts'
import type { Source } from './source.ts'

const NOT_ABSOLUTE = m(
  'Give the reports folder by its full path, not as “{folder}”.',
  'Podaj pełną ścieżkę folderu raportów, a nie „{folder}”.',
)

/** The front page is always today's, so that closing an earlier day late does not put old results back on it. */
async function publicFiles(source: Source, date: IsoDate): Promise<DailyFile[]> {
  const files: DailyFile[] = []
  for (const [name, day] of [
    [date, date],
    ['index', source.state.today],
  ] as const) {
    const document = await compose(source, publicResults, { date: day, to: day })
    for (const language of LANGUAGES) {
      files.push({
        path: `${name}${language === 'pl' ? '' : `.${language}`}.html`,
        source: { document, format: 'html', language },
      })
    }
  }
  return files
}

export async function publicPages(source: Source, date: IsoDate): Promise<MadeFile[]> {
  return source.printer ? source.printer.publicPages(date) : renderFiles(await publicFiles(source, date))
}

export async function dayPapers(
  source: Source,
  date: IsoDate,
  language: Language,
  onProgress?: OnProgress,
): Promise<MadeFile[]> {
  if (source.printer) return source.printer.dayPapers(date, language, onProgress)
  return renderFiles(await dailyFiles(source, PAPERS, date, language), onProgress)
}

async function writeAll(folder: string, files: MadeFile[]): Promise<void> {
  for (const parent of new Set(files.map(({ path }) => dirname(join(folder, path))))) {
    await mkdir(parent, { recursive: true }).catch((error: unknown) => Promise.reject(cannotWrite(parent, error)))
  }
  for (const { path, bytes } of files) await writeWhole(join(folder, path), bytes)
}

export interface ReportsWanted {
  folder: string
  date: IsoDate
  language: Language
  /** Leaves the day's papers alone, as after a publication. */
  publicOnly?: boolean
}

/** What may be put on the web goes to a folder of its own, apart from the papers that name members. */
export async function writeReports(
  source: Source,
  { folder, date, language, publicOnly }: ReportsWanted,
  onProgress?: OnProgress,
): Promise<WrittenReports> {
  if (!isAbsolute(folder)) throw new Problem(NOT_ABSOLUTE, { folder })
  const prefix = rehearsalPrefix(source.state)
  const [dayFolder, publicFolder] = [join(folder, prefix + date), join(folder, `${prefix}public`)]
  const papers = publicOnly ? [] : await dayPapers(source, date, language, onProgress)
  await writeAll(dayFolder, papers)
  // Built last, so that it misses nothing that was published meanwhile.
  const pages = await publicPages(source, date)
  await writeAll(publicFolder, pages)
  return { dayFolder, publicPage: join(publicFolder, 'index.html'), files: papers.length + pages.length }
}
