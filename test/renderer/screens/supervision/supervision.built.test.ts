import type { Locator } from 'playwright-core'
import { expect, test } from 'vitest'
import { expectText, openDesk } from '#test/support/desk.ts'
import { SESSION_DAY } from '#test/support/session-day.ts'
import { onScreen, openScreen } from '#test/support/on-screen.ts'

const future = (member: string, id: string, side: string, quantity: number, price: string) => ({
  cmd: 'order.place',
  member,
  id,
  instrument: 'M-07-17',
  side,
  quantity,
  price,
})

async function pick(field: Locator, text: string) {
  await field.fill(text)
  await field.press('Tab')
}

test('HALT-9 MEM-3 MEM-5: from an alert the chair calls, blocks, cancels, closes a position and releases', async () => {
  const broker = { member: 'ALFA', id: 'm1', phone: '22 000 00 01' }
  const desk = await openDesk({
    scenario: [
      ...SESSION_DAY,
      { cmd: 'broker.add', ...broker, name: 'Anna Próbna', bond: 'employee', examPassed: true, knfLicence: '1' },
      { cmd: 'broker.supervise', ...broker },
      future('ALFA', 'wash-1', 'sell', 1, '160.50'),
    ],
  })
  const { page, host } = desk
  const dialog = page.getByRole('dialog').last()
  const orderOf = async (id: string) => host.request('command', { command: { cmd: 'show.order', member: 'ALFA', id } })

  await openScreen(page, 'Supervision')
  await expectText(page.getByRole('row', { name: 'Trade with itself' })).toContain(
    'ALFA traded 1 contract of M-07-17 with itself',
  )
  await desk.shot('alerts')
  await desk.expectAccessible()
  await page.getByRole('button', { name: 'Go to: Review alert 1' }).click()
  await expectText(dialog).toContain('Anna Próbna, supervising broker: 22 000 00 01')
  await dialog.getByLabel('What you found').fill('A robot ran wild; blocked')
  await desk.shot('review')
  await dialog.getByRole('button', { name: 'Block a member…' }).click()
  await dialog.getByLabel('Reason').fill('Runaway robot')
  await expectText(dialog).toContain('green-1')
  await desk.shot('block')
  await dialog.getByRole('button', { name: 'Block', exact: true }).click()
  await page.getByRole('button', { name: 'Record the review' }).click()
  await expectText(page.getByRole('row', { name: 'Trade with itself' })).toContain('A robot ran wild; blocked')
  expect(await orderOf('green-1')).toMatchObject({ result: { status: 'local' } })

  const polish = await desk.newPage({ language: 'pl' })
  const form = polish.getByRole('dialog')
  await polish.getByRole('link', { name: 'Nadzór' }).first().click()
  await polish.getByRole('button', { name: 'Anuluj wszystkie zlecenia…' }).click()
  await form.getByLabel('Instrument').selectOption('PMOZE_A')
  await expectText(form).toMatch(/green-1.*green-2/)
  await pick(form.getByRole('combobox', { name: 'Członek' }), 'Alfa')
  await expectText(form).not.toContain('green-2')
  await form.getByLabel('Uzasadnienie').fill('Na prośbę maklera')
  await desk.shot('cancel-all', polish)
  await form.getByRole('button', { name: 'Anuluj zlecenia' }).click()
  await form.waitFor({ state: 'detached' })
  expect(await orderOf('green-1')).toMatchObject({ result: { status: 'cancelled' } })
  expect(await orderOf('white-1')).toMatchObject({ result: { status: 'local' } })
  await desk.shot('blocked', polish)

  await polish.getByRole('link', { name: 'Członkowie' }).click()
  await polish.getByRole('row', { name: 'ALFA' }).click()
  await polish.getByRole('button', { name: 'Nadzór' }).click()
  await polish.getByRole('menuitem', { name: 'Zlecenie w imieniu członka…' }).click()
  await form.getByLabel('Instrument').selectOption('PMOZE_A')
  await form.getByLabel('Kupno').check()
  await form.getByLabel(/Ilość|Liczba|Wolumen/).fill('10 MWh')
  await form.getByLabel('Limit').fill('25,10')
  await form.getByLabel('Uzasadnienie').fill('Zamknięcie pozycji na RTPM')
  await desk.shot('on-behalf', polish)
  await form.getByRole('button', { name: 'Złóż zlecenie' }).click()
  await polish.getByRole('tab', { name: 'Zlecenia' }).click()
  await expectText(polish.getByRole('row', { name: 'Złożone przez giełdę: „Zamknięcie pozycji na RTPM”' })).toMatch(
    /10 000.*25,10|25,10.*10 000/,
  )

  await page.getByRole('button', { name: 'Release…' }).click()
  await dialog.getByRole('button', { name: 'Release' }).click()
  await onScreen(page).getByText('is blocked since').waitFor({ state: 'detached' })
  expect(await host.request('command', { command: future('ALFA', 'again', 'buy', 1, '159') })).toMatchObject({
    ok: true,
  })
})

