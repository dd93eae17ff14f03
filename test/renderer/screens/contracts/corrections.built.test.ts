import type { Locator, Page } from 'playwright-core'
import { expect, test } from 'vitest'
import { button, coveredByToasts, doubleClick, go, inBanners, inToasts, onScreen } from '#test/support/on-screen.ts'
import { APPLICANT, errorTrade, JULY, opening, order } from '#test/support/rif-scenarios.ts'
import { findByKey } from '#test/support/keyboard.ts'
import { shot } from '#test/support/browser.ts'
import { expectText, openDesk } from '#test/support/desk.ts'
import { openDeskOn, signInAt } from '#test/support/live-desk.ts'
import { openLive } from '#test/support/live.ts'

const AUGUST = 'F_TGe24_M-08-17'
const vouch = (dialog: Locator) => dialog.getByLabel(/^(I have checked|Sprawdzone)/)

async function choose(page: Page, menu: string, item: string): Promise<void> {
  await button(page, menu).click()
  await page.getByRole('menuitem', { name: item }).click()
}

test('INS-1 COR-3 COV-5: improbable figures are queried, and a listing is corrected, voided and listed anew', async () => {
  const desk = await openDesk({
    scenario: [
      ...opening(),
      { cmd: 'instrument.list', code: 'PMOZE_A', rulebook: 'oze' },
      { cmd: 'clearing.limit', member: 'BETA', amount: '250000.00' },
      { cmd: 'clearing.holding', member: 'BETA', instrument: 'PMOZE_A', quantity: 1_500_000 },
    ],
  })
  const { page } = desk
  const dialog = page.getByRole('dialog')
  const row = page.getByRole('row', { name: AUGUST })
  const reference = dialog.getByLabel('First reference price')
  await go(page, 'contracts')
  await button(page, 'List a contract…').click()
  await reference.fill('18')
  await expectText(dialog).toContain(`The reference 18.00 is far from 160.00, at which ${JULY} stands.`)
  await button(dialog, 'List it').click()
  await expectText(dialog).toContain('This must be ticked.')
  await vouch(dialog).check()
  for (const other of ['19', '18']) {
    await reference.fill(other)
    await expectText(dialog).toContain(`The reference ${other}.00`)
    expect(await vouch(dialog).isChecked()).toBe(false)
  }
  await dialog.getByLabel('Last trading day').fill('31.08.2016')
  await expectText(dialog).toMatch(
    /31.08.2016, is past.* By the rules the last day of \S+ is 31.08.2017, not 31.08.2016/,
  )
  await dialog.getByLabel('Last trading day').fill('30.09.2017')
  await expectText(dialog).toContain('lies after the delivery, which ends on 31.08.2017')
  await desk.shot('listing-doubts')
  await desk.expectAccessible()
  await vouch(dialog).check()
  await button(dialog, 'List it').click()
  await expectText(row).toMatch(/30.09.2017 .* 18.00/)

  await choose(page, 'Listing', 'Correct the listing…')
  await reference.fill('170')
  await dialog.getByLabel('Last day').fill('')
  await dialog.getByLabel('What the slip was').fill('A slipped point')
  await expectText(dialog).toContain('170.00, not 18.00. Last day: 31.08.2017 (it was: 30.09.2017)')
  await desk.shot('listing-correct')
  await button(dialog, 'Record the correction').click()
  await expectText(row).toMatch(/31.08.2017 .* 170.00/)
  await desk.shot('listing-corrected')

  const polish = await desk.newPage({ language: 'pl' })
  const form = polish.getByRole('dialog')
  await go(polish, `markets/${AUGUST}`)
  await button(polish, 'Wprowadzenie').waitFor()
  await desk.shot('listing-market-pl', polish)
  await choose(polish, 'Wprowadzenie', 'Unieważnij wprowadzenie…')
  await form.getByLabel('Na czym polegała pomyłka').fill('Nie ten miesiąc')
  await button(form, 'Unieważnij wprowadzenie').click()
  await row.waitFor({ state: 'detached' })
  await button(polish, 'Wprowadź instrument na RPM…').click()
  await form.getByLabel('Kod', { exact: true }).fill('pmoze-a')
  await form.getByLabel('dowolny kod').check()
  await expectText(form).toContain('pmoze-a różni się od notowanego PMOZE_A')
  await button(page, 'List a contract…').click()
  await reference.fill('171')
  await button(dialog, 'List it').click()
  await expectText(row).toContain('171.00')
  await desk.host.request('command', { command: order('BETA', 'b', 'buy', 1, '171.00', { instrument: AUGUST }) })
  await button(page, 'Listing').waitFor({ state: 'detached' })

  await go(page, 'members')
  await choose(page, 'Clearing figures', 'New holding…')
  await dialog.getByRole('combobox', { name: 'Member' }).fill('BETA')
  await page.keyboard.press('Tab')
  await dialog.getByLabel('Instrument').selectOption('PMOZE_A')
  await dialog.getByLabel('New holding').fill('1500')
  await expectText(dialog).toMatch(/from 1 500 000 rights \(1 500 MWh\) to 1 500 rights/)
  await page.keyboard.press('Escape')
  await go(page, 'members/BETA')
  await button(page, 'New limit…').click()
  await dialog.getByLabel('New limit').fill('2 500 000')
  await expectText(dialog).toContain('The limit of BETA would go from 250 000.00 to 2 500 000.00 PLN.')
  await vouch(dialog).check()
  await button(dialog, 'Record the figure').click()
  await inToasts(page).getByText('The new figure is in force.').waitFor()
  expect(await coveredByToasts(page)).toEqual([])
  await desk.shot('toast')

  await go(page, 'import')
  const buffer = Buffer.from('member,amount\nBETA,2500.00\n')
  await page.locator('input[type=file]').first().setInputFiles({ name: 'limits.csv', mimeType: 'text/csv', buffer })
  await expectText(page.getByRole('main')).toContain('from 2 500 000.00 to 2 500.00 PLN')
  await expect.poll(() => button(page, 'Apply 1 row').isDisabled()).toBe(true)
  await desk.shot('import-doubt')
  await vouch(page.getByRole('main')).check()
  await button(page, 'Apply 1 row').click()
  await inToasts(page).getByText('Applied 1 row').waitFor()
})

