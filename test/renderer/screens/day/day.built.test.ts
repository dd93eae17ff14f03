import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Locator } from 'playwright-core'
import { expect, test } from 'vitest'
import { singleByte } from '#test/files/making.ts'
import { FUTURE, order, twoDays } from '#test/papers/scenarios.ts'
import { expectText, openDesk } from '#test/support/desk.ts'
import { chooseFile } from '#test/support/files.ts'
import { readPdf } from '#test/support/pdf.ts'
import { openScreen } from '#test/support/on-screen.ts'

test('COV-5 PUB-2 CLR-1: a day from “Open the day”, with a Windows-1250 limits file, to “Close the day”', async () => {
  const lines = twoDays()
  const monday = lines.slice(
    0,
    lines.findIndex(({ cmd }) => cmd === 'day.open'),
  )
  const scenario = [
    ...monday,
    { cmd: 'results.publish', publication: 'session' },
    { at: '2017-06-13T09:00', cmd: 'wait' },
  ]
  const desk = await openDesk({ scenario, language: 'pl' })
  const { page, host } = desk
  const dialog = page.getByRole('dialog')
  const opening = page.getByRole('list', { name: 'Otwarcie dnia' })
  const closing = page.getByRole('list', { name: 'Zamknięcie dnia' })
  const step = (list: Locator, title: string) => list.getByRole('listitem').filter({ hasText: title })
  const skipTo = (time: string) => host.request('clock.skip', { to: Date.parse(`2017-06-13T${time}+02:00`) })
  async function confirm(name: string) {
    await dialog.getByRole('button', { name, exact: true }).click()
    await dialog.waitFor({ state: 'detached' })
  }

  await openScreen(page, 'Przebieg dnia')
  await expectText(opening).toContain('Wprowadź dane z Izby Rozliczeniowej (następny krok)')
  await desk.shot('day-morning')
  await desk.expectAccessible()
  const limits = singleByte('Członek;Limit\r\nALFA;10\u00a0000,00 zł\r\nBETA;500,50\r\n')
  await chooseFile(opening.getByRole('button', { name: /limity/i }), 'limity.csv', limits)
  await expectText(dialog).toContain('Limity, które się zmienią: 2')
  await dialog.getByText('Sprawdzone: tak ma być').click()
  await confirm('Wprowadź 2 wiersze')
  await expectText(opening).toContain('Są już limity, ale nie ma stanów posiadania.')
  await desk.shot('day-holdings-owed')
  await opening.getByRole('button', { name: 'Stany bez zmian' }).click()
  await expectText(opening).toContain('Wprowadź dane z Izby Rozliczeniowej (wykonano)')

  await step(opening, 'wyniki pozasesyjne z 12.06.2017').getByRole('button', { name: 'Opublikuj…' }).click()
  await expectText(dialog).toMatch(/publiczną stronę.*PMOZE_A 75,66/)
  await confirm('Opublikuj')
  await opening.getByRole('button', { name: 'Otwórz dzień…' }).click()
  await confirm('Otwórz dzień')

  await skipTo('10:00')
  for (const command of [
    order('ALFA', 'a', 'PMOZE_A', 'buy', 100_000, '25.40'),
    order('BETA', 'b', 'PMOZE_A', 'sell', 100_000, '25.40'),
    order('ALFA', 'c', FUTURE, 'buy', 2, '160.50'),
    order('BETA', 'd', FUTURE, 'sell', 2, '160.50'),
  ]) {
    expect(await host.request('command', { command })).toMatchObject({ ok: true })
  }
  await closing.getByRole('button', { name: 'Zamknij dzień…' }).click()
  await expectText(dialog).toMatch(/Jeszcze niewykonane.*Zamknięcie sesji RPM.*Tego nie można zrobić/i)
  await desk.shot('day-too-early')
  await page.keyboard.press('Escape')

  await skipTo('14:05')
  for (const [market, figures] of [
    ['RPM', 'PMOZE_A 25,40'],
    ['RIF', `${FUTURE} 160,50`],
  ]) {
    await step(closing, `Opublikuj wyniki sesji ${market}`).getByRole('button', { name: 'Opublikuj…' }).click()
    await expectText(dialog).toContain(figures)
    await desk.shot('day-publish')
    await confirm('Opublikuj')
    await expectText(closing).toContain(`Opublikuj wyniki sesji ${market} (wykonano)`)
  }
  await desk.shot('day-afternoon')
  await step(closing, 'Przekaż RPM').getByRole('button', { name: 'Przekaż…' }).click()
  await expectText(dialog).toContain('Alfa Energia -2 540,00 zł PMOZE_A 100 000 (100 MWh)')
  await desk.shot('day-hand-over')
  await desk.expectAccessible()
  await confirm('Przekaż')
  await step(closing, 'Przekaż RIF').getByRole('button', { name: 'Przekaż…' }).click()
  await expectText(dialog).toContain(`${FUTURE} 160,50`)
  await confirm('Przekaż')
  const account = await host.request('command', { command: { cmd: 'show.account', member: 'ALFA' } })
  expect(account).toMatchObject({ result: { limit: '7460.00' } })

  const folder = join(host.folder, 'Raporty dnia')
  await closing.getByRole('button', { name: 'Dane bez zmian' }).click()
  await closing.getByRole('button', { name: 'Zamknij dzień…' }).click()
  await dialog.getByLabel('Folder raportów').fill(folder)
  await confirm('Zamknij dzień')
  await expectText(closing).toContain('Zapisz raporty (wykonano)')
  await desk.shot('day-closed')
  const protocol = await readPdf(readFileSync(join(folder, 'rehearsal-2017-06-13/rehearsal-protocol_2017-06-13.pdf')))
  expect(protocol.text).toMatch(/Otwarcie dnia 13.06.2017 09:00.*Zamknięcie dnia 13.06.2017 14:05/)

  await page.getByRole('tab', { name: 'Wyniki' }).click()
  await expectText(page.getByRole('table', { name: 'Wyniki sesji RPM' })).toContain('100 000 praw 2 540,00 1')
  await desk.shot('day-results')
  await desk.expectAccessible()
  await page.getByLabel('Dzień', { exact: true }).fill('12.06.2017')
  await expectText(page.getByRole('table', { name: 'Wyniki pozasesyjne' })).toContain('22 698,00 1 1')

  await host.kill()
  await page.goto(pathToFileURL(join(folder, 'rehearsal-public/index.html')).href)
  await expectText(page.getByRole('main')).toMatch(/TGEozea PMOZE_A 25,40.*TGEozeaTP PMOZE_A 75,66/)
  await desk.shot('day-public-page')
})

