import { expect, test } from 'vitest'
import { shot } from '#test/support/browser.ts'
import { expectText } from '#test/support/desk.ts'
import { openDeskOn, signInAt } from '#test/support/live-desk.ts'
import { openLive, PASSWORD } from '#test/support/live.ts'
import { onScreen, openScreen } from '#test/support/on-screen.ts'

const SCENARIO = [
  { cmd: 'member.add', id: 'ALFA', name: 'Alfa Energia' },
  {
    cmd: 'instrument.list',
    code: 'M-07-17',
    rulebook: 'rif-2017',
    tenor: 'month',
    delivery: '2017-07-01',
    reference: '160.00',
  },
  {
    cmd: 'marketmaker.sign',
    member: 'ALFA',
    instruments: ['M-07-17'],
    minQuantity: 5,
    maxSpread: '1',
    presence: '80',
    decidedAt: '09:00',
  },
  { cmd: 'membership.apply', id: 'NOWA', name: 'Nowa Energia', rspCode: 'R-9', decidedAt: '09:00' },
]

test('PUB-3 MM-1 MEM-1 MEM-2 LIVE-6: in a live venue others’ decisions are recorded with their particulars', async () => {
  const live = await openLive('2017-06-13 10:00', SCENARIO)
  const { page } = await openDeskOn(live)
  const dialog = page.getByRole('dialog')
  const main = page.getByRole('main')
  async function record(button: string, ref: string) {
    await dialog.getByLabel('Who decided').fill('J. Próbny')
    await dialog.getByLabel('Resolution or document no.').fill(ref)
    await dialog.getByLabel('Decided at').fill('9:45')
    await shot(page, `live-${ref}`)
    await dialog.getByRole('button', { name: button }).click()
    await dialog.waitFor({ state: 'detached' })
  }

  await signInAt(page, 'chair')
  await openScreen(page, 'Supervision')
  await page.getByRole('tab', { name: 'Publication' }).click()
  await page.getByRole('button', { name: 'Delay publication…' }).click()
  await dialog.getByLabel('Reason').fill('The feed is faulty')
  await dialog.getByLabel('Until', { exact: true }).fill('15:00')
  await record('Record the decision', 'B3')
  await expectText(main).toMatch(
    /held back until 13\.06\.2017 15:00.*the Board \(J\. Próbny, B3\), entered by.*The public owed/,
  )
  await shot(page, 'delayed')
  await page.getByRole('button', { name: 'Resume…' }).click()
  await record('Record the decision', 'B4')
  await onScreen(page).getByText('Both markets publish as usual').waitFor()

  await page.getByRole('tab', { name: 'Market makers' }).click()
  await expectText(main).toContain('waits for the clearing house')
  await shot(page, 'agreement-waiting')
  await page.getByRole('button', { name: 'Confirm…' }).click()
  await record('Record the confirmation', 'C1')
  await expectText(main).toContain('in force')
  expect(live.venue.state.records.agreements.find(1)?.confirmed).toMatchObject({ by: 'clearing', ref: 'C1' })

  await page.getByRole('button', { name: 'Go to: Handle the application of NOWA' }).click()
  await page.getByRole('button', { name: 'Refused…' }).click()
  await dialog.getByLabel('Reason').fill('No accounts')
  await record('Record the resolution', 'B5')
  await expectText(main).toMatch(/Not a member of the RIF.*refused.*J\. Próbny, B5.*No accounts/)
  await page.getByRole('button', { name: 'Representatives…' }).click()
  await dialog.getByLabel('Full name').fill('Ewa Próbna')
  await dialog.getByRole('button', { name: 'Save' }).click()
  await page.getByRole('button', { name: 'Admit to the RPM…' }).click()
  await dialog.getByRole('button', { name: 'Admit' }).click()
  await expectText(main).toMatch(/NOWA · RPM.*Who signs for the firm Ewa Próbna/)
  await shot(page, 'refused')
})

test('a branch of the live venue is open to anybody only if its names are invented', async () => {
  const { page } = await openDeskOn(await openLive('2017-06-13 10:00', SCENARIO))
  const go = (name: string) => page.getByRole('navigation').getByRole('link', { name }).click()
  await signInAt(page, 'chair')
  async function branch(inventsNames: boolean) {
    await go('Journal')
    await page.getByRole('button', { name: 'Time travel…' }).click()
    await page.getByRole('dialog').getByLabel('Time', { exact: true }).fill('10:00')
    await page.getByRole('dialog').getByRole('checkbox').setChecked(inventsNames)
    await page.getByRole('button', { name: 'Rehearse from here' }).click()
    await page.getByRole('group', { name: 'Rehearsal clock' }).waitFor()
    await go('Members')
    return page.evaluate<string>(`sessionStorage.getItem('parkiet.venue')`)
  }
  async function lockAndReturnTo(venue: string) {
    await page.getByRole('button', { name: 'Lock the desk' }).click()
    await page.getByRole('heading', { name: 'The desk is locked' }).waitFor()
    await page.evaluate(`sessionStorage.setItem('parkiet.venue', '${venue}'); location.hash = '#/members'`)
    await page.reload()
  }

  const withRealNames = await branch(false)
  await page.getByRole('main').getByText('Alfa Energia').first().waitFor()
  await lockAndReturnTo(withRealNames)
  await page.getByLabel('Password').fill(PASSWORD)
  await page.keyboard.press('Enter')

  await lockAndReturnTo(await branch(true))
  await page.getByRole('main').getByText('Jawor Energia').first().waitFor()
  expect(await page.getByRole('main').innerText()).not.toMatch(/alfa|nowa/i)
})
