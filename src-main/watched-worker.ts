import { on } from 'node:events'
import { parentPort, type Worker } from 'node:worker_threads'
import { Problem } from '#shared/problem.ts'
import type { Message } from '#shared/text/message.ts'
import { errorCode } from './error-code.ts'
import { reportedResult, type Report } from './worker-report.ts'

interface Watch {
  signal?: AbortSignal
  onProgress?: (share: number) => void
}

/** `keep` gets the worker back after a task that went well. Without it, the worker is ended. */
interface Workers {
  take(): Worker
  keep?(worker: Worker): void
}

/** One task on a thread of its own, so that the market goes on; cancelling ends that thread at once. */
export async function watchedWorker<Result>(
  workers: Workers,
  task: unknown,
  { signal, onProgress }: Watch,
  words: { stopped: Message; tooLarge: Message },
): Promise<Result> {
  function stopIfCancelled(): void {
    if (signal?.aborted) throw new Problem(words.stopped)
  }
  stopIfCancelled()
  const worker = workers.take()
  let isDone = false
  try {
    // oxlint-disable-next-line unicorn/require-post-message-target-origin -- a thread has no origin
    worker.postMessage(task)
    for await (const message of on(worker, 'message', { signal, close: ['exit'] })) {
      const [report] = message as [{ share: number } | Report<Result>]
      stopIfCancelled()
      isDone = 'result' in report
      if (!('share' in report)) return reportedResult(report)
      onProgress?.(report.share)
    }
    throw new Error('A worker ended before its work was done')
  } catch (error) {
    stopIfCancelled()
    throw errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY' ? new Problem(words.tooLarge) : error
  } finally {
    if (isDone && workers.keep) workers.keep(worker)
    else await worker.terminate()
  }
}

/** For such a worker: it reports each hundredth of its work. */
export function progressReporter(): (share: number) => void {
  let reported = 0
  return (share) => {
    if (share < reported + 0.01) return
    reported = share
    parentPort?.postMessage({ share })
  }
}
