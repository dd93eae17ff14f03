import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { expect, onTestFinished, test } from 'vitest'
import { LAUNCHER, runNode, TEST_ENV } from '#test/support/cli.ts'
import { tempFolder } from '#test/support/temp.ts'

/** The launcher on a Node that claims this version; the one that it starts tells the truth. */
const onNode = (version: string) => [
  '--import',
  `data:text/javascript,Object.defineProperty(process.versions,"node",{value:"${version}"})`,
  LAUNCHER,
]
const ON_OLD_NODE = onNode('20.20.2')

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

test.each(['20.20.2', '24.14.1', '25.2.0'])(
  'on Node %s, says what to install when no new one can be had',
  async (version) => {
    const env = { XDG_CACHE_HOME: tempFolder(), PATH: tempFolder(), npm_execpath: '' }
    const { code, stderr } = await runNode([...onNode(version), '--version'], { env })
    expect(code).toBe(2)
    expect(stderr).toMatch(/needs Node 24.15 or later.*nodejs\.org\.\n$/)
  },
)

test.skipIf(process.platform === 'win32')('a Node in the cache that has become too old is not used', async () => {
  const env = { ...withCachedNode(), PATH: tempFolder(), npm_execpath: '' }
  const old = join(env.XDG_CACHE_HOME, 'node')
  writeFileSync(old, '#!/bin/sh\necho v24.12.0\n', { mode: 0o755 })
  writeFileSync(join(env.XDG_CACHE_HOME, 'parkiet/node-24.txt'), old)
  expect(await runNode([...ON_OLD_NODE, '--version'], { env })).toMatchObject({ code: 2, stdout: '' })
  expect(await runNode([...onNode('24.15.0'), '--version'], { env })).toMatchObject({ code: 0, stderr: '' })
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
