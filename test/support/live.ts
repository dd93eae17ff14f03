import assert from 'node:assert/strict'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { brokersOf } from '#main/engine/membership/brokers.ts'
import type { ClientKind, Link, WorkstationOptions } from '#main/service/desk-service.ts'
import type { OpenVenue } from '#main/service/open-venue.ts'
import { hashPassword, storePassword } from '#main/service/people/passwords.ts'
import { openWorkstation, type Service } from '#main/service/service.ts'
import { markAsNew } from '#main/service/live/live-clock.ts'
import { StoredVenue } from '#main/store/stored-venue.ts'
import type { ServerMessage } from '#shared/api/protocol.ts'
import { dateOf, readInstant } from '#shared/time.ts'
import { makeFolder, removeFolder } from './temp.ts'

export const PASSWORD = 'correct horse battery'
export const SEED = 'the-secret-seed-of-this-venue'
const STAFF = [
  { id: 'admin', name: 'Ada Przykładowa', role: 'administrator' },
  { id: 'chair', name: 'Cezary Wzorcowy', role: 'chair' },
  { id: 'relief', name: 'Renata Zmyślona', role: 'chair' },
  { id: 'auditor', name: 'Artur Fikcyjny', role: 'auditor' },
]
/** So that tests do not spend their time on scrypt. */
const CHEAP = { N: 16, r: 1, p: 1 }

const instantOf = (time: string, today: string | null) =>
  readInstant(time.replace(' ', 'T'), today) ?? assert.fail(`Unreadable time: ${time}`)

/** The computer's clock, standing until a test moves it. */
export class TestClock {
  time: number
  longestSilenceMs: number | undefined

  #jumpedMs = 0

  constructor(time: string) {
    this.time = instantOf(time, null)
  }

  now = (): number => this.time + this.#jumpedMs
  steadyMs = (): number => this.time

  /** Sets the computer's clock this far from the true time, with no time passing. */
  jump(ms: number): void {
    this.#jumpedMs = ms
  }

  /** `2017-06-13 10:50`, or a time of the same day. A running venue takes a long leap for downtime. */
  set(time: string): void {
    this.time = instantOf(time, dateOf(this.time))
  }
}

/**
 * Writes a live venue with {@link STAFF}, and for each member a broker whose login is its id in lower case; all have
 * {@link PASSWORD}. A line's `at` moves the clock. A refusal is thrown.
 */
export async function writeLiveVenue(file: string, clock: TestClock, scenario: readonly object[]): Promise<void> {
  const stored = StoredVenue.open(file)
  function run({ at, ...command }: Record<string, unknown>) {
    if (typeof at === 'string') clock.set(at)
    const { refusal } = stored.execute({ command, at: clock.now() })
    if (refusal) throw new Error(`${JSON.stringify(command)}: ${JSON.stringify(refusal)}`)
  }
  try {
    run({ cmd: 'venue.open', seed: SEED, name: 'Giełda Przykładowa', mode: 'live' })
    for (const line of scenario) run({ ...line })
    const brokers = Array.from(stored.state.members.keys(), (member) => ({
      id: member.toLowerCase(),
      name: `Makler ${member}`,
      role: 'broker',
      member,
      broker: brokersOf(stored.state, member)[0]?.id,
    }))
    const hash = await hashPassword('', PASSWORD, CHEAP)
    for (const person of [...STAFF, ...brokers]) {
      run({ cmd: 'person.add', ...person })
      storePassword(stored.settings, person.id, hash)
    }
    stored.commit()
    markAsNew(stored)
  } finally {
    stored.close()
  }
}

/** A client inside the process. A problem is thrown as an error with its English text. */
export class TestClient {
  /** Everything that it has been sent. */
  readonly received: ServerMessage[] = []
  readonly #link: Link
  readonly #waiting = new Map<number, PromiseWithResolvers<string>>()
  #lastId = 0

