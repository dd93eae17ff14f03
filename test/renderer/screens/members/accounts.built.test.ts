import type { Page } from 'playwright-core'
import { expect, onTestFinished, test } from 'vitest'
import { MONTH } from '#test/engine/venue.ts'
import { admission } from '#test/support/admission.ts'
import { expectAccessible, openPage, shot, type PageOptions } from '#test/support/browser.ts'
import { expectText } from '#test/support/desk.ts'
import { openDeskOn, signInAt } from '#test/support/live-desk.ts'
import { openLive } from '#test/support/live.ts'
import { contract } from '#test/support/scenarios.ts'
import { SETTLED_MONTH } from '#test/support/settled-month.ts'
import { asExchange, decidedBy, FUTURE, MARKET, order, switchTerminalOn } from '#test/service/terminal/venue.ts'

async function terminalOf(url: string, login: string, options: PageOptions = {}): Promise<Page> {
  const page = await openPage(url, options)
  onTestFinished(async () => {
    await page.context().close()
  })
  await signInAt(page, login)
  return page
}

test('MEM-3 MEM-4: accounts and brokers go from the desk to the terminal’s orders and deals, and back', async () => {
  const live = await openLive('2017-06-14T10:00', MARKET)
  const { page: desk } = await openDeskOn(live)
  const url = await switchTerminalOn(live)
  const dialog = desk.getByRole('dialog')
  await signInAt(desk, 'admin')

  await desk.getByRole('button', { name: 'Go to: List the brokers of ALFA' }).click()
  await desk.getByRole('button', { name: 'Add a broker…' }).click()
  await dialog.getByLabel('Full name').fill('Anna Próbna')
  await dialog.getByLabel('No. on KNF’s list').fill('1')
  await dialog.getByLabel('Has passed').check()
  await expectText(dialog).toContain('no longer send RIF orders: alfa')
  await dialog.getByLabel('I have checked').check()
  await shot(desk, 'first-broker')
  await dialog.getByRole('button', { name: 'Add the broker' }).click()
  await desk.getByText('send no RIF order: alfa').waitFor()
  await shot(desk, 'barred-login')

  await desk.getByRole('tab', { name: 'Details' }).click()
  await desk.getByRole('button', { name: 'Accounts…' }).click()
  await dialog.getByLabel('Clients’ accounts').fill('K-1\nk-1')
  await expectText(dialog).toMatch(/only in letter case or spaces: K-1, k-1.*Without an own account/)
  await dialog.getByLabel('Clients’ accounts').fill('K-1\nK-2')
  await dialog.getByLabel('Own accounts').fill('WL')
  await expectText(dialog).toContain('WL (own), K-1 (client’s), K-2 (client’s)')
  await shot(desk, 'accounts')
  await dialog.getByRole('button', { name: 'Save' }).click()

  const alfa = await terminalOf(url, 'alfa')
  const ticket = alfa.getByRole('region', { name: 'New order' })
  await alfa.getByRole('row', { name: FUTURE }).first().click()
  await ticket.getByRole('button', { name: `Buy ${FUTURE}` }).waitFor()
  await expect.poll(() => ticket.getByLabel('Account', { exact: true }).inputValue()).toBe('WL')
  await ticket.getByLabel('Account').selectOption('K-2')
  await ticket.getByLabel(/^Quantity/).fill('3')
  await ticket.getByLabel(/^Limit price/).fill('160')
  await alfa.keyboard.press('Enter')
  await expectText(ticket).toContain('belongs to none of the brokers')

  await desk.getByRole('link', { name: 'Venue' }).click()
  await desk.getByRole('tab', { name: 'People' }).click()
  await expectText(desk.getByRole('row', { name: 'Makler ALFA' })).toContain('no RIF orders')
  await desk.getByRole('button', { name: 'Change: Makler ALFA' }).click()
  await dialog.getByLabel('Broker in the member’s file').selectOption({ label: 'Anna Próbna' })
  await shot(desk, 'link-login')
  await dialog.getByRole('button', { name: 'Save' }).click()
  await expectText(desk.getByRole('row', { name: 'Makler ALFA' })).not.toContain('no RIF orders')

  const filed = { cmd: 'broker.add', member: 'ALFA', bond: 'employee', examPassed: true }
  for (const [id, name] of [
    ['J', 'Jan Wzorowy'],
    ['E', 'Ewa Zmyślona'],
  ])
    await asExchange(live, { ...filed, id, name, knfLicence: id })
  await desk.getByRole('button', { name: 'Add a person…' }).click()
  await dialog.getByRole('radio', { name: /^Broker/ }).check()
  await dialog.getByRole('combobox', { name: /^Member/ }).fill('ALFA')
  await desk.keyboard.press('Tab')
  await dialog.getByLabel('Broker in the member’s file').selectOption({ label: 'Ewa Zmyślona' })
  await dialog.getByLabel('Broker in the member’s file').selectOption({ label: 'Jan Wzorowy' })
  await dialog.getByLabel('Then add the next broker').check()
  for (const [login, name] of [
    ['jan', 'Jan Wzorowy'],
    ['ewa', 'Ewa Zmyślona'],
  ] as const) {
    await expect.poll(() => dialog.getByLabel('Full name').inputValue()).toBe(name)
    await dialog.getByLabel(/^Login/).fill(login)
    for (const field of await dialog.locator('input[type=password]').all()) await field.fill('a long first password')
    await shot(desk, `next-login-${login}`)
    await dialog.getByRole('button', { name: 'Add the person' }).click()
  }
  await dialog.waitFor({ state: 'hidden' })
  await expectText(desk.getByRole('row', { name: 'Ewa Zmyślona' })).not.toContain('no RIF orders')

  await ticket.getByRole('button', { name: `Buy ${FUTURE}` }).click()
  await expectText(alfa.getByRole('table', { name: 'Orders', exact: true })).toContain('account K-2')
  await asExchange(live, order('s', FUTURE, 'sell', 1, '160', { member: 'BETA', account: 'TAJNE' }))
  await shot(alfa, 'terminal-orders')
  await alfa.getByRole('tab', { name: 'Trades' }).click()
  await expectText(alfa.getByRole('table', { name: 'Trades', exact: true })).toContain('account K-2')

  await alfa.getByRole('tab', { name: 'OTC deals' }).click()
  await alfa.getByRole('button', { name: 'New deal…' }).click()
  const deal = alfa.getByRole('dialog')
  await deal.getByLabel('Instrument').selectOption('PMOZE_A')
  await deal.getByLabel('buy').check()
  await deal.getByLabel('OTC code').fill('B-52')
  await deal.getByLabel(/^Quantity/).fill('1000')
  await deal.getByLabel(/^Price/).fill('25')
  await deal.getByLabel('Account').selectOption('K-1')
  await shot(alfa, 'terminal-deal')
  await deal.getByRole('button', { name: 'Enter the deal' }).click()
  await expectText(alfa.getByRole('tabpanel')).toContain('account K-1')

  const beta = await terminalOf(url, 'beta', { language: 'pl' })
  await beta.getByRole('tab', { name: 'Pozasesyjne' }).click()
  await beta.getByRole('button', { name: 'Potwierdź…' }).click()
  await beta.getByRole('dialog').getByLabel('Konto').fill('TAJNE')
  await shot(beta, 'terminal-confirm')
  await beta.getByRole('button', { name: 'Potwierdź transakcję' }).click()
  await expectText(beta.getByRole('tabpanel')).toContain('konto TAJNE')
  await expectText(alfa.getByRole('tabpanel')).toContain('confirmed')
  expect(await beta.locator('body').innerText()).not.toContain('K-1')
  expect(await alfa.locator('body').innerText()).not.toContain('TAJNE')

  await desk.evaluate(`location.hash = '#/members/ALFA?tab=orders'`)
  await expectText(desk.getByRole('table', { name: 'Live orders' })).toContain('account K-2')
  await desk.getByRole('tab', { name: 'Trades' }).click()
  await expectText(desk.getByRole('table', { name: 'Trades' })).toContain('ALFA account K-2 BETA account TAJNE')
  await shot(desk, 'desk-trades')
})

