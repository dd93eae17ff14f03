import { test } from 'vitest'
import { fixture } from '#test/files/making.ts'
import { otcMonday } from '#test/support/otc-venue.ts'
import { button, consequenceIn } from '#test/support/on-screen.ts'
import { expectText, openDesk } from '#test/support/desk.ts'
import { findByKey, tabTo, typeFields } from '#test/support/keyboard.ts'

const at = (time: string) => ({ to: Date.parse(`${time}+02:00`) })
const THURSDAY = otcMonday().with(0, { ...otcMonday()[0]!, at: '2017-06-22T14:00' })

test('TPR-1 TPR-2 TPR-3 TPR-4: a shortfall through to an additional TPR on a Friday, in Polish, by keyboard alone', async () => {
  const desk = await openDesk({ scenario: THURSDAY, language: 'pl' })
  const { page, host } = desk
  const dialog = page.getByRole('dialog')
  const next = page.locator('[aria-current="step"]')
  async function confirm(name: string) {
    await consequenceIn(page).waitFor()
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
  await dialog.getByLabel('Kurs').waitFor()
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

test('TPR-1 TPR-2 COR-1: a request is voided and another takes its place, and then the shortfall is voided too', async () => {
  const { page } = await openDesk({
    scenario: [
      ...THURSDAY,
      { cmd: 'shortfall.record', id: 'N-1', member: 'BETA', instrument: 'PMOZE_A', quantity: 50_000 },
      {
        cmd: 'tpr.request',
        id: 'W-1',
        shortfall: 'N-1',
        seller: 'GAMA',
        quantity: 50_000,
        price: '41',
        date: '2017-06-23',
      },
    ],
  })
  const dialog = page.getByRole('dialog')
  const step = (title: string) => page.getByRole('list', { name: 'Steps' }).locator('> li', { hasText: title })
  const [report, request] = [step('The clearing house’s report'), step('request for an additional TPR')]
  async function confirm(name: string) {
    await button(dialog, name).click()
    await dialog.waitFor({ state: 'detached' })
  }
  async function voidRequest(reason: string) {
    await button(request, 'Void…').click()
    await dialog.getByLabel('What the slip was').fill(reason)
    await confirm('Void the request')
    await expectText(request).toMatch(new RegExp(`ended the matter.*Voided: ${reason}`))
  }

  await button(page, 'Go to: Ask the clearing house about TPR W-1').click()
  await voidRequest('Another member’s letter')
  await button(page, 'Record another request…').click()
  await dialog.getByLabel('Price').waitFor()
  await typeFields(page, '', '42', 'alfa', '23.06')
  await confirm('Record the request')
  await expectText(request).toContain('50 000 rights (50 MWh) at 42.00 from Alfa Energia')
  await expectText(page.getByRole('table', { name: 'Other requests' })).toMatch(/W-1.*voided/)

  await voidRequest('Typed twice')
  await button(report, 'Void…').click()
  await dialog.getByLabel('What the slip was').fill('Not this member')
  await confirm('Void the shortfall')
  await expectText(report).toContain('Voided: Not this member.')
  await expectText(page.getByRole('region', { name: 'Needs you' })).not.toContain('shortfall')

  await findByKey(page, 'Record a shortfall')
  await dialog.getByRole('combobox').first().waitFor()
  await typeFields(page, 'R-303', 'PMO', '1.5 MWh')
  await confirm('Record the shortfall')
  await button(page, 'Record its written report…').click()
  await confirm('Record the report')
  await expectText(page.getByRole('main')).toMatch(/Ciepłownia Źródlana.*1 500 rights.*report came on 22.06.2017 14:00/)
})
