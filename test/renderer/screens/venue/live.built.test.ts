import { existsSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Page } from 'playwright-core'
import { expect, onTestFinished, test } from 'vitest'
import { tradesOn } from '#main/engine/state/lookup.ts'
import { BEFORE_THE_FIXING, MARKET, writeRehearsal } from '#test/support/live-days.ts'
import { expectAccessible, shot } from '#test/support/browser.ts'
import { chooseFile } from '#test/support/files.ts'
import { openDeskOn, signInAt } from '#test/support/live-desk.ts'
import { openLive, PASSWORD, TestWorkstation } from '#test/support/live.ts'
import { inBanners, inToasts, onScreen, openScreen } from '#test/support/on-screen.ts'

const press = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true }).click()
const confirm = async (page: Page, name: string | RegExp) => {
  await page.getByRole('dialog').getByRole('button', { name, exact: true }).click()
  await page.getByRole('dialog').waitFor({ state: 'detached' })
}
async function fill(page: Page, fields: Record<string, string>) {
  for (const [label, text] of Object.entries(fields)) await page.getByLabel(label, { exact: true }).fill(text)
}

test('the first start leads from the rehearsal to a live venue, which then opens first', async () => {
  const computer = new TestWorkstation('2017-06-13 08:30')
  onTestFinished(() => computer.remove())
  writeRehearsal(computer)
  await computer.start()
  const { page, restartAt } = await openDeskOn(computer, { language: 'pl' })
  await page.locator('.venue-switcher').click()
  await page.getByRole('menuitem', { name: 'Uruchom giełdę rzeczywistą…' }).click()
  await fill(page, { 'Nazwa giełdy': 'Łódzka Giełda Przykładowa', Faks: '00 000 00 01' })
  await shot(page, 'set-up-exchange')
  await press(page, 'Dalej')

  await fill(page, { 'Imię i nazwisko': 'Ewa Żółkiewska', Login: 'ewa', Hasło: 'krótkie', 'Powtórz hasło': 'krótkie' })
  await page.getByLabel(/W Warszawie jest teraz 13.06.2017.08:30/).check()
  await press(page, 'Utwórz giełdę rzeczywistą')
  await page.getByRole('alert').getByText('Hasło ma od 10').waitFor()
  await shot(page, 'set-up-administrator')
  await fill(page, { Hasło: PASSWORD, 'Powtórz hasło': PASSWORD })
  await press(page, 'Utwórz giełdę rzeczywistą')

  const resolution = {
    cmd: 'amendment.record',
    by: 'board',
    id: 'U1',
    market: 'RPM',
    rulebook: 'oze',
    reason: 'Ustawa',
  }
  const added = { ...resolution, from: '2016-07-01', announcedOn: '2016-06-15', set: { codes: [{ code: 'PMGM' }] } }
  await chooseFile(page.getByRole('button', { name: 'Wczytaj z pliku…' }), 'zmiany.jsonl', JSON.stringify(added))
  await fill(page, {
    'Kto zdecydował (imię i nazwisko)': 'Jan Prezesowski',
    'Numer uchwały lub pisma': '4/2016',
    'Godzina decyzji': '08:00',
  })
  await shot(page, 'set-up-rules-file')
  await confirm(page, 'Zapisz zmiany')
  await page.getByRole('row', { name: /01\.07\.2016 4\/2016 RPM.*PMGM/ }).waitFor()
  await shot(page, 'set-up-rules')
  await press(page, 'Dalej')

  await page.getByRole('checkbox', { name: 'PMGM' }).check()
  await page.getByLabel('PMOZE_A').check()
  await page.getByLabel('PMEF-2017').check()
  await press(page, 'Wprowadź kontrakt…')
  await page.getByLabel('Pierwszy kurs odniesienia').fill('160')
  await page.getByLabel('Potem wprowadź następny').check()
  await page.getByRole('dialog').getByText('F_TGe24_M-06-17 wchodzi do obrotu').waitFor()
  await press(page, 'Wprowadź do obrotu')
  await page.getByRole('dialog').getByText('Kurs F_TGe24_M-06-17: 160,00.').waitFor()
  await page.getByLabel('Pierwszy kurs odniesienia').fill('162')
  await page.getByLabel('Potem wprowadź następny').uncheck()
  await confirm(page, 'Wprowadź do obrotu')
  await page.getByRole('link', { name: '7. Kopie' }).click()
  await onScreen(page).getByRole('link', { name: 'Włącz terminal członków' }).waitFor()
  await shot(page, 'set-up-missing')
  await onScreen(page)
    .getByRole('link', { name: /^Wprowadź zaznaczone instrumenty: .*PMOZE_A/ })
    .click()
  await shot(page, 'set-up-instruments')
  await expectAccessible(page)
  await press(page, 'Wprowadź i przejdź dalej')
  const sheet = Buffer.from(
    'Kod;Nazwa;Telefon;E-mail\r\nALFA;Alfa Energia;+48 22 000 00 01;alfa@example.com\r\nBETA;Łąkowa Farma;;\r\n',
  )
  await chooseFile(page.locator('.import-drop').getByRole('button'), 'członkowie.csv', sheet)
  await confirm(page, /2 wiersze/)
  await page.getByRole('heading', { name: '2 członków' }).waitFor()
  const limits = page.locator('.import-drop', { hasText: 'Importuj limity' })
  await limits.getByText('jeszcze brak').waitFor()
  await chooseFile(limits.getByRole('button'), 'limity.csv', Buffer.from('członek;limit\nbeta;1000'))
  await confirm(page, /1 wiersz/)
  await limits.getByText('członkowie: 1 z 2').waitFor()
  await shot(page, 'set-up-members')
  await press(page, 'Dalej')

  await press(page, 'Dodaj osobę…')
  await fill(page, {
    'Imię i nazwisko': 'Jan Maklerski',
    Login: 'jan',
    'Pierwsze hasło': PASSWORD,
    'Powtórz hasło': PASSWORD,
  })
  await page.getByRole('radio', { name: /^Makler/ }).check()
  await page.getByRole('combobox', { name: 'Członek giełdy' }).fill('ALFA')
  await page.keyboard.press('Tab')
  await shot(page, 'set-up-person')
  await confirm(page, 'Dodaj osobę')
  await onScreen(page).getByText('makler · ALFA').waitFor()
  await shot(page, 'set-up-people')
  await page.getByRole('link', { name: '7. Kopie' }).click()
  await page.getByLabel('Folder kopii lustrzanej').fill(`"${join(computer.folder, 'lustro')}"`)
  await shot(page, 'set-up-copies')
  await press(page, 'Zakończ')
  await inToasts(page).getByText('Giełda jest gotowa.').waitFor()
  expect([...computer.venue.state.instruments.keys()]).toEqual([
    'F_TGe24_M-06-17',
    'F_TGe24_M-07-17',
    'PMOZE_A',
    'PMGM',
    'PMEF-2017',
  ])
  expect(computer.venue.state.members.get('ALFA')?.details).toMatchObject({
    phone: '+48 22 000 00 01',
    email: 'alfa@example.com',
  })
  expect(computer.venue.state.profile).toMatchObject({ mode: 'live', fax: '00 000 00 01' })
  expect(existsSync(join(computer.folder, 'lustro'))).toBe(true)

  await page.locator('.venue-switcher').click()
  await shot(page, 'switcher')
  await page.getByRole('menuitem', { name: /^Próba/ }).click()
  await page.locator('.top-bar[data-mode=rehearsal]').waitFor()
  await page.evaluate('sessionStorage.clear()')
  await restartAt('08:40')
  await page.reload()
  await signInAt(page, 'ewa')
  await page.getByRole('button', { name: 'Ewa Żółkiewska' }).waitFor()
})

