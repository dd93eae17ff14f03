import { runTool } from './project.js'

/** @type {Record<string, [script: string, ...args: string[]]>} */
const CHECKS = {
  formatting: ['oxfmt/bin/oxfmt', '--check'],
  types: ['typescript/bin/tsc'],
  lint: ['oxlint/bin/oxlint', '--type-aware', '--deny-warnings'],
  imports: ['dependency-cruiser/bin/dependency-cruiser.mjs', 'src-main', 'src-renderer', 'src-shared'],
  'dead code': ['knip/bin/knip.js'],
  'rules cited by tests': ['../scripts/check-rules.ts'],
}

/** @returns {{ name: string, passed: boolean }[]} */
export function runChecks() {
  return Object.entries(CHECKS).map(([name, [script, ...args]]) => {
    console.log(`\n== ${name}`)
    return { name, passed: runTool(script, args, { stdio: 'inherit' }) }
  })
}
