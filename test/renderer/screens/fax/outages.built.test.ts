import { test } from 'vitest'
import { otcMonday } from '#test/support/otc-venue.ts'
import { expectText, openDesk } from '#test/support/desk.ts'
import { confirmByKey } from '#test/support/keyboard.ts'
import { openScreen } from '#test/support/on-screen.ts'

test('COR-1 FAX-1: an outage declared by mistake is voided, stays on record, and another can be declared', async () => {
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
})
