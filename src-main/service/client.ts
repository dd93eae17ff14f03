import { Refused } from '#main/engine/refuse.ts'
import { isNestedDeeperThan, MOST_NESTING } from '#shared/api/nesting.ts'
import { clientMessage, problemMessage, type ClientMessage } from '#shared/api/protocol.ts'
import { PUBLIC_LIMITS } from '#shared/api/public-page.ts'
import { isObject } from '#shared/commands/read.ts'
import { Problem } from '#shared/problem.ts'
import { tellRefusal } from '#shared/refusals/index.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { callerIn } from './access/caller.ts'
import { admittedCommand, requireEndpoint } from './access/check.ts'
import type { Api } from './api.ts'
import { withStack } from './breakdown.ts'
import type { Link, Peer } from './desk-service.ts'
import type { Context, Handler } from './handler.ts'
import type { OpenVenue } from './open-venue.ts'
import { Connection } from './people/connection.ts'
import { venueForDesk } from './rehearsal/attempts.ts'
import { Subscriptions } from './subscriptions.ts'
import { NOT_OPEN, type Workstation } from './workstation.ts'

const MOST_TERMINAL_VIEWS = 64

const TEXT = {
  unreadable: m('That message could not be read.', 'Nie można odczytać tej wiadomości.'),
  tooDeep: m(
    'That message is nested more than {most} levels deep.',
    'Ta wiadomość ma więcej poziomów zagnieżdżenia niż {most}.',
  ),
  unknown: m('There is nothing called “{name}” to ask for.', 'Nie ma usługi o nazwie „{name}”.'),
  tooManyViews: m(
    'A terminal can follow {most} views at most.',
    'Terminal może śledzić najwyżej {most, plural, one {# widok} few {# widoki} many {# widoków} other {# widoku}} naraz.',
  ),
  bug: m(
    'Parkiet met a fault of its own in “{name}”: {detail}',
    'Wystąpił wewnętrzny błąd Parkietu w „{name}”: {detail}',
  ),
}

/** The service's end of one connection. */
export class Client implements Link {
  readonly #workstation: Workstation
  readonly #api: Api
  readonly #peer: Peer
  readonly #subscriptions: Subscriptions
  readonly #connection: Connection
  #firstVenue: OpenVenue | undefined

  constructor(workstation: Workstation, api: Api, peer: Peer) {
    this.#workstation = workstation
    this.#api = api
    this.#peer = peer
    this.#connection = new Connection(peer.clientKind, peer.address ?? '', peer.isPublic)
    this.#subscriptions = new Subscriptions(
      (...sent) => peer.send(...sent),
      (id, error) => this.#report(id, 'view', error),
    )
  }

  receive(input: unknown): void {
    const message = clientMessage.safeParse(input).data
    if (!message) return this.#peer.send(problemMessage(null, new Problem(TEXT.unreadable)))
    if (message.type === 'unsubscribe') return this.#subscriptions.remove(message.id)
    this.#serve(message).catch((error: unknown) => this.#report(message.id, message.name, error))
  }

  close(): void {
    this.#subscriptions.close()
    this.#connection.close()
  }

  async #serve({
    type,
    id,
    name,
    params,
    venue: venueId,
  }: Exclude<ClientMessage, { type: 'unsubscribe' }>): Promise<void> {
    const handler = this.#api.handlers.get(name)
    if (handler?.kind !== (type === 'request' ? 'method' : 'view')) throw new Problem(TEXT.unknown, { name })
    if (isNestedDeeperThan(params, MOST_NESTING)) throw new Problem(TEXT.tooDeep, { most: MOST_NESTING })
    const named = this.#venueNamed(venueId)
    const venue = handler.showsPresent ? (named.origin ?? named) : named
    const context = this.#admit(handler, venue)
    const work = handler.bind(
      handler.carriesCommand && isObject(params)
        ? { ...params, command: admittedCommand(params.command, this.#api, context) }
        : params,
    )
    if (type === 'request') return this.#peer.send({ type: 'reply', id, result: (await work(context)) ?? null })
    this.#subscriptions.remove(id)
    const most = this.#peer.isPublic ? PUBLIC_LIMITS.views : MOST_TERMINAL_VIEWS
    if (this.#peer.clientKind === 'terminal' && this.#subscriptions.size >= most)
      throw new Problem(TEXT.tooManyViews, { most })
    this.#subscriptions.add(id, venue, () => work(this.#admit(handler, venue)))
  }

  /** A connection's default venue stays the same, so that a page sends to the venue that it shows. */
  #venueNamed(named: string | undefined): OpenVenue {
    const id = this.#peer.clientKind === 'terminal' ? this.#peer.venue : named
    if (id !== undefined)
      return this.#peer.clientKind === 'desk' ? venueForDesk(this.#workstation, id) : this.#workstation.venue(id)
    if (!this.#firstVenue || (this.#firstVenue.isClosed && this.#peer.clientKind === 'desk'))
      this.#firstVenue = this.#workstation.venue()
    return this.#firstVenue
  }

  #admit(handler: Handler, venue: OpenVenue): Context {
    if (venue.isClosed) throw new Problem(NOT_OPEN, {}, { code: 'unavailable' })
    const connection = this.#connection
    const context = { venue, workstation: this.#workstation, caller: callerIn(venue, connection), connection }
    requireEndpoint(handler, context)
    return context
  }

  #report(id: number, name: string, error: unknown): void {
    this.#peer.send(problemMessage(id, this.#problemFor(name, error)))
  }

  #problemFor(name: string, error: unknown): Problem {
    if (error instanceof Problem) return error
    if (error instanceof Refused) return new Problem(tellRefusal(error.refusal))
    const said = sentence(TEXT.bug, { name, detail: error instanceof Error ? error.message : String(error) })
    this.#workstation.options.log(withStack(said, error))
    // The detail may tell of other members' business.
    const told = this.#peer.clientKind === 'desk' ? said : sentence(TEXT.bug, { name, detail: '…' })
    return new Problem(told, {}, { code: 'fault' })
  }
}
