import { Worker } from 'node:worker_threads'
import { workerPath } from './locations.ts'

const KEPT_MS = 30_000

/** Keeps a worker that has done its task for the next one, since starting and ending a thread costs the market's too. */
export class IdleWorker {
  readonly #name: `${string}.worker`
  #idle: { worker: Worker; expiry: NodeJS.Timeout } | null = null

  constructor(name: `${string}.worker`) {
    this.#name = name
  }

  /** The one that waits, or else a new one. */
  take(): Worker {
    const worker = this.#release() ?? this.#start()
    worker.ref()
    return worker
  }

  keep(worker: Worker): void {
    void this.#release()?.terminate()
    worker.unref()
    this.#idle = { worker, expiry: setTimeout(() => void this.#release()?.terminate(), KEPT_MS).unref() }
  }

  #start(): Worker {
    const worker = new Worker(workerPath(this.#name))
    // A fault in a task reaches whoever waits for it. One between tasks only ends the worker.
    const forget = (): void => {
      if (this.#idle?.worker === worker) this.#release()
    }
    return worker.on('error', forget).on('exit', forget)
  }

  #release(): Worker | undefined {
    const idle = this.#idle
    this.#idle = null
    clearTimeout(idle?.expiry)
    return idle?.worker
  }
}
