// The static checks, `npm test`, and the conformance cases that lie beside the project.
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { runChecks } from '../scripts/setup/checks.js'
import { ROOT } from '../scripts/setup/project.js'
import { script } from '../scripts/setup/script.js'

/** @typedef {{ name: string, passed: number, failed: number }} Tally */

/**
 * A step that broke down, or ran nothing, is a failure even if it counted none.
 * @type {(name: string, succeeded: boolean, passed: number, failed: number) => Tally}
 */
function tally(name, succeeded, passed, failed) {
  return { name, passed, failed: succeeded && passed > 0 ? failed : Math.max(failed, 1) }
}

/** @returns {Promise<Tally>} */
async function tests() {
  console.log('\n== tests')
  const report = 'test-results/vitest.json'
  rmSync(report, { force: true })
  const args = ['test', '--', '--reporter=default', '--reporter=json', `--outputFile.json=${report}`]
  // On Windows npm is a script, which only a shell starts.
  const [status] = await once(spawn(['npm', ...args].join(' '), { stdio: 'inherit', shell: true }), 'exit')
  const { numPassedTests = 0, numFailedTests = 0 } = existsSync(report) ? JSON.parse(readFileSync(report, 'utf8')) : {}
  return tally('tests', status === 0, numPassedTests, numFailedTests)
}

/** @returns {Tally} */
function conformance() {
  console.log('\n== conformance')
  const folder = join(ROOT, '../shared/conformance')
  const cases = ['cases', 'next/letter', 'next/amendments'].map((name) => join(folder, name))
  const { status, stdout } = spawnSync(process.execPath, [join(folder, 'run.mjs'), ...cases], {
    stdio: ['ignore', 'pipe', 'inherit'],
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  })
  process.stdout.write(stdout)
  const [, passed = 0, failed = 0] = /^conformance: (\d+) passed, (\d+) failed$/m.exec(stdout) ?? []
  return tally('conformance', status === 0, Number(passed), Number(failed))
}

await script(async () => {
  process.chdir(ROOT)
  // The checks run while the tests wait for their browser to be installed and their first files to load.
  const testing = tests()
  const checks = runChecks().map(({ name, passed }) => tally(name, passed, Number(passed), 0))
  const steps = [...checks, await testing, conformance()]
  const failing = steps.filter(({ failed }) => failed > 0).map(({ name }) => name)
  /** @type {(key: 'passed' | 'failed') => number} */
  const sum = (key) => steps.reduce((total, step) => total + step[key], 0)
  if (failing.length > 0) {
    console.log(`\nFailing: ${failing.join(', ')}`)
    process.exitCode = 1
  }
  console.log(`\n${sum('passed')} passed, ${sum('failed')} failed`)
})
