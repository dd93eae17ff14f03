// The real window. It runs wherever Electron's binary and a display exist, and otherwise says why it did not.
import { join } from 'node:path'
import { _electron } from 'playwright-core'
import { expect, onTestFinished, test } from 'vitest'
import { electronBinary, hasDisplay } from '#main/hosts/cli/window.ts'
import { parkiet } from '#test/support/cli.ts'
import { tempFolder } from '#test/support/temp.ts'

function obstacle() {
  if (!electronBinary()) return 'Electron’s binary is not installed (npx install-electron)'
  if (!hasDisplay()) return 'there is no display'
}

test('real Electron opens the desk in a sandboxed window, reloads it, and leaves a sound journal', async ({ skip }) => {
  if (obstacle() && !process.env.PARKIET_REQUIRE_ELECTRON) {
    console.warn(`The real Electron window was NOT tested: ${obstacle()}.`)
    skip(obstacle())
  }
  expect(obstacle()).toBeUndefined()
  const home = tempFolder()
  const file = join(home, 'venue.parkiet')
  const { ELECTRON_RUN_AS_NODE: _, ...env } = process.env
  const app = await _electron.launch({
    executablePath: electronBinary(),
    args: ['.', '--lang=en-GB', file],
    env: { ...env, PARKIET_HOME: home },
  })
  const child = app.process()
  onTestFinished(() => void child.kill('SIGKILL'))
  const page = await app.firstWindow()
  const errors = []
  page.on('pageerror', (error) => errors.push(error))

  await page.getByText('PMOZE_A').first().waitFor()
  await page.reload()
  await page.getByText('PMOZE_A').first().waitFor()
  expect(page.url()).toMatch(/^parkiet:\/\/desk\//)
  expect(await page.evaluate('[typeof require, typeof process, typeof parkiet]')).toEqual([
    'undefined',
    'undefined',
    'object',
  ])
  expect(errors).toEqual([])

  await app.close()
  expect(await parkiet(['verify', '--db', file])).toMatchObject({ code: 0 })
})
