import { LANGUAGES, type Language } from '#shared/text/message.ts'
import type { IsoDate } from '#shared/time.ts'
import { PAPERS } from './catalogue.ts'
import { compose } from './compose.ts'
import { dailyFiles, type DailyFile } from './daily.ts'
import type { MadeFile, OnProgress } from './render/job.ts'
import { renderFiles } from './render/render.ts'
import { publicResults } from './reports/public-results.ts'
import type { Source } from './source.ts'

/** The front page is always today's, so that closing an earlier day late does not put old results back on it. */
async function publicFiles(source: Source, dates: IsoDate[]): Promise<DailyFile[]> {
  const { today } = source.state
  const files: DailyFile[] = []
  for (const date of new Set([...dates, today])) {
    const document = await compose(source, publicResults, { date, to: date })
    for (const name of date === today ? [date, 'index'] : [date]) {
      for (const language of LANGUAGES) {
        files.push({
          path: `${name}${language === 'pl' ? '' : `.${language}`}.html`,
          source: { document, format: 'html', language },
        })
      }
    }
  }
  return files
}

export async function publicPages(source: Source, dates: IsoDate[]): Promise<MadeFile[]> {
  return source.printer ? source.printer.publicPages(dates) : renderFiles(await publicFiles(source, dates))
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