test('CLR-4: the terminal shows what a settled month costs the member, and a quarter that has passed', async () => {
  const live = await openLive('2017-06-29T11:30', SETTLED_MONTH.slice(1))
  const url = await switchTerminalOn(live)
  const alfa = await terminalOf(url, 'alfa', { language: 'pl', viewport: { width: 1024, height: 768 } })
  await alfa.getByRole('tab', { name: 'Pokrycie i pozycje' }).click()
  await expectText(alfa.getByRole('tabpanel')).toContain('przekazana Izbie po kursie 162,00')
  await shot(alfa, 'terminal-passed')
  await alfa.getByRole('button', { name: 'Rozliczenia…' }).click()
  await expectText(alfa.getByRole('dialog')).toMatch(new RegExp(`05.08.2017 ${MONTH} 158,00 3 kontr. .5 952,00`))
  await shot(alfa, 'terminal-settlements')
  await expectAccessible(alfa)
})

test('MEM-4 COV-2 COV-3: a ticket offers what the admission covers, and its refusals advise what a broker can do', async () => {
  const forClients = admission('ALFA', { ownAccount: false, clientAccount: true })
  const live = await openLive('2017-06-13T11:30', [
    ...MARKET,
    { cmd: 'member.accounts', member: 'ALFA', accounts: ['WL', { name: 'K-1', kind: 'client' }] },
    ...forClients.slice(0, -1),
    { ...forClients.at(-1), ...decidedBy('board', '11:30') },
  ])
  const alfa = await terminalOf(await switchTerminalOn(live), 'alfa')
  const ticket = alfa.getByRole('region', { name: 'New order' })
  const account = ticket.getByLabel('Account', { exact: true })
  await expectText(account).toMatch(/WL.*K-1/)
  await ticket.getByLabel(/^Quantity/).fill('100000 MWh')
  await ticket.getByLabel(/^Limit price/).fill('25')
  await alfa.keyboard.press('Enter')
  await expectText(ticket).toContain('500 000.00 PLN available. Lower it, or ask the clearing house')
  await ticket.getByLabel('Sell', { exact: true }).check()
  await ticket.getByRole('button', { name: 'Sell PMOZE_A' }).click()
  await expectText(ticket).toContain('Lower it, or ask the exchange to check the holding')

  await alfa.getByRole('row', { name: FUTURE }).first().click()
  await expectText(account).not.toContain('WL')
  expect(await account.inputValue()).toBe('')
  await account.selectOption('K-1')
  await ticket.getByLabel(/^Quantity/).fill('3')
  await ticket.getByLabel(/^Limit price/).fill('160')
  await alfa.keyboard.press('Enter')
  await expectText(alfa.getByRole('table', { name: 'Orders', exact: true })).toContain('account K-1')

  await asExchange(live, { cmd: 'member.accounts', member: 'ALFA', accounts: ['WL'] })
  await expectText(ticket).toContain('covers none of the registered accounts')
  await shot(alfa, 'terminal-no-account')
})

test('MEM-4: a member’s orders fit the Polish desk with their accounts, large figures and conditions', async () => {
  const terms = { member: 'ALFA', account: 'KONTO-8832', validity: 'date', until: '2017-06-20' }
  const live = await openLive('2017-06-13T11:30', [
    ...MARKET,
    contract('F_TGe24_M-08-17', 'month', '2017-08-01', '160.00'),
    order('Z-0613-ABCD', 'PMOZE_A', 'buy', 12_000_000, '25.00', terms),
    order('Z-0613-EFGH', 'F_TGe24_M-08-17', 'buy', 4, '158.00', {
      ...terms,
      stop: { when: 'last<=', price: '157.00' },
    }),
  ])
  const { page } = await openDeskOn(live, { language: 'pl' })
  await signInAt(page, 'chair')
  await page.getByRole('navigation').waitFor()
  await page.evaluate(`location.hash = '#/members/ALFA?tab=orders'`)
  await page.getByRole('row', { name: 'Z-0613-EFGH' }).waitFor()
  await shot(page, 'member-orders-pl')
  expect(await page.locator('.table-scroller').evaluate((one) => one.scrollWidth - one.clientWidth)).toBe(0)
})