test('MM-1: an agreement is signed, confirmed, measured and ended by notice', async () => {
  const desk = await openDesk({ scenario: SESSION_DAY, language: 'pl' })
  const { page, host } = desk
  const dialog = page.getByRole('dialog')
  const agreements = page.getByRole('region', { name: 'Umowy', exact: true })

  await openScreen(page, 'Nadzór')
  await page.getByRole('tab', { name: 'Animatorzy' }).click()
  await page.getByRole('button', { name: 'Nowa umowa…' }).click()
  await pick(dialog.getByRole('combobox', { name: 'Członek' }), 'BETA')
  await dialog.getByLabel('M-07-17').check()
  await dialog.getByLabel('Min. wolumen').fill('5')
  await dialog.getByLabel('Maks. rozpiętość').fill('2,50')
  await dialog.getByLabel('Część sesji').fill('80')
  await expectText(dialog).toContain('KNF')
  await desk.shot('agreement')
  await dialog.getByRole('button', { name: 'Zapisz umowę' }).click()
  await agreements.getByRole('button', { name: 'Potwierdź…' }).click()
  await dialog.getByRole('button', { name: 'Zapisz potwierdzenie' }).click()
  await expectText(page.getByRole('region', { name: 'Wykonanie umów' })).toContain('nie kwotuje')

  await host.request('clock.skip', { to: Date.parse('2017-06-13T11:50+02:00') })
  for (const command of [future('BETA', 'bid', 'buy', 5, '159'), future('BETA', 'ask', 'sell', 5, '161.50')])
    await host.request('command', { command })
  await host.request('clock.skip', { to: Date.parse('2017-06-13T12:50+02:00') })
  await expectText(page.getByRole('region', { name: 'Wykonanie umów' })).toContain(
    'M-07-17 kwotuje 60 z 120 min 50% dotąd niespełniony',
  )
  await desk.shot('makers')
  await desk.expectAccessible()

  const english = await desk.newPage({ language: 'en' })
  await english.getByRole('link', { name: 'Members' }).click()
  await english.getByRole('row', { name: 'BETA' }).click()
  await english.getByRole('tab', { name: 'Market making' }).click()
  await english.getByRole('button', { name: 'Give notice…' }).click()
  await english.getByLabel('Last day').fill('13.06.2017')
  await english.getByRole('button', { name: 'Record the notice' }).click()
  await expectText(agreements).toContain('ostatni dzień 13.06.2017')
  await host.request('clock.skip', { to: Date.parse('2017-06-14T09:00+02:00') })
  await expectText(agreements).toContain('Nie ma umów')
  const day = english.getByLabel('Day', { exact: true })
  await expect.poll(() => day.inputValue()).toBe('14.06.2017')
  await day.fill('13.06.2017')
  await expectText(english.getByRole('tabpanel')).toMatch(/ended.*130 of 190 min 68\.42% not met/)
  await desk.shot('maker', english)
})
