import type { Locator, Page } from 'playwright-core'
import { expect, test } from 'vitest'
import { greenDeal, otcMonday } from '#test/support/otc-venue.ts'
import { button, onScreen } from '#test/support/on-screen.ts'
import { expectText, openDesk } from '#test/support/desk.ts'
import { typeFields } from '#test/support/keyboard.ts'

const at = (time: string) => ({ to: Date.parse(`${time}+02:00`) })
const go = (page: Page, name: string) => page.getByRole('navigation').getByRole('link', { name }).click()

test('OTC-2 OTC-4 OTC-7 REG-1: a certificate, a small deal with its waiver, a withdrawal, and a redemption; then the registry in Polish', async () => {
  const desk = await openDesk({
    scenario: [...otcMonday(), { at: '10:00', cmd: 'wait' }, ...greenDeal('T-1', 'tpnr', 'BETA', 100_000)],
  })
  const { page } = desk
  const dialog = page.getByRole('dialog')
  async function confirm(name: string) {
    await button(dialog, name).click()
    await dialog.waitFor({ state: 'detached' })
  }
  async function act(row: Locator, name: string) {
    await button(row, 'Actions').click()
    await page.getByRole('menuitem', { name }).click()
    await dialog.waitFor()
  }

  await go(page, 'Registry')
  await button(page, 'Enter a certificate…').click()
  await dialog.waitFor()
  await typeFields(page, 'SEE/17/0042', 'R-303')
  await dialog.getByLabel('Kind').selectOption('efficiency-2016')
  await dialog.getByLabel('Issued on').fill('2.06')
  await dialog.getByLabel('Number of rights').fill('700 toe')
  await expectText(dialog).toContain('in PMEF_F')
  await desk.shot('certificate')
  await confirm('Enter the certificate')
  const account = page.getByRole('row', { name: 'Ciepłownia' })
  await act(account, 'Block for redemption…')
  await dialog.getByLabel('Number of rights').fill('800 toe')
  await expectText(dialog.getByRole('alert')).toContain('only 700 000 rights')
  await dialog.getByLabel('Number of rights').fill('200 toe')
  await confirm('Block the rights')
  await desk.shot('registry')
  await desk.expectAccessible()
  await act(account, 'Redeem…')
  await dialog.getByRole('button', { name: 'All that is blocked' }).click()
  await confirm('Redeem the rights')
  await account.click()
  await expectText(page.getByRole('table', { name: 'History' })).toMatch(
    /Redeemed PMEF_F -200 000 rights 500 000.*Blocked.*Certificate entered SEE\/17\/0042/,
  )
  await desk.shot('registry-account')

  await go(page, 'OTC deals')
  await button(page, 'Enter a deal…').click()
  await dialog.waitFor()
  await typeFields(page, 'PMEF', '', 'R-303', 'R-202', '500 toe', '1240')
  await desk.shot('otc-enter')
  await confirm('Enter the deal')
  const small = page.getByRole('row', { name: 'PMEF_F' })
  await act(small, 'Confirm for the member…')
  await confirm('Confirm the deal')
  await expectText(small).toContain('confirmed too small: needs a waiver')
  const green = page.getByRole('row', { name: 'T-1' })
  await act(green, 'Record a request to withdraw…')
  await dialog.getByLabel('Alfa Energia').check()
  await confirm('Record the request')
  await expectText(green).toContain('confirmed one party asks to withdraw')
  await desk.shot('otc')
  await desk.expectAccessible()
  await act(green, 'Record a request to withdraw…')
  await confirm('Record the request')
  await expectText(green).toContain('withdrawn')
  await act(small, 'Record the Board’s waiver…')
  await dialog.getByLabel('Reason').fill('The rest of a certificate')
  await desk.shot('waiver')
  await confirm('Record the waiver')
  await desk.host.request('clock.skip', at('2017-06-19T13:30'))
  await button(page, 'Acceptance…').click()
  await expectText(dialog).toContain('accepted under waiver 1')
  expect(await dialog.getByLabel('The fax tray is empty').count()).toBe(0)

  const polish = await desk.newPage({ language: 'pl' })
  const form = polish.getByRole('dialog')
  await go(polish, 'Rejestr')
  await button(polish, 'Wpisz świadectwo…').click()
  await form.waitFor()
  await typeFields(polish, 'OZE/17/1', 'R-202', 'Energia ze', '2.06', '1.03', '1,5 MWh')
  await expectText(form).toMatch(/1 500 praw \(1,5 MWh\) w PMOZE_A na koncie członka BETA/)
  await button(form, 'Wpisz świadectwo').click()
  await polish.getByRole('searchbox').fill('omega')
  await onScreen(polish).getByText('Nic nie pasuje do „omega”').waitFor()
  await polish.getByRole('searchbox').fill('lakowa')
  await polish.getByRole('row', { name: 'PMOZE_A' }).click()
  await polish.getByRole('heading', { name: 'Łąkowa Farma Wiatrowa' }).waitFor()
  await button(polish, 'Czynności').click()
  await polish.getByRole('menuitem', { name: 'Zablokuj do umorzenia…' }).click()
  await form.getByRole('button', { name: 'Wszystkie wolne' }).click()
  await button(form, 'Zablokuj prawa').click()
  await polish.getByRole('cell', { name: 'Blokada' }).waitFor()
  await button(polish, 'Czynności').click()
  await polish.getByRole('menuitem', { name: 'Odblokuj…' }).click()
  await form.getByLabel('Liczba praw').fill('500')
  await form.getByLabel('Uzasadnienie').fill('Wniosek cofnięty')
  await button(form, 'Odblokuj prawa').click()
  await expectText(polish.getByRole('table', { name: 'Historia' })).toMatch(
    /Zdjęcie blokady PMOZE_A 500 praw 1 500 praw 1 000 praw.*Blokada PMOZE_A 1 500.*OZE\/17\/1 PMOZE_A \+1 500/,
  )
})
