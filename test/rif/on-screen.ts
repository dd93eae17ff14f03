import type { Locator, Page } from 'playwright-core'
import { expect } from 'vitest'

export const expectText = (locator: Locator) =>
  expect.poll(async () => (await locator.innerText()).replaceAll(/\s+/g, ' '))
export const go = (page: Page, route: string) => page.evaluate((hash) => (location.hash = hash), `#/${route}`)
export const button = (within: Locator | Page, name: string) => within.getByRole('button', { name, exact: true })
