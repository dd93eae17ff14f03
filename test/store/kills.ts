import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { setTimeout } from 'node:timers/promises'
import { readVenue } from '#main/store/venue-reader.ts'
import { verifyVenue } from '#main/store/verify.ts'
import { scenarioLines, workload } from '#test/bench/workload.ts'
import { CLI_SOURCE } from '#test/support/cli.ts'
import { Dice } from '#test/support/dice.ts'

const KILLS_PER_FILE = 4
const LINES_PER_RUN = 3000

/** Feeds `parkiet run --db` in small pieces, so that it commits all the time, and kills it. Returns the lines that it answered. */
async function runUntilKilled(path: string, lines: string[], dice: Dice): Promise<number> {
  const child = spawn(process.execPath, [CLI_SOURCE, 'run', '-', '--json', '--db', path], {
    stdio: ['pipe', 'pipe', 'inherit'],
  })
  const killAfter = dice.between(1, LINES_PER_RUN / 2)
  let answered = 0
  let fed = 0
  const feed = () => child.stdin.write(`${lines.slice(fed, (fed += dice.between(1, 120))).join('\n')}\n`)
  child.stdin.on('error', () => {})
  createInterface(child.stdout).on('line', () => {
    if (++answered === killAfter) void setTimeout(dice.below(8)).then(() => child.kill('SIGKILL'))
    if (fed - answered < 60 && fed < lines.length) feed()
  })
  feed()
  const [, signal] = await once(child, 'close')
  assert.equal(signal, 'SIGKILL')
  return answered
}

/** Each run goes on in the file that the last kill left. Returns how many commands were acknowledged in all. */
export async function survivesKills(kills: number, seed: number): Promise<number> {
  const dice = new Dice(seed)
  const lines = scenarioLines(workload(KILLS_PER_FILE * LINES_PER_RUN).steps)
  const folder = mkdtempSync(join(tmpdir(), 'parkiet-kills-'))
  let acknowledged = 0
  try {
    for (let kill = 0, stored = 0; kill < kills; kill++) {
      if (kill % KILLS_PER_FILE === 0) stored = 0
      const path = join(folder, `${Math.floor(kill / KILLS_PER_FILE)}.parkiet`)
      const answered = await runUntilKilled(path, lines.slice(stored, stored + LINES_PER_RUN), dice)
      const { entries, fault } = verifyVenue(path)
      assert.equal(fault?.finished.en, undefined)
      assert.ok(
        entries >= stored + answered,
        `kill ${kill + 1} of seed ${seed} lost ${stored + answered - entries} acknowledged commands`,
      )
      const venue = readVenue(path)
      assert.deepEqual(
        [...venue.journal.rows()].map(({ command }) => command),
        lines.slice(0, entries),
      )
      venue.close()
      stored = entries
      acknowledged += answered
    }
  } finally {
    rmSync(folder, { recursive: true })
  }
  return acknowledged
}
