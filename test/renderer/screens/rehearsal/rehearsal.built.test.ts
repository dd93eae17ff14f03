import { readFileSync } from 'node:fs'
import type { Locator, Page } from 'playwright-core'
import { expect, test } from 'vitest'
import { tellCommand } from '#shared/story/index.ts'
import { expectText, openDesk } from '#test/support/desk.ts'
import { confirmByKey } from '#test/support/keyboard.ts'
import { chooseFile } from '#test/support/files.ts'
import { SESSION_DAY } from '#test/support/session-day.ts'
import { inToasts, openScreen } from '#test/support/on-screen.ts'

const pressing = (page: Page) => (name: string | RegExp) =>
  page.getByRole('button', { name, exact: true, disabled: false }).last().click()

async function finishDrill(page: Page) {
  await pressing(page)('Finish the drill')
  await page.getByRole('dialog').getByRole('button', { name: 'Finish the drill' }).click()
}

/** Presses “Next event”, and waits for what it brings. */
async function skipTo(brought: Locator) {
  await pressing(brought.page())(/^(Next event|Następne zdarzenie)$/)
  await brought.waitFor()
}

test('HALT-1 HALT-4 HALT-8: a drill is failed from briefing to debrief, rewound, and passed on the branch', async () => {
  const desk = await openDesk()
  const { page } = desk
  const press = pressing(page)
  const main = page.getByRole('main')
  const inbox = page.getByRole('region', { name: 'Inbox' })
  const score = page.getByRole('region', { name: 'Score' })

  await inbox.getByRole('link', { name: 'Try a drill' }).click()
  await expectText(main).toContain('0 of 18 drills passed')
  await desk.shot('rehearsal-drills')
  await desk.expectAccessible()
  await press('A fault before the fixing')
  await page.getByLabel('Seed').fill('7')
  await page.keyboard.press('Enter')
  await expectText(main).toContain('Orders have been gathering since 09:30')
  await desk.shot('rehearsal-briefing')
  await press('Take the desk')
  await press('Pause the clock')
  await press('Next event')
  await expectText(inbox).toContain('Members are cut off from the RPM')
  await press('Next event')
  await expectText(inbox).toContain('We cannot reach our orders')
  await desk.shot('rehearsal-ringing')
  await finishDrill(page)
  await expectText(score).toMatch(/^0 Not passed/)
  await expectText(main).toContain('Missed: Suspend the RPM Press F9')
  await desk.shot('rehearsal-failed')
  await desk.expectAccessible()

  await press('Rewind to just before: Suspend the RPM')
  await expectText(inbox).toContain('No calls or faxes yet')
  await press('Next event')
  await expectText(inbox).toContain('Members are cut off from the RPM')
  await page.keyboard.press('F9')
  await page.getByLabel('Reason').fill('The gateway has failed')
  await confirmByKey(page)
  await press(/Go to: Deliver the notice/)
  await press('Record delivery to all by e-mail')
  await inToasts(page).getByText('The delivery is recorded.').waitFor()
  await press('Next event')
  await expectText(page.getByRole('timer')).toBe('11:00:00')
  await press('Next event')
  await expectText(inbox).toContain('The RPM is reachable again')
  await expectText(inbox).not.toContain('We cannot reach our orders')
  await inbox.getByRole('link', { name: /reachable again/ }).click()
  await main.getByRole('link', { name: 'Suspensions' }).click()
  await press(/^Resume/)
  await page.getByRole('dialog').getByRole('button', { name: 'Resume trading' }).click()
  await page.getByRole('dialog').waitFor({ state: 'detached' })
  await press(/Go to: Deliver the notice: end/)
  await press('Record delivery to all by e-mail')
  await page.getByRole('dialog').waitFor({ state: 'detached' })
  await finishDrill(page)
  await expectText(score).toMatch(/^100 Passed/)
  await score.getByRole('img', { name: 'Scores, oldest first: 0, 100' }).waitFor()
  await desk.shot('rehearsal-passed')

  await main.getByRole('link', { name: 'Back' }).click()
  await expectText(main).toContain('1 of 18 drills passed')
  await page.getByRole('tab', { name: /Progress/ }).click()
  await expectText(main).toMatch(/7 Passed 100 .* 7 Not passed 0/)
  await desk.shot('rehearsal-progress')
})

