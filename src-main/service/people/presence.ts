import { randomUUID } from 'node:crypto'
import type { Door } from '../desk-service.ts'
import type { OpenVenue } from '../open-venue.ts'
import type { Session } from './sessions.ts'

/** The sessions that one connection holds, one at most in each venue. */
export class Presence {
  readonly id = randomUUID()
  readonly door: Door
  /** Where it comes from; wrong passwords are counted by it. */
  readonly address: string
  readonly #keys = new Map<string, string>()

  constructor(door: Door, address: string) {
    this.door = door
    this.address = address
  }

  /** Undefined also once the session has been ended from elsewhere. */
  sessionIn(venue: OpenVenue): Session | undefined {
    return venue.sessions.get(this.#keys.get(venue.id))
  }

  hold(venue: OpenVenue, key: string): void {
    this.#keys.set(venue.id, key)
  }
}
