import { expect, test } from 'vitest'
import { printGrosze } from '#shared/money.ts'
import { expectText, openDesk } from '#test/support/desk.ts'
import { shot } from '#test/support/browser.ts'
import { openScreen } from '#test/support/on-screen.ts'
import { market, openVenue, order } from '#test/support/scenarios.ts'

const FUTURE = 'M-07-17'

const trade = (at: string, buyer: string, seller: string, quantity: number, price: number) => [
  { at, ...order(seller, `s-${at}`, FUTURE, 'sell', quantity, printGrosze(price)) },
  order(buyer, `b-${at}`, FUTURE, 'buy', quantity, printGrosze(price)),
]
const LAYERS = [1, 2, 3, 4]

const ABUSED_DAY = [
  openVenue('2017-06-13T09:30', 'desk'),
  ...market(),
  { cmd: 'member.add', id: 'ZETA' },
  ...trade('11:52', 'ZETA', 'BETA', 4, 160_20),
  ...trade('11:56', 'ZETA', 'ALFA', 2, 159_90),
  ...[0, 2, 4].flatMap((minute) => [
    ...trade(`12:0${minute}`, 'ALFA', 'BETA', 8, 160_00),
    ...trade(`12:0${minute + 1}`, 'BETA', 'ALFA', 8, 160_10),
  ]),
  ...trade('13:27', 'ZETA', 'ALFA', 3, 159_80),
  ...LAYERS.map((n) => ({ at: `13:3${n}`, ...order('BETA', `layer-${n}`, FUTURE, 'buy', 20, `159.${2 * n}5`) })),
  ...trade('13:35', 'ZETA', 'BETA', 5, 160_30),
  ...LAYERS.map((n) => ({ at: '13:36', cmd: 'order.cancel', member: 'BETA', id: `layer-${n}` })),
  ...Array.from({ length: 10 }, (_, n) => trade(`13:5${n}`, 'ALFA', 'ZETA', 1, 161_00 + n * 1_00)).flat(),
  { at: '14:20', cmd: 'wait' },
]

test('HALT-9 CLR-3: each pattern shows its evidence on a chart, and the chair puts a moved settlement price back', async () => {
  const desk = await openDesk({ scenario: ABUSED_DAY })
  const { page, host } = desk
  const dialog = page.getByRole('dialog').last()
  const row = (name: string) => page.getByRole('row', { name })
  const marks = (kind: string) =>
    dialog.getByRole('img', { name: 'The alert’s trades' }).locator(`.supervision-${kind}`)

  await openScreen(page, 'Supervision')
  await expectText(row('Trading back and forth')).toContain('back and forth 6 times')
  await desk.shot('pattern-alerts')
  await row('Trading back and forth').getByRole('button', { name: 'Evidence…' }).click()
  await expect
    .poll(() => Promise.all(['mark-buy', 'mark-sell', 'mark-others'].map((kind) => marks(kind).count())))
    .toEqual([3, 3, 2])
  await desk.shot('back-and-forth')
  await page.keyboard.press('Escape')
  await dialog.waitFor({ state: 'hidden' })

  await openScreen(page, 'Open and close')
  await page.getByRole('listitem').filter({ hasText: 'Publish RIF' }).getByRole('button', { name: 'Publish…' }).click()
  await expectText(dialog).toMatch(/Alert 3 is not reviewed yet.*from 160\.05 to 165\.50/)
  await desk.shot('publish-moved-price')
  await dialog.getByRole('button', { name: 'Review…' }).click()
  await expectText(dialog).toContain('moved the settlement price from 160.05 to 165.50')
  await expect.poll(() => marks('mark-buy').count()).toBe(10)
  await dialog.getByLabel('What you found').fill('Marked the close; price set')
  await desk.shot('settlement-move')
  await desk.expectAccessible()
  await dialog.getByRole('button', { name: 'Set the settlement price…' }).click()
  await dialog.getByLabel('Reason').fill('Alert 3')
  await expectText(dialog).toMatch(/is set.*160\.05/)
  await dialog.getByRole('button', { name: 'Set the price' }).click()
  await dialog.getByLabel('What you found').waitFor()
  await host.request('command', { command: { cmd: 'clearing.handover', market: 'RIF' } })
  await expectText(dialog).toContain('its settlement price is final')
  expect(await dialog.getByRole('button', { name: 'Set the settlement price…' }).count()).toBe(0)
  await desk.shot('settlement-final')
  await page.getByRole('button', { name: 'Record the review' }).click()
  await expectText(dialog).toMatch(/^Publish RIF(?!.*not reviewed).* 160\.05 /)
  await dialog.getByRole('button', { name: 'Cancel' }).click()
  await openScreen(page, 'Supervision')
  await expectText(row('Settlement price moved')).toContain('Marked the close')
  const results = await host.request('command', { command: { cmd: 'show.results', instrument: FUTURE } })
  expect(results).toMatchObject({ result: { settlement: '160.05' } })

  const polish = await desk.newPage({ language: 'pl', theme: 'dark' })
  await polish.getByRole('link', { name: 'Nadzór' }).first().click()
  await polish.getByRole('row', { name: 'Zlecenia spiętrzone' }).getByRole('button', { name: 'Oceń…' }).click()
  await expectText(polish.getByRole('table', { name: 'Dowody' })).toContain('Zlecenie „layer-4”, wycofane o 13:36:00')
  await expect.poll(() => polish.getByRole('img', { name: 'z alertu' }).locator('.supervision-layer').count()).toBe(4)
  await shot(polish, 'layering')
})
