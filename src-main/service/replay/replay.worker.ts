import { parentPort, workerData } from 'node:worker_threads'
import { progressReporter } from '#main/watched-worker.ts'
import { problemReport } from '#main/worker-report.ts'
import { runReplayJob, type ReplayJob } from './jobs.ts'

try {
  parentPort?.postMessage({ result: runReplayJob(workerData as ReplayJob, progressReporter()) })
} catch (error) {
  parentPort?.postMessage(problemReport(error))
}