test('ERR-1 HALT-9 ORD-8: a request shows the order as it traded, an alert names each order, and a change meets a trade', async () => {
  const wrong = { member: APPLICANT.id, id: APPLICANT.order }
  const desk = await openDesk({
    scenario: [
      ...errorTrade().slice(0, -1),
      { at: '10:00', ...order(wrong.member, wrong.id, 'buy', 50, '164.50') },
      { cmd: 'order.modify', ...wrong, price: '154.00', quantity: 1 },
      ...['173.00', '175.50', '174.00', '173.50'].map((price, index) =>
        order('DELTA', `far-${index}`, 'buy', 10, price),
      ),
    ],
  })
  const { page, host } = desk
  const dialog = page.getByRole('dialog').last()
  await go(page, 'error-trades')
  await page.getByRole('row', { name: wrong.id }).click()
  await expectText(dialog).toMatch(/Delta Ciepło\s*trade 4/)
  await dialog.getByLabel('Trade 4').uncheck()
  await expectText(dialog).toContain('The request leaves out trade 4 of this order')
  await dialog.getByRole('checkbox', { name: 'Price' }).check()
  await dialog.getByLabel('Annex 3 is complete').check()
  await desk.shot('left-out')
  await button(dialog, 'Record and notify the parties').click()
  await page.getByRole('tab', { name: 'Request' }).click()
  await expectText(page.getByRole('main')).toMatch(/leaves out trade 4.*Order as it traded No. 6: buy 50 .*164.50/)
  await desk.shot('as-traded')

  await go(page, 'supervision')
  await expectText(page.getByRole('row', { name: 'Price far' })).toMatch(
    /4 in all.*far-1.* 175.50.*the worst.*far-0.*far-2.*far-3/,
  )
  await desk.shot('alert-orders')
  await button(page, 'Review…').click()
  await expectText(dialog).toContain('far-3')
  await desk.shot('alert-review')
  await desk.expectAccessible()
  await button(dialog, 'Cancel all orders…').click()
  expect(await dialog.getByLabel('Instrument', { exact: true }).inputValue()).toBe('')
  await button(dialog, 'Back').click()
  await button(dialog, 'Cancel').click()

  await go(page, `markets/${JULY}?tab=orders`)
  await choose(page, 'Actions on order far-1', 'Modify the order')
  await host.request('command', { command: { cmd: 'order.modify', member: 'DELTA', id: 'far-1', quantity: 2 } })
  await dialog.getByLabel('Remaining quantity').fill('8')
  await expectText(dialog.getByRole('alert')).toContain('now has 2 contracts left, not 10')
  await button(dialog, 'Start from what is left').click()
  await dialog.getByLabel('Remaining quantity').fill('1')
  await desk.shot('modify')
  await button(dialog, 'Modify the order').click()
  await expectText(page.getByRole('row', { name: 'far-1' })).toContain('175.50 1 ')

  // The second click finds "Run the clock" and "Pause the clock" in turn, but a day's arrow may be pressed on and on.
  await doubleClick(button(page, 'Run the clock'), () => button(page, 'Pause the clock').waitFor())
  expect(await host.view('clock', {})).toMatchObject({ speed: 1 })
  await go(page, 'contracts?tab=index')
  await doubleClick(page.getByRole('button', { name: /^(Earlier|Previous) month/ }), () =>
    onScreen(page).getByText('May 2017').waitFor(),
  )
  await onScreen(page).getByText('April 2017').waitFor()
})

