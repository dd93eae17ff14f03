import { readFileSync } from 'node:fs'
import PostalMime from 'postal-mime'
import { expect, onTestFinished, test } from 'vitest'
import { addresseesOf } from '#shared/records/deliveries.ts'
import { asExchange, switchTerminalOn } from '#test/service/terminal/venue.ts'
import { expectAccessible, openPage, shot } from '#test/support/browser.ts'
import { expectText } from '#test/support/desk.ts'
import { readPdf } from '#test/support/pdf.ts'
import { openDeskOn, signInAt } from '#test/support/live-desk.ts'
import { openLive } from '#test/support/live.ts'
import { button, consequenceIn, go, inToasts } from '#test/support/on-screen.ts'

const THREE_MEMBERS = [
  { cmd: 'venue.describe', knfEmail: 'nadzor@knf.example', clearingEmail: 'izba@' },
  { cmd: 'instrument.list', code: 'PMOZE_A', rulebook: 'oze' },
  { cmd: 'member.add', id: 'ALFA', name: 'Alfa Energia', email: 'sesja@alfa.example' },
  { cmd: 'member.add', id: 'BETA', name: 'Beta Obrót', email: 'Anna [mailto:anna@beta.example]' },
  { cmd: 'member.add', id: 'GAMA', name: 'Gama Wiatr', email: 'biuro(at)gama.example' },
  {
    cmd: 'broker.add',
    member: 'GAMA',
    id: 'gw',
    name: 'Grażyna Wzorcowa',
    phone: '22 555 01 03',
    bond: 'employee',
    examPassed: true,
    knfLicence: '1',
  },
  { cmd: 'broker.supervise', member: 'GAMA', id: 'gw' },
]

