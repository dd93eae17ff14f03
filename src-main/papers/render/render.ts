import { hash } from 'node:crypto'
import type { ArchiveEntry, Job, MadeFile, OnProgress, Rendering } from './job.ts'

/** On the calling thread. Each library is loaded only when its format is asked for. */
export async function render(
  { document, format, language }: Rendering,
  onProgress: OnProgress = () => {},
): Promise<Uint8Array> {
  switch (format) {
    case 'pdf':
      return (await import('./pdf.ts')).renderPdf(document, language, onProgress)
    case 'xlsx':
      return (await import('./xlsx.ts')).renderXlsx(document, language)
    case 'csv':
      return (await import('./csv.ts')).renderCsv(document, language)
    case 'html':
      return (await import('./html.ts')).renderHtml(document, language)
  }
}

async function renderEach(sources: ArchiveEntry['source'][], onProgress?: OnProgress): Promise<Uint8Array[]> {
  const files: Uint8Array[] = []
  const report = (share: number): void => onProgress?.((files.length + share) / sources.length)
  for (const source of sources) {
    files.push(source instanceof Uint8Array ? source : await render(source, report))
    report(0)
  }
  return files
}

export async function renderFiles(entries: ArchiveEntry[], onProgress?: OnProgress): Promise<MadeFile[]> {
  const made = await renderEach(
    entries.map(({ source }) => source),
    onProgress,
  )
  return entries.map(({ path }, index) => ({ path, bytes: made[index] ?? new Uint8Array() }))
}

async function zip(files: MadeFile[]): Promise<Uint8Array> {
  const { writeZip } = await import('./zip.ts')
  const sums = files.map(({ path, bytes }) => `${hash('sha256', bytes)}  ${path}\n`).join('')
  const all = [...files, { path: 'SHA256SUMS', bytes: Buffer.from(sums) }]
  return writeZip(all.map(({ path, bytes }) => [path, [bytes]]))
}

async function renderJob(job: Job, onProgress?: OnProgress): Promise<Uint8Array> {
  return 'archive' in job ? zip(await renderFiles(job.archive, onProgress)) : render(job, onProgress)
}

export async function renderJobs(jobs: Job[], onProgress?: OnProgress): Promise<Uint8Array[]> {
  const files: Uint8Array[] = []
  for (const job of jobs)
    files.push(await renderJob(job, (share) => onProgress?.((files.length + share) / jobs.length)))
  return files
}
