import { randomInt } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { z } from 'zod'
import { explained } from '#main/store/problems.ts'
import { doorSettings, type DoorSettings, type DoorStatus } from '#shared/api/terminal-door.ts'
import { Problem } from '#shared/problem.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { carriedDoorSettings, carryDoorSettings } from '../live/restore/door-settings.ts'
import type { OpenVenue } from '../open-venue.ts'
import { holdsRealNames } from '../time-travel/real-names.ts'
import type { Workstation } from '../workstation.ts'

const TEXT = {
  noHost: m('This program does not serve member terminals.', 'Ten program nie udostępnia terminali członków giełdy.'),
  realNames: m(
    'This rehearsal holds real members’ business, and its terminal would have no passwords. Branch one with invented names instead.',
    'Ta próba zawiera dane prawdziwych członków, a jej terminal nie miałby haseł. Utwórz próbę ze zmyślonymi nazwami.',
  ),
  notReopened: m(
    'The member terminal could not be started. {cause}',
    'Nie udało się uruchomić terminala członków giełdy. {cause}',
  ),
}

/** A listening server through which terminals reach one venue. */
export interface Door {
  readonly url: string
  readonly port: number
  readonly certificateExpiresAt: number | null
  connections(): number
  close(): Promise<void>
}

export interface DoorPlan extends DoorSettings {
  venue: string
  /** A rehearsal has no passwords, so only those who are given this code in the address get in. */
  classCode: string | null
}

/** The host's part: it rejects with a Problem if the settings cannot be used. */
type OpenDoor = (plan: DoorPlan) => Promise<Door>

const kept = z.object({ isOn: z.boolean(), settings: doorSettings, classCode: z.string() })
type Kept = z.infer<typeof kept>

interface Place {
  kept: Kept | null
  door: Door | null
  fault: Sentence | null
}

/** Without the signs that are misread from a board. */
const CODE_SIGNS = '23456789ACDEFHJKLMNPRTUWXY'
const newClassCode = (): string => Array.from({ length: 10 }, () => CODE_SIGNS[randomInt(CODE_SIGNS.length)]).join('')

function readKept(file: string): Kept | null {
  try {
    return existsSync(file) ? kept.parse(JSON.parse(readFileSync(file, 'utf8'))) : null
  } catch {
    return null
  }
}

const causeOf = (error: unknown): Sentence | string => (error instanceof Problem ? error.sentence : String(error))

/** Each venue's door. Whether it is on is the computer's to say and not the venue file's, so that a copied file opens no port. */
class Doors {
  readonly #workstation: Workstation
  readonly #places = new WeakMap<OpenVenue, Place>()
  #openDoor: OpenDoor = () => Promise.reject(new Problem(TEXT.noHost))
  /** Openings and closings take turns, since they may want the same port. */
  #turn: Promise<unknown> = Promise.resolve()

  constructor(workstation: Workstation) {
    this.#workstation = workstation
  }

  /** Resolves once the doors that were left open are open again. */
  async serveWith(openDoor: OpenDoor): Promise<void> {
    this.#openDoor = openDoor
    this.#workstation.onOpen((venue) => {
      const place = this.#placeOf(venue)
      venue.onClose(() => void this.#inTurn(() => this.#close(place)))
      void this.#inTurn(() => this.#reopen(venue, place))
    })
    await this.#turn
  }

  statusOf(venue: OpenVenue): DoorStatus {
    const { kept: last, door, fault } = this.#placeOf(venue)
    return {
      settings: last?.settings ?? carriedDoorSettings(venue),
      url: door?.url ?? null,
      certificateExpiresAt: door?.certificateExpiresAt ?? null,
      fault,
      connections: door?.connections() ?? 0,
    }
  }

  /** What a live venue's terminal was last set to on this computer, even if its file is lost. */
  lastSettingsOf(liveVenue: string): DoorSettings | null {
    return readKept(this.#fileNamed(`${liveVenue}-live`))?.settings ?? null
  }

  /** If the new settings cannot be used, the old ones stay in force. */
  set(venue: OpenVenue, settings: DoorSettings | null): Promise<void> {
    const place = this.#placeOf(venue)
    return this.#inTurn(async () => {
      await this.#close(place)
      try {
        const classCode = place.kept?.isOn ? place.kept.classCode : newClassCode()
        if (settings) {
          const { port } = await this.#open(venue, place, settings, classCode)
          this.#keep(venue, place, { isOn: true, settings: { ...settings, port }, classCode })
        } else if (place.kept) this.#keep(venue, place, { ...place.kept, isOn: false })
        place.fault = null
      } catch (error) {
        await this.#close(place)
        await this.#reopen(venue, place)
        throw error
      } finally {
        venue.touch()
      }
    })
  }

  async #open(venue: OpenVenue, place: Place, settings: DoorSettings, code: string): Promise<Door> {
    if (holdsRealNames(venue)) throw new Problem(TEXT.realNames)
    const classCode = venue.state.profile.mode === 'rehearsal' ? code : null
    return (place.door = await this.#openDoor({ ...settings, venue: venue.id, classCode }))
  }

  async #reopen(venue: OpenVenue, place: Place): Promise<void> {
    if (!place.kept?.isOn) return
    try {
      await this.#open(venue, place, place.kept.settings, place.kept.classCode)
      place.fault = null
    } catch (error) {
      place.fault = sentence(TEXT.notReopened, { cause: causeOf(error) })
      this.#workstation.options.log(place.fault)
    }
  }

  async #close(place: Place): Promise<void> {
    const { door } = place
    place.door = null
    await door?.close()
  }

  #keep(venue: OpenVenue, place: Place, next: Kept): void {
    const file = this.#fileOf(venue)
    explained(file, () => {
      mkdirSync(dirname(file), { recursive: true })
      writeFileSync(`${file}.new`, JSON.stringify(next, null, 2), { mode: 0o600, flush: true })
      renameSync(`${file}.new`, file)
    })
    place.kept = next
    carryDoorSettings(venue, next.settings)
  }

  #fileOf(venue: OpenVenue): string {
    return this.#fileNamed(`${venue.id}-${venue.state.profile.mode}`)
  }

  #fileNamed(name: string): string {
    return join(this.#workstation.options.dataFolder, 'terminals', `${name}.json`)
  }

  #placeOf(venue: OpenVenue): Place {
    let place = this.#places.get(venue)
    if (!place) this.#places.set(venue, (place = { kept: readKept(this.#fileOf(venue)), door: null, fault: null }))
    return place
  }

  #inTurn(step: () => Promise<void>): Promise<void> {
    const done = this.#turn.then(step)
    this.#turn = done.catch(() => {})
    return done
  }
}

const doorsByWorkstation = new WeakMap<Workstation, Doors>()

export function doorsOf(workstation: Workstation): Doors {
  let doors = doorsByWorkstation.get(workstation)
  if (!doors) doorsByWorkstation.set(workstation, (doors = new Doors(workstation)))
  return doors
}
