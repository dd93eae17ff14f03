import type { Page } from 'playwright-core'
import { expect, test } from 'vitest'
import { fixture } from '#test/files/making.ts'
import { fax, greenDeal, otcMonday } from '#test/support/otc-venue.ts'
import { button, onScreen } from '#test/support/on-screen.ts'
import { expectText, openDesk } from '#test/support/desk.ts'
import { chooseFile } from '#test/support/files.ts'
import { confirmByKey, findByKey, tabTo, typeFields } from '#test/support/keyboard.ts'
import { openDeskOn, signInAt } from '#test/support/live-desk.ts'
import { openLive } from '#test/support/live.ts'

const at = (time: string) => ({ to: Date.parse(`${time}+02:00`) })
const go = (page: Page, name: string) => page.getByRole('navigation').getByRole('link', { name }).click()

async function beginForm(page: Page, kind: 'notification' | 'confirmation') {
  await page.keyboard.press('F2')
  await page.getByRole('dialog').locator('[type=radio]:focus').waitFor()
  await page.keyboard.press(kind === 'notification' ? 'Space' : 'ArrowRight')
  await page.keyboard.press('Tab')
}

async function record(page: Page) {
  await confirmByKey(page)
  await page.getByRole('dialog').waitFor({ state: 'detached' })
}

test('FAX-2 FAX-3 COR-1 OTC-6: an outage with a mistyped pair and a true mismatch, then the acceptance, by keyboard alone', async () => {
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

  await findByKey(page, 'Fax desk')
  await tabTo(button(page, 'Declare an outage…'), 'Enter')
  await dialog.getByLabel('What has failed').waitFor()
  await typeFields(page, 'The members’ gateway is down', '10:0')
  // The very key that makes the time readable starts the preview, so an Enter straight after it is not lost.
  await page.evaluate(() => {
    const note = () => (document.body.dataset.busy = document.querySelector('.consequence')!.ariaBusy!)
    window.addEventListener('input', () => queueMicrotask(note), { once: true })
  })
  await keyboard.type('5')
  expect(await page.locator('body').getAttribute('data-busy')).toBe('true')
  await record(page)

  await beginForm(page, 'notification')
  await typeFields(page, 'R-101', '', 'lakowa', '2000 toe', '1250', '', '')
  expect(await dialog.getByLabel('Received at').inputValue()).toBe('')
  await keyboard.press('Enter')
  await dialog.getByText('Fill this in.').waitFor()
  await keyboard.type('1010')
  await expect.poll(async () => (await dialog.locator('.field-error').allInnerTexts()).join('')).toBe('')
  await record(page)
  await expectText(page.getByRole('table', { name: 'Waiting for the other form' })).toMatch(
    /Łąkowa Farma Wiatrowa 22 000 02 02 2 000 000/,
  )
  await expectText(page.getByRole('region', { name: 'Needs you' })).toContain('Get the confirmation of deal')
  await desk.shot('fax-waiting')

  await beginForm(page, 'confirmation')
  await typeFields(page, 'R-202', 'alfa', '', '2000000', '1520', '', '1020')
  await expectText(dialog.locator('.fax-differs')).toBe('Price ≠ differs 1 250.00 1 520.00')
  await desk.shot('fax-differs')
  await desk.expectAccessible()
  await typeFields(page, '', ' ')
  await record(page)

  await beginForm(page, 'confirmation')
  await typeFields(page, 'R-303', 'R-101', '', '1100000', '1260', '', '1031')
  await record(page)
  await beginForm(page, 'notification')
  await typeFields(page, 'R-101', '', 'R-303', '1000000', '1260', '', '1030')
  await dialog.getByRole('radio', { name: 'differs in: number of rights' }).waitFor()
  await typeFields(page, '', ' ')
  await record(page)
  await expectText(pairs).toMatch(/(removed the forms disagree.*){2}/)

  await tabTo(pairs.getByRole('row', { name: 'Łąkowa' }), 'Enter')
  await onScreen(page).getByText('Hold the marked lines against the paper').waitFor()
  await desk.shot('fax-mismatch')
  await desk.expectAccessible()
  await tabTo(button(page, 'Correct…').last(), 'Enter')
  await dialog.getByLabel('Price').waitFor()
  await typeFields(page, '', '1250', '', '', '', 'Digits swapped')
  await dialog.getByText('The terms agree').waitFor()
  await desk.shot('fax-correct')
  await record(page)
  await expectText(page.getByRole('list', { name: 'Steps' })).toMatch(/Digits swapped.*at 1 520.00, received at 10:20/)

  await findByKey(page, 'Fax desk')
  await tabTo(button(page.getByRole('main'), 'End the outage…'), 'Enter')
  await dialog.getByLabel('It ended at').waitFor()
  await typeFields(page, '10:15')
  await expectText(dialog.getByRole('alert')).toContain('would then lie outside any outage')
  await keyboard.press('ControlOrMeta+a')
  await keyboard.type('10:50')
  await record(page)

  await host.request('clock.skip', at('2017-06-19T13:31'))
  await expectText(pairs).toMatch(/confirmed.*removed the forms disagree/)
  await desk.shot('fax')
  await desk.expectAccessible()
  await tabTo(button(page, 'Acceptance…'), 'Enter')
  await expectText(dialog).toMatch(
    /1 pair of forms disagrees.*accepted: 2\. To be removed: 1\..*cover: 1\..*T-1.*accepted.*T-2.*the seller lacks the rights.*by fax.*accepted.*resting Alfa Energia sell/,
  )
  await tabTo(button(dialog, 'Run the acceptance'), 'Enter')
  await dialog.getByText('This must be ticked.').waitFor()
  await desk.shot('acceptance')
  await desk.expectAccessible()
  await tabTo(dialog.getByLabel('The fax tray is empty'), 'Space')
  await record(page)

  await findByKey(page, 'OTC deals')
  await expectText(page.getByRole('table', { name: 'OTC deals' })).toMatch(
    /1 250.00 accepted trade 2.*the forms disagree/,
  )
  await desk.shot('otc-accepted')
  await tabTo(button(page, 'Acceptance report'), 'Enter')
  await dialog.locator('canvas').first().waitFor()
})

