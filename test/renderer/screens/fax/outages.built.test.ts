import { test } from 'vitest'
import { otcMonday } from '#test/support/otc-venue.ts'
import { expectText, openDesk } from '#test/support/desk.ts'
import { confirmByKey, typeFields } from '#test/support/keyboard.ts'
import { openScreen } from '#test/support/on-screen.ts'

test('COR-1 FAX-1: an outage declared by mistake is voided, stays on record, and another can be declared from a form that it then lets in', async () => {
  const scenario = [...otcMonday(), { at: '11:00', cmd: 'outage.start', reason: 'Gateway down' }]
  const { page } = await openDesk({ scenario })
  const outages = page.getByRole('region', { name: 'Outages' })
  await openScreen(page, 'Fax desk')
  await outages.getByRole('button', { name: /^Actions/ }).click()
  await page.getByRole('menuitem', { name: 'Void…' }).click()
  await page.getByRole('dialog').getByRole('textbox').fill('Only the office printer')
  await confirmByKey(page)
  await expectText(outages).toMatch(/voided .*11:00.* Gateway down.*Only the office printer/)
  await page.getByRole('button', { name: 'Declare an outage…' }).waitFor()

  const form = page.getByRole('dialog', { name: /^Type in a faxed form/ })
  await page.keyboard.press('F2')
  await form.getByText('Not by fax: PMOZE_A').waitFor()
  await form.getByLabel('from the seller').and(page.locator(':focus')).waitFor()
  await page.keyboard.press('Space')
  await typeFields(page, '', 'ALFA', '', 'BETA', '2000000', '1250', '', '1005')
  await form.getByText('This cannot be done').waitFor()
  await form.getByRole('button', { name: 'Declare it…' }).click()
  const declaring = page.getByRole('dialog', { name: 'Declare an outage' })
  await declaring.locator('input:focus').waitFor()
  await typeFields(page, 'Gateway down', '0940')
  await declaring.getByText('from 19.06.2017 09:40').waitFor()
  await confirmByKey(page)
  await form.getByText(/will wait for/).waitFor()
  await form.locator('input:focus').waitFor()
})
