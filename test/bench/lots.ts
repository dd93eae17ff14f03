import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { commandOf, workload, type Totals } from './workload.ts'

/** The workload in two files, for the engine and for its peer. Each line is a JSON array of a few hundred. */
export interface Lots {
  commandsPath: string
  stepsPath: string
  count: number
  totals: Totals
}

const PER_LOT = 200

/** With a million commands, two other order books make exactly these trades. */
const KNOWN_TOTALS = [
  { trades: 197_934, volume: 5_496_186 },
  { trades: 178_226, volume: 4_945_662 },
]

function write(path: string, items: object[]) {
  const lines = Array.from({ length: Math.ceil(items.length / PER_LOT) }, (_, lot) =>
    JSON.stringify(items.slice(lot * PER_LOT, (lot + 1) * PER_LOT)),
  )
  writeFileSync(path, `${lines.join('\n')}\n`, { flush: true })
  return path
}

/** Files, so that no trial works in a heap which the workload's generator has filled. */
export function writeLots(folder: string, count: number, deep = false): Lots {
  const { steps, totals } = workload(count, deep)
  if (count === 1e6) assert.deepEqual(totals, KNOWN_TOTALS[Number(deep)])
  return {
    commandsPath: write(join(folder, 'commands.jsonl'), steps.map(commandOf)),
    stepsPath: write(join(folder, 'steps.jsonl'), steps),
    count,
    totals,
  }
}
