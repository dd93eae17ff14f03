import { readFileSync } from 'node:fs'
import type { Locator, Page } from 'playwright-core'
import { expect, test } from 'vitest'
import { expectText, openDesk } from '#test/support/desk.ts'
import { chooseFile } from '#test/support/files.ts'
import { confirmByKey } from '#test/support/keyboard.ts'
import { consequenceIn, inBanners } from '#test/support/on-screen.ts'
import { readPdf } from '#test/support/pdf.ts'
import { FUTURE, order } from '#test/support/scenarios.ts'
import { SESSION_DAY } from '#test/support/session-day.ts'

const press = (within: Locator, name: string | RegExp) =>
  within.getByRole('button', { name, exact: true, disabled: false }).click()

async function savedPdf(dialog: Locator, button: string) {
  const [saved] = await Promise.all([dialog.page().waitForEvent('download'), press(dialog, button)])
  return (await readPdf(readFileSync(await saved.path()))).text
}

/** The answer about a file of this name waits until its reading is stopped. Gives the jobs that were stopped so. */
async function readUntilStopped(page: Page, file: string) {
  const stopped: string[] = []
  await page.routeWebSocket(/\/ws/, (socket) => {
    const server = socket.connectToServer()
    const release = Promise.withResolvers<void>()
    let held: { id: number; job: string } | undefined
    socket.onMessage((text) => {
      const { id, name, params } = JSON.parse(String(text))
      if (name === 'replay.read' && params.files.at(-1).name === file) held = { id, job: params.job }
      server.send(text)
      if (name !== 'papers.cancel' || params.job !== held?.job) return
      stopped.push(params.job)
      release.resolve()
    })
    server.onMessage((text) => {
      if (held && JSON.parse(String(text)).id === held.id) void release.promise.then(() => socket.send(text))
      else socket.send(text)
    })
  })
  await page.reload()
  return stopped
}

const LOG = [
  'Data;Godzina;Operacja;Członek;Numer;Instrument;Strona;Liczba;Cena;Makler',
  '10.03.2015;11:50;zmiana;NOWY;n2;;;;149,00;JK',
  '10.03.2015;10:00;nowe;NOWY;n1;PMOZE_A;K;40000;150,00;JK',
  '10.03.2015;10:01;nowe;BETA;b1;PMOZE_A;S;40000;150,00;AZ',
  '10.03.2015;10:03;nowe;NOWY;n9;PMOZE_A;K;dużo;150,00;JK',
  '10.03.2015;11:10;nowe;NOWY;n2;PMOZE_A;S;1000;151,00;JK',
  '10.03.2015;11:11;nowe;ALFA;a1;PMOZE_A;K;1000;149,00;MM',
  '10.03.2015;11:12;nowe;ALFA;a2;PMOZE-BIO;K;1000;300,00;MM',
  '10.03.2015;11:13;anulowanie;ALFA;a7;;;;;MM',
].join('\r\n')

