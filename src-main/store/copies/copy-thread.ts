import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import { workerPath } from '#main/locations.ts'
import { reportedResult, type Report } from '#main/worker-report.ts'
import type { CopyJobs } from './jobs.ts'

export interface JobRequest {
  job: keyof CopyJobs
  parameters: unknown[]
}

/** A thread for one job at a time. It starts when first needed, and again after a crash. */
export class CopyThread {
  #worker: Worker | undefined

  async run<Job extends keyof CopyJobs>(
    job: Job,
    ...parameters: Parameters<CopyJobs[Job]>
  ): Promise<ReturnType<CopyJobs[Job]>> {
    const worker = (this.#worker ??= new Worker(workerPath('store/copies/copies.worker')).once('error', () =>
      this.stop(),
    ))
    worker.postMessage({ job, parameters } satisfies JobRequest)
    const [report] = (await once(worker, 'message')) as [Report<ReturnType<CopyJobs[Job]>>]
    return reportedResult(report)
  }

  /** Lets the job in hand finish, since a copy that is cut off leaves a part of a file behind. */
  stop(): void {
    const worker = this.#worker
    this.#worker = undefined
    if (worker?.listenerCount('message')) worker.once('message', () => void worker.terminate())
    else void worker?.terminate()
  }
}

export async function onOwnThread<Job extends keyof CopyJobs>(
  job: Job,
  ...parameters: Parameters<CopyJobs[Job]>
): Promise<ReturnType<CopyJobs[Job]>> {
  const thread = new CopyThread()
  try {
    return await thread.run(job, ...parameters)
  } finally {
    thread.stop()
  }
}
