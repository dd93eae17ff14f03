import type { Locator, Page } from 'playwright-core'
import { expect, test } from 'vitest'
import { fixture } from '#test/files/making.ts'
import { fax, greenDeal, otcMonday } from '#test/otc/venue.ts'
import { openDesk } from '#test/support/desk.ts'
import { confirmByKey, findByKey, tabTo, typeFields } from '#test/support/keyboard.ts'
import { openDeskOn, signInAt } from '#test/support/live-desk.ts'
import { openLive } from '#test/support/live.ts'

const expectText = (locator: Locator) => expect.poll(async () => (await locator.innerText()).replaceAll(/\s+/g, ' '))
const at = (time: string) => ({ to: Date.parse(`${time}+02:00`) })
const button = (within: Page | Locator, name: string) => within.getByRole('button', { name, exact: true })
const go = (page: Page, name: string) => page.getByRole('navigation').getByRole('link', { name }).click()

test('FAX-2 FAX-3 COR-1 OTC-6: an outage with a mistyped pair and a true mismatch, by keyboard, then the acceptance', async () => {
  const order = {
    cmd: 'order.place',
    member: 'ALFA',
    id: 'resting',
    instrument: 'PMEF_F',
    side: 'sell',
    quantity: 1_500_000,
    price: '1300.00',
  }
  const desk = await openDesk({
    scenario: [
      ...otcMonday(),
      { cmd: 'member.update', id: 'BETA', phone: '22 000 02 02' },
      { at: '09:40', ...order },
      ...greenDeal('T-1', 'tpr', 'GAMA', 850_000),
      ...greenDeal('T-2', 'tpnr', 'BETA', 100_000),
      { at: '11:00', cmd: 'wait' },
    ],
  })
  const { page, host } = desk
  const { keyboard } = page
  const dialog = page.getByRole('dialog')
  const pairs = page.getByRole('table', { name: 'Deals made by fax' })
  async function beginForm(kind: 'notification' | 'confirmation') {
    await keyboard.press('F2')
    await dialog.getByRole('radio').first().waitFor()
    await keyboard.press(kind === 'notification' ? 'Space' : 'ArrowRight')
    await keyboard.press('Tab')
  }
  async function record() {
    await confirmByKey(page)
    await dialog.waitFor({ state: 'detached' })
  }

  await go(page, 'Fax desk')
  await button(page, 'Declare an outage…').click()
  await typeFields(page, 'The members’ gateway is down', '10:05')
  await record()

  await beginForm('notification')
  await typeFields(page, 'R-101', '', 'lakowa', '2000 toe', '1250', '', '')
  expect(await dialog.getByLabel('Received at').inputValue()).toBe('')
  await keyboard.press('Enter')
  await dialog.getByText('Fill this in.').waitFor()
  await keyboard.type('1010')
  expect(await dialog.getByText('Fill this in.').count()).toBe(0)
  await record()
  await expectText(page.getByRole('table', { name: 'Halves that wait' })).toMatch(
    /Łąkowa Farma Wiatrowa 22 000 02 02 2 000 000/,
  )
  await expectText(page.getByRole('region', { name: 'Needs you' })).toContain('Get the confirmation of deal')
  await desk.shot('fax-waiting')

  await beginForm('confirmation')
  await typeFields(page, 'R-202', 'alfa', '', '2000000', '1520', '', '1020')
  await expectText(dialog.locator('.fax-differs')).toBe('Price ≠ differs 1 250.00 1 520.00')
  await desk.shot('fax-differs')
  await desk.expectAccessible()
  await typeFields(page, '', ' ')
  await record()

  await beginForm('confirmation')
  await typeFields(page, 'R-303', 'R-101', '', '1100000', '1260', '', '1031')
  await record()
  await beginForm('notification')
  await typeFields(page, 'R-101', '', 'R-303', '1000000', '1260', '', '1030')
  await dialog.getByRole('radio', { name: 'differs in: number of rights' }).waitFor()
  await typeFields(page, '', ' ')
  await record()
  await expectText(pairs).toMatch(/(removed the forms disagree.*){2}/)

  await pairs.getByRole('row', { name: 'Łąkowa' }).click()
  await page.getByText('Hold the marked lines against the paper').waitFor()
  await desk.shot('fax-mismatch')
  await desk.expectAccessible()
  await button(page, 'Correct…').last().click()
  await dialog.getByLabel('What the slip was').fill('Digits swapped')
  await dialog.getByLabel('Price').fill('1250')
  await dialog.getByText('The halves agree').waitFor()
  await desk.shot('fax-correct')
  await record()
  await expectText(page.getByRole('list', { name: 'Steps' })).toMatch(/Digits swapped.*at 1 520.00, received at 10:20/)

  await go(page, 'Fax desk')
  await button(page, 'End the outage…').click()
  await typeFields(page, '10:15')
  await expectText(dialog.getByRole('alert')).toContain('would then lie outside any outage')
  await dialog.getByLabel('It ended at').fill('10:50')
  await record()

  await host.request('clock.skip', at('2017-06-19T13:31'))
  await expectText(pairs).toMatch(/confirmed.*removed the forms disagree/)
  await desk.shot('fax')
  await desk.expectAccessible()
  await button(page, 'Acceptance…').click()
  await expectText(dialog).toMatch(
    /1 pair of forms disagrees.*accepted: 2\. To be removed: 1\..*cover: 1\..*T-1.*accepted.*T-2.*the seller lacks the rights.*by fax.*accepted.*resting Alfa Energia sell/,
  )
  await button(dialog, 'Run the acceptance').click()
  await dialog.getByText('This must be ticked.').waitFor()
  await desk.shot('acceptance')
  await desk.expectAccessible()
  await dialog.getByLabel('The fax tray is empty').check()
  await record()

  await go(page, 'OTC deals')
  await expectText(page.getByRole('table', { name: 'OTC deals' })).toMatch(
    /1 250.00 accepted trade 2.*the forms disagree/,
  )
  await desk.shot('otc-accepted')
  await button(page, 'Acceptance report').click()
  await dialog.locator('canvas').first().waitFor()
})

