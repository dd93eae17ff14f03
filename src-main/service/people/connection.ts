import { randomUUID } from 'node:crypto'
import type { ClientKind } from '../desk-service.ts'
import type { OpenVenue } from '../open-venue.ts'
import type { Session } from './sessions.ts'

/** The sessions that one connection holds, one at most in each venue. */
export class Connection {
  readonly id = randomUUID()
  readonly clientKind: ClientKind
  /** Where it comes from; wrong passwords are counted by it. */
  readonly address: string
  readonly isPublic: boolean
  readonly #keys = new Map<string, string>()
  readonly #closeListeners: (() => unknown)[] = []

  constructor(clientKind: ClientKind, address: string, isPublic = false) {
    this.clientKind = clientKind
    this.address = address
    this.isPublic = isPublic
  }

  /** Undefined also once the session has been ended from elsewhere. */
  sessionIn(venue: OpenVenue): Session | undefined {
    return venue.sessions.get(this.#keys.get(venue.id))
  }

  onClose(listener: () => unknown): void {
    this.#closeListeners.push(listener)
  }

  close(): void {
    for (const listener of this.#closeListeners.splice(0)) listener()
  }

  hold(venue: OpenVenue, key: string): void {
    this.#keys.set(venue.id, key)
  }
}
