import { hash } from 'node:crypto'
import { mkdirSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { actorsOf, startFirstRehearsal } from '#main/rehearsal/first-start.ts'
import { explained } from '#main/store/problems.ts'
import { StoredVenue } from '#main/store/stored-venue.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { Client } from './client.ts'
import type { DeskService, Link, Peer, WorkstationOptions } from './desk-service.ts'
import { loadHandlers } from './handler-list.ts'
import type { Handler } from './handler.ts'
import { OpenVenue } from './open-venue.ts'

const NOT_OPEN = m('That venue is not open.', 'Ta giełda nie jest otwarta.')

/** The venues that are open in this process, and the clients that look at them. */
export class Workstation implements DeskService {
  readonly options: WorkstationOptions
  readonly handlers: ReadonlyMap<string, Handler>
  readonly #venues = new Map<string, OpenVenue>()

  constructor(options: WorkstationOptions, handlers: Handler[]) {
    this.options = options
    this.handlers = new Map(handlers.map((handler) => [handler.name, handler]))
  }

  get venues(): OpenVenue[] {
    return [...this.#venues.values()]
  }

  /** Without an id, the first that was opened. */
  venue(id?: string): OpenVenue {
    const venue = id === undefined ? this.venues[0] : this.#venues.get(id)
    if (!venue) throw new Problem(NOT_OPEN)
    return venue
  }

  /** Opens a venue file. `fill` gives a new or empty one its first entries. */
  open(file: string, fill: (venue: StoredVenue) => void = startFirstRehearsal): OpenVenue {
    // The same file keeps its id across restarts, so a page that reconnects finds its venue.
    const id = hash('sha256', resolve(file)).slice(0, 12)
    const known = this.#venues.get(id)
    if (known) return known
    const stored = StoredVenue.open(file)
    try {
      if (!stored.state.opened) fill(stored)
      const actors = actorsOf(stored)
      const venue = Object.assign(new OpenVenue(id, stored), { actors })
      this.#venues.set(id, venue)
      return venue
    } catch (error) {
      stored.close(false)
      throw error
    }
  }

  closeVenue(venue: OpenVenue): void {
    this.#venues.delete(venue.id)
    venue.close()
  }

  connect(peer: Peer): Link {
    return new Client(this, peer)
  }

  hasLiveVenue(): boolean {
    return this.venues.some(({ state }) => state.profile.mode === 'live')
  }

  catchUp(): void {
    for (const venue of this.venues) venue.catchUp()
  }

  close(): Promise<void> {
    for (const venue of this.venues) this.closeVenue(venue)
    return Promise.resolve()
  }
}

export async function openWorkstation(options: WorkstationOptions): Promise<Workstation> {
  const { dataFolder, file } = options
  const workstation = new Workstation(options, await loadHandlers())
  if (file === undefined) explained(dataFolder, () => mkdirSync(dataFolder, { recursive: true }))
  workstation.open(file ?? join(dataFolder, 'rehearsal.parkiet'))
  return workstation
}
