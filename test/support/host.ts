import { spawn, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { runScenario } from '#main/hosts/cli/run.ts'
import { openTerminal } from '#main/hosts/cli/terminal.ts'
import { LAUNCHER, TEST_ENV } from './cli.ts'
import { call } from './wire.ts'

/** Commands as objects or as lines; or a whole scenario as text. */
export type Scenario = string | readonly (object | string)[]

/** The built `parkiet desk` as a process, with all its files in one folder. */
export class Host {
  readonly folder: string
  readonly file: string
  url = ''
  /** All that it has written to standard error. */
  stderr = ''
  #process: ChildProcess | undefined

  constructor(folder: string) {
    this.folder = folder
    this.file = join(folder, 'venue.parkiet')
  }

  /** Journals a scenario in the venue's file, while the host is not running. A refusal that its line does not `expect` is thrown. */
  async seed(scenario: Scenario): Promise<void> {
    const given = typeof scenario === 'string' ? scenario.split('\n') : scenario
    const commands = given.flatMap((line) => {
      if (typeof line !== 'string') return [line]
      return /^\s*(#|$)/.test(line) ? [] : [JSON.parse(line)]
    })
    const path = join(this.folder, 'seed.jsonl')
    writeFileSync(path, commands.map(({ expect: _, ...command }) => JSON.stringify(command)).join('\n'))
    // What `parkiet run` does, without the cost of starting it.
    const printed: string[] = []
    const terminal = { ...openTerminal('en'), print: (lines: string) => void printed.push(...lines.split('\n')) }
    await runScenario(path, { json: true, db: this.file }, terminal)
    for (const text of printed) {
      const { ok, line, refusal } = JSON.parse(text)
      const command = commands[line - 1]
      if (!ok && !command.expect?.refused) throw new Error(`${JSON.stringify(command)}: ${JSON.stringify(refusal)}`)
    }
  }

  /** A later start has the same address, so an open page reconnects by itself. */
  async start(more: NodeJS.ProcessEnv = {}): Promise<void> {
    const port = this.url ? new URL(this.url).port : '0'
    const args = [LAUNCHER, 'desk', '--browser', '--no-open', '--port', port, '--db', this.file]
    const env = { ...TEST_ENV, PARKIET_HOME: join(this.folder, 'home'), ...more }
    // The channel ends the host if the test runner is killed.
    const child = spawn(process.execPath, args, { env, stdio: ['ignore', 'pipe', 'pipe', 'ipc'] })
    this.#process = child
    child.stderr?.setEncoding('utf8').on('data', (text: string) => (this.stderr += text))
    this.url = await new Promise((resolve, reject) => {
      let stdout = ''
      child.stdout?.on('data', (chunk) => {
        const url = /^Desk: (.+)\n/m.exec((stdout += String(chunk)))?.[1]
        if (url) resolve(url)
      })
      child.on('close', (code) => reject(new Error(`The desk ended with code ${code}: ${this.stderr}`)))
    })
  }

  /** Returns the exit code. */
  async stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<number | null> {
    const child = this.#process
    if (child?.kill(signal)) await once(child, 'exit')
    return child?.exitCode ?? null
  }

  /** As a power cut would. */
  async kill(): Promise<void> {
    await this.stop('SIGKILL')
  }

  /** Acts behind the page's back, as another client would. */
  request(name: string, params?: unknown, venue?: string): Promise<unknown> {
    return call(this.url, { type: 'request', name, params, venue })
  }

  view(name: string, params?: unknown, venue?: string): Promise<unknown> {
    return call(this.url, { type: 'subscribe', name, params, venue })
  }
}
