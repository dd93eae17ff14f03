import { randomInt } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { z } from 'zod'
import { terminalSettings, type TerminalSettings, type TerminalStatus } from '#shared/api/terminal-server.ts'
import { Problem } from '#shared/problem.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import type { Listener } from '../desk-service.ts'
import type { OpenVenue } from '../open-venue.ts'
import { holdsRealNames } from '../time-travel/real-names.ts'
import { replaceFile } from '../venue-files.ts'
import { VenuePart } from '../venue-part.ts'
import type { Workstation } from '../workstation.ts'
import { carriedTerminalSettings, carryTerminalSettings } from './carried-settings.ts'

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

const kept = z.object({ isOn: z.boolean(), settings: terminalSettings, classCode: z.string() })
type Kept = z.infer<typeof kept>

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

const fileNamed = ({ options }: Workstation, name: string): string =>
  join(options.dataFolder, 'terminals', `${name}.json`)

/** What a live venue's terminal was last set to on this computer, even if its file is lost. */
export const lastTerminalSettings = (workstation: Workstation, liveVenue: string): TerminalSettings | null =>
  readKept(fileNamed(workstation, `${liveVenue}-live`))?.settings ?? null

/** All venues' servers open and close one at a time, since they may want the same port. */
let lastStep: Promise<unknown> = Promise.resolve()

function inTurn(step: () => Promise<void>): Promise<void> {
  const done = lastStep.then(step)
  lastStep = done.catch(() => {})
  return done
}

/** A venue's server for member terminals. Whether it is on is kept outside the venue's file, so that a copy opens no port. */
export class TerminalServer extends VenuePart {
  readonly #workstation: Workstation
  readonly #file: string
  #kept: Kept | null
  #listener: Listener | null = null
  #fault: Sentence | null = null

  constructor(venue: OpenVenue, workstation: Workstation) {
    super(venue)
    this.#workstation = workstation
    this.#file = fileNamed(workstation, `${venue.id}-${venue.state.profile.mode}`)
    this.#kept = readKept(this.#file)
  }

  override start(): void {
    if (this.#workstation.listenForTerminals) void this.resume()
  }

  override stop(): void {
    void inTurn(() => this.#close())
  }

  /** Listens again, if it was left on. */
  resume(): Promise<void> {
    return inTurn(() => this.#reopen())
  }

  status(): TerminalStatus {
    return {
      settings: this.#kept?.settings ?? carriedTerminalSettings(this.venue),
      url: this.#listener?.url ?? null,
      certificateExpiresAt: this.#listener?.certificateExpiresAt ?? null,
      fault: this.#fault,
      connections: this.#listener?.connections() ?? 0,
      publicUrl: this.#listener?.publicUrl ?? null,
      viewers: this.#listener?.viewers() ?? 0,
    }
  }

  /** If the new settings cannot be used, the old ones stay in force. */
  set(settings: TerminalSettings | null): Promise<void> {
    return inTurn(async () => {
      await this.#close()
      try {
        const classCode = this.#kept?.isOn ? this.#kept.classCode : newClassCode()
        if (settings) {
          const { port } = await this.#open(settings, classCode)
          this.#keep({ isOn: true, settings: { ...settings, port }, classCode })
        } else if (this.#kept) this.#keep({ ...this.#kept, isOn: false })
        this.#fault = null
      } catch (error) {
        await this.#close()
        await this.#reopen()
        throw error
      } finally {
        this.venue.touch()
      }
    })
  }

  async #open(settings: TerminalSettings, code: string): Promise<Listener> {
    const venue = this.venue
    const listen = this.#workstation.listenForTerminals
    if (holdsRealNames(venue)) throw new Problem(TEXT.realNames)
    if (!listen) throw new Problem(TEXT.noHost)
    const classCode = venue.state.profile.mode === 'rehearsal' ? code : null
    return (this.#listener = await listen({ ...settings, venue: venue.id, classCode }))
  }

  async #reopen(): Promise<void> {
    if (!this.#kept?.isOn) return
    try {
      await this.#open(this.#kept.settings, this.#kept.classCode)
      this.#fault = null
    } catch (error) {
      this.#fault = sentence(TEXT.notReopened, { cause: causeOf(error) })
      this.#workstation.options.log(this.#fault)
    }
  }

  async #close(): Promise<void> {
    const listener = this.#listener
    this.#listener = null
    await listener?.close()
  }

  #keep(next: Kept): void {
    replaceFile(this.#file, JSON.stringify(next, null, 2), 0o600)
    this.#kept = next
    carryTerminalSettings(this.venue, next.settings)
  }
}
