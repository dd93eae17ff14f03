import { randomBytes } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { unzipSync } from 'fflate'
import { expect, test } from 'vitest'
import { BEFORE_THE_FIXING } from '#test/support/live-days.ts'
import { shot } from '#test/support/browser.ts'
import { expectText } from '#test/support/desk.ts'
import { openDeskOn, signInAt } from '#test/support/live-desk.ts'
import { openLive } from '#test/support/live.ts'
import { inBanners, onScreen, openScreen } from '#test/support/on-screen.ts'

test('a look at the live venue’s past is badged as that, gives a large paper whole, and ends with a restart', async () => {
  const live = await openLive('2017-06-13 09:30', BEFORE_THE_FIXING)
  const scan = randomBytes(500_000)
  const attached = { thing: 'member', id: 'ALFA', name: 'a.png', mediaType: 'image/png', bytes: scan.length, pages: 1 }
  await live.venue.submit({ command: { cmd: 'scan.attach', sha256: live.venue.attachments.put(scan), ...attached } })
  live.runUntil('11:20')
  const desk = await openDeskOn(live, { language: 'pl' })
  const { page } = desk
  const bar = page.getByRole('banner')
  await signInAt(page, 'chair')
  await openScreen(page, 'Dziennik')
  await page.getByRole('button', { name: 'Podróż w czasie…' }).click()
  await page.getByRole('dialog').getByLabel('Godzina').fill('10:55')
  await page.getByRole('button', { name: 'Pokaż tę chwilę' }).click()
  await expectText(bar).toMatch(/Przeszłość giełdy.*10:55:00/i)
  await openScreen(page, 'Dziś')
  await inBanners(page).getByText('Pulpit w stanie z 13.06.2017 10:55').waitFor()
  await onScreen(page).getByText('PMOZE_A').first().waitFor()
  await shot(page, 'live-past')
  expect(await bar.innerText()).not.toMatch(/próba/i)

  await openScreen(page, 'Dokumenty')
  await onScreen(page).getByText('Akta do kontroli KNF').first().click()
  const saved = page.waitForEvent('download')
  await page.getByRole('button', { name: /ZIP/ }).click()
  expect(scan.equals(unzipSync(readFileSync(await (await saved).path()))['scans/1_a.png']!)).toBe(true)
  await shot(page, 'live-past-paper')

  await desk.restartAt('11:21')
  await expectText(bar).toMatch(/^(?!.*Przeszłość).*11:21/is)
})
