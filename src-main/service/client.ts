import { Refused } from '#main/engine/refuse.ts'
import { clientMessage, type ClientMessage } from '#shared/api/protocol.ts'
import { Problem } from '#shared/problem.ts'
import { tellRefusal } from '#shared/refusals/index.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import type { Link, Peer } from './desk-service.ts'
import type { Context } from './handler.ts'
import { Subscriptions } from './subscriptions.ts'
import type { Workstation } from './workstation.ts'

const TEXT = {
  unreadable: m('That message could not be read.', 'Nie można odczytać tej wiadomości.'),
  unknown: m('There is nothing called “{name}” to ask for.', 'Nie ma usługi o nazwie „{name}”.'),
  bug: m('Parkiet met a fault of its own in “{name}”: {detail}', 'Parkiet napotkał własny błąd w „{name}”: {detail}'),
}

/** The service's end of one connection. */
export class Client implements Link {
  readonly #workstation: Workstation
  readonly #peer: Peer
  readonly #subscriptions: Subscriptions

  constructor(workstation: Workstation, peer: Peer) {
    this.#workstation = workstation
    this.#peer = peer
    this.#subscriptions = new Subscriptions(
      (message) => peer.send(message),
      (id, error) => this.#report(id, 'view', error),
    )
  }

  receive(input: unknown): void {
    const message = clientMessage.safeParse(input).data
    if (!message) return this.#peer.send({ type: 'problem', id: null, problem: sentence(TEXT.unreadable) })
    if (message.type === 'unsubscribe') return this.#subscriptions.remove(message.id)
    this.#serve(message).catch((error: unknown) => this.#report(message.id, message.name, error))
  }

  close(): void {
    this.#subscriptions.close()
  }

  async #serve({
    type,
    id,
    name,
    params,
    venue: venueId,
  }: Exclude<ClientMessage, { type: 'unsubscribe' }>): Promise<void> {
    const { door } = this.#peer
    const handler = door === 'desk' ? this.#workstation.handlers.get(name) : undefined
    if (handler?.kind !== (type === 'request' ? 'method' : 'view')) throw new Problem(TEXT.unknown, { name })
    const work = handler.bind(params)
    const venue = this.#workstation.venue(venueId)
    const context: Context = { venue, workstation: this.#workstation, caller: { door, person: null } }
    if (type === 'subscribe') this.#subscriptions.add(id, venue, () => work(context))
    else this.#peer.send({ type: 'reply', id, result: (await work(context)) ?? null })
  }

  #report(id: number, name: string, error: unknown): void {
    this.#peer.send({ type: 'problem', id, problem: this.#sentenceFor(name, error) })
  }

  #sentenceFor(name: string, error: unknown): Sentence {
    if (error instanceof Problem) return error.sentence
    if (error instanceof Refused) return tellRefusal(error.refusal)
    const said = sentence(TEXT.bug, { name, detail: error instanceof Error ? error.message : String(error) })
    this.#workstation.options.log(said)
    return said
  }
}
