import { hash } from 'node:crypto'
import type { ArchivedFile, OnProgress, Rendering } from './job.ts'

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

export async function zip(files: ArchivedFile[]): Promise<Uint8Array> {
  const { zipSync } = await import('fflate')
  const sums = files.map(([path, bytes]) => `${hash('sha256', bytes)}  ${path}\n`).join('')
  return zipSync({ ...Object.fromEntries(files), SHA256SUMS: Buffer.from(sums) })
}
