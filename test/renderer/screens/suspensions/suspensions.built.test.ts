import { expect, test } from 'vitest'
import { expectText, openDesk } from '#test/support/desk.ts'
import { confirmByKey, findByKey, tabTo } from '#test/support/keyboard.ts'
import { BEFORE_THE_FIXING } from '#test/support/market-day.ts'
import { SESSION_DAY } from '#test/support/session-day.ts'
import { inBanners, inToasts, openScreen } from '#test/support/on-screen.ts'

const at = (time: string) => ({ to: Date.parse(`2017-06-13T${time}+02:00`) })

test('HALT-2 HALT-5 HALT-8: 13 hours are refused, 30 minutes defer the fixing, and all of it outlives a kill', async () => {
  const desk = await openDesk({ scenario: SESSION_DAY })
  const { page, host } = desk
  const dialog = page.getByRole('dialog', { name: 'Suspend trading' })
  const needsYou = page.getByRole('region', { name: 'Needs you' })
  const green = page.getByRole('table', { name: 'Instruments' }).getByRole('row', { name: 'PMOZE_A' })
  const events = page.getByRole('table', { name: 'Latest events' })
  await expectText(green).toContain('ind. 25.40')
  await desk.shot('today')

  await page.keyboard.press('F9')
  await dialog.getByLabel('Reason').fill('The gateway drops orders')
  await dialog.getByLabel('Until…').check()
  await dialog.getByLabel('Ends at').fill('23:50')
  await dialog.getByRole('button', { name: 'Suspend trading' }).click()
  await expectText(dialog.getByRole('alert')).toMatch(/at most 12 hours, so until .*22:50.*§47a/)
  await desk.shot('suspend-refused')
  await dialog.getByRole('button', { name: /§47a/ }).click()
  await page.getByRole('dialog').getByText('HALT-2').waitFor()
  await page.keyboard.press('Escape')
  await expect.poll(() => dialog.getByLabel('Reason').inputValue()).toBe('The gateway drops orders')

  await dialog.getByLabel('30 min').check()
  await expectText(dialog.getByRole('region', { name: 'What will happen' })).toMatch(
    /2 instruments.*11:20.*fixing is put off.*members, KNF\./,
  )
  await desk.shot('suspend')
  await desk.expectAccessible()
  await dialog.getByRole('button', { name: 'Suspend trading' }).click()
  await expectText(green).toContain('suspended to 11:20')
  const order = {
    cmd: 'order.place',
    member: 'ALFA',
    id: 'x',
    instrument: 'PMOZE_A',
    side: 'buy',
    quantity: 1,
    price: '25.00',
  }
  expect(await host.request('command', { command: order })).toMatchObject({ refusal: { code: 'suspended' } })

  await host.request('clock.skip', at('11:02'))
  await expectText(needsYou).toMatch(/late Deliver the notice/)
  await expectText(green).toContain('ind. 25.40')
  await desk.shot('today-suspended')
  await desk.expectAccessible()
  await needsYou.getByRole('button', { name: /Go to: Deliver the notice/ }).click()
  await page.getByLabel('How: KNF').selectOption('fax')
  await page.getByRole('button', { name: 'Tick all' }).click()
  await expectText(page.getByRole('region', { name: 'What will happen' })).toContain('KNF (fax')
  await desk.shot('deliver')
  await page.getByRole('button', { name: 'Record delivery', exact: true }).click()
  await inToasts(page).getByText('The delivery is recorded.').waitFor()
  await expectText(needsYou).not.toContain('Deliver the notice')

  await host.kill()
  await inBanners(page).getByText('No connection to the venue').waitFor()
  await host.start()
  await inBanners(page).getByText('No connection to the venue').waitFor({ state: 'detached' })
  await host.request('clock.skip', at('11:20'))
  await expectText(green).toContain('fixing at 11:25')
  await page.getByRole('button', { name: 'Next event' }).click()
  await expectText(green).toContain('25.40 100 000 rights 1')
  await expectText(events).toMatch(/11:25:00 [^:]*PMOZE_A/)
  await desk.shot('today-fixed')

  await openScreen(page, 'Suspensions')
  await expectText(page.getByRole('main')).toMatch(/The gateway drops orders.*Notices delivered.*Lapsed.*KNF fax 11:02/)
})

