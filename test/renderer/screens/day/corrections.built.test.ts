import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { brotliDecompressSync } from 'node:zlib'
import { expect, onTestFinished, test } from 'vitest'
import { setUp } from '#test/papers/scenarios.ts'
import { openPage, shot } from '#test/support/browser.ts'
import { expectText } from '#test/support/desk.ts'
import { Host } from '#test/support/host.ts'
import { openDeskOn, signInAt } from '#test/support/live-desk.ts'
import { openLive } from '#test/support/live.ts'
import { tempFolder } from '#test/support/temp.ts'
import { consequenceIn, inToasts } from '#test/support/on-screen.ts'

/** The chair has read that the suspension would end at 14:00, and that hour has then passed. */
async function suspendAcrossTheClose() {
  const live = await openLive('2017-06-12 13:00', [
    ...setUp('2017-06-12T13:00').slice(1),
    { at: '13:59:50', cmd: 'wait' },
  ])
  const { page } = await openDeskOn(live)
  const dialog = page.getByRole('dialog')
  await signInAt(page, 'chair')
  await page.getByRole('button', { name: 'Suspend…' }).click()
  await dialog.getByLabel('The whole RIF').check()
  await dialog.getByLabel('Reason').fill('Fault')
  await dialog.getByLabel('Who decided').fill('J. Próbny')
  await dialog.getByLabel('Resolution or document no.').fill('7/2017')
  await dialog.getByLabel('Decided at').fill('13:58')
  await expectText(consequenceIn(dialog)).toContain('14:00')
  await shot(page, 'suspend-before-close')
  live.runUntil('14:00:05')
  return { live, page, dialog }
}

test('HALT-2: an Enter that overtakes the preview of a reason’s last letter confirms only what was shown', async () => {
  const { live, dialog } = await suspendAcrossTheClose()
  await dialog.getByLabel('Reason').evaluate(async (field: HTMLInputElement) => {
    field.focus()
    document.execCommand('insertText', false, 's')
    await Promise.resolve()
    field.form!.requestSubmit()
  })
  await expectText(dialog).toMatch(/The consequences have changed.*13\.06\.2017/)
  expect(live.venue.state.records.suspensions.count).toBe(0)
  await dialog.getByRole('button', { name: 'Suspend trading' }).click()
  await dialog.waitFor({ state: 'detached' })
  expect(live.venue.state.records.suspensions.count).toBe(1)
})

test('HALT-2: neither a double Enter nor a held one confirms a consequence that has changed', async () => {
  const { live, page, dialog } = await suspendAcrossTheClose()
  const reason = dialog.getByLabel('Reason')
  await reason.evaluate(({ form }: HTMLInputElement) => {
    form!.addEventListener('submit', () => (form!.dataset.sent = String(Number(form!.dataset.sent ?? 0) + 1)))
    const secondEnter = new MutationObserver(() => {
      if (!form!.textContent.includes('The consequences have changed')) return
      secondEnter.disconnect()
      form!.requestSubmit()
    })
    secondEnter.observe(form!, { childList: true, subtree: true })
  })
  await reason.focus()
  await page.keyboard.down('Enter')
  await expectText(dialog).toMatch(/The consequences have changed.*13\.06\.2017/)
  await shot(page, 'suspend-double-enter')
  await dialog.getByRole('button', { name: 'Suspend trading', disabled: false }).waitFor()
  await page.keyboard.down('Enter')
  await page.keyboard.up('Enter')
  expect(await dialog.locator('form').getAttribute('data-sent')).toBe('2')
  expect(live.venue.state.records.suspensions.count).toBe(0)
  await page.keyboard.press('Enter')
  await dialog.waitFor({ state: 'detached' })
  expect(live.venue.state.records.suspensions.count).toBe(1)
})

test('HALT-2 COV-5: a suspension confirmed after the close asks again, and one typed limit leaves the limits owed', async () => {
  const { live, page, dialog } = await suspendAcrossTheClose()
  await dialog.getByRole('button', { name: 'Suspend trading' }).click()
  await expectText(dialog).toMatch(/The consequences have changed.*13\.06\.2017/)
  await shot(page, 'suspend-after-close')
  expect(live.venue.state.records.suspensions.count).toBe(0)
  await dialog.getByRole('button', { name: 'Cancel' }).click()

  await page.getByRole('navigation').getByRole('link', { name: 'Members' }).click()
  await page.getByRole('main').getByText('Alfa Energia').first().click()
  await page.getByRole('button', { name: 'New limit…' }).click()
  await dialog.getByLabel('New limit').fill('800 000 000')
  await expectText(dialog).toContain('One figure does not count as the day’s figures.')
  await shot(page, 'single-limit')
  await dialog.getByRole('button', { name: 'Record the figure' }).click()
  await inToasts(page).getByText('The new figure is in force.').waitFor()
  await expectText(page.getByRole('region', { name: 'Needs you' })).toContain(
    'Enter limits and holdings for 13.06.2017',
  )
})

test('PUB-2: a publication still owed in a file of format 1 leads to its day, and is made there', async () => {
  const host = new Host(tempFolder())
  const released = join(import.meta.dirname, '../../../store/formats/1.parkiet.br')
  writeFileSync(host.file, brotliDecompressSync(readFileSync(released)))
  onTestFinished(() => host.kill())
  await host.start()
  const page = await openPage(host.url)
  onTestFinished(() => page.context().close())
  const needsYou = page.getByRole('region', { name: 'Needs you' })
  const closing = page.getByRole('list', { name: 'Closing the day' })
  await needsYou.getByRole('button', { name: 'Go to: Publish session results (01.07.2017)' }).click()
  await expect.poll(() => page.getByLabel('Day', { exact: true }).inputValue()).toBe('01.07.2017')
  await closing.getByRole('button', { name: 'Publish…' }).first().click()
  await page.getByRole('dialog').getByRole('table').waitFor()
  await page.getByRole('dialog').getByRole('button', { name: 'Publish', exact: true }).click()
  await expectText(closing).toContain('Publish RPM session results (done)')
  await expectText(needsYou).not.toMatch(/session results \(01.07.2017\)/)
  await shot(page, 'format-1-published')
})
