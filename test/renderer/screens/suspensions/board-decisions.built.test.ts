import { expect, test } from 'vitest'
import { expectText, openDesk } from '#test/support/desk.ts'
import { openDeskOn, signInAt } from '#test/support/live-desk.ts'
import { openLive } from '#test/support/live.ts'
import { openPage, shot } from '#test/support/browser.ts'
import { asExchange, decidedBy, MARKET, switchTerminalOn } from '#test/service/terminal/venue.ts'
import { SESSION_DAY } from '#test/support/session-day.ts'
import { onScreen, openScreen } from '#test/support/on-screen.ts'

test('HALT-6 HALT-7 COR-3: a cancelled session blocks nothing else, can be restored, and shows on its day', async () => {
  const board = { by: 'board', reason: 'Works on the gateway', date: '2017-06-20' }
  const desk = await openDesk({
    scenario: [
      ...SESSION_DAY,
      { cmd: 'calendar.publish', year: 2017 },
      { cmd: 'session.cancel', ...board, instruments: ['PMEF_F'], decidedAt: '09:15' },
      { cmd: 'session.cancel', ...board, market: 'RIF' },
      { cmd: 'trading.restrict', by: 'board', reason: 'Thin market', market: 'RIF', maxQuantity: 5 },
    ],
  })
  const { page, host } = desk
  const main = page.getByRole('main')
  const dialog = page.getByRole('dialog')
  const vouch = dialog.getByLabel('I have checked')
  const group = (name: string) => page.getByRole('group', { name })
  async function decide(market: string, button: string) {
    await group(market).getByRole('button', { name: button }).click()
    await dialog.getByLabel('Reason').fill('As resolved')
  }
  async function confirm(name: string) {
    await dialog.getByRole('button', { name, exact: true }).click()
    await dialog.waitFor({ state: 'detached' })
  }

  await openScreen(page, 'Calendar')
  await main.getByRole('button', { name: '20.06.2017' }).click()
  await expectText(group('RPM')).toMatch(/Session cancelled \(PMEF_F\).*09:15 \(entered 10:50\)/)
  await desk.shot('calendar-cancelled')
  await decide('RPM', 'Change the hours…')
  await dialog.getByLabel('New close').fill('23:30')
  await expectText(dialog).toMatch(/Left out.*PMEF_F \(cancelled\).*23:30 is outside.*in PMOZE_A is moved/)
  await desk.shot('move-left-out')
  await desk.expectAccessible()
  await dialog.getByLabel('New close').fill('14:30')
  await expectText(dialog).toContain('it closes at 14:30')
  await vouch.waitFor({ state: 'detached' })
  await confirm('Change the hours')
  await decide('RPM', 'Cancel the session…')
  await expectText(dialog).toContain('in PMOZE_A is cancelled')
  await confirm('Cancel the session')
  await decide('RIF', 'Restore the session…')
  await expectText(dialog).toMatch(/M-07-17 is restored.*is withdrawn undelivered/)
  await confirm('Restore the session')
  await expectText(group('RIF')).not.toContain('cancelled')

  await main.getByRole('button', { name: '23.06.2017' }).click()
  await group('RPM').getByRole('button', { name: 'Change the day…' }).click()
  await dialog.getByLabel('Session day').check()
  await expectText(dialog).toContain('The calendar for 2017 is already published')
  await vouch.check()
  await confirm('Change the day')

  await host.request('clock.skip', { to: Date.parse('2017-06-20T12:10+02:00') })
  await host.request('command', { command: { cmd: 'session.end', by: 'board', market: 'RIF', reason: 'Storm' } })
  await openScreen(page, 'Today')
  await expectText(page.getByRole('region', { name: 'RPM' })).toContain('Session cancelled')
  await expectText(main).toMatch(/RIF: session ended early, at 12:10.*restricted since 13.06.2017 10:50.*5 contracts/)
  await expectText(main).toContain('A new day, 20.06.2017. RPM: session cancelled; RIF: session day.')
  await desk.shot('today-cancelled')
  await desk.expectAccessible()
  await openScreen(page, 'Open and close')
  await expectText(main).toMatch(/RPM: session cancelled.*restricted.*The RPM session is cancelled/)
  await desk.shot('day-cancelled')
})