test('HALT-1 HALT-4 COR-2: in Polish, three actions suspend the RPM; then a slip, and the clearing house’s demand', async () => {
  const desk = await openDesk({ scenario: SESSION_DAY, language: 'pl', theme: 'dark' })
  const { page } = desk
  const main = page.getByRole('main')
  const dialog = page.getByRole('dialog')
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click()
  await openScreen(page, 'Zasady')

  await page.keyboard.press('F9')
  await dialog.waitFor()
  await page.keyboard.type('Awaria łącza')
  await confirmByKey(page)
  await page.getByRole('link', { name: /cały RPM, wygaśnie za 12 h/ }).click()
  await expectText(main).toMatch(/PMOZE_A, PMEF_F.*Awaria łącza/)
  await desk.shot('suspension-pl')
  await desk.expectAccessible()

  await press('Zapisz doręczenie…')
  await press('Zaznacz wszystkich')
  await dialog.getByRole('checkbox', { name: 'KNF' }).uncheck()
  await press('Zapisz doręczenie')
  await expectText(main).toContain('Czeka jeden adresat')
  await press('To pomyłka…')
  await dialog.getByLabel('Na czym polegała pomyłka').fill('Nie ten rynek')
  await expectText(dialog).toContain('Nie ten rynek')
  // The dialog grows in the middle of the click, as when a longer preview arrives.
  await page.getByRole('button', { name: 'Uchyl jako omyłkowe' }).hover()
  await page.mouse.down()
  await dialog.getByRole('region').evaluate((consequence) => (consequence.style.minHeight = '400px'))
  await page.mouse.up()
  await expectText(main).toMatch(/Uchylono jako omyłkowe.*sprostowanie.*powiadomiono 0 z 2.*KNF wycofane/i)

  await page.keyboard.press('F9')
  await dialog.getByLabel('Uzasadnienie').fill('Brak zabezpieczeń')
  await dialog.getByLabel('Wybrane instrumenty').first().check()
  await press('Zawieś obrót')
  await expect.poll(() => dialog.getByLabel('PMOZE_A').and(page.locator(':focus')).count()).toBe(1)
  await dialog.getByRole('checkbox', { name: 'PMEF_F' }).check()
  await dialog.getByLabel('Podstawa').selectOption('clearing')
  await dialog.getByRole('radio', { name: 'Zarząd Giełdy' }).check()
  await dialog.getByLabel('Numer uchwały').fill('14/2017')
  await desk.shot('suspend-board-pl')
  await press('Zawieś obrót')
  await page.getByRole('link', { name: /PMEF_F, do odwołania/ }).click()
  await expectText(main).toContain('Zarząd Giełdy (14/2017)')
  await press('Wznów…')
  await expectText(dialog.getByRole('alert')).toContain('§47b')
  await press('Anuluj')
  await press('Zapisz informację Izby…')
  await press('Zapisz informację Izby')
  await press('Wznów…')
  await press('Wznów obrót')
  await expectText(main).toContain('Uchylono zawieszenie')
  await inBanners(page).getByText('Obrót zawieszony:').waitFor({ state: 'detached' })
  await page.getByRole('tab', { name: 'Powiadomienia' }).click()
  await expectText(page.getByRole('table', { name: 'Powiadomienia' })).toContain('czeka: 4')
  await desk.shot('notices-pl')
})

test('HALT-1 HALT-4 HALT-6 HALT-8: by keyboard alone, an instrument is suspended, notified and resumed', async () => {
  const { page } = await openDesk({ scenario: BEFORE_THE_FIXING })
  const main = page.getByRole('main')
  const dialog = page.getByRole('dialog')
  async function press(...keys: string[]) {
    for (const key of keys) await page.keyboard.press(key)
  }
  async function confirm() {
    await confirmByKey(page)
    await dialog.waitFor({ state: 'detached' })
  }

  await main.waitFor()
  await press('F9')
  await dialog.waitFor()
  await page.keyboard.type('The gateway drops orders')
  await press('Tab', 'ArrowRight', 'ArrowRight', 'Tab', 'Space')
  await tabTo(dialog.getByLabel('As long as allowed'))
  await press('ArrowRight')
  await expectText(dialog).toMatch(/at once in 1 instrument PMOZE_A End 11:05/)
  await confirm()

  await findByKey(page, 'Resume trading')
  await expect.poll(() => main.and(page.locator(':focus')).count()).toBe(1)
  await tabTo(main.getByRole('button', { name: 'Record delivery…' }), 'Enter')
  await tabTo(dialog.getByRole('button', { name: 'Tick all' }), 'Enter')
  await tabTo(dialog.getByLabel('Delivered at'))
  await confirm()
  await expectText(main).toContain('Notices delivered')
  await tabTo(main.getByRole('button', { name: 'Resume…' }), 'Enter')
  await confirm()
  await expectText(main).toMatch(/Lifted \(done\) the chair/)

  await findByKey(page, 'End today’s session')
  await expectText(dialog).toMatch(/is ended early.*is drafted.*Orders taken off the market: 8/)
  await expectText(dialog).not.toContain('Order b1')
  await tabTo(dialog.getByText('Orders taken off the market'), 'Enter')
  await expectText(dialog).toContain('Order b1 of ALFA expires')
})

