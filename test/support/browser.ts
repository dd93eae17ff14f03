import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import type axe from 'axe-core'
import { chromium, type Browser, type Page } from 'playwright-core'
import { expect } from 'vitest'
import type { Language } from '#shared/text/message.ts'
import { ensureChromium, HEADLESS_SHELL } from '../../scripts/setup/chromium.js'
import { onFileFinished, pageFaults } from './file-end.ts'

export interface PageOptions {
  /** English by default. */
  language?: Language
  theme?: 'light' | 'dark'
  /** 1366×768 by default: the smallest screen that the desk must fit. */
  viewport?: { width: number; height: number }
  /** Called before the page is loaded. */
  prepare?: (page: Page) => Promise<void>
}

const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  // Without hinting, the headless shell sets text as wide as the whole browser does.
  '--font-render-hinting=none',
  // A page lives for seconds, too few to repay optimising its code.
  '--js-flags=--no-maglev --no-turbofan --min-semi-space-size=32',
]

const AXE = createRequire(import.meta.url).resolve('axe-core/axe.min.js')

let browser: Promise<Browser> | undefined

/** One for all the files of a worker. Vitest ends a worker by this signal, and Playwright clears up on exit. */
async function launch(): Promise<Browser> {
  process.once('SIGTERM', () => process.exit())
  return chromium.launch({ executablePath: await ensureChromium(HEADLESS_SHELL), args: FLAGS, handleSIGTERM: false })
}

/** A page with a profile of its own. Its uncaught errors and breaches of its content policy fail the test. */
export async function openPage(url: string, options: PageOptions = {}): Promise<Page> {
  const { language = 'en', theme = 'light', viewport = { width: 1366, height: 768 } } = options
  browser ??= launch()
  const context = await (
    await browser
  ).newContext({
    viewport,
    colorScheme: theme,
    reducedMotion: 'reduce',
    locale: language === 'pl' ? 'pl-PL' : 'en-GB',
    // Far from Warsaw, so that a time shown in the computer's zone is noticed.
    timezoneId: 'America/Los_Angeles',
  })
  onFileFinished(() => context.close())
  context.setDefaultTimeout(45_000)
  context.on('weberror', (fault) => pageFaults.push(fault.error().stack ?? fault.error().message))
  await context.addInitScript(`addEventListener('securitypolicyviolation', (event) => {
    throw new Error(event.violatedDirective + ' blocked ' + event.blockedURI + ' in ' + event.sourceFile)
  })`)
  // Not `storageState`, which starts a page of its own to fill the storage.
  await context.addInitScript(
    `if (origin !== 'null' && origin === '${new URL(url).origin}') localStorage['parkiet.language'] ??= '${language}'`,
  )
  const page = await context.newPage()
  await options.prepare?.(page)
  await page.goto(url)
  return page
}

/** Writes NAME.png in the folder that PARKIET_SHOTS names; without it, does nothing. */
export async function shot(page: Page, name: string): Promise<void> {
  const folder = process.env.PARKIET_SHOTS
  if (folder) await page.screenshot({ path: join(folder, `${name}.png`), animations: 'disabled' })
}

/** Fails on whatever axe finds serious or critical on the page as it is now. */
export async function expectAccessible(page: Page): Promise<void> {
  if (await page.evaluate('!globalThis.axe')) await page.evaluate(`${readFileSync(AXE, 'utf8')}; undefined`)
  const { violations } = await page.evaluate<Pick<axe.AxeResults, 'violations'>>(
    // The rules that passed are most of the report, and slow to carry out of the page.
    `axe.run({ resultTypes: ['violations'], preload: false }).then(({ violations }) => ({ violations }))`,
  )
  const serious = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 200)}\n${node.failureSummary}`))
  expect(serious).toEqual([])
}
