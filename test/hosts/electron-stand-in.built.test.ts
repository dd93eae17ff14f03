// The built main process, preload and desk, with the real service. A stand-in takes Electron's place, and Chromium the window's.
import { readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { runInNewContext } from 'node:vm'
import { expect, onTestFinished, test, vi } from 'vitest'
import { openPage } from '#test/support/browser.ts'
import { parkiet } from '#test/support/cli.ts'
import { electronStandIn } from '#test/support/electron-stand-in.ts'
import { tempFolder } from '#test/support/temp.ts'

/** Chromium does not know the app's scheme, so requests for this address are answered from it. None leaves the browser. */
const WINDOW = 'http://localhost'

function runPreload(standIn) {
  const { electron, exposed } = standIn.renderer()
  const require = (name) => (name === 'electron' ? electron : expect.unreachable(`a sandbox has no ${name}`))
  runInNewContext(readFileSync(standIn.windows[0].options.webPreferences.preload, 'utf8'), { require, crypto })
  return exposed.parkiet
}

async function standInForTheWindow(page, standIn) {
  const bridge = runPreload(standIn)
  await page.route(`${WINDOW}/**`, async (route) => {
    const response = await standIn.fetch(route.request().url().replace(WINDOW, 'parkiet://desk'))
    const body = Buffer.from(await response.arrayBuffer())
    await route.fulfill({ status: response.status, headers: Object.fromEntries(response.headers), body })
  })
  await page.exposeFunction('toShell', bridge.send)
  await page.addInitScript(() => {
    const listeners = new Set()
    window.fromShell = (message) => listeners.forEach((listener) => listener(message))
    const onMessage = (listener) => listeners.add(listener) && (() => listeners.delete(listener))
    window.parkiet = { send: window.toShell, onMessage }
  })
  bridge.onMessage((message) => page.evaluate((copy) => window.fromShell(copy), message).catch(() => {}))
}

test('the built shell shows the desk over its bridge, serves only the built pages, and quits cleanly', async () => {
  const home = tempFolder()
  const file = join(home, 'venue.parkiet')
  const standIn = electronStandIn(home)
  vi.doMock('electron', () => standIn.main)
  vi.stubEnv('PARKIET_HOME', home)
  process.argv = ['electron', '.', file]
  await import(resolve(JSON.parse(readFileSync('package.json', 'utf8')).main))
  standIn.becomeReady()
  await expect.poll(() => standIn.windows).toHaveLength(1)

  const [url] = standIn.windows[0].loadURL.mock.lastCall
  const prepare = (page) => standInForTheWindow(page, standIn)
  const page = await openPage(url.replace('parkiet://desk', WINDOW), { prepare })
  onTestFinished(() => page.context().close())
  await page.getByText('PMOZE_A').first().waitFor()

  expect((await standIn.fetch(url)).headers.get('content-security-policy')).toContain("default-src 'none'")
  for (const outside of ['desk/..%2Fmain%2Fcli.js', 'desk/%', 'desk/missing.js', 'other/index.html']) {
    expect((await standIn.fetch(`parkiet://${outside}`)).status, outside).toBe(404)
  }

  standIn.main.app.quit()
  await expect.poll(() => standIn.state.exitCode).toBe(0)
  expect(standIn.answer).not.toHaveBeenCalled()
  expect(await parkiet(['verify', '--db', file])).toMatchObject({ code: 0 })
})
