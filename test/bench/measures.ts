import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { LAUNCHER } from '#test/support/cli.ts'
import { age } from './age.ts'
import { bundleTrials } from './bundle.ts'
import { compared, median, percentile, type Figure, type Setting } from './figure.ts'
import { keyPressToPaint } from './key-press.ts'
import { writeLots } from './lots.ts'
import { inScratch, runProgram } from './program.ts'
import { writePile } from './tray.ts'
import type { TRIALS } from './trials.ts'
import { inTurns } from './turns.ts'
import { INSTRUMENT, scenarioLines, workload } from './workload.ts'

type Trials = typeof TRIALS

/** These find workers and resources beside their source, and so cannot run from the bundle. */
const FROM_SOURCE = new Set(['terminals', 'noticeToAll', 'skipDay', 'loadLog', 'fillTray'])
const BUNDLE = await bundleTrials()

function trial<Name extends keyof Trials>(
  name: Name,
  ...parameters: Parameters<Trials[Name]>
): Awaited<ReturnType<Trials[Name]>> {
  const script = FROM_SOURCE.has(name) ? join(import.meta.dirname, 'trial.ts') : BUNDLE
  return JSON.parse(
    execFileSync(process.execPath, ['--expose-gc', script, JSON.stringify([name, ...parameters])], {
      encoding: 'utf8',
    }),
  )
}

const perSecond = (count: number, seconds: number[]) => `${Math.round(count / median(seconds) / 100) * 100}/s`

/** The two take turns, so that a change in the machine's speed falls on both. */
const interleaved = ({ rounds }: Setting, first: () => number, second: () => number) =>
  compared(Array.from({ length: rounds }, () => [first(), second()]))

type TrialInTurns = {
  [Name in 'peer' | 'engine' | 'bareRows' | 'journaled']: [Name, ...Parameters<Trials[Name]>]
}['peer' | 'engine' | 'bareRows' | 'journaled']

/** Likewise, but also within each round, which has a scratch folder of its own. */
async function sideBySide({ rounds, folder }: Setting, trialsIn: (scratch: string) => [TrialInTurns, TrialInTurns]) {
  const pairs = []
  for (let round = 0; round < rounds; round++) {
    const scratch = mkdtempSync(join(folder, 'round-'))
    const times = await inTurns<{ seconds: number }>(
      ...trialsIn(scratch).map((one) => ['--expose-gc', BUNDLE, JSON.stringify(one)]),
    )
    rmSync(scratch, { recursive: true })
    pairs.push(times.map(({ seconds }) => seconds))
  }
  return compared(pairs)
}

async function againstPeer(
  setting: Setting,
  deep: boolean,
  figure: Pick<Figure, 'measure' | 'must' | 'aim'>,
): Promise<Figure[]> {
  const { commands, folder } = setting
  const lots = writeLots(folder, commands, deep)
  const { values, first, second } = await sideBySide(setting, () => [
    ['peer', lots],
    ['engine', lots, 0],
  ])
  const note = `${perSecond(commands, second)} against ${perSecond(commands, first)}`
  return [{ ...figure, values, unit: '×', better: 'higher', note }]
}

function writeScenario({ commands, folder }: Setting, deep: boolean) {
  const { steps, totals } = workload(commands, deep)
  const path = join(folder, 'scenario.jsonl')
  writeFileSync(
    path,
    `${scenarioLines(steps).join('\n')}\n${JSON.stringify({ cmd: 'show.results', instrument: INSTRUMENT })}\n`,
  )
  function check(lastLine: string) {
    const { trades, volume } = JSON.parse(lastLine).result.session
    assert.deepEqual({ trades, volume }, totals)
  }
  return { path, check }
}

const MEMORY = { unit: ' MB', better: 'lower', must: 1000, aim: 400 } as const

