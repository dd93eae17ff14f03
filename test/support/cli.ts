import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { ROOT } from '../../scripts/setup/project.js'

export const LAUNCHER = join(ROOT, 'bin/parkiet.js')
export const CLI_SOURCE = join(ROOT, 'src-main/hosts/cli/main.ts')

/** English unless `--lang` says otherwise, whatever the developer's system speaks. */
export const TEST_ENV = { ...process.env, LC_ALL: 'en_GB.UTF-8' }

export interface Outcome {
  code: number | null
  stdout: string
  stderr: string
}

export interface RunOptions {
  cwd?: string
  env?: NodeJS.ProcessEnv
  /** What to give on standard input. */
  input?: string | Uint8Array
}

export async function runNode(args: string[], { cwd, env, input }: RunOptions = {}): Promise<Outcome> {
  const child = spawn(process.execPath, args, { cwd, env: { ...TEST_ENV, ...env } })
  // A command may end without reading its input.
  child.stdin.on('error', () => {}).end(input)
  const [stdout, stderr] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')])
  return { code: child.exitCode, stdout, stderr }
}

/** Runs `parkiet` as installed. */
export const parkiet = (args: string[], options?: RunOptions): Promise<Outcome> => runNode([LAUNCHER, ...args], options)