test('HALT-1 ERR-3: in Polish, an instructor injects incidents, faxes come as scans, and a wrong drill names its line', async () => {
  const desk = await openDesk({ language: 'pl', theme: 'dark' })
  const { page } = desk
  const press = pressing(page)
  const main = page.getByRole('main')
  const inbox = page.getByRole('region', { name: 'Skrzynka' })
  async function inject(label: string) {
    await press('Wywołaj zdarzenie…')
    await page.getByLabel('Zdarzenie', { exact: true }).selectOption({ label })
    await press('Wywołaj')
  }

  await openScreen(page, 'Próby')
  const add = page.getByRole('button', { name: 'Dodaj ćwiczenie…' })
  const drill = readFileSync('resources/drills/02-fault-before-fixing.yaml', 'utf8')
  const line = drill.split('\n').findIndex((text) => text.includes('minutes:')) + 1
  await chooseFile(add, 'moje.yaml', drill.replace('minutes:', 'minuty:'))
  await expectText(main.getByRole('alert')).toBe(`moje.yaml, wiersz ${line}: w tym miejscu nie ma pola „minuty”.`)
  await chooseFile(add, 'moje.yaml', drill.replace('Awaria tuż', '<b>Moja</b> {awaria} tuż'))
  await expectText(main).toMatch(/<b>Moja<\/b> \{awaria\} tuż.*Od instruktora/)
  await desk.shot('rehearsal-drills-pl')
  await chooseFile(add, 'fault-before-fixing.yaml', drill.replace('Awaria tuż', 'Inna awaria tuż'))
  await expectText(page.getByRole('dialog')).toMatch(/zajmie miejsce ćwiczenia „Awaria tuż.*dostarczonego z Parkietem/)
  await desk.shot('rehearsal-replace-pl')
  await press('Anuluj')
  await page.getByRole('dialog').waitFor({ state: 'detached' })
  await expectText(main).not.toContain('Inna awaria')
  await chooseFile(add, 'fault-before-fixing.yaml', drill.replace('Awaria tuż', 'Inna awaria tuż'))
  await press('Zastąp')
  await page.getByRole('dialog').waitFor({ state: 'detached' })
  await expectText(main).toContain('Inna awaria tuż')

  await press('Nowa próba…')
  await page.getByLabel('Ziarno').fill('7')
  await desk.shot('rehearsal-new-pl')
  await press('Rozpocznij')
  await expectText(page.getByRole('timer')).toBe('10:50:00')
  await inject('Awaria i transakcje faksem')
  await expectText(page.getByRole('dialog')).toContain('Wymaga dnia transakcji pozasesyjnych')
  await desk.shot('rehearsal-inject-pl')
  await press('Anuluj')
  await press('Zadzwoń do Zarządu…')
  await page.getByLabel('W sprawie').selectOption({ label: tellCommand({ cmd: 'session.end' }).finished.pl })
  await desk.shot('rehearsal-board-pl')
  await press('Zadzwoń')
  await page.getByRole('dialog').waitFor({ state: 'detached' })
  await skipTo(inbox.getByText('Bez nowej decyzji'))
  await inject('Izba żąda zawieszenia RPM')
  await press('Podpowiedź')
  await expectText(page.getByRole('dialog')).toContain('nie może sam zawiesić RPM')
  await page.keyboard.press('Escape')
  await press(/Zadzwoń: .*decyzję o zawieszeniu RPM/)
  await expectText(inbox).toContain('Czekasz na odpowiedź')
  await inject('Błędna transakcja: jest zgoda')
  await page.getByRole('dialog').waitFor({ state: 'detached' })
  const request = inbox.getByRole('link', { name: /Wniosek o anulowanie transakcji/ })
  await skipTo(inbox.getByText('Decyzja: zawiesić RPM'))
  await skipTo(inbox.getByText('Pomyliliśmy się w zleceniu'))
  await skipTo(request)
  await expectText(inbox).not.toContain('Zadzwoń')

  await request.click()
  await main
    .getByRole('group', { name: /fax-.*pdf, strona 1 z 1/ })
    .locator('canvas')
    .waitFor()
  await expectText(request).not.toContain('nieprzeczytane')
  await desk.shot('rehearsal-inbox-pl')
  await desk.expectAccessible()
  await main.getByRole('link', { name: 'Błędne transakcje' }).click()
  await press(/^Zapisz wniosek/)
  await press('Z tacki')
  await page.getByRole('menuitem', { name: /Wniosek o anulowanie/ }).click()
  await page.getByRole('dialog').locator('canvas').waitFor()
  await desk.shot('rehearsal-scan-pl')
  await page.getByRole('dialog').getByRole('button', { name: 'Wróć', exact: true }).click()
  await page.getByRole('button', { name: 'Przejdź: Tacka' }).click()
  await page.getByRole('table', { name: 'Tacka' }).getByText('Wniosek o anulowanie').click()
  await page.getByRole('dialog').getByText('z kodu', { exact: true }).first().waitFor()
})

