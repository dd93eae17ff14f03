import assert from 'node:assert/strict'
import { execFileSync, spawnSync } from 'node:child_process'
import { closeSync, mkdtempSync, openSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import type { Setting } from './figure.ts'

export function inScratch<Result>({ folder }: Setting, work: (path: string) => Result): Result {
  const scratch = mkdtempSync(join(folder, 'trial-'))
  try {
    return work(join(scratch, 'file'))
  } finally {
    rmSync(scratch, { recursive: true })
  }
}

/** Runs a program with its output going to a file. Returns its seconds, its peak memory, and the processor time of all its threads. */
export function runProgram(setting: Setting, args: string[], check: (lastLine: string) => void = () => {}) {
  return inScratch(setting, (path) => {
    const output = openSync(path, 'w')
    const reportUsage =
      'data:text/javascript,process.on("exit", () => console.error(JSON.stringify(process.resourceUsage())))'
    const started = performance.now()
    const { status, stderr } = spawnSync(process.execPath, ['--import', reportUsage, ...args], {
      stdio: ['ignore', output, 'pipe'],
      encoding: 'utf8',
    })
    const seconds = (performance.now() - started) / 1000
    closeSync(output)
    assert.equal(status, 0, stderr)
    check(execFileSync('tail', ['-n', '1', path], { encoding: 'utf8' }))
    const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(stderr.trimEnd().split('\n').at(-1)!)
    return { seconds, megabytes: maxRSS / 1024, cpuSeconds: (userCPUTime + systemCPUTime) / 1e6 }
  })
}