  constructor(workstation: Service, clientKind: ClientKind, peer: { venue?: string; address?: string } = {}) {
    this.#link = workstation.connect({ clientKind, ...peer, send: (message) => this.#take(structuredClone(message)) })
  }

  request(name: string, params?: unknown, venue?: string) {
    return this.#call({ type: 'request', name, params, venue })
  }

  /** The view's present state; it stays subscribed. */
  subscribe(name: string, params?: unknown, venue?: string) {
    return this.#call({ type: 'subscribe', name, params, venue })
  }

  view(name: string, params?: unknown, venue?: string) {
    const answer = this.subscribe(name, params, venue)
    this.#link.receive({ type: 'unsubscribe', id: this.#lastId })
    return answer
  }

  signIn(login: string, password = PASSWORD) {
    return this.request('session.sign-in', { login, password })
  }

  close(): void {
    this.#link.close()
  }

  #call(message: object) {
    const answer = Promise.withResolvers<string>()
    this.#waiting.set(++this.#lastId, answer)
    this.#link.receive({ id: this.#lastId, ...message })
    return answer.promise.then((json) => JSON.parse(json))
  }

  #take(message: ServerMessage): void {
    this.received.push(message)
    const answer = this.#waiting.get(message.id ?? -1)
    if (message.type === 'problem') answer?.reject(new Error(message.problem.message.en))
    else answer?.resolve(JSON.stringify(message.type === 'reply' ? message.result : message.data))
  }
}

/** A workstation in this process, with a clock that the test moves. */
export class TestWorkstation {
  readonly folder = makeFolder()
  readonly clock: TestClock
  readonly logged: string[] = []
  workstation!: Service
  readonly #clients: TestClient[] = []

  constructor(time: string) {
    this.clock = new TestClock(time)
  }

  /** The live venue, or else the first. */
  get venue(): OpenVenue {
    return this.workstation.venue()
  }

  async start(options: Partial<WorkstationOptions> = {}): Promise<void> {
    this.workstation = await openWorkstation({
      dataFolder: this.folder,
      rendererFolder: join(import.meta.dirname, '../../out/renderer'),
      log: (said) => this.logged.push(said.finished.en),
      wallClock: this.clock,
      ...options,
    })
  }

  async stop(): Promise<void> {
    for (const client of this.#clients.splice(0)) client.close()
    await this.workstation?.close()
  }

  async remove(): Promise<void> {
    await this.stop()
    removeFolder(this.folder)
  }

  /** Lets time pass with the service running. */
  runUntil(time: string): void {
    this.clock.longestSilenceMs = Infinity
    this.clock.set(time)
    this.workstation.catchUp()
    // The heartbeat follows in the turn after all that was due.
    this.workstation.catchUp()
    this.clock.longestSilenceMs = undefined
  }

  connect(clientKind: ClientKind, peer?: { venue?: string; address?: string; isPublic?: boolean }): TestClient {
    const client = new TestClient(this.workstation, clientKind, peer)
    this.#clients.push(client)
    return client
  }

  /** Staff at the desk, a broker at a terminal. */
  async signedIn(login: string): Promise<TestClient> {
    const client = this.connect(STAFF.some(({ id }) => id === login) ? 'desk' : 'terminal')
    await client.signIn(login)
    return client
  }
}

/** See {@link writeLiveVenue}. It starts at `time`, with no downtime on its record, and must be removed. */
export async function startLive(time: string, scenario: readonly object[] = []): Promise<TestWorkstation> {
  const live = new TestWorkstation(time)
  await writeLiveVenue(join(live.folder, 'live.parkiet'), live.clock, scenario)
  await live.start()
  return live
}

/** {@link startLive}, for the length of one test. */
export async function openLive(time: string, scenario?: readonly object[]): Promise<TestWorkstation> {
  const live = await startLive(time, scenario)
  onTestFinished(() => live.remove())
  return live
}
