import type { ServerMessage } from '#shared/api/protocol.ts'
import type { OpenVenue } from './open-venue.ts'

/** At most 20 updates a second. */
const LEAST_PAUSE_MS = 50
/** Views that are slow to work out are worked out less often, so that they take at most a fifth of the time. */
const PAUSE_PER_WORK = 4
const IDLE_REFRESH_MS = 1000

interface Subscription {
  compute(): unknown
  stopListening(): void
  number: number
  lastSent: string | undefined
}

/** One client's views. Changes are merged, and a view is sent whole when it differs from what was last sent. */
export class Subscriptions {
  readonly #all = new Map<number, Subscription>()
  readonly #send: (message: ServerMessage) => void
  readonly #fail: (id: number, error: unknown) => void
  readonly #idle = setInterval(() => this.#schedule(), IDLE_REFRESH_MS).unref()
  #pending: NodeJS.Timeout | undefined
  #notBeforeMs = 0

  constructor(send: (message: ServerMessage) => void, fail: (id: number, error: unknown) => void) {
    this.#send = send
    this.#fail = fail
  }

  get size(): number {
    return this.#all.size
  }

  add(id: number, venue: OpenVenue, compute: () => unknown): void {
    this.remove(id)
    const subscription = {
      compute,
      stopListening: venue.onChange(() => this.#schedule()),
      number: 0,
      lastSent: undefined,
    }
    this.#all.set(id, subscription)
    this.#refresh(id, subscription)
  }

  remove(id: number): void {
    this.#all.get(id)?.stopListening()
    this.#all.delete(id)
  }

  close(): void {
    clearInterval(this.#idle)
    clearTimeout(this.#pending)
    for (const id of this.#all.keys()) this.remove(id)
  }

  #schedule(): void {
    this.#pending ??= setTimeout(() => this.#refreshAll(), Math.max(0, this.#notBeforeMs - performance.now())).unref()
  }

  #refreshAll(): void {
    this.#pending = undefined
    const started = performance.now()
    for (const [id, subscription] of this.#all) this.#refresh(id, subscription)
    const finished = performance.now()
    this.#notBeforeMs = finished + Math.max(LEAST_PAUSE_MS, PAUSE_PER_WORK * (finished - started))
  }

  #refresh(id: number, subscription: Subscription): void {
    try {
      const data = subscription.compute() ?? null
      const json = JSON.stringify(data)
      if (json === subscription.lastSent) return
      subscription.lastSent = json
      this.#send({ type: 'update', id, number: ++subscription.number, data })
    } catch (error) {
      this.remove(id)
      this.#fail(id, error)
    }
  }
}
