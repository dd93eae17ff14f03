import { fork, type ChildProcess } from 'node:child_process'
import { workerPath } from '#main/locations.ts'
import { reportedResult } from '#main/worker-report.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import type { JobMessage, JobRequest, Jobs } from './serve-jobs.ts'

const TEXT = {
  silent: m(
    'The folder {folder} does not answer; check its disk or the network.',
    'Folder {folder} nie odpowiada; sprawdź jego dysk albo sieć.',
  ),
  cutOff: m('The work in the folder {folder} was cut off.', 'Praca w folderze {folder} została przerwana.'),
}

const PATIENCE_SECONDS = 20
const GRACE_SECONDS = 3
const SLOWEST_BYTES_PER_SECOND = 500_000

/** A slow link is not a dead one, so a job that writes large files is given the time for the largest. */
export const patienceFor = (files: { length: number }[]): number =>
  PATIENCE_SECONDS + Math.floor(Math.max(0, ...files.map(({ length }) => length)) / SLOWEST_BYTES_PER_SECOND)

const running = new Set<ChildProcess>()
/** Those that were killed and have not ended. While one is stuck in a folder, no other is started there. */
const stuckIn = new Map<ChildProcess, string>()

process.on('exit', () => {
  for (const child of running) child.kill('SIGKILL')
})

/**
 * Works in one folder, a job at a time, and gives up on a folder that stays silent. It is a process, since a thread
 * that is stuck in a system call cannot be ended, and keeps its process from ending too.
 */
export class JobProcess<Served extends Jobs> {
  readonly #worker: `${string}.worker`
  readonly #folder: string
  readonly #waiting: (PromiseWithResolvers<JobMessage> & { patienceSeconds: number })[] = []
  #child: ChildProcess | undefined
  #watch: NodeJS.Timeout | undefined
  #silentSeconds = 0

  /** The worker calls `serveJobs`. It starts when first needed, and again after it has ended. */
  constructor(worker: `${string}.worker`, folder: string) {
    this.#worker = worker
    this.#folder = folder
  }

  /** For how long the job in hand has given no sign. */
  get silentSeconds(): number {
    return this.#silentSeconds
  }

  run<Job extends keyof Served & string>(
    job: Job,
    ...parameters: Parameters<Served[Job]>
  ): Promise<Awaited<ReturnType<Served[Job]>>> {
    return this.runWithin(PATIENCE_SECONDS, job, ...parameters)
  }

  async runWithin<Job extends keyof Served & string>(
    patienceSeconds: number,
    job: Job,
    ...parameters: Parameters<Served[Job]>
  ): Promise<Awaited<ReturnType<Served[Job]>>> {
    if (stuckIn.values().some((folder) => folder === this.#folder)) throw this.#silence()
    const child = (this.#child ??= this.#start())
    const answer = { ...Promise.withResolvers<JobMessage>(), patienceSeconds }
    this.#waiting.push(answer)
    // Counted in ticks, so that a computer that slept does not blame the folder.
    this.#watch ??= setInterval(() => this.#tick(), 1000)
    child.send({ job, parameters } satisfies JobRequest)
    const message = await answer.promise
    if ('bug' in message) throw message.bug
    return reportedResult(message) as Awaited<ReturnType<Served[Job]>>
  }

  /** At once: a job in hand is cut off, and fails with `why`. */
  stop(why: unknown = new Problem(TEXT.cutOff, { folder: this.#folder })): void {
    const child = this.#child
    this.#child = undefined
    if (child?.kill('SIGKILL') && this.#silentSeconds >= PATIENCE_SECONDS) stuckIn.set(child, this.#folder)
    for (const answer of this.#waiting.splice(0)) answer.reject(why)
    this.#heard()
  }

  #start(): ChildProcess {
    const child = fork(workerPath(this.#worker), {
      env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
      execArgv: [],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    })
    const ended = (): void => {
      running.delete(child)
      stuckIn.delete(child)
      if (child === this.#child) this.stop()
    }
    child.on('error', ended).on('exit', ended)
    child.on('message', (message: JobMessage | 'working') => {
      if (child !== this.#child) return
      if (message !== 'working') this.#waiting.shift()?.resolve(message)
      this.#heard()
    })
    child.unref()
    child.channel?.unref()
    running.add(child)
    return child
  }

  #heard(): void {
    this.#silentSeconds = 0
    if (this.#waiting.length > 0) return
    clearInterval(this.#watch)
    this.#watch = undefined
  }

  #tick(): void {
    if (++this.#silentSeconds >= (this.#waiting[0]?.patienceSeconds ?? 0)) this.stop(this.#silence())
  }

  #silence(): Problem {
    return new Problem(TEXT.silent, { folder: this.#folder }, { code: 'unavailable' })
  }
}

const inUse = new Map<Pick<JobProcess<Jobs>, 'stop' | 'silentSeconds'>, Promise<unknown>>()

/** Ends the process when the work is over. */
export async function withProcess<Served extends Jobs, Result>(
  jobs: JobProcess<Served>,
  work: (jobs: JobProcess<Served>) => Promise<Result>,
): Promise<Result> {
  try {
    const done = work(jobs)
    inUse.set(jobs, done)
    return await done
  } finally {
    inUse.delete(jobs)
    jobs.stop()
  }
}

/** For quitting: gives what {@link withProcess} has in hand a moment to finish, and cuts off the rest. */
export async function endOutsideWork(): Promise<void> {
  const works = [...inUse]
  const cutOff = (): void => works.forEach(([jobs]) => jobs.stop())
  const timer = setInterval(cutOff, GRACE_SECONDS * 1000)
  for (const [jobs] of works) if (jobs.silentSeconds >= GRACE_SECONDS) jobs.stop()
  await Promise.allSettled(works.map(([, done]) => done))
  clearInterval(timer)
}
