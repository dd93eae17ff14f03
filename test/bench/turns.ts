import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { readSync, writeSync } from 'node:fs'
import { createInterface } from 'node:readline'

const YIELDED = 'yielded'

/** In a trial's process: blocks until it is this trial's turn again. */
export function yieldTurn() {
  writeSync(1, `${YIELDED}\n`)
  readSync(0, Buffer.alloc(1))
}

/**
 * Runs Node programs one at a time, in short turns, and returns the JSON that each prints last. A shared machine's
 * speed can halve from one second to the next, and whole runs one after another would not share that.
 */
export async function inTurns<Result>(...argumentLists: string[][]): Promise<Result[]> {
  const players = argumentLists.map((args) => {
    const child = spawn(process.execPath, args, { stdio: ['pipe', 'pipe', 'inherit'] })
    const lines = createInterface(child.stdout)[Symbol.asyncIterator]()
    return { child, lines, said: '' }
  })
  async function hear(player: (typeof players)[number]) {
    const { value, done } = await player.lines.next()
    assert.ok(!done, 'a trial ended without a result')
    player.said = value
  }
  try {
    await Promise.all(players.map(hear))
    while (players.some(({ said }) => said === YIELDED)) {
      for (const player of players.filter(({ said }) => said === YIELDED)) {
        player.child.stdin.write('.')
        await hear(player)
      }
    }
    return players.map(({ said }) => JSON.parse(said))
  } finally {
    for (const { child } of players) child.kill()
  }
}