test('LIVE-1, LIVE-2: the chair signs in, locks the desk, and the relief takes the venue through a downtime', async () => {
  const live = await openLive('2017-06-13 09:30', BEFORE_THE_FIXING)
  const { page, restartAt } = await openDeskOn(live)
  await signInAt(page, 'chair', 'not the password')
  await page.getByRole('alert').getByText('The login or the password is wrong.').waitFor()
  await press(page, 'Lost your password?')
  await shot(page, 'sign-in')
  await expectAccessible(page)
  await signInAt(page, 'chair')
  await page.getByRole('button', { name: 'Cezary Wzorcowy' }).waitFor()
  await page.keyboard.press('Control+l')
  await page.getByRole('heading', { name: 'The desk is locked' }).waitFor()

  await restartAt('11:20')
  await page
    .getByRole('region', { name: 'Needs you' })
    .getByText(/^Resume/)
    .first()
    .waitFor()
  await page.getByRole('region', { name: 'Needs you' }).getByText('This venue has no copies').waitFor()
  expect(await page.getByRole('navigation').count()).toBe(0)
  await shot(page, 'locked')
  await press(page, 'Change of shift')
  await signInAt(page, 'relief')

  await onScreen(page).getByText('No fixing was held in PMOZE_A, PMEF_F.').waitFor()
  await onScreen(page).getByText('4 orders rest there').waitFor()
  await shot(page, 'recovery')
  await expectAccessible(page)
  for (const market of ['RPM', 'RIF']) {
    await press(page, `Resume the ${market}…`)
    await confirm(page, 'Resume trading')
  }
  await onScreen(page).getByText('Renata Zmyślona (relief)').first().waitFor()
  await shot(page, 'recovery-resumed')
  await press(page, 'Close this matter')
  await inBanners(page).getByText('Parkiet was not running from').waitFor({ state: 'detached' })
  live.runUntil('11:25')
  expect(tradesOn(live.venue.state, '2017-06-13')).toHaveLength(2)

  live.clock.set('10:25')
  await page.getByRole('alert').getByText('It is about 60 min behind').waitFor()
  await shot(page, 'clock-behind')
  await page.keyboard.press('Control+l')
  await page.getByLabel('Password').fill(PASSWORD)
  await page.keyboard.press('Enter')
  await press(page, 'Renata Zmyślona')
  await page.getByRole('menuitem', { name: 'Sign out' }).click()
  await page.getByRole('heading', { name: 'Sign in' }).waitFor()
})

