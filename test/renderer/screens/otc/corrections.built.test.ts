import type { Page } from 'playwright-core'
import { expect, test } from 'vitest'
import { ACCOUNTS, fax, greenDeal, otcMonday } from '#test/support/otc-venue.ts'
import { button, consequenceIn } from '#test/support/on-screen.ts'
import { expectText, openDesk } from '#test/support/desk.ts'
import { findByKey, typeFields } from '#test/support/keyboard.ts'
import { order } from '#test/support/scenarios.ts'

const at = (time: string) => ({ to: Date.parse(`${time}+02:00`) })

function atDesk(page: Page) {
  const dialog = page.getByRole('dialog').last()
  const settled = () => consequenceIn(dialog).waitFor()
  return {
    dialog,
    settled,
    doubts: dialog.locator('.warnings'),
    go: (name: string) => page.getByRole('navigation').getByRole('link', { name }).click(),
    async confirm(name: string) {
      await settled()
      await button(dialog, name).click()
      await button(page.getByRole('dialog'), name).waitFor({ state: 'detached' })
    },
  }
}

test('FAX-5 OTC-6 OTC-7 COR-3: one bargain is booked once, whatever the order of the slips', async () => {
  const toGama = { buyer: 'GAMA', quantity: 400_000 }
  const desk = await openDesk({
    scenario: [
      ...otcMonday(),
      ACCOUNTS[0]!,
      { at: '11:00', cmd: 'outage.start', reason: 'The gateway is down', since: '10:00' },
      fax('F-1', 'notification', '10:10'),
      fax('F-2', 'confirmation', '10:20', { price: '1520.00' }),
      fax('F-3', 'notification', '10:21', toGama),
      fax('F-3', 'confirmation', '10:22', { ...toGama, price: '1251.00' }),
      fax('F-4', 'confirmation', '10:23', { buyer: 'GAMA', price: '1300.00' }),
    ],
  })
  const { page, host } = desk
  const { dialog, doubts, confirm, settled, go } = atDesk(page)
  const run = async (command: object) => expect(await host.request('command', { command })).toMatchObject({ ok: true })
  async function typeForm(kind: string, ...fields: string[]) {
    await page.keyboard.press('F2')
    await dialog.getByRole('radio', { name: kind }).check()
    await page.keyboard.press('Tab')
    await typeFields(page, ...fields)
  }

  await go('Fax desk')
  await page.getByRole('table', { name: 'Waiting for the other form' }).getByText('F-2').click()
  await button(page, 'Correct…').click()
  await dialog.getByLabel('Price').fill('1250')
  await dialog.getByLabel('What the slip was').fill('Digits swapped')
  await dialog.getByRole('radio', { name: 'keep them apart' }).check()
  await expectText(doubts).toContain('Deal F-1 already has the same parties')
  await dialog.getByRole('radio', { name: 'join the two' }).check()
  await dialog.getByText('F-2 will be joined to F-1: one deal, confirmed as of 10:20.').waitFor()
  await desk.shot('fax-correct-and-join')
  await confirm('Record the correction')
  await page.getByRole('link', { name: 'Open deal F-1' }).click()
  await expectText(page.getByRole('list', { name: 'Steps' })).toMatch(
    /10:20 \(entered 11:00\).*Digits swapped.*first recorded as F-2/,
  )
  await desk.shot('fax-joined')

  // The same form is faxed again, and then mistyped.
  await typeForm('from the seller', 'R-101', '', 'R-202', '2000 toe', '1250', '', '1040')
  await expectText(doubts).toContain('Deal F-1 already has the same parties')
  await settled()
  await button(dialog, 'Record the form').click()
  await dialog.getByText('This must be ticked.').waitFor()
  await desk.shot('fax-twin')
  await desk.expectAccessible()
  await dialog.getByLabel('Number of rights').fill('2000')
  await dialog.getByLabel('Price').fill('12500')
  await expectText(doubts).toMatch(/far below the minimum.*The price is 12 500.00, but PMEF_F was last at 1 250.00/)
  await confirm('Cancel')

  // The new pair after a true mismatch meets no warning.
  await typeForm('from the seller', 'R-101', '', 'R-303', '400 toe', '1250', '', '1045')
  await dialog.getByRole('radio', { name: 'Another deal' }).check()
  await dialog.getByText('will wait for its confirmation').waitFor()
  await confirm('Record the form')
  await run(fax('F-9', 'confirmation', '10:50', toGama))
  await go('Fax desk')
  await button(page, 'Join them…').waitFor()
  await expectText(page.getByRole('region', { name: 'Needs you' })).toMatch(/Join F-\S+ and F-9/)
  await desk.shot('fax-join-offered')

  for (const form of ['notification', 'confirmation'] as const) await run(fax('F-8', form, '10:55', toGama))
  await host.request('clock.skip', at('2017-06-19T13:31'))
  await button(page, 'Acceptance…').click()
  await expectText(doubts).toContain('agree but are not joined')
  await expectText(dialog.getByRole('row', { name: 'F-4' })).toContain('no notification from the seller')
  await desk.shot('acceptance-unjoined')
  await button(dialog, 'Join them…').click()
  await dialog.getByText('confirmed as of 10:50').waitFor()
  await desk.shot('fax-join')
  await confirm('Join the halves')
  await expectText(doubts).toMatch(/F-8 have the same terms/)
  await confirm('Cancel')

  await go('OTC deals')
  await button(page, 'Board’s waiver…').click()
  await dialog.getByRole('combobox').first().waitFor()
  await typeFields(page, 'R-101', 'R-303', '', '40 toe', 'A remnant')
  await expectText(doubts).toContain('waits for a waiver of 400 000 rights')
  await dialog.getByLabel('Number of rights').fill('400 toe')
  await doubts.waitFor({ state: 'detached' })
  await confirm('Record the waiver')
  const marked = page.getByRole('row', { name: 'needs a waiver' })
  await expect.poll(() => marked.count()).toBe(1)
  await expectText(marked).toContain('F-8')
  await desk.shot('otc-one-waiver')
  await page.getByRole('tab', { name: 'Waivers' }).click()
  await button(page, 'Void…').click()
  await dialog.getByLabel('What the slip was').fill('Not granted yet')
  await confirm('Void the waiver')
  await expectText(page.getByRole('table', { name: 'Waivers' })).toMatch(/Voided: Not granted yet.*voided/)
  await desk.shot('waivers')

  await typeForm('from the seller', 'R-101', '', 'R-202', '2000 toe', '1250', '', '1100')
  await expectText(doubts).toContain('Deal F-1 already has the same parties')
  await dialog.getByLabel('I have checked').check()
  await confirm('Record the form')
  await page.getByRole('button', { name: /Get the confirmation of deal/ }).click()
  await expectText(page.getByRole('list', { name: 'Steps' })).toContain(
    'the terms are those of F-1, but this is another deal',
  )
  await desk.shot('fax-another-deal')
})

