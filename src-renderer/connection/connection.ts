import type { ClientMessage, ServerMessage } from '#shared/api/protocol.ts'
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
  problem(problem: Sentence): void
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

/** The client's end of the protocol. Subscriptions outlive a broken line; requests do not, lest one fire minutes late. */
export class Connection {
  #send: ((message: ClientMessage) => void) | null = null
  #isOpen = false
  #isGreeted = false
  #nextId = 1
  readonly #requests = new Map<number, PromiseWithResolvers<unknown>>()
  readonly #subscriptions = new Map<number, { call: Call; listener: ViewListener }>()
  readonly #greetings = new Set<() => Promise<unknown>>()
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

  request(call: Call): Promise<unknown> {
    if (!this.#isOpen) return Promise.reject(new RequestFailed(NOT_SENT))
    const id = this.#nextId++
    const answer = Promise.withResolvers<unknown>()
    this.#requests.set(id, answer)
    this.#send?.({ type: 'request', id, ...call })
    return answer.promise
  }

  /** Returns its own unsubscribe. */
  subscribe(call: Call, listener: ViewListener): () => void {
    const id = this.#nextId++
    this.#subscriptions.set(id, { call, listener })
    if (this.#isGreeted) this.#send?.({ type: 'subscribe', id, ...call })
    return () => {
      this.#subscriptions.delete(id)
      if (this.#isGreeted) this.#send?.({ type: 'unsubscribe', id })
    }
  }

  resubscribe(): void {
    if (!this.#isGreeted) return
    for (const [id, { call }] of this.#subscriptions) {
      this.#send?.({ type: 'unsubscribe', id })
      this.#send?.({ type: 'subscribe', id, ...call })
    }
  }

  greetWith(greeting: () => Promise<unknown>): () => void {
    this.#greetings.add(greeting)
    return () => this.#greetings.delete(greeting)
  }

  async #opened(): Promise<void> {
    this.#isOpen = true
    await Promise.allSettled([...this.#greetings].map((greet) => greet()))
    if (!this.#isOpen) return
    this.#isGreeted = true
    for (const [id, { call }] of this.#subscriptions) this.#send?.({ type: 'subscribe', id, ...call })
    this.#onStatus('open')
  }

  #closed(): void {
    this.#isOpen = this.#isGreeted = false
    for (const answer of this.#requests.values()) answer.reject(new RequestFailed(NO_ANSWER))
    this.#requests.clear()
    this.#onStatus('lost')
  }

  #received(message: ServerMessage): void {
    if (message.type === 'update') return this.#subscriptions.get(message.id)?.listener.update(message.data)
    if (message.type === 'reply') return this.#take(message.id)?.resolve(message.result)
    const failure = new RequestFailed(message.problem)
    // The service could not even read an id, so the caller cannot be told apart from the others.
    if (message.id === null) return reportError(failure)
    this.#take(message.id)?.reject(failure)
    this.#subscriptions.get(message.id)?.listener.problem(message.problem)
  }

  #take(id: number): PromiseWithResolvers<unknown> | undefined {
    const answer = this.#requests.get(id)
    this.#requests.delete(id)
    return answer
  }
}
