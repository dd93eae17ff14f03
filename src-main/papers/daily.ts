import type { Language } from '#shared/text/message.ts'
import type { IsoDate } from '#shared/time.ts'
import { compose } from './compose.ts'
import { fileStem } from './file-names.ts'
import type { Paper } from './paper.ts'
import type { Rendering } from './render/job.ts'
import { fits } from './row-limits.ts'
import { yieldToEventLoop, type Source } from './source.ts'

export interface DailyFile {
  path: string
  source: Rendering
}

/** A day's papers, with their paths in its folder. A paper made for each member or record gets a folder of its own. */
export async function dailyFiles(
  source: Source,
  papers: readonly Paper[],
  date: IsoDate,
  language: Language,
): Promise<DailyFile[]> {
  const files: DailyFile[] = []
  const taken = new Set<string>()
  for (const paper of papers) {
    for (const picked of paper.daily?.copies(source.state, date) ?? []) {
      await yieldToEventLoop(source)
      const params = { date, to: date, ...picked }
      const document = await compose(source, paper, params)
      const folder = picked.id === undefined && picked.member === undefined ? '' : `${paper.name}/`
      let stem = folder + fileStem(source.state, paper, params)
      // Windows and macOS take `Alfa` and `ALFA` for one name.
      while (taken.has(stem.toLowerCase())) stem += '_'
      taken.add(stem.toLowerCase())
      // A table too long for one format is still filed in the others.
      const formats = paper.daily?.formats ?? []
      const fitting = formats.filter((format) => fits(document, format))
      for (const format of fitting.length > 0 ? fitting : formats) {
        files.push({ path: `${stem}.${format}`, source: { document, format, language } })
      }
    }
  }
  return files
}
