import { expect, test } from 'vitest'
import { expectText, openDesk } from '#test/support/desk.ts'
import { AFTER_THE_FIXING, BEFORE_THE_FIXING } from '#test/support/market-day.ts'
import { onScreen, openScreen } from '#test/support/on-screen.ts'

test('AUC-1 AUC-2 ORD-7 ORD-8: orders move the indicative fixing, which then becomes the day’s first price', async () => {
  const desk = await openDesk({ scenario: BEFORE_THE_FIXING })
  const { page, host } = desk
  const dialog = page.getByRole('dialog')
  const indicative = page.getByRole('region', { name: 'Indicative fixing' })
  const row = (id: string) =>
    page.getByRole('table', { name: 'Live orders' }).getByRole('row', { name: new RegExp(`^${id} `) })
  async function act(id: string, action: string, fill = async () => {}) {
    await page.getByRole('button', { name: `Actions on order ${id}` }).click()
    await page.getByRole('menuitem', { name: action }).click()
    await fill()
    await dialog.getByRole('button', { name: action }).click()
    await dialog.waitFor({ state: 'detached' })
  }

  await openScreen(page, 'Markets')
  await expectText(indicative).toMatch(/25\.40 for 2 700 000 rights \(2 700 MWh\) No other price trades as much\. §29/)
  await expectText(page.getByRole('group', { name: 'Buy orders' })).toMatch(/25\.80 1 200 000 1 25\.40/)
  await indicative.getByRole('img', { name: 'Demand and supply' }).hover()
  await expectText(indicative).toMatch(/demand 2 700 000 supply 2 500 000 at 25\.3/)
  await desk.shot('markets-auction')
  await desk.expectAccessible()

  await page.getByRole('tab', { name: 'Orders' }).click()
  await act('s3', 'Suspend the order')
  await expectText(row('s3')).toContain('local')
  await page.getByRole('tab', { name: 'Book and price' }).click()
  await expectText(indicative).toMatch(/25\.40 for 2 500 000 .* so the highest is taken\. §31/)

  await page.getByRole('tab', { name: 'Orders' }).click()
  await act('s3', 'Activate the order')
  await act('b2', 'Modify the order', async () => {
    await dialog.getByLabel('Remaining quantity').fill('1400 MWh')
    await expectText(dialog).toContain('It keeps its priority')
  })
  await expectText(row('b2')).toContain('1 400 000')
  await act('b4', 'Cancel the order')
  await row('b4').waitFor({ state: 'detached' })
  await desk.shot('markets-orders')

  await host.request('clock.skip', { to: Date.parse('2017-06-13T11:05+02:00') })
  await page.getByRole('tab', { name: 'Book and price' }).click()
  await expectText(page.getByRole('region', { name: 'Today’s price' })).toContain('Fixing: 25.40 for 2 600 000 rights')

  const future = { cmd: 'order.place', id: 'f', instrument: 'M-07-17', quantity: 5, price: '170.00' }
  await host.request('command', { command: { ...future, member: 'ALFA', side: 'buy' } })
  await host.request('command', { command: { ...future, member: 'BETA', side: 'sell' } })
  await page.getByLabel('Instrument', { exact: true }).selectOption('M-07-17')
  await expectText(page.getByRole('region', { name: 'Indicative balancing price' })).toContain('170.00 for 5 contracts')
  await desk.shot('markets-balancing')
})

test('COV-2 STP-1 INS-1: in Polish, a ticket is refused and mended, and an instrument is listed', async () => {
  const desk = await openDesk({ scenario: AFTER_THE_FIXING, language: 'pl', theme: 'dark' })
  const { page } = desk
  const dialog = page.getByRole('dialog')
  await openScreen(page, 'Rynki')
  await page.getByRole('img', { name: 'Dzisiejszy kurs, od 25,40 do 25,10' }).waitFor()
  await desk.shot('markets-price')

  await page.getByRole('button', { name: 'Nowe zlecenie…' }).click()
  await dialog.getByRole('combobox', { name: 'Członek' }).fill('alfa')
  await page.keyboard.press('Tab')
  await dialog.getByLabel('Ilość').fill('90 000 MWh')
  await dialog.getByLabel('Limit ceny').fill('26,00')
  await expectText(dialog.getByRole('alert')).toContain('§27')
  // An unreadable limit is not previewed as an order without one.
  await dialog.getByLabel('Limit ceny').fill('-26')
  await page.keyboard.press('Tab')
  await expectText(dialog).toMatch(/nie może być ujemna.*Wypełnij formularz, aby zobaczyć skutki/)
  await desk.shot('markets-ticket-unreadable')
  await dialog.getByLabel('Limit ceny').fill('26,00')
  await expectText(dialog.getByRole('alert')).toMatch(/2 340 000,00.*§27/)
  await dialog.getByLabel('Ilość').fill('50 MWh')
  await dialog.getByLabel('Z warunkiem aktywacji').check()
  await dialog.getByLabel('Warunek', { exact: true }).selectOption('last>=')
  await dialog.getByLabel('Limit aktywacji').fill('25,9')
  await expectText(dialog).toContain('ostatni kurs nie niższy niż 25,90')
  await desk.shot('markets-ticket')
  await desk.expectAccessible()
  await dialog.getByRole('button', { name: 'Złóż zlecenie' }).click()
  await page.getByRole('tab', { name: 'Zlecenia' }).click()
  await expectText(page.getByRole('table', { name: 'Aktualne zlecenia' })).toMatch(/50 000 dzienne czeka na aktywację/)
  await desk.shot('markets-orders-pl')

  await page.getByRole('tab', { name: 'Transakcje' }).click()
  await expectText(page.getByRole('table', { name: 'Transakcje' })).toContain(
    '11:45:00 notowania ciągłe 25,10 300 000 7 530,00 zł ALFA BETA',
  )
  await desk.shot('markets-trades')
  await page.getByLabel('Dzień', { exact: true }).fill('12.06.2017')
  await onScreen(page).getByText('W tym dniu nie ma transakcji').waitFor()

  await page.getByRole('button', { name: 'Wprowadź instrument na RPM…' }).click()
  await dialog.getByLabel('Kod', { exact: true }).fill('PMEF_Z')
  await expectText(dialog.getByRole('alert')).toContain('PMOZE-BIO')
  await dialog.getByLabel('Kod', { exact: true }).fill('PMEF_F')
  await dialog.getByRole('radio', { name: 'Efektywność energetyczna', checked: true }).waitFor()
  await dialog.getByRole('alert').waitFor({ state: 'detached' })
  await dialog.getByRole('button', { name: 'Wprowadź do obrotu' }).click()
  await dialog.waitFor({ state: 'detached' })
  await expect.poll(() => page.getByLabel('Instrument', { exact: true }).inputValue()).toBe('PMEF_F')
  await onScreen(page).getByText('Dziś nie było transakcji sesyjnych').waitFor()
})
