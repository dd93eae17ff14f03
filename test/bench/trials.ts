import assert from 'node:assert/strict'
import { copyFileSync, existsSync, readFileSync } from 'node:fs'
import Sqlite from 'better-sqlite3'
import { OrderBook, Side } from 'nodejs-order-book'
import { execute } from '#main/engine/engine.ts'
import { History } from '#main/engine/state/history.ts'
import { resultsKey } from '#main/engine/state/record-kinds.ts'
import { createState, type State } from '#main/engine/state/state.ts'
import { nearestDay } from '#main/engine/venue/calendar.ts'
import { createRehearsal } from '#main/rehearsal/create.ts'
import { actorsOf } from '#main/rehearsal/first-start.ts'
import { freePlan } from '#main/rehearsal/plan.ts'
import { OpenVenue } from '#main/service/open-venue.ts'
import { StoredVenue } from '#main/store/stored-venue.ts'
import { Dice } from '#test/support/dice.ts'
import { printGrosze } from '#shared/money.ts'
import { endOfDay, instantAt, readInstant, timeOfDay } from '#shared/time.ts'
import type { Lots } from './lots.ts'
import { noticeToAll } from './notice.ts'
import { loadLog } from './order-log.ts'
import { benchTerminals } from './terminals.ts'
import { fillTray } from './tray.ts'
import { yieldTurn } from './turns.ts'
import { commandOf, INSTRUMENT, opening, OPENS_AT, workload, type Step, type Totals } from './workload.ts'

const START = readInstant(OPENS_AT, null)!

function timed(work: () => void) {
  globalThis.gc?.()
  const started = performance.now()
  work()
  return { seconds: (performance.now() - started) / 1000 }
}

const TURNS = 20

/** Commands reach `work` as they would from a socket, freshly parsed. The parsing is not timed. */
function timedInLots<Item>(path: string, count: number, work: (lot: Item[], first: number) => void) {
  const bytes = readFileSync(path)
  globalThis.gc?.()
  let seconds = 0
  let turns = 0
  for (let first = 0, start = 0, end = 0; start < bytes.length; start = end + 1) {
    for (; turns * count <= first * TURNS; turns++) yieldTurn()
    end = bytes.indexOf('\n', start)
    const lot = JSON.parse(bytes.toString('utf8', start, end))
    const started = performance.now()
    work(lot, first)
    seconds += (performance.now() - started) / 1000
    first += lot.length
  }
  return { seconds }
}

function totalsOf({ records, today }: State): Totals {
  const { trades, volume } = records.results.find(resultsKey(INSTRUMENT, today))!.session
  return { trades, volume }
}

function openedState(at: number) {
  const state = createState(new History())
  for (const command of opening(OPENS_AT)) execute(state, command, at)
  return state
}

function openedFile(path: string) {
  const venue = StoredVenue.open(path)
  for (const command of opening(OPENS_AT)) venue.execute({ command, at: START })
  venue.commit()
  return venue
}

function journal(venue: StoredVenue, commands: object[], from: number, batch: number) {
  for (const [index, command] of commands.entries()) {
    if (venue.execute({ command, at: from + index }).refusal) throw new Error(`Command ${index} was refused`)
    if ((index + 1) % batch === 0) venue.commit()
  }
  venue.commit()
}

/** Returns a function that trades a venue's next session day, and gives the seconds that it took. */
function dayTrader(path: string, perDay: number) {
  const { steps, totals } = workload(perDay)
  const venue = openedFile(path)
  let date = venue.state.today
  return () => {
    const commands = steps.map((step) => commandOf({ ...step, id: `${date}-${step.id}` }))
    const started = performance.now()
    journal(venue, commands, instantAt(date, timeOfDay(11, 5)), 100)
    assert.deepEqual(totalsOf(venue.state), totals)
    journal(venue, [{ cmd: 'wait' }], endOfDay(date), 1)
    date = nearestDay(venue.state, 'RPM', date, (kind) => kind === 'session')
    return (performance.now() - started) / 1000
  }
}

/** None of them is ever met. */
function placeStops(state: State, count: number) {
  for (let number = 0; number < count; number++) {
    const above = number % 2 === 0
    const when = `${['last', 'buy', 'sell'][number % 3]}${above ? '>=' : '<='}`
    const stop = { when, price: printGrosze(above ? 60_000 + number : 40_000 - number) }
    const command = {
      cmd: 'order.place',
      member: `M${number % 50}`,
      id: `a${number}`,
      instrument: INSTRUMENT,
      side: 'buy',
      quantity: 1,
      price: '500.00',
      stop,
    }
    assert.equal(execute(state, command, START).refusal, null)
  }
}

