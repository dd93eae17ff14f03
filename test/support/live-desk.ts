import type { Page } from 'playwright-core'
import { onTestFinished } from 'vitest'
import { startWebHost, type WebHost } from '#main/hosts/web/web-host.ts'
import { shippedPath } from '#main/locations.ts'
import { openPage, type PageOptions } from './browser.ts'
import { PASSWORD, type TestWorkstation } from './live.ts'

/** The built desk in Chromium, served from the test's own process so that the test keeps the clock. It lasts for the test. */
export async function openDeskOn(live: TestWorkstation, options: PageOptions = {}) {
  const serve = (port: number): Promise<WebHost> =>
    startWebHost({
      port,
      token: 'a-token-for-tests',
      rendererFolder: shippedPath('out/renderer'),
      openService: async () => live.workstation,
    })
  let host = await serve(0)
  const page = await openPage(host.url, options)
  onTestFinished(async ({ task }) => {
    if (task.result?.state === 'fail')
      await page.screenshot({ path: `test-results/${task.name.replaceAll(/\W+/g, '-').slice(0, 80)}.png` })
    await page.context().close()
    await host.close()
  })
  return {
    page,
    /** Closes the program, and starts it again at that time. The page reconnects. */
    async restartAt(time: string): Promise<void> {
      await host.close()
      live.clock.set(time)
      await live.start()
      host = await serve(Number(new URL(host.url).port))
    },
  }
}

/** In either language. */
export async function signInAt(page: Page, login: string, password = PASSWORD): Promise<void> {
  await page.getByLabel('Login').fill(login)
  await page.getByLabel(/^(Password|Hasło)$/).fill(password)
  await page.keyboard.press('Enter')
}