export const MEASURES: Record<string, (setting: Setting) => Figure[] | Promise<Figure[]> | AsyncIterable<Figure>> = {
  engine: (setting) =>
    againstPeer(setting, false, {
      measure: 'engine with all checks ÷ nodejs-order-book, commands per second',
      must: 1.3,
      aim: 3,
    }),
  deep: (setting) => againstPeer(setting, true, { measure: 'the same, deep book', must: 2.5, aim: 6 }),

  run(setting) {
    const { path, check } = writeScenario(setting, false)
    const { values, first } = interleaved(
      setting,
      () => runProgram(setting, [LAUNCHER, 'run', path, '--json'], check).seconds,
      () => runProgram(setting, [join(import.meta.dirname, 'reprint.js'), path]).seconds,
    )
    return [
      {
        measure: 'time of `parkiet run --json` ÷ parsing and reprinting its lines',
        values,
        unit: '',
        better: 'lower',
        must: 4,
        aim: 2.5,
        note: perSecond(setting.commands, first),
      },
    ]
  },

  async journal(setting) {
    const figures: Figure[] = []
    for (const batch of [1, 100, 1000]) {
      const lots = writeLots(setting.folder, setting.commands / (batch === 1 ? 200 : 5))
      const { values, first, second } = await sideBySide(setting, (scratch) => [
        ['bareRows', lots, join(scratch, 'bare'), batch],
        ['journaled', lots, join(scratch, 'venue'), batch],
      ])
      figures.push({
        measure: `journaled commands ÷ bare SQLite rows per second, ${batch} to a commit`,
        values,
        unit: '',
        better: 'higher',
        must: 0.25,
        aim: 0.5,
        note: `${perSecond(lots.count, second)} against ${perSecond(lots.count, first)}`,
      })
    }
    return figures
  },

  async stops(setting) {
    const lots = writeLots(setting.folder, setting.commands)
    const { values } = await sideBySide(setting, () => [
      ['engine', lots, 10_000],
      ['engine', lots, 0],
    ])
    return [
      {
        measure: 'time with 10 000 waiting stop orders ÷ without',
        values,
        unit: '',
        better: 'lower',
        must: 1.5,
        aim: 1.1,
      },
    ]
  },

  fixing({ rounds }) {
    const values = Array.from({ length: rounds }, () => trial('fixing', 100_000).seconds)
    return [{ measure: 'a fixing of 100 000 orders', values, unit: ' s', better: 'lower', must: 0.5, aim: 0.2 }]
  },

  reopen: (setting) =>
    inScratch(setting, (path) => {
      trial('fillVenue', path, `${path}-crashed`, setting.commands)
      return Object.entries({ '': '', ', after a crash': '-crashed' }).map(([when, suffix]) => {
        const values = Array.from({ length: setting.rounds }, () => trial('reopen', path + suffix).seconds)
        return {
          measure: `reopening a venue of ${setting.commands} commands${when}`,
          values,
          unit: ' s',
          better: 'lower',
          must: 2,
          aim: 1,
        }
      })
    }),

  days(setting) {
    const { ratios, peakMegabytes } = inScratch(setting, (path) => trial('manyDays', path, setting.commands / 200))
    return [
      {
        measure: 'time per command after 250 trading days ÷ after 25',
        values: ratios,
        unit: '',
        better: 'lower',
        must: 1.3,
        aim: 1,
      },
      { measure: 'peak memory over those days', values: [peakMegabytes], ...MEMORY },
    ]
  },

  memory(setting) {
    const { path, check } = writeScenario(setting, true)
    const { megabytes } = inScratch(setting, (db) =>
      runProgram(setting, [LAUNCHER, 'run', path, '--json', '--db', db], check),
    )
    return [{ measure: 'peak memory of `parkiet run --db` with the deep book', values: [megabytes], ...MEMORY }]
  },

  async paint({ folder }) {
    const delays = await keyPressToPaint(mkdtempSync(join(folder, 'desk-')))
    const note = `median ${Math.round(median(delays))} ms of ${delays.length} keys`
    return [
      {
        measure: 'key press to paint under 1 000 commands a second, 95th percentile',
        values: [percentile(delays, 0.95)],
        unit: ' ms',
        better: 'lower',
        must: 100,
        aim: 30,
        note,
      },
    ]
  },

  terminals() {
    const { terminals, ordersPerSecond, medianMs, p99Ms, worstMs } = trial('terminals')
    return [
      {
        measure: `answer to an order, with ${terminals} terminals sending 2 000 a second, 99th percentile`,
        values: [p99Ms],
        unit: ' ms',
        better: 'lower',
        must: 50,
        note: `${Math.round(ordersPerSecond)}/s; median ${Math.round(medianMs)} ms, worst ${Math.round(worstMs)} ms`,
      },
    ]
  },

  notice({ rounds }) {
    const { values, first, second } = compared(trial('noticeToAll', 600, rounds))
    const measure = 'longest turn of the market’s thread: during a notice to 600 members ÷ without one'
    const note = `${median(first).toFixed(1)} ms against ${median(second).toFixed(1)} ms`
    return [{ measure, values, unit: '', better: 'lower', must: 2, note }]
  },

  skip(setting) {
    const days = Array.from({ length: setting.rounds }, () => inScratch(setting, (path) => trial('skipDay', path)))
    assert.ok(
      days.every(({ commands }) => commands > 4000),
      'the simulated members did not trade',
    )
    const values = days.map(({ seconds, commands }) => (seconds * 5000) / commands)
    return [
      {
        measure: 'skipping a rehearsed day, per 5 000 commands',
        values,
        unit: ' s',
        better: 'lower',
        must: 2,
        note: `the day has ${days[0]?.commands}`,
      },
    ]
  },

  log(setting) {
    const load = (rows: number) => () => inScratch(setting, (path) => trial('loadLog', path, rows)).seconds
    const { values, first, second } = interleaved(setting, load(200_000), load(20_000))
    const note = `${median(first).toFixed(1)} s against ${median(second).toFixed(1)} s`
    return [
      {
        measure: 'loading and replaying a log of 200 000 rows ÷ 20 000',
        values,
        unit: '',
        better: 'lower',
        must: 12,
        note,
      },
    ]
  },

  async tray(setting) {
    const piles = [await writePile(setting.folder, 100), await writePile(setting.folder, 10)]
    const rounds = Array.from({ length: setting.rounds }, () =>
      piles.map((pile) => inScratch(setting, (path) => trial('fillTray', path, pile))),
    )
    const { values } = compared(rounds.map((pair) => pair.map(({ seconds }) => seconds)))
    const each = [10, 100].flatMap((pages): Figure[] => {
      const runs = rounds.map((pair) => pair[pages === 100 ? 0 : 1]!)
      const note = `longest turn ${Math.round(median(runs.map(({ longestTurnMs }) => longestTurnMs)))} ms`
      return [
        {
          measure: `taking a fax of ${pages} pages into the tray`,
          values: runs.map(({ seconds }) => seconds),
          unit: ' s',
          better: 'lower',
          note,
        },
        {
          measure: `peak memory with ${pages} pages`,
          values: runs.map(({ peakMegabytes }) => peakMegabytes),
          unit: ' MB',
          better: 'lower',
        },
      ]
    })
    return [...each, { measure: 'time for 100 pages ÷ for 10', values, unit: '', better: 'lower', must: 10 }]
  },

  age,
}