test('TPR-1 TPR-4 COR-3 COR-4 MEM-4: in Polish, a client’s shortfall outlives its slips, and its TPR is among the day’s deals', async () => {
  const desk = await openDesk({
    language: 'pl',
    scenario: [...otcMonday(), ...ACCOUNTS, { at: '2017-06-22T11:05', cmd: 'wait' }],
  })
  const { page, host } = desk
  const { dialog, doubts, confirm, go } = atDesk(page)
  const steps = page.getByRole('list', { name: 'Przebieg' })
  const run = async (command: object) => expect(await host.request('command', { command })).toMatchObject({ ok: true })

  await findByKey(page, 'Zapisz niedobór')
  await dialog.getByRole('combobox').first().waitFor()
  await typeFields(page, 'R-202')
  const missing = dialog.getByLabel('Liczba brakujących praw')
  const choose = (instrument: string) => dialog.getByLabel('Instrument').selectOption(instrument)
  await missing.fill('50 MWh')
  await choose('PMEF_F')
  await dialog.getByText('dopisz jednostkę: 1,5 toe').waitFor()
  await choose('PMOZE_A')
  await dialog.getByText('50 000 praw (50 MWh)').first().waitFor()
  await dialog.getByText('dopisz jednostkę: 1,5').waitFor({ state: 'detached' })
  expect(await missing.inputValue()).toBe('50 MWh')
  await missing.fill('50')
  await expectText(doubts).toContain('To tylko 50 praw')
  await missing.fill('50 MWh')
  await dialog.getByLabel('Konto').selectOption('K-1')
  await dialog.getByText('konto K-1, do uzupełnienia').waitFor()
  await desk.shot('shortfall-record')
  await confirm('Zapisz niedobór')

  await button(steps, 'Zapisz pisemne potwierdzenie…').click()
  await dialog.getByLabel('Godzina wpływu').fill('1:05')
  await expectText(doubts).toContain('jest wcześniejsza niż zapis niedoboru')
  await dialog.getByLabel('Sprawdzone').check()
  await confirm('Zapisz potwierdzenie')
  await button(steps, 'Unieważnij pisemne potwierdzenie…').click()
  await dialog.getByLabel('Na czym polegała pomyłka').fill('Zła godzina')
  await confirm('Unieważnij pisemne potwierdzenie')

  await host.request('clock.skip', at('2017-06-22T12:30'))
  await button(steps, 'Zapisz wniosek…').click()
  await dialog.getByLabel('Kurs').waitFor()
  await typeFields(page, '', '40', 'alfa', '23.06')
  await dialog.getByLabel('Godzina wpływu').fill('11:10')
  await dialog.getByText('konto kupującego K-1, konto sprzedającego A-WL').waitFor()
  await desk.shot('tpr-request-accounts')
  await confirm('Zapisz wniosek')
  const requestShown = async (price: string) => {
    await expectText(steps).toContain(`po ${price}`)
    return /W-\d{4}-\w{4}/.exec(await steps.innerText())![0]
  }
  const first = await requestShown('40,00')
  await run({ cmd: 'tpr.agree', id: first, by: 'clearing', decidedAt: '11:15' })
  await run({ cmd: 'tpr.decide', id: first, by: 'board', approve: true, decidedAt: '12:00' })
  await run(order('ALFA', 's', 'PMOZE_A', 'sell', 20_000, '40'))
  await run({ ...order('BETA', 'b', 'PMOZE_A', 'buy', 20_000, '40'), account: 'K-1' })
  await expectText(steps).toMatch(
    /11:10 \(wpisano 12:30\).*Unieważnij go.*11:15 \(wpisano 12:30\).*12:00 \(wpisano 12:30\)/,
  )
  await desk.shot('tpr-too-large')

  await button(steps, 'Popraw…').click()
  expect(await dialog.getByLabel('Liczba praw w zgłoszeniu Izby').inputValue()).toMatch(/^50\s000$/)
  await expectText(dialog).toContain('Wciąż brakuje: 30 000 praw')
  await confirm('Anuluj')
  await button(steps, 'Unieważnij…').last().click()
  await dialog.getByLabel('Na czym polegała pomyłka').fill('Część dokupiono na sesji')
  await confirm('Unieważnij wniosek')
  await expectText(steps).toContain('Część dokupiono na sesji')

  await button(page, 'Zapisz kolejny wniosek…').click()
  await dialog.getByLabel('Kurs').waitFor()
  await typeFields(page, '', '400', 'alfa', '23.06')
  await expectText(doubts).toContain('Cena to 400,00, a ostatnia cena PMOZE_A to 40,00')
  await dialog.getByLabel('Kurs').fill('41')
  await doubts.waitFor({ state: 'detached' })
  await confirm('Zapisz wniosek')
  const second = await requestShown('41,00')
  await run({ cmd: 'tpr.agree', id: second, by: 'clearing' })
  await run({ cmd: 'tpr.decide', id: second, by: 'board', approve: true })
  await host.request('clock.skip', at('2017-06-23T10:00'))
  await run({ cmd: 'tpr.execute', id: second })
  await host.request('clock.skip', at('2017-06-26T10:00'))
  await go('Pozasesyjne')
  await expect.poll(() => page.getByRole('main').getByRole('textbox').inputValue()).toBe('26.06.2017')
  await button(page, 'Poprzedni dzień').click()
  await expectText(page.getByRole('row', { name: second })).toMatch(
    /dodatkowa TPR.*30 000.*41,00 wykonana transakcja nr 2/,
  )
  await desk.shot('otc-additional-tpr')
  await page.getByRole('row', { name: second }).getByText(second).click()
  await expectText(steps).toContain('Transakcja nr 2')
})

