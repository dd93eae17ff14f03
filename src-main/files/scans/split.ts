import { on } from 'node:events'
import { Worker } from 'node:worker_threads'
import { errorCode } from '#main/error-code.ts'
import { workerPath } from '#main/locations.ts'
import { reportedResult, type Report } from '#main/worker-report.ts'
import type { ScanFacts } from '#shared/api/scans.ts'
import { LONGEST_PAGE_MS } from '#shared/pictures/time-limit.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import type { PageFile } from './page-file.ts'

export interface PageJob {
  bytes: Uint8Array
  wanted: 'codes' | 'files'
}

/** `code` is the text of the page's form code, for `parseCode`. */
type PageRead = { code: string | null; file: PageFile | null }
export type PageNews = { facts: ScanFacts } | PageRead
export type ScanPage = PageFile & { code: string | null }

interface Watch {
  /** Ends the work at once; the promise is rejected with the signal's reason. */
  signal?: AbortSignal
  onProgress?: (done: number, pages: number) => void
  longestPageMs?: number
}

const TOO_HARD = m(
  'Reading page {page} of the scan took too much time or memory, and was stopped. It may be damaged; scan it again.',
  'Odczyt strony {page} skanu zajął zbyt wiele czasu lub pamięci i został przerwany. Strona może być uszkodzona; zeskanuj ją ponownie.',
)

/** On a thread of its own, which is ended if a page takes too long. */
async function onWorker(job: PageJob, watch: Watch): Promise<{ mediaType: string; pages: PageRead[] }> {
  const { signal, onProgress, longestPageMs = LONGEST_PAGE_MS } = watch
  signal?.throwIfAborted()
  const worker = new Worker(workerPath('files/scans/pages.worker'), { workerData: job, stdout: true, stderr: true })
  // The libraries' own warnings would mix with a command's output. Faults come as events.
  worker.stdout.resume()
  worker.stderr.resume()
  const late = new AbortController()
  const limit = setTimeout(() => late.abort(), longestPageMs)
  const stop = AbortSignal.any(signal ? [signal, late.signal] : [late.signal])
  const pages: PageRead[] = []
  let facts: ScanFacts | undefined
  try {
    for await (const [report] of on(worker, 'message', { signal: stop, close: ['exit'] })) {
      const news = reportedResult(report as Report<PageNews>)
      limit.refresh()
      if ('facts' in news) facts = news.facts
      else pages.push(news)
      if (facts) onProgress?.(pages.length, facts.pages)
      if (facts?.pages === pages.length) return { mediaType: facts.mediaType, pages }
    }
    throw new Error('The worker ended before the last page')
  } catch (cause) {
    signal?.throwIfAborted()
    const isTooHard = late.signal.aborted || errorCode(cause) === 'ERR_WORKER_OUT_OF_MEMORY'
    throw isTooHard ? new Problem(TOO_HARD, { page: pages.length + 1 }, { cause }) : cause
  } finally {
    clearTimeout(limit)
    await worker.terminate()
  }
}

/** Each page as a file of its own, with its code, and upright if it has one. Throws a {@link Problem}. */
export async function splitScan(
  bytes: Uint8Array,
  watch: Watch = {},
): Promise<{ mediaType: string; pages: ScanPage[] }> {
  const { mediaType, pages } = await onWorker({ bytes, wanted: 'files' }, watch)
  return { mediaType, pages: pages.flatMap(({ code, file }) => (file ? { ...file, code } : [])) }
}

/** The text of each page's code, or null. */
export async function readCodes(bytes: Uint8Array): Promise<(string | null)[]> {
  return (await onWorker({ bytes, wanted: 'codes' }, {})).pages.map(({ code }) => code)
}
