import { on } from 'node:events'
import { Worker } from 'node:worker_threads'
import { errorCode } from '#main/error-code.ts'
import { workerPath } from '#main/locations.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import type { ArchivedFile, Job, OnProgress, WorkerOrder, WorkerReport } from './job.ts'

const CANCELLED = m('The paper was cancelled.', 'Przerwano przygotowanie dokumentu.')
const TOO_LARGE = m(
  'This paper is too large to prepare. Choose a shorter period, or CSV.',
  'Ten dokument jest zbyt duży. Wybierz krótszy okres albo format CSV.',
)

export interface Watch {
  signal?: AbortSignal
  onProgress?: OnProgress
}

export function stopIfCancelled(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw new Problem(CANCELLED)
}

/**
 * Makes the files on another thread, so that the market goes on; cancelling ends that thread at once.
 * They cross one at a time, since copying a document to the worker is this thread's work.
 */
export async function renderInWorker(jobs: Job[], { signal, onProgress }: Watch = {}): Promise<Uint8Array[]> {
  stopIfCancelled(signal)
  const worker = new Worker(workerPath('papers/render/render.worker'))
  const reports = on(worker, 'message', { signal, close: ['exit'] }) as AsyncIterableIterator<[WorkerReport], undefined>
  const total = jobs.reduce((sum, job) => sum + 1 + ('archive' in job ? job.archive.length : 0), 0)
  let done = 0

  async function make(order: WorkerOrder | Uint8Array): Promise<Uint8Array> {
    if (order instanceof Uint8Array) {
      done += 1
      return order
    }
    worker.postMessage(order)
    for (;;) {
      const [report] = (await reports.next()).value ?? []
      if (!report) throw new Error('The worker that renders papers ended before its work was done')
      onProgress?.(('bytes' in report ? ++done : done + report.share) / total)
      if ('bytes' in report) return report.bytes
      stopIfCancelled(signal)
    }
  }

  try {
    const files: Uint8Array[] = []
    for (const job of jobs) {
      const archived: ArchivedFile[] = []
      for (const { path, source } of 'archive' in job ? job.archive : []) archived.push([path, await make(source)])
      files.push(await make('archive' in job ? { zip: archived } : job))
    }
    return files
  } catch (error) {
    stopIfCancelled(signal)
    throw errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY' ? new Problem(TOO_LARGE) : error
  } finally {
    await worker.terminate()
  }
}
