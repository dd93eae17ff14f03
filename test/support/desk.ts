import type { Locator, Page } from 'playwright-core'
import { expect, onTestFinished, TestRunner } from 'vitest'
import { expectAccessible, openPage, shot, type PageOptions } from './browser.ts'
import { onFileFinished } from './file-end.ts'
import { Host, type Scenario } from './host.ts'
import { makeFolder, removeFolder } from './temp.ts'

export interface DeskOptions extends PageOptions {
  /** Journaled first; the desk then opens on it with the clock paused. Without it, the first start's rehearsal runs. */
  scenario?: Scenario
}

export interface Desk {
  readonly page: Page
  readonly host: Host
  /** Another page on the desk, or on `url`, such as a member's terminal. */
  newPage(options?: PageOptions & { url?: string }): Promise<Page>
  shot(name: string, page?: Page): Promise<void>
  expectAccessible(page?: Page): Promise<void>
}

/** Polls a locator's text, with every run of white space as one space. */
export const expectText = (locator: Locator): ReturnType<typeof expect.poll<string>> =>
  expect.poll(async () => (await locator.innerText()).replaceAll(/\s+/g, ' '))

/** The built desk in Chromium, on a venue of its own. It lasts for the test; or, if opened in `beforeAll`, for the file. */
export async function openDesk({ scenario, ...pageOptions }: DeskOptions = {}): Promise<Desk> {
  const host = new Host(makeFolder())
  const pages: Page[] = []
  const close = async (): Promise<void> => {
    await Promise.all(pages.map((page) => page.context().close()))
    await host.kill()
    removeFolder(host.folder)
  }
  if (TestRunner.getCurrentTest()) {
    onTestFinished(async ({ task }) => {
      if (task.result?.state === 'fail') await leaveEvidence(task.name, host, pages)
      await close()
    })
  } else onFileFinished(close)

  if (scenario) await host.seed(scenario)
  await host.start()
  const newPage: Desk['newPage'] = async ({ url = host.url, ...options } = {}) => {
    const page = await openPage(url, { ...pageOptions, ...options })
    pages.push(page)
    return page
  }
  const page = await newPage()
  return {
    page,
    host,
    newPage,
    shot: (name, of = page) => shot(of, name),
    expectAccessible: (of = page) => expectAccessible(of),
  }
}

async function leaveEvidence(test: string, host: Host, pages: Page[]): Promise<void> {
  if (host.stderr) console.error(`The host said:\n${host.stderr}`)
  for (const [index, page] of pages.entries()) {
    const path = `test-results/${test.replaceAll(/\W+/g, '-').slice(0, 80)}-${index + 1}.png`
    await page.screenshot({ path, timeout: 10_000 }).then(
      () => console.error(`The page at the failure: ${path}`),
      () => {},
    )
  }
}
