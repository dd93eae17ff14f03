import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'
import { FUTURE, order, setUp } from '#test/papers/scenarios.ts'
import { expectAccessible, openPage, shot } from '#test/support/browser.ts'
import { expectText, openDesk } from '#test/support/desk.ts'
import { signInAt } from '#test/support/live-desk.ts'
import { openLive } from '#test/support/live.ts'
import { inToasts, onScreen, openScreen } from '#test/support/on-screen.ts'
import { asExchange, switchTerminalOn } from '#test/service/terminal/venue.ts'

const DATE = '2017-06-13'

test('PUB-2 ERR-8: a publication stays owed while its folder fails, and a cancelled trade owes a marked correction', async () => {
  const desk = await openDesk({
    language: 'pl',
    scenario: [
      ...setUp(`${DATE}T13:40`),
      order('ALFA', 'a', FUTURE, 'buy', 3, '160.50'),
      order('BETA', 'b', FUTURE, 'sell', 3, '160.50'),
      { at: '13:58', ...order('BETA', 'bid', FUTURE, 'buy', 7, '159.00') },
      order('GAMMA', 'slip', FUTURE, 'sell', 7, '159.00'),
      { at: '14:02', cmd: 'cancellation.request', id: 'E-1', member: 'GAMMA', order: 'slip', error: 'price' },
      { cmd: 'cancellation.notify', id: 'E-1', via: 'fax' },
      { cmd: 'cancellation.statement', id: 'E-1', member: 'BETA', consent: true },
    ],
  })
  const { page, host } = desk
  const dialog = page.getByRole('dialog')
  const needsYou = page.getByRole('region', { name: 'Do zrobienia' })
  const closing = page.getByRole('list', { name: 'Zamknięcie dnia' })
  async function confirm(name: string) {
    await dialog.getByRole('button', { name, exact: true }).click()
    await dialog.waitFor({ state: 'detached' })
  }
  const folder = host.file.replace(/\.parkiet$/, '-reports')
  const frontPage = join(folder, 'rehearsal-public/index.html')

  writeFileSync(folder, 'in the way')
  await openScreen(page, 'Przebieg dnia')
  await needsYou.getByRole('button', { name: 'Przejdź: Opublikuj wyniki sesji RIF' }).click()
  await dialog.getByRole('button', { name: 'Opublikuj', exact: true }).click()
  await expectText(dialog).toMatch(/Zapisz stronę publiczną.*znajduje się plik/)
  await confirm('Anuluj')
  await expectText(closing).toMatch(
    /wyniki sesji RIF \(następny krok\).*nie ma jeszcze na stronie publicznej.*znajduje się plik/,
  )
  await expectText(needsYou).toContain('Opublikuj wyniki sesji RIF')
  await desk.shot('publish-folder-fails')
  await desk.expectAccessible()
  await closing.getByRole('button', { name: 'Spróbuj ponownie…' }).click()
  await dialog.getByRole('button', { name: 'Spróbuj ponownie' }).click()
  await expectText(dialog.locator('.field-error')).toContain('Nie można utworzyć folderu')
  await desk.shot('publish-try-again')
  rmSync(folder)
  await confirm('Spróbuj ponownie')
  await expectText(closing).toContain('Opublikuj wyniki sesji RIF (wykonano)')
  expect(readFileSync(frontPage, 'utf8')).toContain('159,00')

  await host.request('clock.skip', { to: Date.parse(`${DATE}T14:14+02:00`) })
  const decide = { cmd: 'cancellation.decide', by: 'board', id: 'E-1', cancel: true }
  expect(await host.request('command', { command: decide })).toMatchObject({ ok: true })
  await expectText(closing).toContain('Opublikuj korektę: wyniki sesji RIF (następny krok)')
  await desk.shot('correction-owed')
  await page.getByRole('tab', { name: 'Wyniki' }).click()
  await onScreen(page).getByText('zmienione po publikacji').waitFor()
  await desk.shot('correction-results')
  await needsYou.getByRole('button', { name: 'Przejdź: Opublikuj korektę' }).click()
  await expectText(dialog).toContain('kurs zamknięcia 159,00 160,50')
  await desk.shot('correction-dialog')
  await desk.expectAccessible()
  await confirm('Opublikuj korektę')
  await inToasts(page).getByText('Korekta została opublikowana.').waitFor()
  await expectText(page.getByRole('main')).toContain('Korekta z 13.06.2017 14:14: wyniki sesji RIF')
  await expectText(needsYou).not.toContain('Opublikuj korektę')

  for (const command of [
    { cmd: 'clearing.handover', market: 'RPM' },
    { cmd: 'clearing.handover', market: 'RIF' },
    { cmd: 'index.record', date: DATE, value: '171.00' },
    { cmd: 'day.close' },
  ])
    expect(await host.request('command', { command })).toMatchObject({ ok: true })
  await host.request('day.write-reports', { date: DATE, language: 'pl' })
  await page.getByRole('tab', { name: 'Otwarcie i zamknięcie' }).click()
  await expectText(closing).toContain('Zapisz raporty (wykonano)')
  await host.request('clock.skip', { to: Date.parse(`${DATE}T14:30+02:00`) })
  await host.request('command', { command: { cmd: 'index.correct', date: DATE, value: '177.00', reason: 'pomyłka' } })
  await needsYou.getByRole('button', { name: 'Przejdź: Opublikuj korektę' }).click()
  await confirm('Opublikuj korektę')
  await expectText(closing).toMatch(/Zapisz raporty \(następny krok\).*skorygowano wyniki/)
  await desk.shot('correction-reports')

  await host.kill()
  await page.goto(pathToFileURL(frontPage).href)
  await expectText(page.getByRole('main')).toMatch(/Korekta z 13.06.2017 14:14.*kurs zamknięcia 159,00 160,50/)
  await desk.shot('correction-public-page')
})

