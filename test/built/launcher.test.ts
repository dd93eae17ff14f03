import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { expect, onTestFinished, test } from 'vitest'
import { LAUNCHER, runNode, TEST_ENV } from '#test/support/cli.ts'
import { tempFolder } from '#test/support/temp.ts'

/** The launcher on a Node that says it is 20; the one that it starts tells the truth. */
const ON_OLD_NODE = [
  '--import',
  'data:text/javascript,Object.defineProperty(process.versions,"node",{value:"20.20.2"})',
  LAUNCHER,
]

function withCachedNode() {
  const folder = tempFolder()
  mkdirSync(join(folder, 'parkiet'))
  writeFileSync(join(folder, 'parkiet/node-24.txt'), process.execPath)
  return { ...TEST_ENV, XDG_CACHE_HOME: folder, PARKIET_HOME: folder }
}

async function startDesk() {
  const launcher = spawn(process.execPath, [...ON_OLD_NODE, '--no-open', '--port', '0'], { env: withCachedNode() })
  onTestFinished(() => void launcher.kill())
  const [line] = await once(launcher.stdout, 'data')
  const url = String(line).replace('Desk: ', '').trim()
  expect((await fetch(url)).status).toBe(200)
  return { launcher, url }
}

test('on an old Node, passes the arguments, the output and the exit code through', async () => {
  const outcome = await runNode([...ON_OLD_NODE, 'two words'], { env: withCachedNode() })
  expect(outcome).toEqual({ code: 2, stdout: '', stderr: expect.stringMatching(/^There is no command “two words”/) })
})

test('says what to install when no new Node can be had', async () => {
  const env = { XDG_CACHE_HOME: tempFolder(), PATH: tempFolder(), npm_execpath: '' }
  const { code, stderr } = await runNode([...ON_OLD_NODE, '--version'], { env })
  expect(code).toBe(2)
  expect(stderr).toMatch(/needs Node 24 or later.*nodejs\.org\.\n$/)
})

test.skipIf(process.platform === 'win32')('an interrupt reaches the desk, which closes cleanly', async () => {
  const { launcher } = await startDesk()
  launcher.kill('SIGINT')
  expect(await Promise.all([text(launcher.stderr), once(launcher, 'exit')])).toEqual(['', [0, null]])
})

test('killing the launcher does not leave the market running', async () => {
  const { launcher, url } = await startDesk()
  launcher.kill('SIGKILL')
  // The desk shares this pipe, which so ends only when the desk has.
  await text(launcher.stderr)
  await expect(fetch(url)).rejects.toThrow('fetch failed')
})