test('CLR-1 PUB-2: “Needs you” leads to the hand-over and the publication, and a folder that fails can be changed', async () => {
  const desk = await openDesk({ scenario: twoDays().filter((line) => line.expect !== 'refused'), theme: 'dark' })
  const { page, host } = desk
  const dialog = page.getByRole('dialog')
  const closing = page.getByRole('list', { name: 'Closing the day' })
  const needsYou = page.getByRole('region', { name: 'Needs you' }).getByRole('listitem')
  for (const [duty, verb] of [
    ['Hand the RPM over', 'Hand over'],
    ['Hand the RIF over', 'Hand over'],
    ['Publish public OTC results', 'Publish'],
  ] as const) {
    await needsYou.filter({ hasText: duty }).getByRole('button', { name: duty }).click()
    await dialog.getByRole('table').waitFor()
    await dialog.getByRole('button', { name: verb, exact: true }).click()
    await dialog.waitFor({ state: 'detached' })
  }

  await openScreen(page, 'Open and close')
  await closing.getByRole('button', { name: 'Close the day…' }).click()
  await dialog.getByLabel('Reports folder').fill(host.file)
  await expectText(dialog).toMatch(/Still not done.*Publish RPM session results/)
  await desk.shot('day-close')
  await dialog.getByRole('button', { name: 'Close the day', exact: true }).click()
  await expectText(dialog.locator('.field-error')).toContain(host.file)
  await desk.shot('day-folder-refused')
  await dialog.getByLabel('Reports folder').fill(join(host.folder, 'reports'))
  await dialog.getByRole('button', { name: 'Write the reports' }).click()
  await expectText(closing).toContain('Write the reports (done)')
  await desk.shot('day-dark')
  await desk.expectAccessible()
})
