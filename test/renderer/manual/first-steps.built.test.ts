import { expect, test } from 'vitest'
import { shot } from '#test/support/browser.ts'
import { expectText, openDesk } from '#test/support/desk.ts'
import { confirmByKey } from '#test/support/keyboard.ts'
import { openDeskOn, signInAt } from '#test/support/live-desk.ts'
import { openLive } from '#test/support/live.ts'
import { button, consequenceIn, go, inBanners, openScreen } from '#test/support/on-screen.ts'

test('HALT-1 HALT-4 HALT-8: a first start leads through a whole suspension, with the manual at hand', async () => {
  const desk = await openDesk()
  const { page } = desk
  const welcome = page.getByRole('region', { name: 'Welcome to Parkiet' })
  const guide = page.getByRole('region', { name: 'A guided suspension' })
  const manual = page.getByRole('dialog', { name: 'Manual' })
  async function deliver(): Promise<void> {
    await page.getByRole('button', { name: 'Go to: Deliver the notice' }).click()
    await confirmByKey(page)
  }

  await welcome.waitFor()
  await desk.shot('first-steps-welcome')
  await button(welcome, 'A guided suspension').click()
  await expectText(guide).toContain('You have the desk')
  await button(guide, 'Next').click()
  await expectText(guide).toContain('Press F9')
  await desk.shot('first-steps-suspend')
  await page.keyboard.press('F9')
  await page.getByLabel('Reason').fill('Members are cut off')
  await desk.shot('first-steps-form')

  await page.keyboard.press('F1')
  await expectText(manual.locator('article [aria-current]')).toBe('Suspend trading')
  await expect
    .poll(() =>
      manual
        .locator('img')
        .first()
        .evaluate((img: HTMLImageElement) => img.naturalWidth),
    )
    .toBe(1366)
  await desk.shot('manual-over-form')
  await desk.expectAccessible()
  await page.keyboard.press('Escape')
  await page.locator('input:focus').and(page.getByLabel('Reason')).waitFor()
  expect(await page.getByLabel('Reason').inputValue()).toBe('Members are cut off')
  await confirmByKey(page)

  await expectText(guide).toContain('Open “Markets”')
  await openScreen(page, 'Markets')
  await expectText(guide).toContain('Tell those who must know')
  await page.reload()
  await expectText(guide).toContain('Tell those who must know')
  await desk.shot('first-steps-notify')
  await deliver()
  await expectText(guide).toContain('Click the link in the red banner')
  await inBanners(page).getByRole('link').click()
  await button(page, 'Resume…').waitFor()
  await desk.shot('first-steps-resume')
  await button(page, 'Resume…').click()
  await consequenceIn(page).waitFor()
  await button(page.getByRole('dialog'), 'Resume trading').click()
  await inBanners(page).getByRole('link').waitFor({ state: 'detached' })
  await openScreen(page, 'Journal')
  await expectText(page.getByRole('main')).toContain('Members are cut off')
  await expectText(guide).toContain('Say that it is over')
  await deliver()
  await expectText(guide).toContain('That was a whole suspension')
  await desk.shot('first-steps-done')
  await button(guide, 'Choose a drill').click()
  await expectText(page.getByRole('main')).toContain('drills passed')
  expect(await guide.count()).toBe(0)

  const polish = await desk.newPage({ language: 'pl', theme: 'dark' })
  await polish.getByRole('region', { name: 'Witamy w Parkiecie' }).waitFor()
  await desk.shot('first-steps-welcome-pl', polish)
  await button(polish, 'Uruchom swoją giełdę').click()
  await polish.waitForURL(/venue\/set-up/)
  await openScreen(polish, 'Dziś')
  await polish.getByRole('main').getByText('PMOZE_A').first().waitFor()
  expect(await polish.getByRole('region', { name: 'Witamy w Parkiecie' }).count()).toBe(0)
})

test('the manual opens in Polish before signing in, at a screen’s tab, and from Ctrl+K', async () => {
  const { page } = await openDeskOn(await openLive('2017-06-13 10:00'), { language: 'pl', theme: 'dark' })
  const manual = page.getByRole('dialog', { name: 'Podręcznik' })
  const title = manual.locator('article h3')
  const section = manual.locator('article [aria-current]')

  await button(page, 'Podręcznik (F1)').click()
  await manual.locator('article').getByRole('link', { name: 'terminalu' }).click()
  await expectText(title).toBe('Terminal członka giełdy')
  await button(manual, 'Wróć').click()
  await expectText(title).toBe('Giełda rzeczywista')
  await button(manual, 'Zamknij').click()

  await signInAt(page, 'chair')
  await page.getByRole('navigation').waitFor()
  await go(page, 'suspensions?tab=notices')
  await page.keyboard.press('F1')
  await expectText(section).toBe('Doręcz powiadomienie')
  await manual.getByRole('searchbox').fill('kopia zapasowa')
  await page.keyboard.press('Enter')
  await expectText(title).toBe('Kopie zapasowe')
  await shot(page, 'manual-search-pl')
  await page.keyboard.press('Escape')
  await manual.waitFor({ state: 'detached' })

  await page.keyboard.press('Control+k')
  await page.getByRole('combobox').fill('zerwie polaczenie')
  const hit = page.getByRole('option', { name: 'Gdy zerwie się połączenie Jak poruszać się' })
  await hit.waitFor()
  await shot(page, 'manual-palette-pl')
  await hit.click()
  await expectText(section).toBe('Gdy zerwie się połączenie')
  await manual.locator('.manual-picture').click()
  await page.locator('.manual-enlarged').waitFor()
  await shot(page, 'manual-picture-pl')
  await page.keyboard.press('Control+l')
  await page.getByRole('heading', { name: 'Pulpit jest zablokowany' }).waitFor()
  expect(await page.getByRole('dialog').count()).toBe(0)
})