/** Each runs in a process of its own, so that none inherits another's heap or compiled code. */
export const TRIALS = {
  /** From the command's JSON object, so with its schema, and with every rule and event. */
  engine({ commandsPath, count, totals }: Lots, stops: number) {
    const state = openedState(START)
    placeStops(state, stops)
    const time = timedInLots(commandsPath, count, (lot, first) => {
      for (let index = 0; index < lot.length; index++)
        if (execute(state, lot[index], START + first + index).refusal) throw new Error('Refused')
    })
    assert.deepEqual([totalsOf(state), state.waitingStops], [totals, stops])
    return time
  },

  peer({ stepsPath, count, totals }: Lots) {
    const book = new OrderBook()
    let volume = 0
    const time = timedInLots<Step>(stepsPath, count, (lot) => {
      for (const { op, id, side, price, quantity: size } of lot) {
        if (op === 'new')
          volume += size - book.limit({ id, side: side === 'buy' ? Side.BUY : Side.SELL, size, price }).quantityLeft
        else if (op === 'cancel') book.cancel(id)
        else book.modify(id, { size, price })
      }
    })
    assert.equal(volume, totals.volume)
    return time
  },

  journaled({ commandsPath, count, totals }: Lots, path: string, batch: number) {
    const venue = openedFile(path)
    const time = timedInLots(commandsPath, count, (lot, first) => {
      for (const [index, command] of lot.entries()) {
        const done = first + index + 1
        if (venue.execute({ command, at: START + done }).refusal) throw new Error('Refused')
        if (done % batch === 0 || done === count) venue.commit()
      }
    })
    assert.deepEqual(totalsOf(venue.state), totals)
    return time
  },

  bareRows({ commandsPath, count }: Lots, path: string, batch: number) {
    const db = new Sqlite(path).exec(
      'PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; CREATE TABLE rows (seq INTEGER PRIMARY KEY, body TEXT)',
    )
    const insert = db.prepare('INSERT INTO rows VALUES (?, ?)')
    const commit = db.transaction((from: number) => {
      for (let seq = from; seq < from + batch; seq++) insert.run(seq, String(seq).padStart(205, 'x'))
    })
    let written = 0
    return timedInLots(commandsPath, count, (lot, first) => {
      for (; written < first + lot.length; written += batch) commit(written)
    })
  },

  fixing(orders: number) {
    const gathering = instantAt('2017-06-13', timeOfDay(10))
    const state = openedState(gathering)
    const dice = new Dice(1)
    for (let number = 0; number < orders; number++) {
      const side = number % 2 === 0 ? 'buy' : 'sell'
      const member = `M${dice.below(25) + (side === 'buy' ? 0 : 25)}`
      execute(
        state,
        commandOf({
          op: 'new',
          id: `o${number}`,
          member,
          side,
          price: dice.between(49_000, 51_000),
          quantity: dice.between(1, 100),
        }),
        gathering,
      )
    }
    const time = timed(() => execute(state, { cmd: 'wait' }, instantAt('2017-06-13', timeOfDay(11))))
    assert.ok(totalsOf(state).trades > orders / 3)
    return time
  },

  /** Also leaves a copy as a crash would, at the worst moment: just before a checkpoint. */
  fillVenue(path: string, crashedPath: string, count: number) {
    const commands = workload(count).steps.map(commandOf)
    const venue = openedFile(path)
    journal(venue, commands.slice(0, -1000), START, 1000)
    for (const suffix of ['', '-wal']) if (existsSync(path + suffix)) copyFileSync(path + suffix, crashedPath + suffix)
    journal(venue, commands.slice(-1000), venue.state.now, 1000)
    return timed(() => venue.close())
  },

  reopen(path: string) {
    return timed(() => assert.ok(StoredVenue.open(path).state.counters.trade > 0))
  },

  /** An old venue and a young one trade their next days in turns. A day includes its night's hand-over and checkpoint. */
  manyDays(path: string, perDay: number) {
    const [old, young] = [dayTrader(`${path}-old`, perDay), dayTrader(`${path}-young`, perDay)]
    for (let day = 0; day < 250; day++) old()
    const peakMegabytes = process.resourceUsage().maxRSS / 1024
    for (let day = 0; day < 25; day++) young()
    return { ratios: Array.from({ length: 15 }, () => old() / young()), peakMegabytes }
  },

  terminals: benchTerminals,

  noticeToAll,

  loadLog,

  fillTray,

  async skipDay(path: string) {
    const weather = { mood: 'busy', from: '2017-06-13' } as const
    await createRehearsal(path, freePlan('bench', weather, instantAt(weather.from, timeOfDay(7))))
    const stored = StoredVenue.open(path)
    const venue = Object.assign(new OpenVenue('bench', stored), { actors: actorsOf(stored) })
    const [before, started] = [venue.journal.head().seq, performance.now()]
    await venue.skipTo(endOfDay(weather.from))
    return { seconds: (performance.now() - started) / 1000, commands: venue.journal.head().seq - before }
  },
}
