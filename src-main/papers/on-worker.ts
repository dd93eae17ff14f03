import { on } from 'node:events'
import { Worker } from 'node:worker_threads'
import { errorCode } from '#main/error-code.ts'
import { workerPath } from '#main/locations.ts'
import type { Cut } from '#main/store/past.ts'
import { reportedResult, type Report } from '#main/worker-report.ts'
import { Problem } from '#shared/problem.ts'
import { m, type Language } from '#shared/text/message.ts'
import type { Instant, IsoDate } from '#shared/time.ts'
import type { Job, RenderRequest, Watch } from './render/job.ts'
import { stopIfCancelled, type Printer } from './source.ts'

const TOO_LARGE = m(
  'This paper is too large to prepare. Choose a shorter period, or CSV.',
  'Ten dokument jest zbyt duży. Wybierz krótszy okres albo format CSV.',
)

/** Where a worker finds a running venue. */
export interface VenueOnFile {
  path: string
  cut: Cut | null
  now: Instant
}

export type VenueTask =
  | { paper: RenderRequest }
  | { dayPapers: IsoDate; language: Language }
  | { publicPages: IsoDate[] }
export type Task = { jobs: Job[] } | (VenueTask & { venue: VenueOnFile })
export type TaskReport<Result> = { share: number } | Report<Result>

/** One task on a thread of its own, so that the market goes on; cancelling ends that thread at once. */
export async function onWorker<Result>(task: Task, { signal, onProgress }: Watch): Promise<Result> {
  stopIfCancelled(signal)
  const worker = new Worker(workerPath('papers/papers.worker'), { workerData: task })
  try {
    for await (const message of on(worker, 'message', { signal, close: ['exit'] })) {
      const [report] = message as [TaskReport<Result>]
      stopIfCancelled(signal)
      if (!('share' in report)) return reportedResult(report)
      onProgress?.(report.share)
    }
    throw new Error('The worker that makes papers ended before its work was done')
  } catch (error) {
    stopIfCancelled(signal)
    throw errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY' ? new Problem(TOO_LARGE) : error
  } finally {
    await worker.terminate()
  }
}

export const printerOf = (venue: () => VenueOnFile, signal: AbortSignal): Printer => ({
  paper: (paper, onProgress) => onWorker({ venue: venue(), paper }, { signal, onProgress }),
  dayPapers: (date, language, onProgress) =>
    onWorker({ venue: venue(), dayPapers: date, language }, { signal, onProgress }),
  publicPages: (dates) => onWorker({ venue: venue(), publicPages: dates }, { signal }),
})