test('LIVE-3: after a Monday’s downtime the recovery page records the outage, and leads to the faxes', async () => {
  const live = await openLive('2017-06-12 09:00', [...MARKET, { at: '12:40', cmd: 'wait' }])
  const { page } = await openDeskOn(live, { language: 'pl', theme: 'dark' })
  await signInAt(page, 'admin')
  await openScreen(page, 'Giełda')
  await shot(page, 'venue')
  await page.getByRole('tab', { name: 'Osoby' }).click()
  await press(page, 'Zmień: Artur Fikcyjny')
  await page.getByRole('checkbox', { name: 'Może się logować' }).uncheck()
  await shot(page, 'person')
  await confirm(page, 'Zapisz')
  await onScreen(page).getByText('bez dostępu').waitFor()
  const next = 'zupełnie nowe hasło'
  await press(page, 'Nowe hasło: Cezary Wzorcowy')
  await fill(page, { Hasło: next, 'Powtórz hasło': 'zupełnie nowe' })
  await press(page, 'Ustaw hasło')
  await page.getByRole('dialog').getByRole('alert').getByText('Hasła się różnią.').waitFor()
  await fill(page, { 'Powtórz hasło': next })
  await confirm(page, 'Ustaw hasło')
  await expect(live.connect('desk').signIn('chair')).rejects.toThrow('password is wrong')
  await live.connect('desk').signIn('chair', next)

  live.clock.set('14:30')
  await onScreen(page).getByText('Komputer był uśpiony').waitFor()
  await shot(page, 'recovery-monday')
  await press(page, 'Zapisz awarię…')
  await page.getByRole('dialog').getByRole('textbox').first().fill('zanik zasilania')
  await page.getByRole('dialog').locator('button[type=submit]').click()
  await page.getByRole('main').getByRole('link', { name: 'Faksy' }).waitFor()
  const [outage] = live.venue.state.records.outages.live.values()
  expect(outage).toMatchObject({ since: Date.parse('2017-06-12T10:40Z'), until: Date.parse('2017-06-12T12:30Z') })
})

