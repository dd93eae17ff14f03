import { expect, test } from 'vitest'
import { expectText, openDesk } from '#test/support/desk.ts'
import { AFTER_THE_FIXING } from '#test/support/market-day.ts'
import { onScreen, openScreen } from '#test/support/on-screen.ts'

test('the journal is read in sentences, paged, filtered and searched, and ends with its hash', async () => {
  const limits = Array.from({ length: 60 }, (_, zloty) => ({ cmd: 'clearing.limit', member: 'BETA', amount: zloty }))
  const desk = await openDesk({ scenario: [...AFTER_THE_FIXING, ...limits] })
  const { page, host } = desk
  const table = page.getByRole('table', { name: 'Journal' })
  await openScreen(page, 'Journal')
  await expectText(table).toContain('The transaction limit of BETA is now 59.00 PLN.')
  await page.getByRole('button', { name: 'Older' }).click()
  await expectText(table).toContain('The rehearsal “Giełda Przykładowa” opens.')
  await expect.poll(() => page.getByRole('button', { name: 'Older' }).isDisabled()).toBe(true)

  await host.request('command', { command: { cmd: 'no.such' } })
  const { hash } = (await host.view('journal.head')) as { hash: string }
  await onScreen(page).getByText(hash).waitFor()
  await page.getByRole('button', { name: 'New entries: 1' }).click()
  await expectText(table).toContain('Refused: An unknown command (no.such)')
  await page.getByLabel('Refused').check()
  await expectText(table).toMatch(/Refused: Placing an order \(ALFA, b6, PMOZE_A\)\..*2 250 000\.00.*§27$/)
  await desk.expectAccessible()

  const polish = await desk.newPage({ language: 'pl' })
  const entries = polish.getByRole('table', { name: 'Dziennik' })
  await polish.getByRole('link', { name: 'Dziennik' }).click()
  await polish.getByLabel('Szukaj w dzienniku').fill('alfa')
  await expectText(entries).toContain('Odrzucono')
  await desk.shot('journal', polish)
  await polish.getByLabel('Szukaj w dzienniku').fill('wartosci 7530.00')
  await expect.poll(() => entries.getByRole('row').count()).toBe(2)
  await entries.getByText('Transakcja 7').click()
  await expectText(polish.getByRole('dialog')).toMatch(/Złożenie zlecenia.*BETA składa zlecenie s5.*Transakcja 7/)
  await desk.shot('journal-entry', polish)
})

test('an order’s whole life is found on a later day: from Ctrl+K, its dialog, a trade’s line and a member’s former name', async () => {
  const named = { cmd: 'member.update', id: 'BETA', name: 'Źródła Wiatru S.A.' }
  const renamed = { ...named, at: '2017-06-20T09:00', name: 'Nowa Bryza S.A.' }
  const desk = await openDesk({ scenario: [...AFTER_THE_FIXING, named, renamed] })
  const { page, host } = desk
  const [{ number }] = ((await host.request('find', { query: 's5' })) as { orders: { number: number }[] }).orders as [
    { number: number },
  ]
  const table = page.getByRole('table', { name: 'Journal' })
  await page.getByRole('banner').getByRole('button', { name: 'Find' }).click()
  await page.getByRole('combobox').fill(String(number))
  await page.getByRole('option', { name: `Order ${number} (s5)` }).waitFor()
  await desk.shot('order-life-palette')
  await page.getByRole('option', { name: `Order ${number} (s5)` }).click()
  await desk.shot('order-life-dialog')
  await page.getByRole('button', { name: 'Its history in the journal' }).click()
  await expectText(table).toMatch(/13\.06\.2017.*BETA places order s5.*Trade 7/)
  await desk.expectAccessible()

  await table
    .getByRole('button', { name: /^b\d #/ })
    .first()
    .click()
  await expectText(table).toMatch(/Trade 7.*ALFA places order b\d/)
  expect(await table.innerText()).not.toContain('places order s5')
  await desk.shot('order-life')

  const polish = await desk.newPage({ language: 'pl' })
  await polish.getByRole('button', { name: 'Szukaj' }).click()
  await polish.getByRole('combobox').fill('zrodla wiatru')
  await polish.getByRole('option', { name: 'Szukaj w dzienniku: „zrodla wiatru”' }).click()
  await expectText(polish.getByRole('table', { name: 'Dziennik' })).toMatch(/Transakcja 7.*BETA składa zlecenie s1/)
  await desk.shot('member-life', polish)
})
