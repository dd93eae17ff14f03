import { existsSync, mkdirSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { endOutsideWork } from '#main/outside/job-process.ts'
import { actorsOf, startFirstRehearsal } from '#main/rehearsal/first-start.ts'
import { recogniseCopy } from '#main/store/copies/outside.ts'
import { liveCopyAt } from '#main/store/copies/recognise.ts'
import { explained, isLocked, STORE_TEXT } from '#main/store/problems.ts'
import { StoredVenue } from '#main/store/stored-venue.ts'
import { Problem } from '#shared/problem.ts'
import type { Sentence } from '#shared/text/message.ts'
import { clearLeftovers } from './backups/leftovers.ts'
import { safetyOf } from './backups/safety.ts'
import { openCopy } from './backups/shown-copy.ts'
import { Client, NOT_OPEN } from './client.ts'
import type { WallClock } from './clock.ts'
import { pageKeeperOf } from './day/public-page.ts'
import type { DeskService, Link, Peer, WorkstationOptions } from './desk-service.ts'
import { HANDLERS } from './features.ts'
import type { Handler } from './handler.ts'
import { indexerOf } from './journal/indexer.ts'
import { keepLiveFileNoted, liveFileOf, NOT_LIVE } from './live/live-file.ts'
import { OpenVenue } from './open-venue.ts'
import { heldSignInsOf } from './people/held-sign-ins.ts'
import { readRegistersAhead } from './registers.ts'
import { idOf } from './venue-id.ts'

/** Gives a new or empty file its first entries. */
type Fill = (venue: StoredVenue) => void

/** The venues that are open in this process, and the clients that look at them. */
export class Workstation implements DeskService {
  readonly options: WorkstationOptions
  readonly handlers: ReadonlyMap<string, Handler>
  /** Why the live venue could not be opened at start-up. */
  liveProblem: Sentence | null = null
  readonly #venues = new Map<string, OpenVenue>()
  readonly #openListeners: ((venue: OpenVenue) => void)[] = []
  #isClosed = false

  constructor(options: WorkstationOptions, handlers: readonly Handler[]) {
    this.options = options
    this.handlers = new Map(handlers.map((handler) => [handler.name, handler]))
  }

  get venues(): OpenVenue[] {
    return [...this.#venues.values()]
  }

  get live(): OpenVenue | undefined {
    for (const venue of this.#venues.values())
      if (venue.state.profile.mode === 'live' && !venue.origin && !venue.copy) return venue
    return undefined
  }

  get wallClock(): WallClock {
    return this.options.wallClock ?? Date
  }

  get firstRehearsalFile(): string {
    return join(this.options.dataFolder, 'rehearsal.parkiet')
  }

  readonly idOf = idOf

  /** Without an id, the live venue, or else the first that was opened. */
  venue(id?: string): OpenVenue {
    const venue = id === undefined ? (this.live ?? this.venues[0]) : this.#venues.get(id)
    if (!venue) throw new Problem(NOT_OPEN, {}, { code: 'unavailable' })
    return venue
  }

  /** Calls the listener for each venue that is open now, or opens later. A copy that is only read starts nothing. */
  onOpen(listener: (venue: OpenVenue) => void): void {
    this.#openListeners.push(listener)
    for (const venue of this.venues) if (!venue.copy) listener(venue)
  }

  open(file: string, fill: Fill = startFirstRehearsal): OpenVenue {
    return this.#venues.get(idOf(file)) ?? this.#load(file, fill, () => {})
  }

  /** A file that somebody named or double-clicked. A live venue's copy opens only to be read. */
  async openNamed(file: string): Promise<void> {
    const copy = liveCopyAt(resolve(file))
    const venue = copy ? await openCopy(this, idOf(file), copy) : this.open(file)
    this.#venues.set(venue.id, venue)
  }

  async openBeside(file: string): Promise<string | null> {
    const open = this.#venues.get(idOf(file))
    if (open && !open.copy) return open.id
    const copy = await recogniseCopy(resolve(file))
    if (!copy) return null
    // A mirror moves on, so each state of it is a venue of its own.
    const id = idOf(`${file}@${copy.hash}`)
    if (this.#venues.has(id)) return id
    const venue = await openCopy(this, id, copy)
    if (this.#isClosed) {
      venue.close()
      throw new Problem(NOT_OPEN, {}, { code: 'unavailable' })
    }
    for (const shown of this.venues) if (shown.copy) this.closeVenue(shown)
    this.#venues.set(id, venue)
    this.live?.touch()
    return id
  }

  /** The rehearsal that a first start shows. */
  openRehearsal(): OpenVenue {
    const { dataFolder } = this.options
    explained(dataFolder, () => mkdirSync(dataFolder, { recursive: true }))
    return this.open(this.firstRehearsalFile)
  }

  /**
   * Makes a file the live venue, now and at every later start. The former is closed only once this one has opened.
   * `prepare` runs before the switch, and again once the former has made its last entry.
   */
  openLive(path: string, fill?: Fill, prepare?: Fill): OpenVenue {
    if (!fill && !existsSync(path)) throw new Problem(STORE_TEXT.absent, { path })
    const venue =
      this.live?.id === idOf(path)
        ? this.live
        : this.#load(path, fill ?? (() => {}), (stored) => {
            const { state } = stored
            if (!state.opened || state.profile.mode !== 'live') throw new Problem(NOT_LIVE, { path })
            prepare?.(stored)
            keepLiveFileNoted(this.options.dataFolder, path)
            if (this.live) this.closeVenue(this.live)
            prepare?.(stored)
          })
    this.liveProblem = null
    for (const shown of this.venues) if (shown.copy) this.closeVenue(shown)
    return venue
  }

  /** A look at the past has no file, copies or terminals of its own, and closes with the venue that it shows. */
  addLook(look: OpenVenue): void {
    this.#venues.set(look.id, look)
  }

  closeVenue(venue: OpenVenue): void {
    for (const look of this.venues) if (look.origin === venue) this.closeVenue(look)
    this.#venues.delete(venue.id)
    venue.close()
  }

  connect(peer: Peer): Link {
    return new Client(this, peer)
  }

  hasLiveVenue(): boolean {
    return this.live !== undefined
  }

  catchUp(): void {
    for (const venue of this.venues) venue.catchUp()
  }

  close(): Promise<void> {
    this.#isClosed = true
    for (const venue of this.venues) this.closeVenue(venue)
    return endOutsideWork()
  }

  #load(file: string, fill: Fill, accept: (stored: StoredVenue) => void): OpenVenue {
    const stored = StoredVenue.open(file)
    let venue: OpenVenue
    try {
      if (!stored.state.opened) fill(stored)
      accept(stored)
      const actors = actorsOf(stored)
      venue = Object.assign(new OpenVenue(idOf(file), stored, this.wallClock), {
        actors,
        log: (report: Sentence) => this.options.log(report),
      })
    } catch (error) {
      stored.close(false)
      throw error
    }
    this.#venues.set(venue.id, venue)
    if (stored.state.profile.mode === 'live') venue.catchUp()
    safetyOf(venue)
    heldSignInsOf(venue)
    indexerOf(venue).keepUp()
    readRegistersAhead(venue)
    pageKeeperOf(venue)
    for (const listener of this.#openListeners) listener(venue)
    return venue
  }
}

/** The live venue opens first. If there is none, or its file cannot be opened, the rehearsal does. */
export async function openWorkstation(options: WorkstationOptions): Promise<Workstation> {
  const workstation = new Workstation(options, HANDLERS)
  clearLeftovers(workstation)
  if (options.file !== undefined) {
    await workstation.openNamed(options.file)
    return workstation
  }
  try {
    const liveFile = liveFileOf(options.dataFolder)
    if (liveFile !== undefined) workstation.openLive(liveFile)
  } catch (error) {
    // A file that another Parkiet holds is not damaged, and must not be offered for restoring.
    if (!(error instanceof Problem) || isLocked(error)) throw error
    workstation.liveProblem = error.sentence
    options.log(error.sentence)
  }
  if (!workstation.live) workstation.openRehearsal()
  return workstation
}
