import { parentPort } from 'node:worker_threads'
import { progressReporter } from '#main/watched-worker.ts'
import { problemReport } from '#main/worker-report.ts'
import { runReplayJob, type ReplayJob } from './jobs.ts'

parentPort?.once('message', (job: ReplayJob) => {
  try {
    parentPort?.postMessage({ result: runReplayJob(job, progressReporter()) })
  } catch (error) {
    parentPort?.postMessage(problemReport(error))
  }
})
