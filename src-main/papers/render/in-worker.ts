import { Worker } from 'node:worker_threads'
import { workerPath } from '#main/locations.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import type { Job, OnProgress, WorkerReport } from './job.ts'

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

/** Makes the files on another thread, so that the market goes on. Cancelling ends that thread at once. */
export async function renderInWorker(jobs: Job[], { signal, onProgress }: Watch = {}): Promise<Uint8Array[]> {
  stopIfCancelled(signal)
  const worker = new Worker(workerPath('papers/render/render.worker'), { workerData: jobs })
  const { promise, resolve, reject } = Promise.withResolvers<Uint8Array[]>()
  const cancel = (): void => reject(new Problem(CANCELLED))
  signal?.addEventListener('abort', cancel)
  worker.on('message', (report: WorkerReport) =>
    'files' in report ? resolve(report.files) : onProgress?.(report.share),
  )
  worker.on('error', (error: NodeJS.ErrnoException) =>
    reject(error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? new Problem(TOO_LARGE) : error),
  )
  worker.on('exit', (code) => reject(new Error(`The papers' worker ended with code ${code} and no files`)))
  try {
    return await promise
  } finally {
    signal?.removeEventListener('abort', cancel)
    worker.removeAllListeners('message')
    await worker.terminate()
  }
}
