import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { unzipSync } from 'fflate'
import { LAUNCHER } from '#test/support/cli.ts'
import type { STEPS } from './age-child.ts'
import { agedFile, AGES, TODAY, WEEK, writeWeek } from './age-files.ts'
import { compared, median, type Figure, type Setting } from './figure.ts'
import { runProgram } from './program.ts'
import { inTurns } from './turns.ts'

/** The first release, which the inspection file is held against. */
const RELEASED = '2979e92'
const ROOT = join(import.meta.dirname, '../..')

type Steps = typeof STEPS
type Result<Name extends keyof Steps> = Awaited<ReturnType<Steps[Name]>>

const step = <Name extends keyof Steps>(name: Name, ...parameters: Parameters<Steps[Name]>): string[] => [
  join(import.meta.dirname, 'age-child.ts'),
  JSON.stringify([name, ...parameters]),
]

const shown = (ms: number): string => `${Number(ms.toPrecision(3))} ms`

function ratio(measure: string, pairs: number[][], must?: number, aim?: number): Figure {
  const { values, first, second } = compared(pairs)
  return {
    measure,
    values,
    unit: '',
    better: 'lower',
    must,
    aim,
    note: `${shown(median(first))} against ${shown(median(second))}`,
  }
}

async function lookingAndSearching(venues: string, rounds: number): Promise<Figure[]> {
  const [year, month] = await inTurns<Result<'lookAndSearch'>>(
    step('lookAndSearch', venues, 'year', rounds),
    step('lookAndSearch', venues, 'month', rounds),
  )
  const pairs = (task: string) => year![task]!.map((ms, round) => [ms, month![task]![round]!])
  return [
    ratio('look at one minute ago: year ÷ month', pairs('minuteAgo'), 2, 1.2),
    ratio('look at the middle: year ÷ month', pairs('middle'), 2, 1.2),
    ratio('journal search without a match: year ÷ month', pairs('search'), 3, 1.5),
  ]
}

async function longestTurn(venues: string): Promise<Figure> {
  const worst: [name: string, ms: number][] = []
  for (const age of ['year', 'month'] as const) {
    const [turns] = await inTurns<Result<'longestTurns'>>(step('longestTurns', venues, age))
    worst.push(Object.entries(turns!).toSorted(([, a], [, b]) => b - a)[0]!)
  }
  const measure = 'longest turn of the market’s thread during any paper, view or copy: year ÷ month'
  const note = worst.map(([name, ms]) => `${shown(ms)} (${name})`).join(' against ')
  return { ...ratio(measure, [worst.map(([, ms]) => ms)], 2, 1.2), note }
}

async function reporting(venues: string, rounds: number): Promise<Figure[]> {
  const [turns] = await inTurns<Result<'turnsBesideReports'>>(step('turnsBesideReports', venues, 'year', rounds))
  return Object.entries(turns!).flatMap(([name, measured]) => {
    const pairs = (kind: 'own' | 'whole') => measured.map((pair) => pair.map((turn) => turn[kind]))
    return [
      ratio(`longest turn during a year’s ${name} ÷ without it`, pairs('own'), 2, 1.2),
      ratio('the same, with the waits for a free core', pairs('whole')),
    ]
  })
}

async function previewing(rounds: number): Promise<Figure[]> {
  const [times] = await inTurns<Result<'previews'>>(step('previews', rounds))
  return [
    ratio('previewing a suspension: 100 000 resting orders ÷ 10 000', times!.suspension, 2, 1.2),
    ratio('previewing 10 000 new members ÷ 1 000', times!.members, 12, 10),
  ]
}

/** Builds the release's command line from git with today's packages, unless the folder has it already. Returns its launcher. */
function releasedIn(folder: string): string {
  const checkout = join(folder, RELEASED)
  if (!existsSync(join(checkout, 'out/main/cli.js'))) {
    mkdirSync(checkout, { recursive: true })
    const archive = execFileSync('git', ['archive', RELEASED], { cwd: ROOT, maxBuffer: 2 ** 30 })
    execFileSync('tar', ['-x', '-C', checkout], { input: archive })
    const packages = join(checkout, 'node_modules')
    if (!existsSync(packages)) symlinkSync(join(ROOT, 'node_modules'), packages, 'junction')
    // Its desk needs packages that are no longer installed.
    const mainOnly = "import config from './electron.vite.config.ts'\nexport default { main: config.main }\n"
    writeFileSync(join(checkout, 'main.config.ts'), mainOnly)
    execFileSync(
      process.execPath,
      [join(packages, 'electron-vite/bin/electron-vite.js'), 'build', '-c', 'main.config.ts'],
      {
        cwd: checkout,
        stdio: 'pipe',
      },
    )
  }
  return join(checkout, 'bin/parkiet.js')
}

/** Each version runs the same week into a file of its own, and prints it. */
function inspection(setting: Setting, kept: string): Figure {
  const scratch = mkdtempSync(join(setting.folder, 'week-'))
  const scenario = join(scratch, 'week.jsonl')
  writeWeek(scenario)
  const [today, released] = [LAUNCHER, releasedIn(kept)].map((launcher, index) => {
    const [db, out] = [join(scratch, `${index}.parkiet`), join(scratch, `${index}.zip`)]
    runProgram(setting, [launcher, 'run', scenario, '--json', '--db', db])
    const { cpuSeconds } = runProgram(setting, [
      launcher,
      'print',
      'inspection',
      '--db',
      db,
      '--date',
      WEEK.from,
      '--to',
      WEEK.to,
      '--out',
      out,
    ])
    return { cpuSeconds, files: Object.keys(unzipSync(readFileSync(out))).length }
  })
  assert.ok(today!.files >= released!.files, 'the inspection file has fewer papers than it had')
  const note = [today!, released!]
    .map(({ cpuSeconds, files }) => `${cpuSeconds.toFixed(1)} s for ${files} files`)
    .join(' against ')
  return {
    ...ratio(
      'a week’s inspection file, CPU ÷ the first release’s',
      [[today!.cpuSeconds, released!.cpuSeconds]],
      0.5,
      0.2,
    ),
    note,
  }
}

function tradeList(setting: Setting, venues: string): Figure {
  const period = ['--date', AGES.year, '--to', TODAY]
  const out = join(setting.folder, 'trades.xlsx')
  const { megabytes } = runProgram(setting, [
    LAUNCHER,
    'print',
    'trades',
    '--db',
    agedFile(venues, 'year'),
    ...period,
    '--out',
    out,
  ])
  return {
    measure: 'peak memory of a year’s trade list, as XLSX',
    values: [megabytes],
    unit: ' MB',
    better: 'lower',
    must: 1000,
  }
}

export async function* age(setting: Setting): AsyncGenerator<Figure> {
  const kept = resolve(setting.keep ?? setting.folder)
  await inTurns(step('writeAged', kept, 'year'), step('writeAged', kept, 'month'))
  yield* await lookingAndSearching(kept, setting.rounds)
  yield await longestTurn(kept)
  yield* await reporting(kept, setting.rounds)
  yield* await previewing(setting.rounds)
  yield inspection(setting, kept)
  yield tradeList(setting, kept)
}