test('HALT-2 HALT-3 COR-2 COR-4: in Polish, a demand is extended, released and lifted, then marked as a slip', async () => {
  const suspend = { cmd: 'trading.suspend', instruments: ['PMEF_F'], reason: 'Brak zabezpieczeń', by: 'officer' }
  const desk = await openDesk({
    language: 'pl',
    scenario: [
      ...SESSION_DAY,
      { ...suspend, id: 'Z-1', ground: 'technical', until: '12:00' },
      { ...suspend, at: '10:58', id: 'Z-2', ground: 'clearing', decidedAt: '10:15' },
      { cmd: 'notice.deliver', notice: 2, via: 'fax' },
    ],
  })
  const { page } = desk
  const main = page.getByRole('main')
  const dialog = page.getByRole('dialog')
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click()
  // Two suspensions are one bar, and no label shows from under it.
  await expect.poll(() => main.locator('.today-halt').count()).toBe(1)
  await expectText(main.locator('.today-halt')).toBe('zawieszenie')
  await desk.shot('today-halts-pl')

  await page.getByRole('button', { name: /Uzyskaj przedłużenie zawieszenia: PMEF_F/ }).click()
  await expectText(main).toMatch(/§47b ust. 1.*10:15 \(wpisano 10:58\) Obowiązuje od 10:58.*przedłużyć do 22:58/)
  await press('To pomyłka…')
  await expectText(dialog.getByRole('alert')).toContain('Najpierw odnotuj jej informację')
  await page.keyboard.press('Escape')
  await press('Przedłuż…')
  await dialog.getByLabel('Uzasadnienie').fill('Izba nadal nie wycenia pozycji')
  await dialog.getByLabel('Przewidywane wznowienie o').fill('12:00')
  await expectText(dialog).toContain('nie jest późniejszy od dotychczasowego')
  await desk.shot('extend-pl')
  await dialog.getByLabel('Dzień', { exact: true }).first().fill('14.06')
  await expectText(dialog).toContain('Przewidywane wznowienie: 14.06.2017 12:00')
  await press('Przedłuż zawieszenie')
  await expectText(page.getByRole('region', { name: 'Do zrobienia' })).not.toContain('Uzyskaj przedłużenie')

  await press('Zapisz informację Izby…')
  await dialog.getByLabel('Godzina decyzji').fill('10:00')
  await expectText(dialog.getByRole('alert')).toContain('zawieszenie obrotu, 13.06.2017 10:15')
  await dialog.getByLabel('Godzina decyzji').fill('10:55')
  await expectText(dialog).toContain('Izba Rozliczeniowa, 13.06.2017 10:55')
  await press('Zapisz informację Izby')
  await press('Wznów…')
  await press('Wznów obrót')
  await expectText(main).toContain('Uchylono zawieszenie')
  await press('To pomyłka…')
  await dialog.getByLabel('Na czym polegała pomyłka').fill('Nie ten instrument')
  await expectText(dialog).toContain('Nie ten instrument')
  await press('Oznacz jako omyłkowe')
  await expectText(main).toMatch(/Zarząd przedłużył.*10:55 \(wpisano 10:58\).*Oznaczono jako omyłkowe.*sprostowanie/i)
  await desk.shot('suspension-marked-pl')
  await desk.expectAccessible()
})

test('HALT-3 HALT-6 COR-2: a live terminal shows an extension and an early end, and what it showed needs the release', async ({
  onTestFinished,
}) => {
  const live = await openLive('2017-06-13T11:10', MARKET)
  const { page: desk } = await openDeskOn(live)
  const terminal = await openPage(await switchTerminalOn(live))
  onTestFinished(() => terminal.context().close())
  await Promise.all([signInAt(desk, 'chair'), signInAt(terminal, 'alfa')])
  await terminal.getByRole('tab', { name: 'Announcements' }).click()
  const board = { ...decidedBy('board', '11:05'), reason: 'Margin call' }

  await asExchange(live, { cmd: 'trading.suspend', id: 'Z-1', market: 'RPM', ground: 'clearing', ...board })
  await desk.getByRole('link', { name: /the whole RPM/ }).click()
  await onScreen(desk)
    .getByText(/^1 of \d+ told$/)
    .waitFor()
  await desk.getByRole('button', { name: 'Entered in error…' }).click()
  await expectText(desk.getByRole('dialog').getByRole('alert')).toContain('Record its release first')

  await asExchange(live, { cmd: 'trading.extend', id: 'Z-1', until: '2017-06-14T09:00', ...board })
  await asExchange(live, { cmd: 'session.end', market: 'RPM', ...board })
  await expectText(terminal.getByRole('region', { name: 'PMOZE_A' })).toContain('Session ended early, at 11:10')
  await onScreen(terminal)
    .getByText(/expected to resume at 14.06.2017 09:00/)
    .waitFor()
  await shot(terminal, 'terminal-ended')
})

test('COR-3 COR-4: in Polish, a step dated before a paper’s typing is refused with the way forward, which works', async () => {
  const terms = { member: 'BETA', instruments: ['M-07-17'], minQuantity: 5, maxSpread: '2.00', presence: '70' }
  const desk = await openDesk({
    language: 'pl',
    scenario: [
      ...SESSION_DAY,
      { cmd: 'membership.apply', id: 'NOWY', name: 'Nowy Obrót' },
      { cmd: 'marketmaker.sign', ...terms },
    ],
  })
  const { page } = desk
  const main = page.getByRole('main')
  const dialog = page.getByRole('dialog')
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click()
  async function correct(label: string) {
    await press('Popraw…')
    await dialog.getByLabel(label).fill('9:00')
    await dialog.getByLabel('Na czym polegała pomyłka').fill('Pominięta godzina')
    await expectText(dialog).toMatch(/13.06.2017 09:00.*Pominięta godzina/)
    await page.keyboard.press('Enter')
    await expectText(main).toMatch(
      /09:00 \(wpisano 10:50\).*Poprawiono: Pominięta godzina. Poprzednio: 13.06.2017 10:50/,
    )
  }

  await openScreen(page, 'Nadzór')
  await page.getByRole('tab', { name: 'Animatorzy' }).click()
  await press('Potwierdź…')
  await dialog.getByLabel('Godzina decyzji').fill('9:15')
  await expectText(dialog.getByRole('alert')).toMatch(/zawarcie umowy, 13.06.2017 10:50.*„Popraw…”/)
  await desk.shot('step-before-paper')
  await press('Anuluj')
  await correct('Godzina zawarcia')
  await desk.shot('agreement-corrected')

  await page.getByRole('button', { name: /Przejdź:.*(NOWY|Nowy Obrót)/ }).click()
  await main.getByText('Wpłynął wniosek').waitFor()
  await correct('Godzina wpływu')
  await desk.shot('application-corrected')
})
