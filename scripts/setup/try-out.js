import assert from 'node:assert/strict'
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'

const SCENARIO = [
  { at: '2017-06-13T09:30', cmd: 'venue.open', seed: 'demo' },
  { cmd: 'member.add', id: 'ALFA', name: 'Alfa Energia' },
  { cmd: 'instrument.list', code: 'PMOZE_A', rulebook: 'oze' },
]

/**
 * Lends `work` an empty folder outside the checkout, so that nothing can be found in its node_modules.
 * @param {(folder: string) => Promise<void>} work
 * @returns {Promise<void>}
 */
export async function inScratch(work) {
  const folder = mkdtempSync(join(tmpdir(), 'parkiet-check-'))
  await work(folder).finally(() => rmSync(folder, { recursive: true, force: true }))
}

/**
 * Has a copy of Parkiet run a scenario, print a paper and serve the desk.
 * @param {string} cli the script that starts it: one for Node, or a program of its own
 * @param {string} cwd an empty folder to work in
 * @returns {Promise<void>}
 */
export async function tryOut(cli, cwd) {
  const options = { cwd, env: { ...process.env, PARKIET_HOME: join(cwd, 'home') }, timeout: 120_000 }
  const [program, ...first] = cli.endsWith('.js') ? [process.execPath, cli] : [cli]
  /** @type {(...args: string[]) => string} */
  const parkiet = (...args) => execFileSync(program, [...first, ...args], { ...options, encoding: 'utf8' })

  writeFileSync(join(cwd, 'day.jsonl'), SCENARIO.map((command) => JSON.stringify(command)).join('\n'))
  const answers = parkiet('run', 'day.jsonl', '--json', '--db', 'day.parkiet').trim().split('\n')
  assert.equal(answers.filter((line) => JSON.parse(line).ok).length, SCENARIO.length)
  parkiet('verify', '--db', 'day.parkiet')
  console.log('  runs a scenario into SQLite')

  parkiet('print', 'otc-fax-form', '--out', 'form.pdf')
  parkiet('print', 'session-results', '--db', 'day.parkiet', '--out', 'report.pdf')
  for (const paper of ['form.pdf', 'report.pdf'])
    assert.match(readFileSync(join(cwd, paper), 'latin1'), /^%PDF-.*DejaVu/s)
  console.log('  prints a form and a report')

  assert.equal(parkiet('read', 'forms', 'form.pdf').trim(), '{"page":1}')
  parkiet('print', 'outage-pack', '--db', 'day.parkiet', '--out', 'form.html')
  assert.match(readFileSync(join(cwd, 'form.html'), 'utf8'), /Alfa Energia.*PARKIET/s)
  console.log('  looks for a code in a PDF, and writes the offline form')

  const args = [...first, 'desk', '--browser', '--no-open', '--port', '0']
  const desk = spawn(program, args, { ...options, stdio: ['ignore', 'pipe', 'inherit'] })
  const ended = once(desk, 'exit')
  try {
    const { value: line = '' } = await createInterface(desk.stdout)[Symbol.asyncIterator]().next()
    const url = /^Desk: (.+)/.exec(line)?.[1] ?? assert.fail('The desk printed no address.')
    const page = await (await fetch(url)).text()
    const code = /<script[^>]* src="(.+?)"/.exec(page)?.[1] ?? assert.fail('The page has no script.')
    assert.equal((await fetch(new URL(code, url), { method: 'HEAD' })).status, 200)
    console.log('  serves the desk')
  } finally {
    desk.kill()
    await ended
  }
}
