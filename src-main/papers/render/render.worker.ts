import { parentPort, workerData } from 'node:worker_threads'
import type { Job, WorkerReport } from './job.ts'
import { runJobs } from './render.ts'

const report = (message: WorkerReport): void => parentPort?.postMessage(message)

let reported = 0
const files = await runJobs(workerData as Job[], (share) => {
  if (share < reported + 0.01) return
  reported = share
  report({ share })
})
report({ files })
