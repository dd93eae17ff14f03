import { hash } from 'node:crypto'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { tprRequestForm } from '#main/papers/otc/additional-tpr.ts'
import { requestForm } from '#main/papers/rif/cancellation-request.ts'
import { statementForm } from '#main/papers/rif/cancellation-statement.ts'
import { receivedOn } from '#main/service/tray/received.ts'
import { printGrosze } from '#shared/money.ts'
import { fixture, fixturePath } from '#test/files/making.ts'
import { expectAccessible, shot } from '#test/support/browser.ts'
import { expectText } from '#test/support/desk.ts'
import { PILE, PILE_DAY, printed } from '#test/support/fax-pile.ts'
import { confirmByKey, findByKey, tabTo, typeFields } from '#test/support/keyboard.ts'
import { openDeskOn, signInAt } from '#test/support/live-desk.ts'
import { openLive } from '#test/support/live.ts'
import { button, go, inToasts, onScreen } from '#test/support/on-screen.ts'
import { APPLICANT, errorTrade, JULY } from '#test/support/rif-scenarios.ts'
import { GREEN, holding } from '#test/support/scenarios.ts'
import { tempFolder } from '#test/support/temp.ts'

const READING = { timeout: 120_000 }

test('LIVE-4 FAX-3 FAX-5 OTC-6: a faxed pile of twenty is booked and accepted by keyboard alone', async () => {
  const live = await openLive('2017-06-19 09:00', [...PILE_DAY, { at: '13:35', cmd: 'wait' }])
  const { page } = await openDeskOn(live)
  const { keyboard } = page
  const dialog = page.getByRole('dialog')
  const pageInHand = (left: number) => dialog.getByText(`${left} of 20 left`, { exact: true }).waitFor()
  await signInAt(page, 'chair')
  await findByKey(page, 'Fax desk')
  const chooser = page.waitForEvent('filechooser')
  await tabTo(button(page, 'Add files…'), 'Enter')
  await (await chooser).setFiles(fixturePath('pile.tif'))
  await page.getByRole('region', { name: 'Needs you' }).getByText('20 pages wait in the tray').waitFor(READING)
  await shot(page, 'tray-full')
  await keyboard.press('F3')

  for (const [index, paper] of PILE.entries()) {
    const time = `10${10 + index}`
    await pageInHand(20 - index)
    if (typeof paper === 'string') {
      if (paper === 'repeat') await dialog.getByText('It says the same as page no. 3.').waitFor()
      await shot(page, `tray-${paper}`)
      await keyboard.press('F4')
      await dialog.getByText(paper === 'cover' ? 'set aside: a cover sheet' : 'set aside: a repeat').waitFor()
      await shot(page, `tray-aside-${paper}`)
    } else if (paper.hasCode) {
      await dialog.getByLabel('Received at').and(page.locator(':focus')).waitFor()
      expect(await dialog.getByText('read', { exact: true }).count()).toBe(7)
      await keyboard.type(time)
      // Only a form that may belong to a waiting half of other terms takes more than Enter.
      const deals = dialog.getByRole('group', { name: 'Which deal is it for?' })
      await dialog.locator('.fax-comparison').waitFor()
      if ((await deals.count()) > 0 && (await deals.locator(':checked').count()) === 0) {
        await keyboard.press('Tab')
        await keyboard.press(paper.deal === 4 && paper.form === 'confirmation' ? 'Space' : 'ArrowLeft')
      }
      if (index === 1 || index === 11) await dialog.locator('canvas').waitFor()
      if (index === 1 || index === 11) await shot(page, `tray-form-${index}`)
      if (index === 1) await expectAccessible(page)
    } else {
      await dialog.getByLabel('Notification or confirmation').and(page.locator(':focus')).waitFor()
      await keyboard.press('Enter')
      await dialog.getByLabel('from the seller').and(page.locator(':focus')).waitFor()
      const isNotification = paper.form === 'notification'
      await keyboard.press(isNotification ? 'Space' : 'ArrowRight')
      const parties = isNotification ? ['', paper.buyer] : [paper.seller, '']
      await typeFields(page, '', paper.issuer, ...parties, String(paper.quantity), printGrosze(paper.price), '', time)
    }
    await confirmByKey(page)

    if (index === 17) {
      await pageInHand(2)
      await keyboard.press('Escape')
      await dialog.waitFor({ state: 'detached' })
      await tabTo(button(page, 'Acceptance…'), 'Enter')
      await expectText(dialog).toMatch(
        /2 pages are still in the tray.* No\. 19: Confirmation of a deal, GAMA; No\. 20: Not/,
      )
      await shot(page, 'tray-acceptance')
      await keyboard.press('Escape')
      await dialog.waitFor({ state: 'detached' })
      await keyboard.press('F3')
      for (const skipped of [19, 20]) {
        await dialog.getByText(`pile.tif, p. ${skipped}`, { exact: true }).waitFor()
        await keyboard.press('F7')
      }
      await dialog.getByText('pile.tif, p. 19', { exact: true }).waitFor()
    }
  }
  await inToasts(page).getByText('The tray is empty.').waitFor()

  const received = page.getByRole('table', { name: 'Forms by time of receipt' })
  const times = PILE.flatMap((paper, index) => (typeof paper === 'string' ? [] : `10:${10 + index}`))
  await expect.poll(() => received.locator('tbody td:first-child').allInnerTexts()).toEqual(times)
  await received.scrollIntoViewIfNeeded()
  await shot(page, 'tray-received')
  await tabTo(button(page, 'Acceptance…'), 'Enter')
  await dialog.getByLabel('The fax tray is empty').and(page.locator(':focus')).waitFor()
  await keyboard.press('Space')
  await confirmByKey(page)
  await inToasts(page).getByText('The acceptance has run.').waitFor()

  const { state, attachments, journal } = live.venue
  const { deals, scans, trayPages } = state.records
  const kept = scans.onDates(state.today)
  expect(deals.count).toBe(9)
  for (const deal of deals.onDates(state.today)) {
    const number = (deal.quantity - 2_000_000) / 100_000
    const own = PILE.flatMap((paper, index) =>
      typeof paper !== 'string' && paper.deal === number ? [[paper.form, trayPages.find(index + 1)!.sha256, 1]] : [],
    )
    expect(kept.filter(({ id }) => id === deal.id).map((scan) => [scan.part, scan.sha256, scan.pages])).toEqual(own)
    expect(deal.removal ?? deal.status).toBe(number === 4 ? 'mismatch' : 'accepted')
  }
  expect(new Set(kept.map(({ sha256 }) => sha256)).size).toBe(19)
  expect(attachments.get(hash('sha256', fixture('pile.tif')))?.equals(fixture('pile.tif'))).toBe(true)
  const entries = Array.from({ length: journal.head().seq }, (_, index) => journal.row(index + 1)!.events)
  expect(
    entries.filter((events) => events.includes('"fax.recorded"') && events.includes('"scan.attached"')),
  ).toHaveLength(18)
})