test('HALT-8 one member is told at a terminal, one by e-mail and one by telephone; then the end, an announcement and the log', async () => {
  const live = await openLive('2017-06-13T11:10', THREE_MEMBERS)
  const { page } = await openDeskOn(live)
  const alfa = await openPage(await switchTerminalOn(live), { language: 'pl' })
  onTestFinished(() => alfa.context().close())
  await Promise.all([signInAt(page, 'chair'), signInAt(alfa, 'alfa')])
  const [main, dialog] = [page.getByRole('main'), page.getByRole('dialog').last()]
  const { notices, duties } = live.venue.state.records
  const howTold = (number: number) =>
    notices
      .find(number)
      ?.recipients.flatMap(addresseesOf)
      .map(({ to, member, delivery }) => `${member ?? to} ${delivery?.via ?? 'owed'}`)
  const duty = () =>
    duties.onDates('2017-06-13').find(({ kind, subject }) => kind === 'deliver-notice' && subject === '1')
  async function confirm(name: string, consequence: string): Promise<void> {
    await expectText(consequenceIn(dialog)).toContain(consequence)
    await button(dialog, name).click()
  }

  await main.waitFor()
  await go(page, 'supervision?tab=connected')
  await expectText(main.getByRole('row', { name: 'Alfa' })).toMatch(/Energia connected 11:10 1 Makler ALFA/)
  await expectText(main.getByRole('row', { name: 'Gama' })).toMatch(/not connected Grażyna Wzorcowa, 22 555 01 03/)
  await shot(page, 'told-connected')

  await asExchange(live, { cmd: 'trading.suspend', id: 'Z', market: 'RPM', ground: 'technical', reason: 'Gateway' })
  await go(page, 'suspensions?tab=notices')
  await expectText(main).toMatch(/cannot be used.*izba@.*biuro\(at\)gama.example/)
  await button(main, 'Record delivery…').click()
  await expectText(dialog).toContain('1 saw it at a terminal; 1 is in the e-mail; telephone this one.')
  await expectText(dialog).toContain('Grażyna Wzorcowa, 22 555 01 03')
  expect(await dialog.getByRole('checkbox', { checked: true }).count()).toBe(0)
  expect(await dialog.getByLabel('How: Gama Wiatr').locator('option').allInnerTexts()).toEqual(['Telephone', 'Letter'])
  await shot(page, 'told-deliver')
  await expectAccessible(page)

  await button(dialog, 'Add a paragraph…').click()
  await dialog.getByLabel('Paragraph').fill('We expect to resume by noon.')
  await confirm('Save', 'by noon')
  await inToasts(page).getByText('The notice has its new words.').waitFor()
  await expectText(dialog).toMatch(/Delivery of notice 1.*by noon/)
  await button(dialog, 'E-mail draft').click()
  await page.getByRole('menuitem', { name: 'Members' }).click()
  await expectText(dialog).toMatch(/leaves them out: biuro\(at\)gama.example \(Gama Wiatr/)
  await shot(page, 'told-gaps')
  const [download] = await Promise.all([page.waitForEvent('download'), button(dialog, 'Open the draft').click()])
  const mail = await PostalMime.parse(readFileSync(await download.path()))
  expect(mail).toMatchObject({ bcc: [{ address: 'anna@beta.example' }], text: expect.stringContaining('by noon') })

  await dialog.getByRole('checkbox', { name: 'Beta Obrót' }).check()
  await dialog.getByRole('checkbox', { name: 'KNF' }).check()
  await confirm('Record delivery', 'KNF (e-mail')
  await expectText(main).toContain('2 of 3 told')
  expect(duty()?.status).toBe('open')
  await button(main, 'Record delivery…').click()
  await dialog.getByRole('checkbox', { name: 'Gama Wiatr' }).check()
  await confirm('Record delivery', 'GAMA (telephone')
  await main.getByText('3 of 3 told').click()
  await expectText(main).toMatch(/Alfa Energia at a terminal.*Beta Obrót e-mail.*Gama Wiatr telephone/)
  expect([duty()?.status, howTold(1)]).toEqual(['done', ['ALFA system', 'BETA email', 'GAMA telephone', 'knf email']])

  await button(main, 'It did not arrive…').click()
  await dialog.getByLabel('Who does not have it').selectOption({ label: 'KNF' })
  await dialog.getByLabel('What happened').fill('It bounced')
  await shot(page, 'told-bounced')
  await confirm('Take the delivery back', 'is owed again')
  await button(main, 'Record delivery…').click()
  await confirm('Record delivery to all by e-mail', 'KNF (e-mail')
  await dialog.waitFor({ state: 'detached' })

  await asExchange(live, { cmd: 'trading.resume', id: 'Z' })
  await expect.poll(() => howTold(1.1)).toEqual(['ALFA system', 'BETA owed', 'GAMA owed', 'knf owed'])
  await expectText(main).toContain('1 of 3 told')
  await shot(page, 'told-notices')

  await go(page, 'suspensions/Z')
  await main.getByRole('link', { name: 'Incident report' }).click()
  await button(main, 'Cause and remedy…').click()
  await dialog.getByLabel('Cause', { exact: true }).fill('The gateway’s disk was full.')
  await dialog.getByLabel('Remedy', { exact: true }).fill('It now has an alarm.')
  await confirm('Save', 'an alarm')
  await expectText(main).toContain('It now has an alarm.')
  await shot(page, 'decided-incidents')
  await button(main, 'Open the report').click()
  const [report] = await Promise.all([page.waitForEvent('download'), button(dialog, 'Save as PDF').click()])
  const { text } = await readPdf(readFileSync(await report.path()))
  expect(text).toMatch(
    /disk was full.*notice 1,.*Alfa Energia at a terminal.*Beta Obrót e-mail.*Gama Wiatr telephone.*notice 1\.1,/,
  )
  await shot(page, 'decided-report')
  await page.keyboard.press('Escape')
  await go(page, 'suspensions?tab=notices')

  await button(main, 'Make an announcement…').click()
  await dialog.getByLabel('Text').fill('My own words')
  for (const template of ['fault', 'free']) await dialog.getByLabel('Template').selectOption(template)
  await expect.poll(() => dialog.getByLabel('Text').inputValue()).toBe('My own words')
  await dialog.getByLabel('Template').selectOption('mended')
  await dialog.getByLabel('Chosen members').check()
  await dialog.getByRole('combobox', { name: 'Add a member' }).fill('Alfa')
  await page.keyboard.press('Tab')
  await expectText(dialog).toContain('still has [what] to fill in')
  await shot(page, 'told-announce')
  await dialog.getByLabel('Text').fill('Your orders are intact.')
  await confirm('Announce', 'Your orders are intact.')
  await expect.poll(() => howTold(2)).toEqual(['ALFA system'])
  await alfa.getByRole('tab', { name: 'Komunikaty' }).click()
  await expectText(alfa.getByRole('tabpanel')).toMatch(
    /do Ciebie Your orders are intact.*zakończyło się.*był zawieszony/,
  )
  await shot(alfa, 'told-terminal')

  await page.keyboard.press('F8')
  await dialog.getByLabel('Text').fill('Gama asks when we resume.')
  await confirm('Save', 'Gama asks')
  await inToasts(page).getByText('It is in the log.').waitFor()
  await go(page, 'supervision?tab=log')
  await expectText(main.getByRole('row', { name: 'Gama asks' })).toContain('Cezary Wzorcowy')
  await shot(page, 'told-log')

  await go(page, 'members/GAMA?tab=details')
  await expectText(main).toContain('biuro(at)gama.example not an address')
  await button(main, 'Change…').or(button(main, 'Change')).click()
  await dialog.getByLabel('E-mail').fill('biuro@')
  await confirm('Save', 'biuro@')
  await expectText(dialog.locator('.field-error')).toContain('“biuro@” is not an e-mail address')
  await dialog.getByLabel('E-mail').fill("'a@gama.example'/b@gama.example")
  await page.keyboard.press('Tab')
  await confirm('Save', 'a@gama.example, b@gama.example')
  await expect.poll(() => live.venue.state.members.get('GAMA')?.details.email).toBe('a@gama.example, b@gama.example')

  await alfa.close()
  await go(page, 'supervision?tab=connected')
  await expectText(main).toContain('0 of 3 members')
})
