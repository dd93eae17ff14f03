import { readFileSync } from 'node:fs'
import { beforeAll, expect, test } from 'vitest'
import { FUTURE, order, twoDays } from '#test/papers/scenarios.ts'
import { expectText, openDesk, type Desk } from '#test/support/desk.ts'
import { onScreen, openScreen } from '#test/support/on-screen.ts'

let desk: Desk
beforeAll(async () => {
  const scenario = [
    ...twoDays().filter((line) => line.expect !== 'refused'),
    { at: '2017-06-14T10:00', ...order('ALFA', 'own-s', FUTURE, 'sell', 1, '161.00') },
    order('ALFA', 'own-b', FUTURE, 'buy', 1, '161.00'),
    order('GAMMA', 'first', FUTURE, 'buy', 5, '159.00'),
    order('BETA', 'second', FUTURE, 'buy', 2, '159.00'),
    order('ALFA', 'better', FUTURE, 'buy', 2, '159.50'),
  ]
  desk = await openDesk({ scenario })
})

const goTo = (route: string) => desk.page.evaluate((hash) => void (location.hash = hash), route)

test('the book shows whose orders make a level', async () => {
  const { page } = desk
  await goTo(`#/markets/${FUTURE}`)
  await page.getByTitle('Whose orders stand at 159.00').click()
  const dialog = page.getByRole('dialog', { name: /buy orders at 159.00/ })
  await expectText(dialog).toMatch(/Gamma Obrót.*first 5.*Łąkowa Farma Wiatrowa.*second 2/)
  await expectText(dialog).not.toContain('Alfa')
  await desk.shot('book-level')
  await page.keyboard.press('Escape')
  await dialog.waitFor({ state: 'hidden' })
})

test('the market report is previewed, and a list of trades is narrowed', async () => {
  const { page } = desk
  await openScreen(page, 'Papers')
  await page.getByRole('link', { name: 'Market report' }).click()
  await expectText(page.getByRole('region', { name: 'Preview' })).toMatch(
    /01.05.2017.*is not on record.*Session and OTC/,
  )
  await desk.shot('market-report')

  await page.getByRole('link', { name: 'List of trades' }).click()
  await page.getByLabel('Instrument', { exact: true }).selectOption('PMOZE_A')
  await page.getByLabel('Member', { exact: true }).selectOption('GAMMA')
  await page.getByLabel('From', { exact: true }).fill('13.06.2017')
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Save as CSV' }).click(),
  ])
  await desk.shot('trades-narrowed')
  expect(download.suggestedFilename()).toBe('rehearsal-trades_2017-06-13_GAMMA_PMOZE_A.csv')
  const [, ...rows] = String(readFileSync(await download.path()))
    .trim()
    .split('\n')
  expect(rows).toEqual([expect.stringContaining('ALFA,GAMMA,50500')])
})

test('a member is reviewed over a period', async () => {
  const { page } = desk
  await goTo('#/members/ALFA')
  await page.getByRole('tab', { name: 'Activity' }).click()
  const panel = page.getByRole('tabpanel', { name: 'Activity' })
  await expectText(panel).toMatch(/PMOZE_A 2 0 1 50.00% 4 450 500 rights 0 rights 100.00%/)
  await desk.shot('activity')
  await desk.expectAccessible()
  for (const [tab, text] of [
    ['Counterparties', /Łąkowa Farma Wiatrowa.* 4 2 .*itself/],
    ['Its part in settlement prices', /14.06.2017 \S+ trades so far 161.00 1 1 100.00%/],
    ['Alerts', /with itself.*not reviewed/],
  ] as const) {
    await panel.getByRole('tab', { name: tab }).click()
    await expectText(panel).toMatch(text)
    await desk.shot(`activity-${tab.slice(0, 3)}`)
  }
  await panel.getByLabel('To', { exact: true }).fill('31.05.2017')
  await expectText(panel).toContain('before it begins')
  await panel.getByLabel('To', { exact: true }).fill('13.06.2017')
  await expectText(panel).toContain('No alerts in this period')
  await panel.getByRole('button', { name: 'Report' }).click()
  await expectText(page.getByRole('dialog')).toMatch(/Alfa Energia · 01.06.2017 – 13.06.2017/)
})

test('and in Polish', async () => {
  const page = await desk.newPage({ language: 'pl', theme: 'dark' })
  await page.evaluate(() => void (location.hash = '#/members/BETA?tab=activity'))
  await expectText(onScreen(page)).toMatch(/Odsetek anulowań.*PMOZE_A.*88,79%/)
  await desk.shot('activity-pl', page)
  const tabs = page.getByRole('tablist').first()
  expect(await tabs.evaluate((list) => list.scrollWidth - list.clientWidth)).toBe(0)
})