test('HALT-3 HALT-6 HALT-7: the Board extends a suspension, and moves, restricts, cancels and ends sessions', async () => {
  const suspension = {
    cmd: 'trading.suspend',
    id: 'Z-1',
    instruments: ['PMEF_F'],
    ground: 'technical',
    reason: 'Fault',
  }
  const desk = await openDesk({ scenario: [...SESSION_DAY, suspension] })
  const { page } = desk
  const dialog = page.getByRole('dialog')
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click()
  const row = (name: string) => page.getByRole('table', { name: 'Sessions' }).getByRole('row', { name })
  async function start(button: string) {
    await press(button)
    await dialog.getByLabel('Reason').fill('As resolved')
  }

  await openScreen(page, 'Suspensions')
  await start('Extend…')
  await dialog.getByLabel('Expected to resume at').fill('9:30')
  await dialog.getByLabel('Day', { exact: true }).first().fill('20.06')
  await expectText(dialog).toContain('The suspension of PMEF_F is extended')
  await desk.shot('extend')
  await press('Extend the suspension')
  await expectText(page.getByRole('main')).toContain('It lasts until it is lifted. Expected: 20.06.2017 09:30')

  await page.getByRole('tab', { name: 'Sessions and restrictions' }).click()
  await start('Change a session’s hours…')
  await dialog.getByLabel('New close').fill('1430')
  await press('Change the hours')
  await expectText(row('PMOZE_A')).toContain('11:00–14:30 changed')

  await start('Restrict trading…')
  await dialog.getByLabel('The whole RIF').check()
  await dialog.getByLabel('Largest order').fill('5')
  await expectText(dialog).toContain('at most 5 contracts')
  const listing = {
    cmd: 'instrument.list',
    code: 'Q-4-17',
    rulebook: 'rif-2017',
    tenor: 'quarter',
    delivery: '2017-10-01',
    reference: '165.00',
  }
  await desk.host.request('command', { command: listing })
  await press('Restrict trading')
  await expectText(dialog).toMatch(/The consequences have changed.*Q-4-17/)
  await press('Restrict trading')
  await expectText(row('M-07-17')).toContain('at most 5 contracts')
  await desk.shot('sessions')
  await row('M-07-17').getByRole('button', { name: 'Lift…' }).click()
  await press('Lift the restriction')
  await expectText(row('M-07-17')).not.toContain('at most')

  await start('Cancel a session…')
  await dialog.getByLabel('The whole RIF').check()
  await expectText(dialog.getByRole('alert')).toContain('can no longer be cancelled')
  await dialog.getByLabel('The whole RPM').check()
  await press('Cancel the session')
  await expectText(row('PMOZE_A')).toContain('cancelled')

  await start('End today’s session…')
  await dialog.getByLabel('The whole RIF').check()
  await expectText(dialog.getByRole('region', { name: 'What will happen' })).toContain('future-1')
  const late = {
    cmd: 'order.place',
    member: 'BETA',
    id: 'future-3',
    instrument: 'M-07-17',
    side: 'sell',
    quantity: 1,
    price: '161.00',
  }
  await desk.host.request('command', { command: late })
  await press('End the session now')
  await expectText(row('M-07-17')).toContain('ended early 08:00–10:50')
})

test('Ctrl+K finds orders, trades and screens, and the rules are searched in either language', async () => {
  const desk = await openDesk({ scenario: SESSION_DAY, viewport: { width: 1920, height: 1080 } })
  const { page } = desk
  async function find(query: string, option: RegExp) {
    await page.getByRole('dialog').waitFor({ state: 'detached' })
    await page.keyboard.press('Control+k')
    await page.getByRole('dialog').getByRole('combobox').pressSequentially(query)
    await page.getByRole('option', { name: option }).waitFor()
  }
  await page.getByRole('button', { name: 'Next event' }).click()
  await expectText(page.getByRole('timer')).toBe('11:00:00')
  await expectText(page.getByRole('row', { name: 'PMEF_F' }).first()).toContain('1 250.00 20 000 rights')
  await desk.shot('today-wide')

  await find('lakowa', /Łąkowa Farma/)
  await page.keyboard.press('Escape')
  await find('future-1', /Order 5/)
  await page.keyboard.press('Enter')
  await expectText(page.getByRole('dialog', { name: 'Order 5' })).toMatch(/Alfa Energia.*Remaining 2 contracts/)
  await page.keyboard.press('Escape')
  await find('1', /Trade 1/)
  await desk.expectAccessible()
  await page.getByRole('option', { name: /Trade 1/ }).click()
  await expectText(page.getByRole('dialog', { name: 'Trade 1' })).toContain('160.50')
  await page.keyboard.press('Escape')

  await find('rules', /^Rules$/)
  await page.keyboard.press('Enter')
  await page.getByRole('button', { name: 'Language, units and appearance' }).click()
  await page.getByLabel('Polski').check()
  await page.keyboard.press('Escape')
  await page.getByRole('tab', { name: 'Objaśnienia' }).click()
  await page.getByLabel('Szukaj słowa').fill('47a 12 godzin')
  await expectText(page.getByRole('table', { name: 'Zasady' })).toContain('HALT-2')
  await expectText(page.getByRole('table', { name: 'Zasady' })).not.toContain('NUM-1')
  await desk.shot('rules-pl')
  await page.reload()
  await page.getByRole('heading', { name: 'Zasady' }).waitFor()
})
