import type { Locator, Page } from 'playwright-core'
import { consequenceIn } from './on-screen.ts'

const MOST_STOPS = 120

/** Types each text, with Tab between them; an empty one passes a field by. */
export async function typeFields(page: Page, ...texts: string[]): Promise<void> {
  for (const [index, text] of texts.entries()) {
    if (index > 0) await page.keyboard.press('Tab')
    await page.keyboard.type(text)
  }
}

/** Presses Tab until the target has the focus, and then `key`. It fails if Tab never gets there. */
export async function tabTo(target: Locator, key?: 'Enter' | 'Space'): Promise<void> {
  const { keyboard } = target.page()
  const element = await target.elementHandle()
  const stillAway = (): Promise<boolean> => element.evaluate((each) => each !== each.ownerDocument.activeElement)
  // From a row or a heading, what is wanted may as well lie behind.
  const isBehind = await element.evaluate(
    (each) => !!(each.compareDocumentPosition(each.ownerDocument.activeElement!) & each.DOCUMENT_POSITION_FOLLOWING),
  )
  for (let stops = 0; await stillAway(); stops++) {
    if (stops === MOST_STOPS) throw new Error(`Tab does not reach ${String(target)}`)
    await keyboard.press(isBehind ? 'Shift+Tab' : 'Tab')
  }
  if (key) await keyboard.press(key)
}

/** Enter in a decision's dialog, once its consequence is there to be read. */
export async function confirmByKey(page: Page): Promise<void> {
  await consequenceIn(page).last().waitFor()
  await page.keyboard.press('Enter')
}

/** Ctrl+K, and the first thing that these words find. */
export async function findByKey(page: Page, words: string): Promise<void> {
  await page.getByRole('navigation').waitFor()
  await page.keyboard.press('Control+k')
  await page.getByRole('dialog').waitFor()
  await page.keyboard.type(words)
  await page.getByRole('dialog').locator('[data-focused]', { hasText: words }).waitFor()
  await page.keyboard.press('Enter')
}
