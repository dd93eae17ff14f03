import { parentPort } from 'node:worker_threads'
import { Problem } from '#shared/problem.ts'
import type { JobReport, JobRequest } from './copy-thread.ts'
import { COPY_JOBS } from './jobs.ts'

function run({ job, parameters }: JobRequest): JobReport {
  try {
    return { result: Reflect.apply(COPY_JOBS[job], undefined, parameters) }
  } catch (error) {
    if (error instanceof Problem) return { problem: error.sentence }
    throw error
  }
}

parentPort?.on('message', (request: JobRequest) => parentPort?.postMessage(run(request)))