test('HALT-1 HALT-4: a log is imported and replayed with an incident as an exam, which earns a certificate', async () => {
  const desk = await openDesk({ scenario: SESSION_DAY })
  const { page } = desk
  const main = page.getByRole('main')
  const dialog = page.getByRole('dialog')
  const inbox = page.getByRole('region', { name: 'Inbox' })
  const body = page.locator('body')
  const stopped = await readUntilStopped(page, 'kwiecien.csv')

  await page.getByRole('navigation').getByRole('link', { name: 'Rehearsal' }).click()
  await main.getByRole('link', { name: 'Replay a day…' }).waitFor()
  await desk.shot('replay-entry')
  await main.getByRole('link', { name: 'Replay a day…' }).click()
  await main.getByRole('radio', { name: 'An order log' }).check()
  await desk.shot('replay-no-log')
  await chooseFile(main.getByRole('button', { name: 'Choose files…' }), 'marzec.csv', LOG)
  await expectText(main).toContain('marzec.csv: Row 5, column H (Liczba)')
  await chooseFile(main.getByRole('button', { name: 'Add files…' }), 'kwiecien.csv', LOG.replaceAll('.03.', '.04.'))
  await expectText(main).toMatch(/Reading the log \d+%/)
  await desk.shot('replay-reading')
  await press(main, 'Stop')
  await expect.poll(() => stopped).toHaveLength(1)
  await expectText(main).not.toMatch(/Reading the log|kwiecien/)
  expect(await main.getByLabel('NOWY (2 orders)').isChecked()).toBe(true)
  expect(await main.getByLabel('PMOZE-BIO (1 order)').isChecked()).toBe(true)
  await desk.shot('replay-log')
  await main.getByLabel('Trainee').fill('Tomasz Próbny')
  await main.getByLabel(/as an exam/).check()
  await main.getByLabel('You take over at').fill('11:05')
  await main.getByLabel('You finish at').fill('12:30')
  await press(main, 'Start')
  await expectText(main.getByRole('alert')).toContain('An exam needs at least one incident')
  await press(main, 'Add an incident')
  await main.getByLabel('Incident', { exact: true }).selectOption({ label: 'A technical fault on the RPM' })
  await main.getByLabel('It begins at').fill('11:20')
  await main.getByLabel('Last day').fill('11.03.2015')
  await main.getByLabel('On', { exact: true }).fill('10.03.2015')
  await desk.shot('replay-two-days')
  await main.getByLabel('Last day').fill('10.03.2015')
  await main.getByLabel('On', { exact: true }).waitFor({ state: 'detached' })
  await desk.shot('replay-exam')
  await desk.expectAccessible()
  await press(main, 'Start')

  await expectText(main).toMatch(/Replay of 10\.03\.2015.*Tomasz Próbny/)
  await desk.shot('replay-briefing')
  await press(main, 'Take the desk')
  await press(body, 'Next event')
  await expectText(inbox).toContain('Members are cut off from the RPM')
  await page.keyboard.press('F9')
  await dialog.getByLabel('Reason').fill('The gateway has failed')
  await confirmByKey(page)
  await press(body, /Go to: Deliver the notice/)
  await press(dialog, 'Tick all')
  await expectText(consequenceIn(dialog)).toContain('is delivered')
  await press(dialog, 'Record delivery')
  await dialog.waitFor({ state: 'detached' })
  await press(body, 'Next event')
  await expectText(inbox).toContain('The RPM is reachable again')
  await inBanners(page)
    .getByRole('link', { name: /the whole RPM/ })
    .click()
  await press(main, /^Resume/)
  await press(dialog, 'Resume trading')
  await dialog.waitFor({ state: 'detached' })
  await press(body, /Go to: Deliver the notice: end/)
  await press(dialog, 'Tick all')
  await expectText(consequenceIn(dialog)).toContain('is delivered')
  await press(dialog, 'Record delivery')
  await dialog.waitFor({ state: 'detached' })
  await press(inbox, 'Finish the drill')
  await press(dialog, 'Finish the drill')
  await expectText(page.getByRole('region', { name: 'Score' })).toMatch(/^100 Passed/)
  await desk.shot('replay-debrief')
  await press(main, 'Certificate')
  expect(await savedPdf(dialog, 'Save as PDF')).toMatch(/Tomasz Próbny.*Replay of 10\.03\.2015/s)
  await page.keyboard.press('Escape')

  await page.getByRole('link', { name: 'What if?' }).click()
  await press(main, 'Play to the end')
  await expectText(main).toContain('PMOZE_A Fixing price 150.00 150.00')
  await main.getByRole('tab', { name: /Refused/ }).click()
  await expectText(main).toMatch(/marzec\.csv, row 9 .*a7/)
  await desk.shot('replay-refused')
})

test('AMD-3 BAND-1: in Polish, a day of the journal is replayed with a narrower band, and compared', async () => {
  const scenario = [
    ...SESSION_DAY,
    { at: '11:30', ...order('BETA', 'dear', FUTURE, 'sell', 2, '163.00') },
    order('ALFA', 'eager', FUTURE, 'buy', 2, '163.00'),
    { at: '2017-06-14T09:00', cmd: 'wait' },
  ]
  const desk = await openDesk({ scenario, language: 'pl', theme: 'dark' })
  const { page } = desk
  const main = page.getByRole('main')
  const dialog = page.getByRole('dialog')

  await page.getByRole('navigation').getByRole('link', { name: 'Próby' }).click()
  await main.getByRole('link', { name: 'Odtwórz dzień…' }).click()
  await main.getByLabel(/Sprawdzić, co by było/).check()
  expect(await main.getByLabel('Pierwszy dzień').inputValue()).toBe('13.06.2017')
  await press(main, 'Wypróbuj inne zasady…')
  await dialog.getByRole('radio', { name: 'RIF' }).check()
  await dialog.getByLabel(/^Widełki statyczne/).fill('1')
  await desk.shot('replay-rules-pl')
  await press(dialog, 'Zastosuj te zasady')
  await expectText(main.getByRole('table')).toContain('±1%')
  await desk.shot('replay-start-pl')
  await press(main, 'Rozpocznij')

  await expectText(main).toContain(`${FUTURE} Wolumen sesyjny 5 kontr. 3 kontr. −2 kontr. −40%`)
  await expectText(main).toContain(`${FUTURE} Odrzucone zlecenia 0 2 +2`)
  await expectText(main).not.toContain('PMOZE_A')
  await desk.shot('replay-what-if-pl')
  await desk.expectAccessible()
  await main.getByLabel('Tylko różnice').uncheck()
  await expectText(main).toContain('PMOZE_A Kurs jednolity 25,40 25,40')
  await desk.shot('replay-what-if-all-pl')
  await press(main, 'Drukuj…')
  expect(await savedPdf(dialog, 'Zapisz jako PDF')).toContain('Wolumen sesyjny kontrakty 5 3 -2')
})
