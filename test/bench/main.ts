import { mkdtempSync, rmSync } from 'node:fs'
import { availableParallelism, cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { median, type Figure } from './figure.ts'
import { MEASURES } from './measures.ts'

const { values: options, positionals } = parseArgs({
  options: {
    commands: { type: 'string', default: '1000000' },
    rounds: { type: 'string', default: '5' },
    keep: { type: 'string' },
  },
  allowPositionals: true,
})
const unknown = positionals.find((name) => !Object.hasOwn(MEASURES, name))
if (unknown) {
  console.error(`There is no measure “${unknown}”; the measures are: ${Object.keys(MEASURES).join(', ')}.`)
  process.exit(2)
}

function row({ measure, values, unit, better, must, aim, note = '' }: Figure) {
  const shown = (value?: number) => (value === undefined ? '' : `${Number(value.toPrecision(3))}${unit}`)
  const reaches = (goal: number) => (better === 'higher' ? median(values) >= goal : median(values) <= goal)
  if (must !== undefined && !reaches(must)) console.error(`Short of the required ${shown(must)}: ${measure}`)
  else if (aim !== undefined && !reaches(aim)) console.error(`Short of the hoped-for ${shown(aim)}: ${measure}`)
  const range = values.length > 1 ? `${shown(Math.min(...values))} to ${shown(Math.max(...values))}` : ''
  return `| ${[measure, shown(median(values)), range, note].join(' | ')} |`
}

const folder = mkdtempSync(join(tmpdir(), 'parkiet-bench-'))
const setting = { commands: Number(options.commands), rounds: Number(options.rounds), folder, keep: options.keep }
console.log(
  `Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0]?.model}, median of ${setting.rounds} rounds\n`,
)
console.log('| measure | result | range | note |\n|---|---|---|---|')
try {
  for (const name of positionals.length > 0 ? positionals : Object.keys(MEASURES)) {
    for await (const figure of await MEASURES[name]!(setting)) console.log(row(figure))
  }
} finally {
  rmSync(folder, { recursive: true })
}
