import { hash } from 'node:crypto'
import type { ArchiveEntry, Job, OnProgress, Rendering } from './job.ts'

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

async function inTurn<Item>(
  items: Item[],
  onProgress: OnProgress,
  make: (item: Item, onProgress: OnProgress) => Promise<Uint8Array>,
): Promise<Uint8Array[]> {
  const files: Uint8Array[] = []
  for (const [index, item] of items.entries()) {
    files.push(await make(item, (share) => onProgress((index + share) / items.length)))
    onProgress((index + 1) / items.length)
  }
  return files
}

async function archive(entries: ArchiveEntry[], onProgress: OnProgress): Promise<Uint8Array> {
  const { zipSync } = await import('fflate')
  const files = await inTurn(entries, onProgress, async ({ source }, report) =>
    source instanceof Uint8Array ? source : render(source, report),
  )
  const named = files.map((bytes, index) => [entries[index]?.path ?? '', bytes] as const)
  const sums = named.map(([path, bytes]) => `${hash('sha256', bytes)}  ${path}\n`).join('')
  return zipSync({ ...Object.fromEntries(named), SHA256SUMS: Buffer.from(sums) })
}

export const runJobs = (jobs: Job[], onProgress: OnProgress): Promise<Uint8Array[]> =>
  inTurn(jobs, onProgress, (job, report) => ('archive' in job ? archive(job.archive, report) : render(job, report)))
