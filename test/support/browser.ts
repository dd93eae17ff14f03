import { join } from 'node:path'
import axe from 'axe-core'
import { chromium, type Browser, type Page } from 'playwright-core'
import { afterAll, expect } from 'vitest'
import type { Language } from '#shared/text/message.ts'
import { ensureChromium, HEADLESS_SHELL } from '../../scripts/setup/chromium.js'

export interface PageOptions {
  /** English by default. */
  language?: Language
  theme?: 'light' | 'dark'
  /** 1366×768 by default: the smallest screen that the desk must fit. */
  viewport?: { width: number; height: number }
  /** Called before the page is loaded. */
  prepare?: (page: Page) => Promise<void>
}

let browser: Promise<Browser> | undefined

// Each test file imports this module anew, and so has one Chromium.
afterAll(async () => (await browser)?.close())

/** A page with a profile of its own. Its uncaught errors and breaches of its content policy are added to `faults`. */
export async function openPage(url: string, options: PageOptions, faults: string[]): Promise<Page> {
  const { language = 'en', theme = 'light', viewport = { width: 1366, height: 768 } } = options
  browser ??= ensureChromium(HEADLESS_SHELL).then((executablePath) =>
    // Without hinting, the headless shell sets text as wide as the whole browser does.
    chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic', '--font-render-hinting=none'] }),
  )
  const context = await (
    await browser
  ).newContext({
    viewport,
    colorScheme: theme,
    reducedMotion: 'reduce',
    locale: language === 'pl' ? 'pl-PL' : 'en-GB',
    // Far from Warsaw, so that a time shown in the computer's zone is noticed.
    timezoneId: 'America/Los_Angeles',
    storageState: {
      cookies: [],
      origins: [{ origin: new URL(url).origin, localStorage: [{ name: 'parkiet.language', value: language }] }],
    },
  })
  context.setDefaultTimeout(45_000)
  context.on('weberror', (fault) => faults.push(fault.error().stack ?? fault.error().message))
  await context.exposeFunction('reportViolation', (fault: string) => faults.push(fault))
  await context.addInitScript(`addEventListener('securitypolicyviolation', (event) =>
    reportViolation(event.violatedDirective + ' blocked ' + event.blockedURI + ' in ' + event.sourceFile))`)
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
  await page.evaluate(`globalThis.axe || (() => { ${axe.source} })(); undefined`)
  const { violations } = await page.evaluate<axe.AxeResults>(`axe.run({ resultTypes: ['violations'], preload: false })`)
  const serious = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 200)}\n${node.failureSummary}`))
  expect(serious).toEqual([])
}
