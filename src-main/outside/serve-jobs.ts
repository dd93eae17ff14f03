import { flushCompileCache } from 'node:module'
import { Worker } from 'node:worker_threads'
import type { Report } from '#main/worker-report.ts'
import { Problem } from '#shared/problem.ts'

export type Jobs = Record<string, (...parameters: never[]) => unknown>

export interface JobRequest {
  job: string
  parameters: unknown[]
}

export type JobMessage = Report<unknown> | { bug: unknown }

/** On a thread of its own, since a job that is stuck would never hear that Parkiet has been killed. */
const END_WITH_PARENT = `
  const { workerData: parent } = require('node:worker_threads')
  setInterval(() => process.ppid === parent || process.kill(process.pid, 'SIGKILL'), 500)`

let isServing = false

/** A job of many steps calls it after each, so that the time limit holds for a step and not for them all. */
export function stillWorking(): void {
  if (isServing) process.send?.('working')
}

/** The other end of a `JobProcess`. */
export function serveJobs(jobs: Jobs): void {
  // The process ends by being killed, so what it has compiled is kept now or never.
  flushCompileCache()

  async function run({ job, parameters }: JobRequest): Promise<JobMessage> {
    try {
      return { result: await Reflect.apply(jobs[job] as Jobs[string], undefined, parameters) }
    } catch (error) {
      return error instanceof Problem ? { problem: error.sentence } : { bug: error }
    }
  }

  isServing = true
  let turn: Promise<unknown> = Promise.resolve()
  process.on('message', (request: JobRequest) => {
    turn = turn.then(async () => process.send?.(await run(request)))
  })
  // Ctrl+C reaches the whole group of processes, and Parkiet still has the mirror's last entries to hand over.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => {})
  new Worker(END_WITH_PARENT, { eval: true, workerData: process.ppid }).unref()
}
