import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { readInstant } from '#shared/time.ts'
import { expectText, openDesk } from '#test/support/desk.ts'
import { chooseFile } from '#test/support/files.ts'
import { BEFORE_THE_FIXING } from '#test/support/market-day.ts'
import { button, go } from '#test/support/on-screen.ts'
import { FUTURE, holding, order } from '#test/support/scenarios.ts'

test('AMD-1 AMD-2 AMD-3: sessions move to Wednesdays at 10:00, and a new certificate is listed and fixed then', async () => {
  const desk = await openDesk({
    scenario: [...BEFORE_THE_FIXING, { cmd: 'calendar.publish', year: 2017 }],
    language: 'pl',
  })
  const { page, host } = desk
  const main = page.getByRole('main')
  const dialog = page.getByRole('dialog')
  const needsYou = page.getByRole('region', { name: 'Do zrobienia' })
  const skipTo = (time: string) => host.request('clock.skip', { to: readInstant(time, null) })
  const sessionDays = dialog.getByRole('group', { name: 'Dni sesyjne' })

  await page.getByRole('navigation').getByRole('link', { name: 'Zasady' }).click()
  await button(main, 'Zmień zasady…').click()
  await dialog.getByLabel('Obowiązuje od').fill('13.06.2017')
  await dialog.locator('.field-error', { hasText: 'najwcześniej od 14.06.2017' }).waitFor()
  await dialog.getByLabel('Obowiązuje od').fill('19.06.2017')
  await sessionDays.getByLabel('Śr').check()
  await sessionDays.getByLabel('Wt').uncheck()
  await sessionDays.getByLabel('Czw').uncheck()
  await expectText(sessionDays).toContain('środy byłyby zarazem dniami sesyjnymi i dniami transakcji pozasesyjnych')
  await dialog.getByLabel('Początek sesji').fill('9:00')
  await dialog.locator('.field', { hasText: /^Początek sesji.*09:30.*09:00/ }).waitFor()
  await desk.shot('amend-refused')
  await dialog.getByRole('group', { name: 'Dni transakcji pozasesyjnych' }).getByLabel('Śr').uncheck()
  await dialog.getByLabel('Początek sesji').fill('10:00')
  await button(dialog, 'Dodaj instrument').click()
  await dialog.getByLabel('Kod', { exact: true }).fill('PMGM')
  await dialog.getByLabel('Indeks').fill('KGMX')
  await dialog.getByLabel('Uzasadnienie').fill('Wniosek członków giełdy')
  await dialog.getByLabel('Numer uchwały').fill('12/2017')
  const consequence = dialog.getByRole('region', { name: 'Co się stanie' })
  await expectText(consequence).toMatch(/wtorki i czwartki środy.*11:00 10:00.*brak PMGM \(indeks KGMX\)/)
  await expectText(consequence.getByRole('figure', { name: 'Po zmianie' })).toContain('20.06 – 21.06 sesja 22.06 –')
  await expectText(consequence).toMatch(/Po zmianie: śr\. 21\.06\.2017, zlecenia od 09:30, kurs jednolity 10:00/)
  await expectText(consequence).toContain('kalendarz na rok 2017 przestanie być aktualny')
  await desk.shot('amend')
  await chooseFile(button(dialog, 'Wybierz skan…'), 'uchwała.png', readFileSync('test/files/fixtures/form.png'))
  await button(dialog, 'Zrezygnuj z tego skanu').waitFor()
  await desk.shot('amend-with-scan')
  await desk.expectAccessible()
  await button(dialog, 'Zapisz zmianę').click()

  await main.getByRole('heading', { name: 'Uchwała 12/2017' }).waitFor()
  await expect.poll(() => host.view('scans', { thing: 'amendment' })).toMatchObject([{ name: 'uchwała.png' }])
  await desk.shot('resolution')
  await expectText(page.getByRole('navigation')).toMatch(/Zawieszenia Nadzór.*Zasady 1/)
  await button(main, 'Zapisz doręczenie…').click()
  await expectText(dialog).toMatch(/Dotychczas: 11:00\. Po zmianie: 10:00.*PMGM/)
  await button(dialog, 'Zaznacz wszystkich').click()
  await expectText(consequence).toMatch(/doręcz/i)
  await button(dialog, 'Zapisz doręczenie').click()
  await button(main, 'Zapisz doręczenie…').waitFor({ state: 'detached' })

  await go(page, 'rules')
  const start = main.getByRole('rowgroup', { name: 'RPM: regulamin OZE' }).getByRole('row', { name: 'Początek sesji' })
  await expectText(start).toBe('Początek sesji 11:00 — 11:00 10:00 od 19.06.2017')
  await desk.shot('rules-coming')
  await skipTo('2017-06-16T12:00')
  await expectText(needsYou).toMatch(/19\.06\.2017/)
  await skipTo('2017-06-20T12:00')
  await expectText(start).toBe('Początek sesji 10:00 19.06.2017, 12/2017 11:00 ')
  await desk.shot('rules-in-force')
  await desk.expectAccessible()
  await main.getByLabel('Stan na dzień').fill('18.06.2017')
  await expectText(start).toContain('Początek sesji 11:00')

  await go(page, 'rules/amendments')
  await main.getByRole('row', { name: /12\/2017/ }).click()
  await button(main, 'Wprowadź PMGM do obrotu…').waitFor()
  await desk.shot('resolution-in-force')
  await button(main, 'Wprowadź PMGM do obrotu…').click()
  await expectText(consequence).toContain('PMGM')
  await button(dialog, 'Wprowadź do obrotu').click()
  await page.waitForURL(/#\/markets\/PMGM/)
  await expectText(main).toContain('KGMX')
  for (const command of [
    holding('BETA', 'PMGM', 2000),
    order('BETA', 's', 'PMGM', 'sell', 2000, '110.00'),
    order('ALFA', 'b', 'PMGM', 'buy', 2000, '110.00'),
  ])
    expect(
      await host.request('command', { command: { ...command, ...('side' in command && { validity: 'expiry' }) } }),
    ).toMatchObject({ ok: true })
  await skipTo('2017-06-21T10:00:30')
  await go(page, 'today')
  await expectText(main.getByRole('row', { name: 'Kurs jednolity PMGM' })).toMatch(/^10:00:00 .*110,00/)
  await desk.shot('fixed-at-ten')
})

test('AMD-3 BAND-1: narrower bands name the orders that they shut out; the amendment is saved, withdrawn and taken back', async () => {
  const far = { ...order('ALFA', 'far', FUTURE, 'buy', 3, '150.00'), validity: 'expiry' }
  const desk = await openDesk({ scenario: [...BEFORE_THE_FIXING, far] })
  const { page } = desk
  const main = page.getByRole('main')
  const dialog = page.getByRole('dialog')
  const consequence = dialog.getByRole('region', { name: 'What will happen' })

  await go(page, 'rules/amendments')
  await button(main, 'Amend the rules…').click()
  await dialog.getByRole('radio', { name: 'RIF' }).check()
  await dialog.getByLabel('In force from').fill('27.06.2017')
  await dialog.getByLabel('Further days off').fill('31.12, 2.5')
  await dialog.getByLabel('Static band').fill('5')
  const dynamicBand = dialog.getByRole('group', { name: 'Dynamic band' })
  await dynamicBand.getByLabel('Month').fill('150')
  await dynamicBand.getByLabel('Month').blur()
  await expectText(dynamicBand).toContain('from 0.01 to 100')
  await desk.shot('amend-band-too-wide')
  await dynamicBand.getByLabel('Month').fill('1,5')
  await dialog.getByLabel('Reason').fill('A calmer market')
  await expectText(consequence).toContain('152.00–168.00 was 144.00–176.00 157.60–162.40 was 155.20–164.80')
  await expectText(consequence).toMatch(/would become local: 1 .* M-07-17 ALFA buy 3 contracts 150\.00/)
  await desk.shot('amend-bands')
  await button(dialog, 'Record the amendment').click()
  await button(main, 'Withdraw…').waitFor()

  await main.getByRole('link', { name: 'Back' }).click()
  const [download] = await Promise.all([page.waitForEvent('download'), button(main, 'Save to a file').click()])
  const saved = readFileSync(await download.path())
  await main.getByRole('row', { name: /27\.06\.2017/ }).click()
  await button(main, 'Withdraw…').click()
  await dialog.getByLabel('Reason').fill('Members objected')
  await expectText(consequence).toContain('Static band ±5% ±10%')
  await desk.shot('withdraw')
  await button(dialog, 'Withdraw the amendment').click()
  await main.getByRole('heading', { name: 'What it would have changed' }).waitFor()
  await button(main, 'Correct and record again…').click()
  await dialog.getByLabel('Static band').fill('6')
  await expectText(consequence).toMatch(/27\.06\.2017.*none 02\.05, 31\.12.*±10% ±6%.*±3% ±1\.5%/)
  await button(dialog, 'Cancel').click()

  await main.getByRole('link', { name: 'Back' }).click()
  await chooseFile(button(main, 'Take from a file…'), download.suggestedFilename(), saved)
  await expectText(consequence).toMatch(/none 02\.05, 31\.12.*±10% ±5%/)
  await desk.shot('amendments-file')
  await button(dialog, 'Record the amendments').click()
  await expectText(main.getByRole('table')).toMatch(/±5%.*coming.*±5%.*withdrawn/)
  await desk.shot('amendments')
  await go(page, 'rules/HALT-2')
  await main.getByRole('tab', { name: 'Explanations', selected: true }).waitFor()
  await desk.shot('explanations')

  await go(page, 'rehearsal')
  await button(main, 'New rehearsal…').click()
  await chooseFile(button(dialog, 'Take amendments from a file…'), 'ours.jsonl', saved)
  await expectText(dialog).toContain('Amendments from ours.jsonl: 1')
  await dialog.getByLabel('First day').fill('27.06.2017')
  await dialog.getByLabel('You take over at').fill('7:00')
  await desk.shot('new-rehearsal-with-amendments')
  await button(dialog, 'Start').click()
  await page.waitForURL(/#\/today/)
  await go(page, 'rules')
  await expectText(main.getByRole('row', { name: 'Static band' })).toMatch(/^Static band ±5% 27\.06\.2017/)
})
