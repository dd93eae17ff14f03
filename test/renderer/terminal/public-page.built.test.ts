import { expect, onTestFinished, test } from 'vitest'
import { withTerminals } from '#main/hosts/web/terminal-server.ts'
import { asExchange, decidedBy, FUTURE, MARKET, order } from '#test/service/terminal/venue.ts'
import { expectAccessible, openPage, shot } from '#test/support/browser.ts'
import { expectText } from '#test/support/desk.ts'
import { openDeskOn, signInAt } from '#test/support/live-desk.ts'
import { openLive } from '#test/support/live.ts'
import { onScreen } from '#test/support/on-screen.ts'

test('PUB-3 the administrator opens the public’s page, which follows the market and obeys the Board’s delay', async () => {
  const live = await openLive('2017-06-13T11:10', MARKET)
  await withTerminals(live.workstation)
  const { page: desk } = await openDeskOn(live)
  await signInAt(desk, 'admin')
  await desk.getByRole('link', { name: 'Venue', exact: true }).click()
  await desk.getByRole('tab', { name: 'Member terminal' }).click()
  await desk.getByRole('button', { name: 'Switch on…' }).click()
  const dialog = desk.getByRole('dialog')
  await dialog.getByLabel('Port').fill('0')
  expect(await dialog.getByLabel('Serve the public’s page too').isChecked()).toBe(false)
  await dialog.getByLabel('Serve the public’s page too').check()
  await shot(desk, 'public-settings')
  await dialog.getByRole('button', { name: 'Switch on', exact: true }).click()
  const url = await onScreen(desk)
    .getByText(/^http.*\/public$/)
    .innerText()
  await shot(desk, 'public-address')

  const page = await openPage(url, { language: 'pl' })
  onTestFinished(() => page.context().close())
  const market = page.getByRole('region', { name: FUTURE })
  await expectText(market).toContain('Dziś nie było transakcji')
  for (let level = 0; level < 6; level++) {
    await asExchange(live, { ...order(`s${level}`, FUTURE, 'sell', 4, `160.${level}5`), member: 'BETA' })
    await asExchange(live, { ...order(`b${level}`, FUTURE, 'buy', 2, `159.${level}0`), member: 'GAMA' })
  }
  await asExchange(live, { ...order('taker', FUTURE, 'buy', 3, '160.05'), member: 'ALFA' })
  await asExchange(live, {
    cmd: 'announcement.make',
    title: 'Prace serwisowe',
    text: 'W sobotę od 8:00.',
    public: true,
  })
  const announcements = page.getByRole('group', { name: 'Komunikaty Giełdy' })
  await expectText(announcements).toContain('Prace serwisowe')
  await expectText(market.getByRole('table', { name: 'Ostatnie transakcje' })).toContain('160,05')
  await expectText(market).toContain('160,45')
  expect(await page.locator('body').innerText()).not.toMatch(/160,55|ALFA|BETA|GAMA/i)
  await shot(page, 'public-page')
  await expectAccessible(page)
  for (const width of [1024, 390]) {
    await page.setViewportSize({ width, height: 800 })
    await shot(page, `public-page-${width}`)
    expect(await page.getByRole('main').evaluate((main) => main.scrollWidth)).toBeLessThanOrEqual(width)
  }

  await page.setViewportSize({ width: 1366, height: 768 })
  await asExchange(live, {
    cmd: 'publication.delay',
    market: 'RIF',
    reason: 'Awaria łącza',
    ...decidedBy('board', '11:10'),
  })
  await expectText(market).toContain('Decyzją Zarządu')
  await expectText(announcements).toContain('Awaria łącza')
  await expectText(page.getByRole('main')).not.toContain('160,05')
  await shot(page, 'public-delayed')
})
