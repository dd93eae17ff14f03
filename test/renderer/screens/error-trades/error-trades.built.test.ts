import { expect, test } from 'vitest'
import { APPLICANT, CASE, errorTrade, JULY, notified, PARTIES, statement } from '#test/support/rif-scenarios.ts'
import { shot } from '#test/support/browser.ts'
import { button, consequenceIn, go, onScreen, openScreen } from '#test/support/on-screen.ts'
import { expectText, openDesk } from '#test/support/desk.ts'
import { fixture } from '#test/files/making.ts'
import { chooseFile } from '#test/support/files.ts'
import { findByKey, tabTo } from '#test/support/keyboard.ts'
import { openDeskOn, signInAt } from '#test/support/live-desk.ts'
import { openLive } from '#test/support/live.ts'

const at = (time: string) => ({ to: Date.parse(`2017-06-13T${time}+02:00`) })

test('ERR-1 ERR-4 ERR-6 ERR-8: a trade with three other parties runs from request to cancellation, by keyboard alone', async () => {
  const desk = await openDesk({ scenario: [...errorTrade(), { at: '10:04', cmd: 'wait' }] })
  const { page } = desk
  const dialog = page.getByRole('dialog')
  const next = page.getByRole('region', { name: 'Next step' })
  const parties = page.getByRole('table', { name: 'Parties' })
  async function confirm(name: string) {
    await consequenceIn(page).waitFor()
    await tabTo(button(dialog, name), 'Enter')
    await dialog.waitFor({ state: 'detached' })
  }
  await findByKey(page, 'Error trades')
  const wrongOrder = page.getByRole('row', { name: APPLICANT.order })
  await expectText(wrongOrder).toContain('buy 20 164.50 3 11 min 00 s')
  await desk.shot('orders')

  // From the order on the screen to "parties notified" in four actions.
  await tabTo(wrongOrder, 'Enter')
  await tabTo(dialog.getByLabel('Price', { exact: true }), 'Space')
  await tabTo(dialog.getByLabel('Annex 3 is complete'), 'Space')
  await expectText(dialog.getByRole('table', { name: 'Trades to cancel' })).toContain('2 10:00:00 4 min 00 s 162.00 12')
  await expectText(dialog.getByRole('region', { name: 'What will happen' })).toMatch(
    /until 10:19.*Delta Ciepło trade 4/,
  )
  await desk.shot('request')
  await desk.expectAccessible()
  await confirm('Record and notify the parties')
  await onScreen(page).getByText('parties notified', { exact: true }).waitFor()

  await expectText(parties).toContain('+48 22 555 02 00 Barbara Wzorcowa')
  await tabTo(button(parties, `Record the call to ${PARTIES.BETA}: notification`), 'Enter')
  for (const name of Object.values(PARTIES)) {
    await tabTo(button(parties, `Record the statement of ${name}`), 'Enter')
    await tabTo(dialog.getByLabel('Consents'), 'Space')
    await tabTo(dialog.getByLabel('also confirmed by telephone'), 'Space')
    if (name === PARTIES.BETA) await desk.shot('statement')
    await confirm('Record the statement')
    if (name !== PARTIES.BETA) continue
    await expectText(page.getByRole('region', { name: 'Consent' })).toMatch(
      /not reached.*2 of 4 More than half: 3.*32 of 40 At least 90%: 36/,
    )
    await expectText(next).toContain(`Silent: ${PARTIES.GAMA}, ${PARTIES.DELTA}.`)
    await desk.shot('case')
    await desk.expectAccessible()
  }

  await tabTo(button(page, 'Suspend the contract…'), 'Enter')
  await tabTo(dialog.getByLabel('Reason'))
  await page.keyboard.type('Until the Board decides')
  await confirm('Suspend trading')
  await onScreen(page).getByText('trading is suspended', { exact: true }).waitFor()

  await tabTo(button(next, 'Decision…'), 'Enter')
  await tabTo(dialog.getByLabel('Cancel the trades'), 'Space')
  await expectText(dialog.getByRole('table', { name: 'What changes' })).toMatch(
    /Reference price 164.00 160.00 Settlement price 162.25 160.00 The day’s volume 22 2 Position: Zorza Polarna Obrót 20 0/,
  )
  await desk.shot('decision')
  await confirm('Record the cancellation')
  await expectText(next).toContain('Tell the parties')
  await tabTo(button(parties, `Record the call to ${PARTIES.GAMA}: decision`), 'Enter')
  await button(parties, `Record the call to ${PARTIES.GAMA}: decision`).waitFor({ state: 'detached' })
  await expectText(page.getByRole('navigation')).toMatch(/Suspensions 1 .*Error trades [1-9]/)
  await desk.shot('cancelled')

  await go(page, `contracts/${JULY}`)
  const positions = page.getByRole('table', { name: 'Positions' })
  await expectText(positions).toMatch(/Łąkowa Farma Wiatrowa -2 .*Gama Dom Maklerski \+2/)
  await expectText(positions).not.toContain(APPLICANT.name)
  await go(page, `markets/${JULY}`)
  await expectText(page.getByRole('figure', { name: 'Price bands' })).toContain('155.20–164.80 (±3% around 160.00)')
  expect(await desk.host.view('market', { instrument: JULY })).toMatchObject({
    results: { session: { volume: 2, trades: 1, max: '160.00' }, settlement: '160.00' },
  })
})