test('ERR-3 ERR-5 ERR-7: the error trade without consent is passed with the desk’s own forms', async () => {
  const desk = await openDesk({ scenario: SESSION_DAY })
  const { page } = desk
  const press = pressing(page)
  const dialog = page.getByRole('dialog')
  const inbox = page.getByRole('region', { name: 'Inbox' })
  const parties = page.getByRole('table', { name: 'Parties' })
  async function confirm(name: string) {
    await press(name)
    await dialog.waitFor({ state: 'detached' })
  }
  await openScreen(page, 'Rehearsal')
  await press('An error trade, without consent')
  await page.getByLabel('Seed').fill('s')
  await page.keyboard.press('Enter')
  await page.getByRole('button', { name: 'Take the desk' }).waitFor()
  await openScreen(page, 'Error trades')

  const requests = inbox.getByRole('link', { name: /Request to cancel trades/ })
  const wrongOrder = page.getByRole('row', { name: /\d{4}-\d{6}E.*sell/ })
  await skipTo(wrongOrder)
  await skipTo(inbox.getByText('We have mistyped an order'))
  await skipTo(requests.first())
  await wrongOrder.click()
  await press('Return it as incomplete…')
  await dialog.locator(':focus').waitFor()
  await page.keyboard.type('Not signed')
  await confirmByKey(page)
  await expect.poll(() => dialog.count()).toBe(0)
  await skipTo(requests.nth(1))
  await wrongOrder.click()
  await dialog.getByLabel('Price', { exact: true }).check()
  await dialog.getByLabel('Annex 3 is complete').check()
  await dialog.getByLabel('confirmed by telephone').check()
  await confirm('Record and notify the parties')

  await press(/Go to: Deliver the notice: request to cancel/)
  await confirm('Record delivery to all by e-mail')
  // With this seed Kappa refuses, and its statement comes first.
  for (const [index, name] of ['Kappa', 'Lambda', 'Gamma'].entries()) {
    await parties.getByRole('button', { name: new RegExp(`call to ${name}.*notification`) }).click()
    await skipTo(inbox.getByRole('link', { name: new RegExp(`${name}.*Statement on cancelling`) }))
    await parties.getByRole('button', { name: `Record the statement of ${name}` }).click()
    await dialog
      .getByRole('radio')
      .nth(index === 0 ? 1 : 0)
      .check()
    if (index === 0) await dialog.getByLabel(/reason/i).fill('Sold on')
    await dialog.getByLabel('also confirmed by telephone').check()
    await confirm('Record the statement')
  }
  await press(/Call: The Board/)
  await inbox.getByText('Waiting for an answer').waitFor()
  await skipTo(inbox.getByText('Decision: the trades stand'))
  await desk.shot('rehearsal-case')
  await press('Refusal…')
  await confirm('Record the refusal')
  const calls = parties.getByRole('button', { name: /Record the call to .*decision/ })
  for (let left = 4; left > 0; left--) {
    await expect.poll(() => calls.count()).toBe(left)
    await calls.first().click()
  }
  await expect.poll(() => calls.count()).toBe(0)

  await finishDrill(page)
  await page.getByRole('region', { name: 'Score' }).waitFor()
  await desk.shot('rehearsal-case-debrief')
  await expectText(page.getByRole('region', { name: 'Score' })).toMatch(/^100 Passed/)
  await press('PDF')
  await dialog.locator('canvas').first().waitFor()
})
