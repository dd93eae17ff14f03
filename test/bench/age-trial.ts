import assert from 'node:assert/strict'
import { copyFileSync, mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { setImmediate as nextTurn, setTimeout as pause } from 'node:timers/promises'
import { instrumentOf } from '#main/engine/state/lookup.ts'
import { PAPERS } from '#main/papers/catalogue.ts'
import { markAsNew } from '#main/service/live/live-clock.ts'
import { StoredVenue } from '#main/store/stored-venue.ts'
import { MINUTE, printInstant } from '#shared/time.ts'
import { Dice } from '#test/support/dice.ts'
import { TestWorkstation, type TestClient } from '#test/support/live.ts'
import { agedFile, AGES, NOON, TODAY, WEEK, type Age } from './age-files.ts'
import { anOrder } from './aged-venue.ts'
import { longestTurnOf, longestTurnsOf } from './longest-turn.ts'
import { yieldTurn } from './turns.ts'

const INSTRUMENT = 'PMOZE_A'
const ORDER_EVERY_MS = 50
const REPEATS = 20

/** A copy of an aged venue, running from its noon on, with a terminal that sends orders throughout. */
async function runAged(folder: string, age: Age) {
  const live = new TestWorkstation(NOON)
  const path = join(live.folder, 'live.parkiet')
  copyFileSync(agedFile(folder, age), path)
  // Or it would start suspended, as after any downtime.
  const stored = StoredVenue.open(path)
  markAsNew(stored)
  stored.close()
  // It stands still while the other venue has its turn.
  live.clock.longestSilenceMs = Infinity
  await live.start()
  const [desk, terminal] = [await live.signedIn('admin'), await live.signedIn('m01')]
  const dice = new Dice(2)
  let [sent, taken] = [0, 0]
  async function sendOrder() {
    live.clock.time += ORDER_EVERY_MS
    const command = anOrder(dice, instrumentOf(live.venue.state, INSTRUMENT), `t${++sent}`)
    // They rest nowhere, so that the longer run does not end with the deeper book.
    const answer = await terminal.request('terminal.command', {
      command: { ...command, validity: 'fak' },
      requestId: command.id,
    })
    assert.ok(answer.ok, JSON.stringify(answer))
    taken += 1
  }
  const timer = setInterval(() => void sendOrder(), ORDER_EVERY_MS)
  async function end() {
    clearInterval(timer)
    await pause(ORDER_EVERY_MS)
    assert.ok(taken > 0 && taken === sent, `${taken} of ${sent} orders were taken`)
    assert.deepEqual([live.venue.state.records.downtimes.count, live.logged], [0, []])
    await live.remove()
  }
  return { live, desk, end }
}

async function milliseconds(work: () => Promise<unknown>): Promise<number> {
  const started = performance.now()
  await work()
  return performance.now() - started
}

/** Mean times of looking back and of searching. Run it in turns with the other venue. */
export async function lookAndSearch(folder: string, age: Age, rounds: number) {
  const { live, desk, end } = await runAged(folder, age)
  const look = (moment: object) => desk.request('travel.look', { moment })
  async function search(query: string) {
    let before: number | undefined
    do {
      const stretch = await desk.request('journal.search', { language: 'pl', query, filter: 'all', before })
      assert.deepEqual(stretch.entries, [])
      before = stretch.next ?? undefined
    } while (before !== undefined)
  }
  const middle = Math.floor(live.venue.journal.head().seq / 2)
  const tasks = {
    minuteAgo: () => look({ time: printInstant(live.venue.now() - MINUTE) }),
    // Spread over a day, since what counts is how far into its day a moment lies.
    middle: (repeat: number) => look({ sequence: middle + repeat * 95 }),
    search: (repeat: number) => search(['zorza', 'Kowalski 2016', 'faktura', 'z99999999'][repeat % 4]!),
  }
  const times: Record<string, number[]> = {}
  for (const [name, task] of Object.entries(tasks)) {
    await task(0)
    times[name] = []
    for (let round = 0; round < rounds; round++) {
      yieldTurn()
      let total = 0
      for (let repeat = 0; repeat < REPEATS; repeat++) total += await milliseconds(() => task(repeat)).then(nextTurn)
      times[name].push(total / REPEATS)
    }
  }
  await end()
  return times
}

async function fetchPaper(desk: TestClient, request: object, format: string) {
  let part = await desk.request('papers.make', { job: 'age', request, format, language: 'pl', inParts: true })
  while (part.hasMore) part = await nextTurn().then(() => desk.request('papers.next-part', { job: 'age' }))
}

/** A view is asked with the first of these that it takes. */
const VIEW_PARAMS = [
  { date: TODAY },
  { instrument: INSTRUMENT },
  { member: 'M01', year: 2018 },
  { member: 'M01' },
  { year: 2018 },
  { month: '2018-06-01' },
  { show: 'notable' },
  {},
]

/** By name, the longest turn during each view, each paper that covers a period, and each kind of copy. */
export async function longestTurns(folder: string, age: Age): Promise<Record<string, number>> {
  const { live, desk, end } = await runAged(folder, age)
  // The first seconds belong to opening.
  await pause(3000)
  const tasks = new Map<string, () => Promise<unknown>>()
  for (const { name, kind } of live.workstation.api.handlers.values()) {
    if (kind !== 'view') continue
    const asker = name.startsWith('terminal.') ? await live.signedIn('m02') : desk
    tasks.set(`view ${name}`, async () => {
      // A view of one case, or of a rehearsal, takes none.
      for (const params of VIEW_PARAMS)
        if (
          await asker.view(name, params).then(
            () => true,
            () => false,
          )
        )
          break
    })
  }
  for (const { name, period, formats, picks } of PAPERS) {
    tasks.set(`choices of ${name}`, () => desk.request('papers.choices', { paper: name }))
    if (!period || picks?.id || picks?.part) continue
    // An inspection file is made by the week; the rest take all that there is.
    const [date, to] = formats.includes('zip')
      ? [WEEK.from, WEEK.to]
      : [period === 'range' ? AGES[age] : WEEK.from, TODAY]
    const request = { paper: name, date, to, member: picks?.member && name !== 'trades' ? 'M01' : undefined }
    const format = (['zip', 'csv', 'pdf'] as const).find((each) => formats.includes(each)) ?? formats[0]!
    tasks.set(`paper ${name}`, () => fetchPaper(desk, request, format))
  }
  const plan = { backupFolder: join(live.folder, 'backups'), mirrorFolder: join(live.folder, 'mirror'), keep: 2 }
  for (const made of [plan.backupFolder, plan.mirrorFolder]) mkdirSync(made)
  tasks.set('a first backup and a new mirror', async () => {
    await desk.request('backups.plan', plan)
    for (let isDone = false; !isDone; await pause(200)) {
      const { mirror, backup } = await desk.view('backups.status')
      assert.deepEqual([mirror.problem, backup.problem], [null, null])
      isDone = mirror.behind < 100 && backup.last !== null
    }
    await desk.request('backups.plan', { ...plan, backupFolder: '', mirrorFolder: '' })
  })
  const moment = { time: `${TODAY}T11:00` }
  tasks.set('a look at the past', () => desk.request('travel.look', { moment }))
  tasks.set('a branch', () => desk.request('travel.branch', { moment }))

  const turns: Record<string, number> = {}
  for (const [name, task] of tasks) turns[name] = await longestTurnOf(task)
  await end()
  return turns
}

/** By report, for each round: the longest turn while it covers the venue's whole age, and in as long a time without it. */
export async function turnsBesideReports(folder: string, age: Age, rounds: number) {
  const { desk, end } = await runAged(folder, age)
  await pause(3000)
  const period = { date: AGES[age], to: TODAY }
  const request = { ...period, member: 'M01' }
  const tasks = {
    'market report': () => fetchPaper(desk, { paper: 'market-report', ...period }, 'pdf'),
    'member’s activity, printed': () => fetchPaper(desk, { paper: 'member-activity', ...request }, 'pdf'),
    'member’s activity, on screen': () => desk.request('member.activity', { job: 'age', request }),
  }
  const turns: Record<string, { whole: number; own: number }[][]> = {}
  for (const [name, task] of Object.entries(tasks)) {
    turns[name] = []
    for (let round = 0; round < rounds; round++) {
      let took = 0
      const beside = await longestTurnsOf(async () => (took = await milliseconds(task)))
      turns[name].push([beside, await longestTurnsOf(() => pause(took))])
    }
  }
  await end()
  return turns
}
