import { globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { RULE_IDS } from '#shared/rules/citations.ts'
import { untestedRules } from './rules/coverage.ts'

const root = join(import.meta.dirname, '..')
const read = (pattern: string): string[] =>
  globSync(pattern, { cwd: root }).map((file) => readFileSync(join(root, file), 'utf8'))

const untested = untestedRules(read('test/**/*.test.{ts,tsx}'), read('test/engine/cases/**/*.jsonl'))

if (untested.length > 0) {
  console.error(`No test's name cites ${untested.length} of the ${RULE_IDS.length} rules: ${untested.join(', ')}`)
  process.exitCode = 1
} else {
  console.log(`Each of the ${RULE_IDS.length} rules is cited by a test.`)
}