test('ERR-5 ERR-7 COR-1: with a party silent the desk warns in time, and afterwards only a refusal is left', async () => {
  const desk = await openDesk({
    language: 'pl',
    scenario: [
      ...notified(),
      statement('BETA', { at: '10:08' }),
      statement('GAMA', { consent: false, reason: 'Kurs rynkowy' }),
    ],
  })
  const { page, host } = desk
  const dialog = page.getByRole('dialog')
  const next = page.getByRole('region', { name: 'Następny krok' })
  await go(page, `error-trades/${CASE}`)
  await expectText(next).toContain('Brak zgody: Zarząd może tylko odmówić')

  await button(page, `Dokumenty i poprawki: ${PARTIES.GAMA}`).click()
  await page.getByRole('menuitem', { name: 'Popraw oświadczenie…' }).click()
  await dialog.getByLabel('Wyraża zgodę').check()
  await dialog.getByLabel('Na czym polegała pomyłka').fill('Źle odczytany faks')
  await button(dialog, 'Zapisz poprawkę').click()
  await expectText(next).toContain('Uzyskaj decyzję Zarządu przed upływem terminu')

  await button(next, 'Przedłuż…').click()
  await dialog.getByLabel('Nowy termin').fill('10:25')
  await button(dialog, 'Przedłuż termin').click()
  await expectText(next).toMatch(/nie zostało jeszcze wysłane.*do 10:25/)
  await desk.shot('case-pl')
  await desk.expectAccessible()

  await go(page, 'today')
  await host.request('clock.skip', at('10:21'))
  const warning = page.getByRole('alert').filter({ hasText: 'wciąż bez oświadczenia' })
  await expectText(warning).toContain(`${PARTIES.DELTA}. Po 10:25 Zarząd może tylko odmówić. 4 min 00 s`)
  await desk.shot('warning-pl')
  await warning.getByRole('link', { name: 'Otwórz sprawę' }).click()

  await host.request('clock.skip', at('10:25:01'))
  await expectText(next).toContain('Termin minął: Zarząd może tylko odmówić')
  await button(next, 'Odmowa…').click()
  await dialog.getByLabel('Anulować transakcje').check()
  await expectText(dialog.getByRole('alert')).toContain('Termin minął o 10:25, a brakuje oświadczenia')
  await dialog.getByLabel('Odmówić').check()
  await button(dialog, 'Zapisz odmowę').click()
  await expectText(page.getByRole('list', { name: 'Przebieg' })).toMatch(/Źle odczytany faks.*Odmowa anulowania/)
  await desk.shot('refused-pl')
})

