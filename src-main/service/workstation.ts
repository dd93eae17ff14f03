import { existsSync, mkdirSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { endOutsideWork } from '#main/outside/job-process.ts'
import { actorsOf, startFirstRehearsal } from '#main/rehearsal/first-start.ts'
import { recogniseCopy } from '#main/store/copies/outside.ts'
import { liveCopyAt } from '#main/store/copies/recognise.ts'
import { explained, STORE_TEXT } from '#main/store/problems.ts'
import { StoredVenue } from '#main/store/stored-venue.ts'
import { Problem } from '#shared/problem.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { openCopy } from './backups/shown-copy.ts'
import type { WallClock } from './clock.ts'
import type { Listen, WorkstationOptions } from './desk-service.ts'
import { keepLiveFileNoted, NOT_LIVE } from './live/live-file.ts'
import { OpenVenue } from './open-venue.ts'
import { idOf } from './venue-files.ts'
import type { VenuePart } from './venue-part.ts'

export const NOT_OPEN = m('That venue is not open.', 'Ta giełda nie jest otwarta.')

export type PartClass = new (venue: OpenVenue, workstation: Workstation) => VenuePart

/** Gives a new or empty file its first entries. */
type Fill = (venue: StoredVenue) => void

/** The venues that are open in this process. */
export class Workstation {
  readonly options: WorkstationOptions
  /** Why the live venue could not be opened at start-up. */
  liveProblem: Sentence | null = null
  /** Set by a host that can serve member terminals. */
  listenForTerminals: Listen | null = null
  readonly #venues = new Map<string, OpenVenue>()
  readonly #partClasses: readonly PartClass[]
  #isClosed = false

  constructor(options: WorkstationOptions, partClasses: readonly PartClass[]) {
    this.options = options
    this.#partClasses = partClasses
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

  /** Without an id, the live venue, or else the first that was opened. */
  venue(id?: string): OpenVenue {
    const venue = id === undefined ? (this.live ?? this.venues[0]) : this.#venues.get(id)
    if (!venue) throw new Problem(NOT_OPEN, {}, { code: 'unavailable' })
    return venue
  }

  open(file: string, fill: Fill = startFirstRehearsal): OpenVenue {
    return this.#venues.get(idOf(file)) ?? this.#load(file, fill, () => {})
  }

  /** A file that somebody named or double-clicked. A live venue's copy opens only to be read. */
  async openNamed(file: string): Promise<void> {
    const copy = liveCopyAt(resolve(file))
    if (copy) this.add(await openCopy(this.options, idOf(file), copy))
    else this.open(file)
  }

  async openBeside(file: string): Promise<string | null> {
    const open = this.#venues.get(idOf(file))
    if (open && !open.copy) return open.id
    const copy = await recogniseCopy(resolve(file))
    if (!copy) return null
    // A mirror moves on, so each state of it is a venue of its own.
    const id = idOf(`${file}@${copy.hash}`)
    if (this.#venues.has(id)) return id
    const venue = await openCopy(this.options, id, copy)
    if (this.#isClosed) {
      venue.close()
      throw new Problem(NOT_OPEN, {}, { code: 'unavailable' })
    }
    for (const shown of this.venues) if (shown.copy) this.closeVenue(shown)
    this.add(venue)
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

  /** Gives a venue its parts, and does not start them: a copy and a look at the past are only read. */
  add(venue: OpenVenue): void {
    for (const partClass of this.#partClasses) venue.parts.push(new partClass(venue, this))
    this.#venues.set(venue.id, venue)
  }

  closeVenue(venue: OpenVenue): void {
    for (const look of this.venues) if (look.origin === venue) this.closeVenue(look)
    this.#venues.delete(venue.id)
    venue.close()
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
    this.add(venue)
    if (stored.state.profile.mode === 'live') venue.catchUp()
    for (const part of venue.parts) part.start()
    return venue
  }
}
