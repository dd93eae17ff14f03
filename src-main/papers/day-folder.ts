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
import { renderInWorker, type Watch } from './render/in-worker.ts'
import type { OnProgress } from './render/job.ts'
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

async function writeAll(folder: string, files: DailyFile[], watch: Watch): Promise<void> {
  if (files.length === 0) return
  const paths = files.map(({ path }) => join(folder, path))
  for (const parent of new Set(paths.map((path) => dirname(path)))) {
    await mkdir(parent, { recursive: true }).catch((error: unknown) => Promise.reject(cannotWrite(parent, error)))
  }
  const made = await renderInWorker(
    files.map((file) => file.source),
    watch,
  )
  for (const [index, path] of paths.entries()) await writeWhole(path, made[index] ?? new Uint8Array())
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
  const papers = publicOnly ? [] : await dailyFiles(source, PAPERS, date, language)
  await writeAll(dayFolder, papers, { signal: source.signal, onProgress })
  // Built last, so that it misses nothing that was published meanwhile.
  const pages = await publicFiles(source, date)
  await writeAll(publicFolder, pages, { signal: source.signal })
  return { dayFolder, publicPage: join(publicFolder, 'index.html'), files: papers.length + pages.length }
}
