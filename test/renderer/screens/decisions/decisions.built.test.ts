import { expect, test } from 'vitest'
import { paperBytes, venueOf } from '#test/papers/venue.ts'
import { expectAccessible, shot } from '#test/support/browser.ts'
import { expectText } from '#test/support/desk.ts'
import { openDeskOn, signInAt } from '#test/support/live-desk.ts'
import { openLive } from '#test/support/live.ts'
import { button, consequenceIn, go } from '#test/support/on-screen.ts'

const VENUE = [
  { cmd: 'instrument.list', code: 'PMOZE_A', rulebook: 'oze' },
  { cmd: 'member.add', id: 'ALFA', name: 'Alfa Energia' },
  { cmd: 'mandate.add', authority: 'board', name: 'Bogdan Dawny', from: '2014-01-01', lastDay: '2016-12-31' },
]

test('LIVE-6 the Board is listed, asked, picked, its resolution attached, and a second person countersigns in Polish', async () => {
  const live = await openLive('2017-06-13T11:10', VENUE)
  const [{ page }, { page: second }] = await Promise.all([openDeskOn(live), openDeskOn(live, { language: 'pl' })])
  await signInAt(page, 'admin')
  const [main, dialog] = [page.getByRole('main'), page.getByRole('dialog').last()]
  async function confirm(name: string, consequence: string): Promise<void> {
    await expectText(consequenceIn(dialog)).toContain(consequence)
    await button(dialog, name).click()
    await dialog.waitFor({ state: 'detached' })
  }

  await main.waitFor()
  await go(page, 'venue?tab=mandates')
  await expectText(main).toContain('Nobody may decide today as member of the Board')
  await button(main, 'Add a person…').click()
  await dialog.getByLabel('Name').fill('Zofia Wzorcowa')
  await shot(page, 'decided-add')
  await confirm('Add', 'Zofia Wzorcowa may decide as member of the Board from 13.06.2017')
  await button(main, 'Switch on…').click()
  await confirm('Switch on', 'a second person countersigns')
  await expectText(main).toMatch(/Bogdan Dawny.*ended.*Zofia Wzorcowa.*may decide.*On\. A second person/)
  await shot(page, 'decided-list')

  await go(page, 'supervision?tab=decisions')
  await button(main, 'Ask for a decision…').click()
  await dialog.getByLabel('What is to be decided').fill('End today’s RPM session?')
  await confirm('Record the request', 'End today’s RPM session?')
  await expectText(main).toContain('Request 1 waits for the Board')
  await shot(page, 'decided-waiting')

  await go(page, 'suspensions')
  await button(main, 'Decision of the Board').click()
  await page.getByRole('menuitem', { name: 'End today’s session…' }).click()
  const decider = dialog.getByRole('combobox', { name: 'Who decided' })
  await expectText(decider).toBe('Choose… Zofia Wzorcowa')
  await decider.selectOption('Zofia Wzorcowa')
  await dialog.getByLabel('Reason').fill('A failing gateway')
  await dialog.getByLabel('Resolution or document no.').fill('7/2017')
  await dialog.getByLabel('Decided at').fill('11:09')
  await dialog.getByLabel('It answers the request').selectOption('1')
  await expectText(dialog.getByRole('alert')).toContain('the request for a decision, 13.06.2017 11:10')
  await shot(page, 'decided-too-early')
  await dialog.getByLabel('Decided at').fill('11:10')
  await expectText(consequenceIn(dialog)).toContain('Request 1 is answered by decision 1')
  await shot(page, 'decided-form')
  await expectAccessible(page)
  await confirm('End the session now', 'countersigns it afterwards')
  expect(live.venue.state.instruments.get('PMOZE_A')?.phase).toBe('closed')

  await go(page, 'supervision?tab=decisions')
  await expectText(main).toContain('somebody else must sign in')
  expect(await main.innerText()).not.toContain('waits for the Board')
  const buffer = Buffer.from(
    await paperBytes(
      venueOf([{ at: '2017-06-13T09:00', cmd: 'venue.open', seed: 's' }]),
      { paper: 'otc-fax-form' },
      'pdf',
    ),
  )
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(main, 'Attach a scan…').click()])
  await chooser.setFiles({ name: 'uchwala-7.pdf', mimeType: 'application/pdf', buffer })
  await button(dialog, 'Attach').click()
  await expectText(main.getByRole('row', { name: 'Zofia' })).toMatch(/7\/2017 attached awaited/)
  await expectAccessible(page)

  await signInAt(second, 'relief')
  const [theirs, theirDialog] = [second.getByRole('main'), second.getByRole('dialog')]
  await theirs.waitFor()
  await second.getByText('Kontrasygnuj decyzję nr 1').waitFor()
  await go(second, 'supervision?tab=decisions&decision=1')
  await button(theirs, 'Kontrasygnuj…').waitFor()
  await shot(second, 'decided-register-pl')
  await button(theirs, 'Kontrasygnuj…').click()
  await expectText(consequenceIn(theirDialog)).toContain('Renata Zmyślona (relief) kontrasygnuje')
  await shot(second, 'decided-countersign-pl')
  await button(theirDialog, 'Kontrasygnuj').click()
  await expectText(theirs.getByRole('row', { name: 'Zofia' })).toContain('złożona')
  expect(
    live.venue.state.records.duties
      .onDates('2017-06-13')
      .filter(({ rule }) => rule === 'LIVE-6')
      .map(({ status }) => status),
  ).toEqual(['done', 'done'])
})