test('FAX-3 COR-1: in Polish, a form is typed beside its scan, put under the wrong deal, and voided', async () => {
  const desk = await openDesk({
    language: 'pl',
    scenario: [
      ...otcMonday(),
      { at: '11:00', cmd: 'outage.start', reason: 'Brama', since: '10:00' },
      fax('F-1', 'notification', '10:10'),
    ],
  })
  const { page } = desk
  const dialog = page.getByRole('dialog')
  const steps = page.getByRole('list', { name: 'Przebieg' })
  await button(page, 'Przejdź: Uzyskaj potwierdzenie transakcji F-1').click()
  await button(steps, 'Wpisz potwierdzenie…').click()
  await dialog.getByLabel('Godzina wpływu').waitFor()
  await typeFields(page, 'R-202', 'R-101', '', '1500 toe', '1 250,00', '', '1020')
  await chooseFile(button(dialog, 'Wybierz skan…'), 'faks.png', fixture('form.png'))
  await dialog.getByRole('radio', { name: 'różnice: liczba praw' }).check()
  await dialog.getByText('Dane są niezgodne: transakcja F-1 zostanie usunięta').waitFor()
  await dialog.getByRole('group', { name: 'faks.png' }).waitFor()
  await button(dialog, 'Zapisz formularz').click()
  await expectText(page.getByRole('region', { name: 'Skany' })).toMatch(/potwierdzenie.*faks\.png/)

  await button(steps.getByRole('listitem').filter({ hasText: 'Potwierdzenie' }), 'Unieważnij…').click()
  await dialog.getByText('Transakcja F-1 będzie czekać na potwierdzenie.').waitFor()
  await dialog.getByLabel('Na czym polegała pomyłka').fill('Inna transakcja')
  await record(page)
  await expectText(steps.locator('[aria-current=step]')).toMatch(
    /^2 Potwierdzenie.*1 500 000 praw.*Unieważniono: Inna transakcja.*Wpisz potwierdzenie…/,
  )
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

  await go(page, 'OTC deals')
  await button(page.getByRole('row', { name: 'T-1' }), 'Actions').click()
  await expect.poll(() => page.getByRole('menuitem').allInnerTexts()).toEqual(['Record a request to withdraw…'])
  await page.getByRole('menuitem').click()
  await dialog.getByLabel('Alfa Energia').check()
  await dialog.getByLabel('The letter’s reference').fill('AE/7')
  await record(page)
  await onScreen(page).getByText('one party asks to withdraw').waitFor()
  expect(await button(page, 'Enter a deal…').count()).toBe(0)

  await go(page, 'Fax desk')
  const offer = button(page.getByRole('main'), 'Record as an outage…')
  await offer.click()
  await dialog.getByLabel('What has failed').fill('Power cut')
  await record(page)
  await expectText(page.getByRole('region', { name: 'Outages' })).toContain('10:05 – 11:30 (entered 11:30) Power cut')
  await offer.waitFor({ state: 'detached' })
  const chair = await live.signedIn('chair')
  for (const command of [fax('F-1', 'notification', '10:10'), { cmd: 'trading.resume', id: 'D1-RPM' }])
    expect(await chair.request('command', { command })).toMatchObject({ ok: true })

  live.runUntil('2017-06-20T08:00')
  await button(page, 'Open that day').click()
  await button(page, 'Type in the confirmation…').click()
  await dialog.getByLabel('Received at').waitFor()
  await typeFields(page, 'R-202', 'R-101', '', '2000000', '1250', '', '1020')
  await record(page)
  await button(page, 'Acceptance…').click()
  await dialog.getByLabel('The fax tray is empty').check()
  await record(page)
  await expectText(page.getByRole('table', { name: 'Deals made by fax' })).toContain('accepted trade 2')
  expect(live.venue.state.records.days.find('2017-06-19')?.accepted).toMatchObject({
    typedBy: expect.stringMatching(/chair|Cezary/),
  })

  await button(page, 'Go to: Enter limits and holdings for 20.06.2017').click()
  await page.getByRole('list', { name: 'Opening the day' }).waitFor()
  await button(page, 'The day before').click()
  await expectText(page.getByRole('list', { name: 'Closing the day' })).toContain('next trading day (missed)')
})
