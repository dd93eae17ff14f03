import { hash, randomBytes } from 'node:crypto'
import { z } from 'zod'
import type { Settings } from '#main/store/side-tables.ts'
import { Problem } from '#shared/problem.ts'
import { HOUR } from '#shared/time.ts'
import type { WallClock } from '../clock.ts'
import type { ClientKind } from '../desk-service.ts'
import { Attempts } from './attempts.ts'

const SETTING = 'people.sessions'
/** How long after a sign-in, or an unlocking, a new connection can still take the session up. */
const RESUMABLE_MS = 14 * HOUR
const MOST_PER_HOLDER = 50

const SESSION = z.object({
  /** The token's hash: the file, and so its backups, hold nothing that lets anybody in. */
  key: z.string(),
  /** The kind of client, under its stored name. */
  door: z.enum(['desk', 'terminal']),
  /** A person's login; in a rehearsal, the member that was picked. */
  holder: z.string(),
  locked: z.boolean(),
  resumableUntil: z.number(),
})
export type Session = z.infer<typeof SESSION>

export const keyOfToken = (token: string): string => hash('sha256', token)

/** For a venue that is not open yet. */
export const endEverySession = (settings: Settings): void => settings.set(SETTING, [])

/** Who is signed in to one venue. It outlives a restart, so that after a crash members can cancel orders at once. */
export class Sessions {
  readonly attempts: Record<ClientKind, Attempts> = { desk: new Attempts(), terminal: new Attempts() }
  readonly #settings: Settings
  readonly #clock: WallClock
  readonly #all: Map<string, Session>

  constructor(settings: Settings, clock: WallClock) {
    this.#settings = settings
    this.#clock = clock
    const kept = (settings.get(SETTING, z.array(SESSION)) ?? []).filter((session) => this.#isResumable(session))
    this.#all = new Map(kept.map((session) => [session.key, session]))
  }

  get(key: string | undefined): Session | undefined {
    return key === undefined ? undefined : this.#all.get(key)
  }

  /** Returns the token. */
  begin(clientKind: ClientKind, holder: string): string {
    const token = randomBytes(32).toString('base64url')
    const key = keyOfToken(token)
    const resumableUntil = this.#clock.now() + RESUMABLE_MS
    this.#all.set(key, { key, door: clientKind, holder, locked: false, resumableUntil })
    for (const oldest of this.#of(holder).slice(0, -MOST_PER_HOLDER)) this.#all.delete(oldest.key)
    this.#save()
    return token
  }

  resumable(clientKind: ClientKind, token: string): Session | undefined {
    const session = this.#all.get(keyOfToken(token))
    return session?.door === clientKind && this.#isResumable(session) ? session : undefined
  }

  setLocked(session: Session, locked: boolean): void {
    session.locked = locked
    if (!locked) session.resumableUntil = this.#clock.now() + RESUMABLE_MS
    this.#save()
  }

  end({ key }: Session): void {
    this.#all.delete(key)
    this.#save()
  }

  endAllOf(holder: string, but?: Session): void {
    for (const session of this.#of(holder)) if (session !== but) this.#all.delete(session.key)
    this.#save()
  }

  #of(holder: string): Session[] {
    return [...this.#all.values()].filter((session) => session.holder === holder)
  }

  #isResumable({ resumableUntil }: Session): boolean {
    return this.#clock.now() <= resumableUntil
  }

  #save(): void {
    try {
      this.#settings.set(SETTING, [...this.#all.values()])
    } catch (error) {
      // A full disk must not keep out the people who have to deal with it.
      if (!(error instanceof Problem)) throw error
    }
  }
}
