import { parentPort } from 'node:worker_threads'
import { problemReport, type Report } from '#main/worker-report.ts'
import type { JobRequest } from './copy-thread.ts'
import { COPY_JOBS } from './jobs.ts'

function run({ job, parameters }: JobRequest): Report<unknown> {
  try {
    return { result: Reflect.apply(COPY_JOBS[job], undefined, parameters) }
  } catch (error) {
    return problemReport(error)
  }
}

parentPort?.on('message', (request: JobRequest) => parentPort?.postMessage(run(request)))