test('LIVE-2 LIVE-3: after two gaps in a day each step names its gap, and the day has one acceptance', async () => {
  const live = await openLive('2017-06-12 09:00', [...MARKET, { at: '12:40:00.900', cmd: 'wait' }])
  const { page, restartAt } = await openDeskOn(live)
  await restartAt('12:50:00.100')
  live.runUntil('13:00')
  await restartAt('13:10')
  await page.reload()
  await signInAt(page, 'chair')
  const steps = onScreen(page).getByRole('listitem')
  for (const since of ['12:40', '13:00'])
    await steps.getByText(new RegExp(`gap from 12.06.2017.${since} as an outage`)).waitFor()
  await onScreen(page)
    .getByRole('button', { name: /^Deliver: RIF, downtime from 12.06.2017.12:40/ })
    .waitFor()
  await onScreen(page)
    .getByText(/12:40.*12:50.*\(10 min 00 s\)/)
    .waitFor()
  expect(await steps.getByText('then run the acceptance').count()).toBe(1)
  await shot(page, 'recovery-two-gaps')
})

test('LIVE-1: a far date waits for a word; the live venue calls from a rehearsal, and a lost file is announced there', async () => {
  const live = await openLive('2017-06-13 09:30', BEFORE_THE_FIXING)
  writeRehearsal(live)
  const { page, restartAt } = await openDeskOn(live)
  await signInAt(page, 'chair')
  await press(page, 'Cezary Wzorcowy')
  await page.getByRole('menuitem', { name: 'Change your password…' }).click()
  const next = 'a newer, longer password'
  await fill(page, { 'Current password': PASSWORD, 'New password': next, 'The same again': next })
  await confirm(page, 'Change the password')
  await press(page, 'Cezary Wzorcowy')
  await page.getByRole('menuitem', { name: 'Change of shift…' }).click()
  await fill(page, { Login: 'relief', Password: PASSWORD })
  await shot(page, 'shift')
  await confirm(page, 'Take over the desk')
  await page.getByRole('button', { name: 'Renata Zmyślona' }).waitFor()

  live.clock.set('2017-06-27 09:00')
  await inBanners(page).getByText('Is it really 27.06.2017 09:00?').waitFor()
  await shot(page, 'far-date')
  expect(live.venue.state.today).toBe('2017-06-13')
  await press(page, 'The date is right')
  await page.getByRole('heading', { name: 'After downtime' }).waitFor()
  await shot(page, 'recovery-fortnight')
  await onScreen(page).getByText('Members could not enter OTC deals on 14.06.2017, 19.06.2017').waitFor()
  await page.locator('.venue-switcher').click()
  await page.getByRole('menuitem', { name: 'Open a rehearsal' }).click()
  await inBanners(page).getByText('urgent matters wait in the live venue').waitFor()
  await shot(page, 'live-calls')

  writeFileSync(join(live.folder, 'live-venue.txt'), 'lost.parkiet')
  await restartAt('09:05')
  await page.getByRole('alert').getByText('The live venue is not running').waitFor()
  await shot(page, 'live-lost')
  await press(page, 'Restore from a copy…')
  await page.getByRole('heading', { name: 'Restore a venue' }).waitFor()
})
