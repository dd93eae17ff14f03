import type { Locator, Page } from 'playwright-core'

export const go = (page: Page, route: string) => page.evaluate((hash) => (location.hash = hash), `#/${route}`)
export const button = (within: Locator | Page, name: string) => within.getByRole('button', { name, exact: true })