test('TPR-1 TPR-2 TPR-3 TPR-4: a shortfall through to an additional TPR on a Friday, in Polish, by keyboard alone', async () => {
  const desk = await openDesk({
    scenario: otcMonday().with(0, { ...otcMonday()[0]!, at: '2017-06-22T14:00' }),
    language: 'pl',
  })
  const { page, host } = desk
  const dialog = page.getByRole('dialog')
  const next = page.locator('[aria-current="step"]')
  async function confirm(name: string) {
    await page.locator('.consequence[aria-busy=false]').waitFor()
    await tabTo(button(dialog, name), 'Enter')
    await dialog.waitFor({ state: 'detached' })
  }

  await findByKey(page, 'Zapisz niedobór')
  await dialog.getByRole('combobox').first().waitFor()
  await typeFields(page, 'R-202', 'PMO', '50 MWh')
  await confirm('Zapisz niedobór')
  await expectText(next).toContain('do końca dnia 26.06.2017')
  await expectText(page.getByRole('region', { name: 'Do zrobienia' })).toContain('do końca dnia 26.06.2017')
  await desk.shot('shortfall-open')

  await tabTo(button(page, 'Zapisz wniosek…'), 'Enter')
  await typeFields(page, '', '41,50', 'alfa', '26.06')
  await expectText(dialog.getByRole('alert')).toMatch(/to dzień obrotu.*30.06.2017/)
  await tabTo(dialog.getByLabel('Data transakcji'))
  await page.keyboard.press('ControlOrMeta+a')
  await page.keyboard.type('23.06')
  const chooser = page.waitForEvent('filechooser')
  await tabTo(button(dialog, 'Wybierz skan…'), 'Enter')
  await (
    await chooser
  ).setFiles({ name: 'wniosek.png', mimeType: 'image/png', buffer: Buffer.from(fixture('form.png')) })
  await desk.shot('tpr-request')
  await confirm('Zapisz wniosek')
  await page.getByRole('group', { name: /wniosek.png/ }).waitFor()
  await expectText(next).toContain('Zgoda Izby Rozliczeniowej')
  await desk.shot('shortfall-requested')
  await desk.expectAccessible()

  await tabTo(button(page, 'Zezwolenie…'), 'Enter')
  await expectText(dialog.getByRole('alert')).toMatch(/dopiero po uzgodnieniu z Izbą.*§ ?4[56]/)
  await desk.shot('tpr-refused')
  await confirm('Anuluj')
  await tabTo(button(page, 'Zapisz zgodę Izby…'), 'Enter')
  await confirm('Zapisz zgodę Izby')
  await tabTo(button(next, 'Zezwolenie…'), 'Enter')
  await tabTo(dialog.getByLabel('Numer uchwały lub pisma'))
  await page.keyboard.press('ControlOrMeta+a')
  await page.keyboard.type('14/2017')
  await confirm('Zapisz zezwolenie')
  await tabTo(button(next, 'Wykonaj…'), 'Enter')
  await expectText(dialog.getByRole('alert')).toContain('wykonuje się w dniu 23.06.2017')
  await confirm('Anuluj')

  await host.request('clock.skip', at('2017-06-23T10:00'))
  await findByKey(page, 'Niedobory')
  await expectText(page.getByRole('table', { name: 'Niedobory' })).toContain('Wykonanie 23.06.2017')
  await desk.shot('shortfalls')
  await tabTo(page.getByRole('row', { name: 'Łąkowa' }), 'Enter')
  await tabTo(button(next, 'Wykonaj…'), 'Enter')
  await confirm('Wykonaj dodatkową TPR')
  await expectText(page.getByRole('main')).toMatch(/pokryty.*50 z 50 MWh.*14\/2017.*Transakcja nr 1/)
  await desk.shot('shortfall-covered')
})

