import type { ClientMessage, ServerMessage } from '#shared/api/protocol.ts'
import type { ProblemCode } from '#shared/problem.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import type { Transport } from './transport.ts'

export type ConnectionStatus = 'connecting' | 'open' | 'lost'

export interface Call {
  venue: string | undefined
  name: string
  params: unknown
}

export interface ViewListener {
  update(data: unknown): void
  problem(problem: Sentence, code: ProblemCode): void
}

const NOT_SENT = sentence(
  m('There is no connection to the venue, so nothing was sent.', 'Brak połączenia z giełdą, więc niczego nie wysłano.'),
)
const NO_ANSWER = sentence(
  m(
    'The connection broke before the answer came. When it is back, check whether this was recorded.',
    'Połączenie zerwało się przed nadejściem odpowiedzi. Gdy wróci, sprawdź, czy operacja została zapisana.',
  ),
)

/** The service could not do what was asked, or could not be reached. */
export class RequestFailed extends Error {
  readonly sentence: Sentence

  constructor(said: Sentence) {
    super(said.finished.en)
    this.sentence = said
  }
}

interface PendingRequest extends PromiseWithResolvers<unknown> {
  readonly call: Call
  /** Until when, on `performance.now()`, it may be sent again. */
  readonly resendUntil: number
  /** Set while it waits for a reconnect. */
  timeout?: ReturnType<typeof setTimeout>
}

/** The client's end of the protocol. Subscriptions survive a reconnect; requests are resent only if they opt in. */
export class Connection {
  #send: ((message: ClientMessage) => void) | null = null
  #isOpen = false
  #isReady = false
  #nextId = 1
  readonly #requests = new Map<number, PendingRequest>()
  readonly #subscriptions = new Map<number, { call: Call; listener: ViewListener }>()
  readonly #openHooks = new Set<() => Promise<unknown>>()
  readonly #onStatus: (status: ConnectionStatus) => void

  constructor(onStatus: (status: ConnectionStatus) => void) {
    this.#onStatus = onStatus
  }

  start(transport: Transport): void {
    this.#send = transport({
      opened: () => void this.#opened(),
      received: (message) => this.#received(message),
      closed: () => this.#closed(),
    })
  }

  request(call: Call, resendWithinMs = 0): Promise<unknown> {
    if (!this.#isOpen) return Promise.reject(new RequestFailed(NOT_SENT))
    const id = this.#nextId++
    const answer = Promise.withResolvers<unknown>()
    this.#requests.set(id, { ...answer, call, resendUntil: performance.now() + resendWithinMs })
    this.#send?.({ type: 'request', id, ...call })
    return answer.promise
  }

  /** Returns its own unsubscribe. */
  subscribe(call: Call, listener: ViewListener): () => void {
    const id = this.#nextId++
    this.#subscriptions.set(id, { call, listener })
    if (this.#isReady) this.#send?.({ type: 'subscribe', id, ...call })
    return () => {
      this.#subscriptions.delete(id)
      if (this.#isReady) this.#send?.({ type: 'unsubscribe', id })
    }
  }

  resubscribe(): void {
    if (!this.#isReady) return
    for (const [id, { call }] of this.#subscriptions) {
      this.#send?.({ type: 'unsubscribe', id })
      this.#send?.({ type: 'subscribe', id, ...call })
    }
  }

  onOpen(hook: () => Promise<unknown>): () => void {
    this.#openHooks.add(hook)
    return () => this.#openHooks.delete(hook)
  }

  async #opened(): Promise<void> {
    this.#isOpen = true
    await Promise.allSettled([...this.#openHooks].map((hook) => hook()))
    if (!this.#isOpen) return
    this.#isReady = true
    for (const [id, { call }] of this.#subscriptions) this.#send?.({ type: 'subscribe', id, ...call })
    for (const [id, asked] of this.#requests) {
      if (asked.timeout === undefined) continue
      clearTimeout(asked.timeout)
      asked.timeout = undefined
      // A sleeping page's timers are late, so the deadline is checked again.
      if (performance.now() < asked.resendUntil) this.#send?.({ type: 'request', id, ...asked.call })
      else this.#giveUp(id)
    }
    this.#onStatus('open')
  }

  #closed(): void {
    this.#isOpen = this.#isReady = false
    for (const [id, asked] of this.#requests) {
      const leftMs = asked.resendUntil - performance.now()
      if (leftMs > 0) asked.timeout ??= setTimeout(() => this.#giveUp(id), leftMs)
      else this.#giveUp(id)
    }
    this.#onStatus('lost')
  }

  #received(message: ServerMessage): void {
    if (message.type === 'update') return this.#subscriptions.get(message.id)?.listener.update(message.data)
    if (message.type === 'reply') return this.#take(message.id)?.resolve(message.result)
    const said = { finished: message.problem.message }
    const failure = new RequestFailed(said)
    // The service could not even read an id, so the caller cannot be told apart from the others.
    if (message.id === null) return reportError(failure)
    this.#take(message.id)?.reject(failure)
    this.#subscriptions.get(message.id)?.listener.problem(said, message.problem.code)
  }

  #giveUp(id: number): void {
    this.#take(id)?.reject(new RequestFailed(NO_ANSWER))
  }

  #take(id: number): PendingRequest | undefined {
    const answer = this.#requests.get(id)
    this.#requests.delete(id)
    return answer
  }
}