test('ERR-2 ERR-3 COR-1: a late request leaves its trades out of the settlement price, until its time is corrected', async () => {
  const desk = await openDesk({ theme: 'dark', scenario: [...errorTrade(), { at: '10:16', cmd: 'wait' }] })
  const { page } = desk
  const dialog = page.getByRole('dialog').last()
  const price = page.getByRole('row', { name: JULY })
  await go(page, 'error-trades')
  await page.getByRole('searchbox').fill('polarna 3')
  await expect.poll(() => page.getByRole('table', { name: 'Orders that traded' }).getByRole('row').count()).toBe(2)

  await page.getByRole('row', { name: APPLICANT.order }).click()
  await button(dialog, 'Return it as incomplete…').click()
  await dialog.getByLabel('What is missing').fill('No signature')
  await expectText(dialog).toContain(APPLICANT.phone)
  await button(dialog, 'Record the return').click()
  await expect.poll(() => page.getByRole('dialog').count()).toBe(0)

  const returned = page.getByRole('table', { name: 'Returned as incomplete' })
  await expectText(returned).toContain(`10:16 ${APPLICANT.name} ${APPLICANT.order} No signature over`)
  await returned.getByRole('row', { name: APPLICANT.order }).click()
  await dialog.getByLabel('Quantity').check()
  await dialog.getByLabel('Annex 3 is complete').check()
  await expectText(dialog).toContain('left out of the daily settlement price')
  await desk.shot('request-late')
  await button(dialog, 'Record the request').click()
  await onScreen(page).getByText('The request came too late').waitFor()
  await go(page, 'contracts?tab=daily')
  await expectText(price).toMatch(/160.00 .*reported late and left out: 3/)
  await desk.shot('daily')

  await page.goBack()
  await button(page, 'Other steps').click()
  await page.getByRole('menuitem', { name: 'Correct the request…' }).click()
  await dialog.getByLabel('Received at').fill('10:14')
  await dialog.getByLabel('What the slip was').fill('The fax came at 10:14')
  await desk.shot('correct')
  await button(dialog, 'Record the correction').click()
  await button(page, 'Notify…').click()
  await button(dialog, 'Notify the parties').click()
  await onScreen(page).getByText('parties notified', { exact: true }).waitFor()

  await page.getByRole('tab', { name: 'Request and trades' }).click()
  await button(page, 'Other steps').click()
  await page.getByRole('menuitem', { name: 'The applicant withdraws…' }).click()
  await expect.poll(() => dialog.getByLabel('Signed by').inputValue()).toBe(APPLICANT.broker)
  await button(dialog, 'Record the withdrawal').click()
  await expectText(page.getByRole('region', { name: 'Next step' })).toContain('Tell the parties')
  await go(page, 'contracts?tab=daily')
  await expectText(price).toMatch(/162.25 .*The mean of 4 trades/)
})

