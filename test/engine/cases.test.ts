import { globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { printFields } from '#shared/events/print.ts'
import { testVenue } from './venue.ts'

const folder = join(import.meta.dirname, 'cases')

/** Each case is a scenario whose lines carry their right answers in `expect`, under a `# rules:` line. */
const cases = globSync('**/*.jsonl', { cwd: folder })
  .toSorted()
  .map((name) => {
    const lines = readFileSync(join(folder, name), 'utf8').split('\n')
    return { name, lines, rules: lines.find((line) => line.startsWith('# rules:'))?.slice(9) }
  })

test('the cases are found', () => {
  expect(cases.length).toBeGreaterThan(200)
})

test.for(cases)('$rules: $name', ({ lines }) => {
  const venue = testVenue()
  for (const [index, text] of lines.entries()) {
    if (!text.trim() || text.startsWith('#')) continue
    const line = JSON.parse(text)
    const { refused = null, trades = [], result = null } = line.expect ?? {}
    const outcome = venue.attempt(line)
    const seen = {
      refused: outcome.refusal && (refused === true || outcome.refusal.code),
      trades: outcome.events.filter(({ type }) => type === 'trade').map(printFields),
      result: result && outcome.result,
    }
    expect(seen, `line ${index + 1}`).toMatchObject({ refused, trades, result })
  }
})