test('ERR-3 ERR-5 TPR-2: in Polish, requests and a statement come from the fax server’s folder, and a rehearsal’s code is refused', async () => {
  const live = await openLive('2017-06-13 09:00', [
    ...errorTrade().slice(1),
    GREEN,
    holding('GAMA', 'PMOZE_A', 90_000),
    { at: '10:05', cmd: 'shortfall.record', id: 'N-1', member: 'BETA', instrument: 'PMOZE_A', quantity: 5000 },
  ])
  const { state } = live.venue
  const terms = { number: 6, side: 'buy', price: 164_50, quantity: 20 } as const
  const request = { applicant: APPLICANT.id, order: APPLICANT.order, instrument: JULY, terms, trades: [2, 3, 4] }
  const tpr = { buyer: 'BETA', seller: 'GAMA', instrument: 'PMOZE_A', quantity: 5000, price: 26_00, date: '2017-06-16' }
  const folder = tempFolder()
  const pdf = await printed([
    requestForm(state, { ...request, errors: ['price'], signedBy: APPLICANT.broker }),
    statementForm(state, {
      member: 'BETA',
      instrument: JULY,
      trades: [2],
      consent: true,
      signedBy: 'Barbara Wzorcowa',
    }),
    tprRequestForm(state, tpr),
    { title: 'Uzasadnienie', blocks: [] },
    tprRequestForm({ ...state, profile: { ...state.profile, mode: 'rehearsal' } }, tpr),
  ])
  writeFileSync(join(folder, 'faks-0412.pdf'), pdf)

  const { page } = await openDeskOn(live, { language: 'pl' })
  const dialog = page.getByRole('dialog')
  const receivedAt = async (left: number, time: string) => {
    await dialog.getByText(`Zostało ${left} z 5`).waitFor()
    await dialog.getByLabel('Godzina wpływu').and(page.locator(':focus')).waitFor()
    await page.keyboard.type(time)
  }
  await signInAt(page, 'chair')
  await page.getByRole('navigation').waitFor()
  await go(page, 'fax')
  await button(page, 'Folder…').click()
  await dialog.getByRole('textbox').fill(folder)
  await page.keyboard.press('Enter')
  await page.getByRole('table', { name: 'Tacka' }).getByText('Kod z próby').waitFor(READING)
  await shot(page, 'tray-pl')
  await button(page, 'Opracuj tackę').click()

  await receivedAt(5, '1003')
  await dialog.getByLabel('Załącznik 3 jest kompletny').check()
  await dialog.getByLabel('Godzina wysłania').fill('1004')
  await shot(page, 'tray-request-pl')
  await confirmByKey(page)
  await receivedAt(4, '1005')
  await shot(page, 'tray-statement-pl')
  await confirmByKey(page)
  await receivedAt(3, '1005')
  await dialog.getByLabel('Kurs').fill('26,50')
  await dialog.getByText('inne niż w kodzie').waitFor()
  await button(dialog, 'Następna strona należy do niego').click()
  await dialog.getByText('Strony 3, 4 opuszczają tackę').waitFor()
  await shot(page, 'tray-tpr-pl')
  await dialog.getByLabel('Kurs').focus()
  await confirmByKey(page)
  await dialog.getByRole('alert').getByText('giełda rzeczywista odrzuca jego kod').waitFor()
  await shot(page, 'tray-rehearsal-pl')
  await page.keyboard.press('F4')
  await dialog.getByText('zostaje odłożona: formularz, którego nie można przyjąć').waitFor()
  await confirmByKey(page)
  await inToasts(page).getByText('Tacka jest pusta.').waitFor()

  const { cases, tprs, scans } = live.venue.state.records
  expect([...cases.live.values()]).toMatchObject([
    {
      order: APPLICANT.order,
      errors: ['price'],
      trades: { length: 3 },
      statements: [{ member: 'BETA', consent: true }],
    },
  ])
  expect([...tprs.live.values()]).toMatchObject([{ ...tpr, shortfall: 'N-1', price: 26_50 }])
  expect(scans.onDates(state.today).map(({ thing, part, name }) => [thing, part, name])).toEqual([
    ['tray', null, 'faks-0412.pdf'],
    ['case', APPLICANT.id, 'faks-0412-1'],
    ['case', 'BETA', 'faks-0412-2'],
    ['tpr', null, 'faks-0412-4'],
    ['tpr', null, 'faks-0412-3'],
  ])

  await go(page, 'fax')
  await button(page.getByRole('table', { name: 'Strony odłożone' }), 'faks-0412.pdf, s. 5').click()
  await button(dialog, 'Zwróć do tacki…').click()
  await dialog.getByRole('textbox').fill('Pomyłka')
  await confirmByKey(page)
  await page.getByRole('region', { name: 'Tacka' }).getByText('Zostało 1 z 5').waitFor()
  await shot(page, 'tray-after-pl')
})