test('PUB-2 PUB-3: a terminal keeps the published figures until their correction, which it marks', async () => {
  const publish = { cmd: 'results.publish', publication: 'session', market: 'RIF' }
  const live = await openLive(`${DATE} 13:40`, [
    ...setUp(`${DATE}T13:40`).slice(1),
    order('ALFA', 'a', FUTURE, 'buy', 3, '160.50'),
    order('BETA', 'b', FUTURE, 'sell', 3, '160.50'),
    { cmd: 'index.record', date: DATE, value: '171.00' },
    { at: '14:02', ...publish },
    { at: '14:14', cmd: 'index.correct', date: DATE, value: '177.00', reason: 'misread' },
    { cmd: 'settlement.set', instrument: FUTURE, price: '160.80', reason: 'thin trading' },
  ])
  const page = await openPage(await switchTerminalOn(live))
  onTestFinished(() => page.context().close())
  await signInAt(page, 'alfa')
  await page.getByRole('tab', { name: 'Results' }).click()
  const results = page.getByRole('tabpanel', { name: 'Results' })
  await expectText(results).toContain('TGe24 171.00')
  await asExchange(live, { ...publish, correction: true })
  await expectText(results).toMatch(/TGe24 177.00.*Correction of 13.06.2017 14:14.*settlement price 160.50 → 160.80/)
  await shot(page, 'correction-terminal')
  await expectAccessible(page)
})

test('HALT-9: a flood of alerts is one line of “Needs you”, which leads to their list', async () => {
  const members = Array.from({ length: 1200 }, (_, index) => `M${index}`)
  const desk = await openDesk({
    scenario: [
      ...setUp(`${DATE}T12:00`),
      ...members.flatMap((id) => [{ cmd: 'member.add', id }, order(id, 'far', FUTURE, 'buy', 1, '170.00')]),
    ],
  })
  const needsYou = desk.page.getByRole('region', { name: 'Needs you' })
  await expectText(needsYou).toContain('Review 1,200 alerts')
  await expect.poll(() => needsYou.getByRole('listitem').count()).toBeLessThan(4)
  await desk.shot('needs-you-alerts')
  await needsYou.getByRole('button', { name: 'Go to: Review 1,200 alerts' }).click()
  await desk.page.getByRole('tab', { name: /Alerts/, selected: true }).waitFor()
})
