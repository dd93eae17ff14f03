import assert from 'node:assert/strict'
import { cpSync, existsSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { OpenVenue } from '#main/service/open-venue.ts'
import { RehearsalClock } from '#main/service/clock.ts'
import { LiveClock, markAsNew } from '#main/service/live/live-clock.ts'
import { markRestored } from '#main/service/live/restore/mark.ts'
import { StoredVenue } from '#main/store/stored-venue.ts'
import { verifyVenue } from '#main/store/verify.ts'
import { tamper } from '#test/store/stored.ts'
import { Dice } from '#test/support/dice.ts'
import { Problem } from '#shared/problem.ts'
import { tellRefusal } from '#shared/refusals/index.ts'
import { tellEvent } from '#shared/story/index.ts'
import { HOUR, instantAt, MINUTE, timeOfDay, timeOfDayOf } from '#shared/time.ts'
import { Cast, OPENING } from './cast.ts'
import { Copies } from './copies.ts'
import { Auditor } from './invariants.ts'
import { nextCommand, SCAN } from './recipes.ts'

const FAIL = 'SELECT abs(-9223372036854775807 - 1)'

export interface Tally {
  /** By command. */
  accepted: Map<string, number>
  tradeKinds: Set<string>
  restarts: number
  failedCommits: number
  /** Failed snapshots, mirrors and backups, and restores, by kind. */
  mishaps: Map<string, number>
  /** Trades whose price was held against the static band. */
  bandChecks: number
}

export const emptyTally = (): Tally => ({
  accepted: new Map(),
  tradeKinds: new Set(),
  restarts: 0,
  failedCommits: 0,
  mishaps: new Map(),
  bandChecks: 0,
})

/** One seed gives the commands, the clock, the crashes, the restores and every failing write. Odd seeds run a live venue. */
class Simulation {
  readonly #dice: Dice
  readonly #tally: Tally
  readonly #folder = mkdtempSync(join(tmpdir(), 'parkiet-simulation-'))
  readonly #copies: Copies
  #auditor = new Auditor()
  #now = instantAt('2017-06-26', timeOfDay(7, 50))
  #sent = 0
  #files = 0
  #venue: OpenVenue

  constructor(seed: number, tally: Tally) {
    this.#dice = new Dice(seed)
    this.#tally = tally
    this.#copies = new Copies(join(this.#folder, 'copies'), this.#dice, (fault) => this.#count(fault))
    const stored = StoredVenue.open(this.#nextPath())
    const open = { cmd: 'venue.open', seed: String(seed), mode: seed % 2 === 1 ? 'live' : 'rehearsal' }
    for (const command of [open, ...OPENING]) assert.equal(stored.execute({ command, at: this.#now }).refusal, null)
    stored.commit()
    stored.attachments.put(SCAN.bytes)
    markAsNew(stored)
    this.#venue = this.#serve(stored)
  }

  async step() {
    const dice = this.#dice
    const hour = timeOfDayOf(this.#now) / HOUR
    this.#now += dice.below(hour >= 8 && hour < 14.5 ? 6 * MINUTE : 3 * HOUR)
    if (this.#venue.clock instanceof RehearsalClock) await this.#venue.skipTo(this.#now)
    else this.#venue.catchUp()
    if (dice.chance(0.01)) await this.#failOneCommit()
    await this.#sendTogether(dice.between(1, 5))
    this.#audit()
    if (dice.chance(0.1)) this.#copies.mirror(this.#venue.stored)
    if (dice.chance(0.005)) this.#copies.backUp(this.#venue.stored, this.#now)
    if (dice.chance(0.01)) await this.#restart(dice.chance(0.5))
    if (dice.chance(0.005)) await this.#failOneSnapshot()
    if (dice.chance(0.003)) await this.#restore()
  }

  finish() {
    this.#tally.bandChecks += this.#auditor.bandChecks
    this.#venue.close()
    assert.equal(verifyVenue(this.#venue.stored.path).fault?.finished.en, undefined)
  }

  remove() {
    this.#venue.close()
    rmSync(this.#folder, { recursive: true })
  }

  #count(mishap: string) {
    this.#tally.mishaps.set(mishap, (this.#tally.mishaps.get(mishap) ?? 0) + 1)
  }

  #nextPath() {
    return join(this.#folder, `${++this.#files}.parkiet`)
  }

  #serve(stored: StoredVenue) {
    return new OpenVenue('simulated', stored, { now: () => this.#now, longestSilenceMs: Infinity })
  }

  #sendTogether(count: number) {
    const venue = this.#venue
    const commands = Array.from({ length: count }, () =>
      nextCommand(new Cast(this.#dice, venue.state, this.#now, `n${++this.#sent}`)),
    )
    return Promise.all(
      commands.map(async (command) => {
        const reply = await venue.submit({ command, sender: 'simulation' })
        assert.ok(!('changed' in reply))
        if (reply.ok)
          return void this.#tally.accepted.set(command.cmd, (this.#tally.accepted.get(command.cmd) ?? 0) + 1)
        assert.deepEqual(reply.events, [], 'a refused command changes nothing')
        // Its sentence must have every value that it names.
        tellRefusal(reply.refusal)
      }),
    )
  }

  #audit() {
    for (const entry of this.#venue.journal.entries(this.#auditor.seq + 1)) {
      this.#auditor.follow(entry)
      for (const event of entry.events) {
        tellEvent(event, () => 'MWh')
        // A publication is printed without its figures.

        if (event.type === 'trade') this.#tally.tradeKinds.add(event.kind)
      }
    }
    this.#auditor.checkSameAs(this.#venue.state)
  }

  /** A trigger, set through a second connection, makes SQLite fail in the middle of the transaction. */
  async #failOneCommit() {
    const { journal, stored } = this.#venue
    const before = journal.head()
    const saboteur = new Sqlite(stored.path)
    saboteur.exec(`CREATE TRIGGER failing BEFORE UPDATE ON head BEGIN ${FAIL}; END`)
    await assert.rejects(this.#sendTogether(3), Problem)
    saboteur.exec('DROP TRIGGER failing').close()
    assert.deepEqual(journal.head(), before)
    this.#audit()
    this.#tally.failedCommits += 1
  }

  /** The caches that closing writes fail part of the way, or the snapshot is found spoilt at the next start. */
  async #failOneSnapshot() {
    if (this.#dice.chance(0.4)) {
      await this.#restart(false, (path) => tamper(path, 'UPDATE snapshot SET state = substr(state, 2)'))
      return this.#count('snapshot spoilt')
    }
    const table = this.#dice.pick(['history', 'history_keys', 'snapshot', 'day_snapshots'])
    tamper(this.#venue.stored.path, `CREATE TRIGGER failing BEFORE INSERT ON ${table} BEGIN ${FAIL}; END`)
    await this.#sendTogether(3)
    this.#audit()
    await this.#restart(false, (path) => tamper(path, 'DROP TRIGGER failing'))
    this.#count('snapshot failed')
  }

  /** The venue is lost, and goes on from a copy, of which nothing tells how much it lacks. */
  async #restore() {
    const path = this.#nextPath()
    const copy = this.#copies.restore(path)
    if (!copy) return
    const given = { ...this.#venue.state.counters }
    this.#venue.close()
    const stored = StoredVenue.open(path)
    assert.deepEqual(stored.journal.head(), { seq: copy.entries, hash: copy.hash })
    stored.attachments.put(SCAN.bytes)
    const isLive = copy.mode === 'live'
    if (isLive) markRestored(stored, { name: basename(copy.path), isMirror: copy.isMirror })
    this.#venue = this.#serve(stored)
    this.#auditor = new Auditor()
    this.#count(copy.isMirror ? 'mirror restored' : 'backup restored')
    // The mirror follows the restored venue from the start.
    this.#copies.mirror(stored)
    if (!isLive) {
      this.#now = stored.state.now
      return this.#audit()
    }
    const restores = stored.state.records.restores.count
    this.#now += this.#dice.between(1, 90) * MINUTE
    if (this.#venue.clock instanceof LiveClock) this.#venue.clock.confirm(this.#now)
    this.#venue.catchUp()
    this.#audit()
    const { counters, records } = stored.state
    assert.equal(records.restores.count, restores + 1, 'LIVE-8: a restore is on the record')
    assert.ok(counters.trade >= given.trade && counters.order >= given.order, 'LIVE-8: no number is given out twice')
  }

  /** A crash leaves the files as they are at that moment, so a copy of them stands for one. */
  async #restart(crash: boolean, meanwhile = (_path: string) => {}) {
    let { path } = this.#venue.stored
    if (crash) {
      const copy = this.#nextPath()
      for (const suffix of ['', '-wal']) if (existsSync(path + suffix)) cpSync(path + suffix, copy + suffix)
      path = copy
    }
    this.#venue.close()
    meanwhile(path)
    const stored = StoredVenue.open(path)
    this.#auditor.checkSameAs(stored.state)
    this.#venue = this.#serve(stored)
    this.#tally.restarts += 1
    if (stored.state.profile.mode !== 'live') return
    this.#now += this.#dice.between(1, 90) * MINUTE
    this.#venue.catchUp()
    this.#audit()
    assert.equal([...stored.state.records.downtimes.live.values()].at(-1)?.until, this.#now)
  }
}

export async function simulate(seed: number, steps: number, tally: Tally, isEnough = () => false): Promise<void> {
  const simulation = new Simulation(seed, tally)
  let step = 0
  try {
    while (++step <= steps && !isEnough()) await simulation.step()
    simulation.finish()
  } catch (error) {
    const again = `npm run simulate -- --seed ${seed} --seeds 1 --kills 0 --steps ${steps}`
    throw new Error(`Seed ${seed} failed at step ${step}; see it again with: ${again}\n${String(error)}`, {
      cause: error,
    })
  } finally {
    simulation.remove()
  }
}
