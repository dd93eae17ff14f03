import { once } from 'node:events'
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { parkiet } from '#test/support/cli.ts'
import { Host } from '#test/support/host.ts'
import { tempFolder } from '#test/support/temp.ts'

const ONE_SENTENCE = /^[^\n]+\.\n$/

async function expectRefusal(file, port, cause) {
  const args = ['desk', '--browser', '--no-open', '--port', String(port), '--db', file]
  const outcome = await parkiet(args, { env: { PARKIET_HOME: tempFolder() } })
  expect(outcome).toEqual({ code: 2, stdout: '', stderr: expect.stringMatching(ONE_SENTENCE) })
  expect(outcome.stderr).toContain(cause)
}

test('a port in use gets one sentence, and no venue is made', async () => {
  const other = createServer().listen(0, '127.0.0.1')
  onTestFinished(() => void other.close())
  await once(other, 'listening')
  const file = join(tempFolder(), 'new.parkiet')
  await expectRefusal(file, other.address().port, `Port ${other.address().port} is in use`)
  expect(existsSync(file)).toBe(false)
})

test('a file that is no venue gets one sentence, and is not harmed', async () => {
  const folder = tempFolder()
  const file = join(folder, 'notes.txt')
  writeFileSync(file, 'Zadzwonić do izby.')
  await expectRefusal(file, 0, 'notes.txt')
  expect(readFileSync(file, 'utf8')).toBe('Zadzwonić do izby.')
  expect(readdirSync(folder)).toEqual(['notes.txt'])
})

test('a venue that is open elsewhere gets one sentence, and the first desk goes on to a clean end', async () => {
  const first = new Host(tempFolder())
  onTestFinished(() => first.kill())
  await first.start()
  await expectRefusal(first.file, 0, 'venue.parkiet')
  expect((await fetch(first.url)).status).toBe(200)
  expect(await first.stop('SIGTERM')).toBe(process.platform === 'win32' ? null : 0)
  expect(first.stderr).toBe('')
  expect(await parkiet(['verify', '--db', first.file])).toMatchObject({ code: 0 })
})