test('LIVE-4 LIVE-5 LIVE-6: a live case takes typed times and the decider, and its day’s price is set the next day', async () => {
  const live = await openLive('2017-06-13T09:00', [...errorTrade().slice(1), { at: '10:16', cmd: 'wait' }])
  const { page } = await openDeskOn(live, { language: 'pl' })
  const dialog = page.getByRole('dialog')
  const next = page.getByRole('region', { name: 'Następny krok' })
  await signInAt(page, 'chair')
  await openScreen(page, 'Błędne transakcje')

  // Six actions, of which two are the times.
  await page.getByRole('row', { name: APPLICANT.order }).click()
  await dialog.getByLabel('Limit ceny').check()
  await dialog.getByLabel('Godzina wpływu').fill('10:14')
  await dialog.getByLabel('Załącznik 3 jest kompletny').check()
  await dialog.getByLabel('Godzina wysłania').fill('10:15')
  await expectText(dialog).toContain('do 10:30')
  await shot(page, 'request-live')
  await button(dialog, 'Zapisz i powiadom strony').click()
  await expectText(next).toMatch(/nie zostało jeszcze wysłane.*o 10:30/)
  await onScreen(page).getByText('powiadomienie niewysłane', { exact: true }).waitFor()
  expect(await onScreen(page).getByText('strony powiadomione', { exact: true }).count()).toBe(0)
  await shot(page, 'unsent-live')

  await button(page, `Zapisz oświadczenie: ${PARTIES.BETA}`).click()
  await chooseFile(dialog.getByRole('button', { name: /skan/ }), 'form.png', fixture('form.png'))
  await dialog.getByLabel('Nie wyraża zgody').check()
  await dialog.getByLabel('Uzasadnienie odmowy').fill('Kurs rynkowy')
  await button(dialog, 'Zapisz oświadczenie').click()
  await dialog.getByText('Wypełnij to pole.').waitFor()
  await dialog.getByLabel('Godzina wpływu').fill('10:16')
  await dialog.getByRole('group', { name: /form\.png/ }).waitFor()
  await shot(page, 'statement-live')
  await button(dialog, 'Zapisz oświadczenie').click()

  await button(next, 'Odmowa…').click()
  await dialog.getByLabel('Kto zdecydował').fill('A. Wzorcowy')
  await dialog.getByLabel('Numer uchwały').fill('14/2017')
  await dialog.getByLabel('Godzina decyzji').fill('10:16')
  await button(dialog, 'Zapisz odmowę').click()
  await expectText(page.getByRole('list', { name: 'Przebieg' })).toContain(
    'Zarząd Giełdy (A. Wzorcowy, 14/2017), wpis:',
  )
  await expectText(page.getByRole('list', { name: 'Przebieg' })).toContain('Powiadomienie niewysłane')
  await shot(page, 'case-live')
  expect(live.venue.state.records.scans.onDates('2017-06-13')).toMatchObject([{ thing: 'case', part: 'BETA' }])

  live.runUntil('2017-06-14T07:00')
  await go(page, 'contracts?tab=daily')
  await button(page, 'Pokaż ten dzień').click()
  await expectText(page.getByRole('row', { name: JULY })).toContain('162,25')
  await button(page, `Ustal kurs ${JULY}`).click()
  await dialog.getByLabel('Dzienny kurs rozliczeniowy').fill('161')
  await dialog.getByLabel('Uzasadnienie').fill('Oferty z zamknięcia')
  await button(dialog, 'Ustal kurs').click()
  await expectText(page.getByRole('region', { name: 'Dzienne kursy rozliczeniowe z 13.06.2017' })).toContain('161,00')
})

test('LIVE-4 ERR-1 ERR-3 ERR-5: a form with no time typed is not refused for coming before what it answers', async () => {
  const live = await openLive('2017-06-13T09:00', errorTrade().slice(1))
  const { page } = await openDeskOn(live)
  const dialog = page.getByRole('dialog')
  await signInAt(page, 'chair')
  await openScreen(page, 'Error trades')

  // The clock stands at the moment of the last trade.
  await page.getByRole('row', { name: APPLICANT.order }).click()
  await expectText(dialog).toContain('until 10:15')
  await dialog.getByLabel('Price', { exact: true }).check()
  await dialog.getByLabel('Annex 3 is complete').check()
  await dialog.getByLabel('Received at').fill('10:00')
  await dialog.getByLabel('Notification sent at').fill('10:00')
  await consequenceIn(dialog).waitFor()
  await button(dialog, 'Record and notify the parties').click()

  await button(page, `Record the statement of ${PARTIES.BETA}`).click()
  await dialog.getByLabel('Consents').check()
  await expectText(consequenceIn(dialog)).toContain('BETA consents, received 13.06.2017 10:00.')
  await button(dialog, 'Close').click()
  await button(page, 'Other steps').click()
  await page.getByRole('menuitem', { name: 'The applicant withdraws…' }).click()
  await expectText(consequenceIn(dialog)).toMatch(/what will happen.*withdr/i)
})
