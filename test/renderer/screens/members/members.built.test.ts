import { expect, test } from 'vitest'
import { expectText, openDesk } from '#test/support/desk.ts'
import { AFTER_THE_FIXING } from '#test/support/market-day.ts'
import { openScreen } from '#test/support/on-screen.ts'

test('COV-1 COV-4: a new figure shows the orders that it would remove; a member is added and edited', async () => {
  const desk = await openDesk({ scenario: AFTER_THE_FIXING })
  const { page, host } = desk
  const dialog = page.getByRole('dialog')
  const statusOf = async (id: string) => host.request('command', { command: { cmd: 'show.order', member: 'ALFA', id } })

  await openScreen(page, 'Members')
  await expectText(page.getByRole('row', { name: 'ALFA' })).toContain('500 000.00 PLN 305 590.00 PLN')
  await desk.shot('members')
  await desk.expectAccessible()
  await page.getByRole('row', { name: 'ALFA' }).click()
  await expectText(page.getByRole('row', { name: 'PMOZE_A' })).toContain('5 100 000 rights')
  await desk.shot('member')

  await page.getByRole('button', { name: 'New limit…' }).click()
  await dialog.getByLabel('New limit').fill('180 000')
  await expectText(dialog).toMatch(/not handed over yet.*1 order loses its cover.*Order b4 of ALFA is removed/)
  await desk.shot('member-limit')
  await desk.expectAccessible()
  expect(await statusOf('b4')).toMatchObject({ result: { status: 'resting' } })
  await dialog.getByRole('button', { name: 'Record the figure' }).click()
  await expectText(page.getByRole('region', { name: 'Money' })).toContain('180 000.00 PLN Available 7 820.00 PLN')
  expect(await statusOf('b4')).toMatchObject({ result: { status: 'removed' } })

  const polish = await desk.newPage({ language: 'pl' })
  const form = polish.getByRole('dialog')
  await polish.getByRole('link', { name: 'Członkowie' }).click()
  await polish.getByRole('button', { name: 'Dodaj członka…' }).click()
  await form.getByLabel('Kod', { exact: true }).fill('BETA')
  await form.getByLabel('Nazwa').fill('Źródło <b>{Mocy}</b>')
  await expectText(form.getByRole('alert')).toContain('BETA')
  await form.getByLabel('Kod', { exact: true }).fill('GAMMA/1')
  await desk.shot('member-add', polish)
  await form.getByRole('button', { name: 'Dodaj członka' }).click()
  await polish.getByRole('heading', { name: 'Źródło <b>{Mocy}</b>' }).waitFor()

  await polish.getByRole('button', { name: 'Nowy stan PMOZE_A' }).click()
  await form.getByLabel('Nowy stan', { exact: true }).fill('1,5 MWh')
  await expectText(form).toContain('Żadne zlecenie nie zostanie usunięte')
  await expectText(form).toContain('Obecnie wolne 0 praw')
  await expectText(form).not.toContain('przekazano Izbie')
  await form.getByRole('button', { name: 'Zapisz wartość' }).click()
  await expectText(polish.getByRole('row', { name: 'PMOZE_A' })).toContain('1 500 praw')

  await polish.getByRole('tab', { name: 'Dane' }).click()
  await polish.getByRole('button', { name: 'Zmień…' }).click()
  await form.getByLabel('Telefon').fill('22 000 00 03')
  await form.getByRole('button', { name: 'Zapisz' }).click()
  await form.waitFor({ state: 'detached' })
  await polish.getByRole('button', { name: 'Konta…' }).click()
  await form.getByRole('textbox', { name: 'Konta własne' }).fill('WL')
  await form.getByRole('textbox', { name: 'Konta klientów' }).fill('\n klient 1 ')
  await form.getByRole('button', { name: 'Zapisz' }).click()
  await expectText(polish.getByRole('region', { name: 'Dane' })).toMatch(
    /Telefon 22 000 00 03.*Konta WL \(własne\), klient 1 \(klienta\)/,
  )
  await desk.shot('member-details', polish)
})