test('a restart reopens the drill or branch that the desk was in, and the past takes no F9', async () => {
  const desk = await openDesk({ scenario: [...opening(), { at: '10:00', cmd: 'wait' }] })
  const { page, host } = desk
  async function restart(): Promise<void> {
    await host.kill()
    await inBanners(page).getByText('No connection to the venue').waitFor()
    await host.start()
    await inBanners(page).getByText('No connection to the venue').waitFor({ state: 'hidden' })
    await page.reload()
  }
  async function travel(by: string): Promise<void> {
    await findByKey(page, 'Time travel')
    await page.getByRole('dialog').getByLabel('Time', { exact: true }).fill('09:30')
    await button(page.getByRole('dialog'), by).click()
    await expectText(page.getByRole('timer').first()).toBe('09:30:00')
  }
  await page.getByRole('timer').first().waitFor()
  await travel('Rehearse from here')
  await restart()
  await expectText(page.getByRole('timer').first()).toBe('09:30:00')
  await travel('Look at this moment')
  await button(page, 'Back to the present').waitFor()
  await expectReadOnly(page)
  await restart()
  await page.getByRole('group', { name: 'Rehearsal clock' }).waitFor()
  await expectText(page.getByRole('timer').first()).toBe('09:30:00')
  expect(await button(page, 'Back to the present').count()).toBe(0)

  const trainee = await desk.newPage()
  await go(trainee, 'rehearsal')
  await button(trainee, 'A fault before the fixing').click()
  await trainee.getByLabel('Seed').press('Enter')
  await onScreen(trainee).getByText('Orders have been gathering since 09:30').waitFor()
  await host.kill()
  await host.start()
  await trainee.reload()
  await onScreen(trainee).getByText('Orders have been gathering since 09:30').waitFor()
})

async function expectReadOnly(page: Page): Promise<void> {
  for (const key of ['F9', 'F2']) {
    await page.keyboard.press(key)
    await inToasts(page).getByText('you can read the record, but not change it').waitFor()
    expect(await page.getByRole('dialog').count()).toBe(0)
    await button(page, 'Dismiss').last().click()
  }
}

test('an auditor’s F9 and F2 open nothing, and the toast that says so covers no control', async () => {
  const { page } = await openDeskOn(await openLive('2017-06-13 10:00', []))
  await signInAt(page, 'auditor')
  await page.getByRole('navigation').waitFor()
  await expectReadOnly(page)
  await page.keyboard.press('F9')
  await page.keyboard.press('Control+k')
  await page.getByRole('combobox').waitFor()
  expect(await coveredByToasts(page)).toEqual([])
  await shot(page, 'toasts-live')
})