test('ERR-3 LIVE-4: a request is returned with its page, its corrected form takes the time and three keys, and it is withdrawn', async () => {
  const live = await openLive('2017-06-13 09:00', [...errorTrade().slice(1), { at: '10:08', cmd: 'wait' }])
  const terms = { number: 6, side: 'buy', price: 164_50, quantity: 20 } as const
  const request = { applicant: APPLICANT.id, order: APPLICANT.order, instrument: JULY, terms, trades: [2, 3, 4] }
  const pdf = await printed([
    requestForm(live.venue.state, request),
    requestForm(live.venue.state, { ...request, errors: ['price'] }),
    requestForm(live.venue.state, { ...request, isWithdrawal: true }),
  ])
  await (await live.signedIn('relief')).request('tray.take', { name: 'fax.pdf', base64: pdf.toString('base64') })
  const { page } = await openDeskOn(live)
  const { keyboard } = page
  const dialog = page.getByRole('dialog')
  const time = dialog.getByLabel('Received at')
  await signInAt(page, 'chair')
  await page.getByRole('navigation').waitFor()
  await go(page, 'error-trades')
  await button(page, 'Record a request…').first().click()
  await button(dialog, 'From the tray').click()
  await page.getByRole('menuitem', { name: 'No. 1' }).click()
  await time.and(page.locator(':focus')).waitFor()
  expect(await dialog.getByLabel('Applicant').first().inputValue()).toBe(APPLICANT.name)
  await keyboard.type('1002')
  await button(dialog, 'Return it as incomplete…').click()
  await dialog.getByLabel('What is missing').fill('No error is ticked')
  await dialog.getByText('Page 1 of the tray is set aside').waitFor()
  await confirmByKey(page)
  await expect.poll(() => dialog.count()).toBe(0)

  await keyboard.press('F3')
  await dialog.getByText('2 of 3 left').waitFor()
  await keyboard.press('F6')
  await dialog.getByRole('radio', { name: 'Request to cancel trades' }).check()
  await keyboard.press('Enter')
  await time.and(page.locator(':focus')).waitFor()
  await keyboard.type('1004')
  await keyboard.press('Shift+Tab')
  await keyboard.press('Space')
  await dialog.getByText('Page 2 leaves the tray').waitFor()
  await confirmByKey(page)
  await button(onScreen(page), 'Notify…').waitFor()
  await page.getByRole('region', { name: 'Needs you' }).getByText('Urgent: Withdrawal of a request.').waitFor()
  expect(await dialog.count()).toBe(0)
  expect([...live.venue.state.records.cases.live.values()]).toMatchObject([{ status: 'requested' }])

  await keyboard.press('F3')
  await dialog.getByText('1 of 3 left').waitFor()
  await time.and(page.locator(':focus')).waitFor()
  await keyboard.type('1006')
  await confirmByKey(page)
  await inToasts(page).getByText('The tray is empty.').waitFor()
  expect(receivedOn(live.venue.state, '2017-06-13')).toMatchObject({
    forms: [
      { kind: 'returned', pages: [{ page: 1 }] },
      { kind: 'cancellation-request', pages: [{ page: 2 }] },
      { kind: 'cancellation-withdrawal', pages: [{ page: 3 }] },
    ],
    setAside: [{ number: 1 }],
  })
})
