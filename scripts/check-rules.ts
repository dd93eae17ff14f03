import { globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { RULE_IDS } from '#shared/rules/citations.ts'
import { untestedRules } from './rules/coverage.ts'

const tests = globSync('test/**/*.test.{ts,tsx}', { cwd: join(import.meta.dirname, '..') })
const untested = untestedRules(tests.map((file) => readFileSync(join(import.meta.dirname, '..', file), 'utf8')))

if (untested.length > 0) {
  console.error(`No test's name cites ${untested.length} of the ${RULE_IDS.length} rules: ${untested.join(', ')}`)
  process.exitCode = 1
} else {
  console.log(`Each of the ${RULE_IDS.length} rules is cited by a test.`)
}