test('OTC-2 OTC-4 OTC-7 REG-1: a certificate, a small deal with its waiver, a withdrawal, and a redemption', async () => {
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
    /Redeemed PMEF_F -200 000 -200 toe 500 000.*Blocked.*Certificate entered SEE\/17\/0042/,
  )
  await desk.shot('registry-account')

  await go(page, 'OTC deals')
  await button(page, 'Enter a deal…').click()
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
})

test('LIVE-3 LIVE-4 LIVE-5: a live venue takes a gap as an outage, a letter, and the next morning a form and the acceptance', async () => {
  const live = await openLive('2017-06-19T09:00', [
    ...otcMonday().slice(1),
    { at: '10:05', cmd: 'wait' },
    ...greenDeal('T-1', 'tpnr', 'BETA', 100_000),
  ])
  live.clock.set('11:30:00.400')
  live.workstation.catchUp()
  const { page } = await openDeskOn(live, {})
  await signInAt(page, 'chair')
  const dialog = page.getByRole('dialog')
  async function record() {
    await confirmByKey(page)
    await dialog.waitFor({ state: 'detached' })
  }

  await go(page, 'OTC deals')
  await button(page.getByRole('row', { name: 'T-1' }), 'Actions').click()
  expect(await page.getByRole('menuitem').allInnerTexts()).toEqual(['Record a request to withdraw…'])
  await page.getByRole('menuitem').click()
  await dialog.getByLabel('Alfa Energia').check()
  await dialog.getByLabel('The letter’s reference').fill('AE/7')
  await record()
  await page.getByText('one party asks to withdraw').waitFor()
  expect(await button(page, 'Enter a deal…').count()).toBe(0)

  await go(page, 'Fax desk')
  const offer = button(page.getByRole('main'), 'Record as an outage…')
  await offer.click()
  await dialog.getByLabel('What has failed').fill('Power cut')
  await record()
  await expectText(page.getByRole('region', { name: 'Outages' })).toContain('10:05 – 11:30 Power cut')
  expect(await offer.count()).toBe(0)
  const chair = await live.signedIn('chair')
  for (const command of [fax('F-1', 'notification', '10:10'), { cmd: 'trading.resume', id: 'D1-RPM' }])
    expect(await chair.request('command', { command })).toMatchObject({ ok: true })

  live.runUntil('2017-06-20T08:00')
  await button(page, 'Open that day').click()
  await button(page, 'Type in the confirmation…').click()
  await dialog.getByLabel('Received at').waitFor()
  await typeFields(page, 'R-202', 'R-101', '', '2000000', '1250', '', '1020')
  await record()
  await button(page, 'Acceptance…').click()
  await dialog.getByLabel('The fax tray is empty').check()
  await record()
  await expectText(page.getByRole('table', { name: 'Deals made by fax' })).toContain('accepted trade 2')
  expect(live.venue.state.records.days.find('2017-06-19')?.accepted).toMatchObject({
    typedBy: expect.stringMatching(/chair|Cezary/),
  })

  await button(page, 'Go to: Enter limits and holdings for 20.06.2017').click()
  await page.getByRole('list', { name: 'Opening the day' }).waitFor()
  await button(page, 'The day before').click()
  await expectText(page.getByRole('list', { name: 'Closing the day' })).toContain('next trading day (missed)')
})