test('REG-1 COR-3 OTC-4: an improbable certificate is queried, voided and entered again, and a letter is taken back', async () => {
  const desk = await openDesk({
    scenario: [
      ...otcMonday(),
      { at: '10:00', cmd: 'member.add', id: 'OBCY', name: 'Obcy Obrót' },
      ...greenDeal('T-1', 'tpnr', 'BETA', 100_000),
      { cmd: 'otc.withdraw', id: 'T-1', member: 'ALFA', ref: 'AE/7' },
    ],
  })
  const { page } = desk
  const { dialog, doubts, confirm, go } = atDesk(page)
  async function enter(number: string, owner: string, issuedOn: string) {
    await button(page, 'Enter a certificate…').click()
    await dialog.getByLabel('Certificate number').waitFor()
    await typeFields(page, number, owner, '')
    await dialog.getByLabel('Number of rights').fill('20 toe')
    await dialog.getByLabel('Kind').selectOption('efficiency-2016')
    await dialog.getByLabel('Issued on').fill(issuedOn)
  }

  await go('Registry')
  await page.getByRole('tab', { name: 'Certificates' }).click()
  await enter('EF 17/1', 'Obcy', '01.06.2007')
  await expectText(doubts).toMatch(/Obcy Obrót has no registry code.*dated 01.06.2007.*01.10.2016/)
  await desk.shot('certificate-queried')
  await dialog.getByLabel('I have checked').check()
  await confirm('Enter the certificate')
  await enter('ef17/1', 'R-303', '01.06.2017')
  await expectText(dialog.getByRole('alert')).toContain('Certificate EF 17/1 was entered on 19.06.2017')
  await confirm('Cancel')

  await button(page, 'Void…').click()
  await dialog.getByLabel('What the slip was').fill('Wrong owner')
  await confirm('Void the entry')
  await enter('EF 17/1', 'R-303', '01.06.2017')
  await dialog.getByText('gives GAMA 20 000 rights').waitFor()
  await confirm('Enter the certificate')
  await expectText(page.getByRole('table', { name: 'Certificates' })).toMatch(
    /Ciepłownia Źródlana.*Voided: Wrong owner.*Obcy Obrót.*voided/,
  )
  await desk.shot('certificates-voided')
  await desk.expectAccessible()

  await go('OTC deals')
  await page.getByRole('row', { name: 'T-1' }).getByText('T-1').click()
  await button(page, 'Void…').click()
  await dialog.getByLabel('What the slip was').fill('About another deal')
  await confirm('Void the request to withdraw')
  await expectText(page.getByRole('list', { name: 'Steps' })).toMatch(
    /letter AE\/7 from Alfa Energia.*Voided: About another deal/,
  )
  await desk.shot('withdrawal-voided')
})
