import { expect, test } from 'vitest'
import { datesBetween } from '#shared/time.ts'
import { contract } from '#test/support/scenarios.ts'
import { JULY, opening, order, PARTIES } from '#test/support/rif-scenarios.ts'
import { button, go } from '#test/support/on-screen.ts'
import { expectText, openDesk } from '#test/support/desk.ts'

test('BAL-1 BAL-3: an order breaks the band, ending balancing is refused, and then works with a new reference', async () => {
  const desk = await openDesk({
    scenario: [...opening(), { at: '10:00', ...order('BETA', 'b1', 'sell', 5, '168.00') }],
  })
  const { page, host } = desk
  const dialog = page.getByRole('dialog')
  const alert = page.getByRole('region', { name: `Balancing: ${JULY}` })
  const bands = page.getByRole('figure', { name: 'Price bands' })
  await go(page, `markets/${JULY}`)
  await expectText(bands).toContain('Static band 144.00–176.00 Dynamic band 155.20–164.80')

  await host.request('command', { command: order('GAMA', 'g1', 'buy', 5, '168.00') })
  await expectText(alert).toContain('5 contracts at 168.00, outside the dynamic band')
  await desk.shot('balancing')
  await button(alert, 'End balancing…').click()
  await button(dialog, 'End balancing').click()
  await expectText(dialog.getByRole('alert')).toContain('168.00, lies outside the dynamic band, 155.20 to 164.80')

  await host.request('command', { command: order('DELTA', 'd1', 'sell', 9, '167.00') })
  await expectText(dialog.getByRole('alert')).toContain('167.00, lies outside')
  await desk.shot('end-refused')
  await dialog.getByLabel('New reference').fill('167')
  await dialog.getByLabel('New band width').fill('0.01')
  await expectText(dialog).toContain('±0.01% does not widen the band, which is ±3% now.')
  await desk.shot('width-doubt')
  await dialog.getByLabel('New reference').fill('100')
  await dialog.getByLabel('New band width').fill('99')
  await expectText(dialog).toMatch(/100.00 lies outside the static band, 144.00–176.00.* ±99% is so wide/)
  await button(dialog, 'Widen the band to ±4.4%').click()
  await expectText(dialog).toContain('can never be cancelled')
  await button(dialog, 'Move the reference to 167.00').click()
  await expect.poll(() => dialog.getByLabel('New band width').inputValue()).toBe('')
  await desk.shot('end')
  await desk.expectAccessible()
  await button(dialog, 'End balancing').click()
  await alert.waitFor({ state: 'detached' })
  await expectText(bands.first()).toContain('161.99–172.01 (±3% around 167.00) Last price 167.00')

  await go(page, 'error-trades')
  await expectText(page.getByRole('row', { name: 'g1' })).toContain('cannot be cancelled')
})

test('CLR-3 CLR-4 INS-1 COR-1 BAL-3: a month is settled, the next is listed, and balancing ends with a wider band', async () => {
  const values = datesBetween('2017-07-01', '2017-07-30').map((date) => ({
    cmd: 'index.record',
    date,
    value: '170.00',
  }))
  const desk = await openDesk({
    language: 'pl',
    scenario: [
      ...opening('2017-07-31'),
      contract('F_TGe24_M-08-17', 'month', '2017-08-01', '165.00'),
      contract('F_TGe24_Q-04-17', 'quarter', '2017-10-01', '171.00'),
      order('BETA', 'b1', 'sell', 2, '161.00'),
      order('GAMA', 'g1', 'buy', 2, '161.00'),
      ...values,
      { at: '2017-08-01T09:00', cmd: 'wait' },
    ],
  })
  const { page } = desk
  const dialog = page.getByRole('dialog')
  await go(page, 'contracts?tab=index&month=2017-07-01')
  await button(page, 'Zapisz TGe24 za 31.07.2017').click()
  await dialog.getByLabel('TGe24', { exact: true }).fill('20,10')
  await expectText(dialog).toContain('20,10 odbiega od TGe24 za 30.07.2017: 170,00')
  await dialog.getByLabel('Sprawdzone: tak ma być').check()
  await button(dialog, 'Zapisz wartość').click()
  await button(page, 'Popraw TGe24 za 31.07.2017').click()
  await dialog.getByLabel('TGe24', { exact: true }).fill('201,00')
  await dialog.getByLabel('Na czym polegała pomyłka').fill('Przecinek')
  await button(dialog, 'Zapisz poprawkę').click()
  await expectText(page.getByRole('region', { name: 'Lipiec 2017' })).toMatch(
    /31 z 31 dni; średnia 171,00.*201,00 było 20,10/,
  )
  await desk.shot('index-pl')

  await page.getByRole('tab', { name: 'Kontrakty' }).click()
  await button(page, 'Rozliczenie ostateczne…').waitFor()
  await desk.shot('contracts-pl')
  await desk.expectAccessible()
  await button(page, 'Rozliczenie ostateczne…').click()
  // (171.00 − 161.00) × 744 hours × 2 contracts
  await expectText(dialog.getByRole('row', { name: PARTIES.GAMA })).toContain('+2 1 488 14 880,00')
  await expectText(dialog).toContain('Nasze założenie')
  await desk.shot('settle-pl')
  await button(dialog, 'Zapisz rozliczenie ostateczne').click()
  await expectText(page.getByRole('row', { name: JULY })).toContain('rozliczony 161,00 171,00 0')

  await button(page, 'Przejdź: Wprowadź do obrotu F_TGe24_M-09-17').click()
  await expectText(dialog).toContain('ostatni kurs rozliczeniowy F_TGe24_M-08-17')
  await expect.poll(() => dialog.getByLabel('Pierwszy kurs odniesienia').inputValue()).toBe('165,00')
  await desk.shot('list-pl')
  await button(dialog, 'Wprowadź do obrotu').click()
  await expectText(page.getByRole('row', { name: 'F_TGe24_M-09-17' })).toContain('Wrzesień 2017 720 30.09.2017')

  await page.getByRole('tab', { name: 'Kursy rozliczeniowe' }).click()
  await button(page, 'Ustal kurs F_TGe24_Q-04-17').click()
  await dialog.getByLabel('Dzienny kurs rozliczeniowy').fill('1720')
  await expectText(dialog).toContain('1 720,00 leży poza widełkami statycznymi 153,90–188,10')
  await desk.shot('price-doubt-pl')
  await dialog.getByLabel('Dzienny kurs rozliczeniowy').fill('172')
  await dialog.getByLabel('Uzasadnienie').fill('Oferty z zamknięcia')
  await button(dialog, 'Ustal kurs').click()
  await expectText(page.getByRole('row', { name: 'F_TGe24_Q-04-17' })).toMatch(/172,00 .*Oferty z zamknięcia/)

  for (const placed of [order('BETA', 'b2', 'sell', 1, '172.00'), order('GAMA', 'g2', 'buy', 1, '172.00')])
    await desk.host.request('command', { command: { ...placed, instrument: 'F_TGe24_M-08-17' } })
  await button(page, 'Przejdź: Zakończ równoważenie F_TGe24_M-08-17').click()
  await button(dialog, 'Rozszerz widełki do ±4,3%').click()
  await expectText(dialog).toContain('nie można nigdy anulować')
  await button(dialog, 'Zakończ równoważenie').click()
  await expectText(page.getByRole('main')).toContain('(±4,3% od 172,00) Ostatni kurs 172,00')
})
