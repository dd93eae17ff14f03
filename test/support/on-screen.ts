import type { Locator, Page } from 'playwright-core'

export const go = (page: Page, route: string) => page.evaluate((hash) => (location.hash = hash), `#/${route}`)
export const button = (within: Locator | Page, name: string) => within.getByRole('button', { name, exact: true })

// The same words often show in several places at once, each redrawn in its own time, so a text is looked for in one.
/** The screen and its dialogs, without "Needs you", the banners and the toasts. */
export const onScreen = (page: Page) => page.locator('main, [role=dialog]')
export const inBanners = (page: Page) => page.locator('.banners')
export const inToasts = (page: Page) => page.locator('.toasts')
/** "What will happen", once it is the preview of the form as it stands: until then an earlier one is shown. */
export const consequenceIn = (within: Locator | Page) => within.locator('.consequence[aria-busy=false]')

/** By its link in the navigation. */
export const openScreen = (page: Page, title: string) =>
  page.locator('nav.navigation').getByRole('link', { name: title, exact: true }).click()

/** A double click as slow as the page's answer to its first half, which `between` waits for. */
export async function doubleClick(target: Locator, between: () => Promise<unknown>): Promise<void> {
  await target.click()
  await between()
  await target.page().mouse.down({ clickCount: 2 })
  await target.page().mouse.up({ clickCount: 2 })
}

/** The controls that would be in sight if the toasts were transparent. One that has timed out is stood in for by a line of the strip. */
export const coveredByToasts = (page: Page) =>
  page.evaluate(() => {
    const standIn = Object.assign(document.createElement('div'), { className: 'toast', textContent: '…' })
    if (!document.querySelector('.toast')) document.querySelector('.toasts')!.append(standIn)
    const toasts = [...document.querySelectorAll('.toast')].map((toast) => toast.getBoundingClientRect())
    const under = toasts.flatMap(({ left, top, width, height }) =>
      Array.from({ length: width / 8 }, (_, step) => left + 8 * step).flatMap((x) =>
        [1, height / 2, height - 1].flatMap((down) => document.elementsFromPoint(x, top + down)),
      ),
    )
    const controls = under.filter((one) => one.matches('a, button, input, select, tr') && !one.closest('.toasts'))
    standIn.remove()
    return [...new Set(controls)].map((control) => control.textContent)
  })
