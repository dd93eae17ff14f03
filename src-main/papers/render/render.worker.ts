import { parentPort } from 'node:worker_threads'
import type { WorkerOrder, WorkerReport } from './job.ts'
import { render, zip } from './render.ts'

const report = (message: WorkerReport): void => parentPort?.postMessage(message)

async function make(order: WorkerOrder): Promise<void> {
  let reported = 0
  function onProgress(share: number): void {
    if (share < reported + 0.01) return
    reported = share
    report({ share })
  }
  report({ bytes: await ('zip' in order ? zip(order.zip) : render(order, onProgress)) })
}

// A failure is left unhandled, which ends the worker with an error that its starter gets.
parentPort?.on('message', (order: WorkerOrder) => void make(order))
