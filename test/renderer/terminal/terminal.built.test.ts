import { readdirSync } from 'node:fs'
import { createServer } from 'node:net'
import type { Locator, Page } from 'playwright-core'
import { expect, onTestFinished, test } from 'vitest'
import { shippedPath } from '#main/locations.ts'
import { coveredByToasts, doubleClick, inBanners, onScreen } from '#test/support/on-screen.ts'
import { expectAccessible, openPage, shot, type PageOptions } from '#test/support/browser.ts'
import { openDesk } from '#test/support/desk.ts'
import { openDeskOn, signInAt } from '#test/support/live-desk.ts'
import { openLive, PASSWORD } from '#test/support/live.ts'
import { asExchange, FUTURE, MARKET, order, switchTerminalOn } from '#test/service/terminal/venue.ts'

/** Of all that match, joined by bars. */
const expectTexts = (locator: Locator) =>
  expect.poll(async () => (await locator.allTextContents()).join('|').replaceAll('\u00a0', ' '))
const tab = (page: Page, name: string) => page.getByRole('tab', { name }).click()
const rowsOf = (page: Page, name: string) => page.getByRole('table', { name, exact: true }).locator('tbody tr')
const press = (within: Page | Locator, name: string) => within.getByRole('button', { name, exact: true }).click()
const ticketOf = (page: Page) => page.getByRole('region', { name: /New order|Nowe zlecenie/ })

async function openTerminal(url: string, options: PageOptions = {}): Promise<Page> {
  const page = await openPage(url, options)
  onTestFinished(async ({ task }) => {
    if (task.result?.state === 'fail')
      await page.screenshot({ path: `test-results/terminal-${options.language ?? 'en'}.png` })
    await page.context().close()
  })
  return page
}

async function place(page: Page, quantity: string, price: string): Promise<void> {
  await ticketOf(page)
    .getByLabel(/^(Quantity|Ilość)/)
    .fill(quantity)
  await ticketOf(page)
    .getByLabel(/^(Limit price|Limit ceny)/)
    .fill(price)
  await page.keyboard.press('Enter')
}

test('PUB-2 HALT-4 two members trade, the chair suspends, both see it, and one reconnects without doubling its order', async () => {
  const live = await openLive('2017-06-13T11:10', MARKET)
  const { page: desk } = await openDeskOn(live)
  const url = await switchTerminalOn(live)
  await signInAt(desk, 'chair')

  // Alfa's line can be told to break at the venue's next answer to a command, and to stay down.
  const line = { breaksAtAnswer: false, isDown: false }
  const alfa = await openTerminal(url, {
    prepare: (page) =>
      page.routeWebSocket(/\/ws/, (socket) => {
        if (line.isDown) return socket.close()
        const venue = socket.connectToServer()
        return venue.onMessage((message) => {
          if (!line.breaksAtAnswer || !message.includes('"reports"')) return socket.send(message)
          Object.assign(line, { breaksAtAnswer: false, isDown: true })
          return Promise.all([socket.close(), venue.close()])
        })
      }),
  })
  const beta = await openTerminal(url, { language: 'pl', theme: 'dark' })
  await alfa.getByLabel('Login').waitFor()
  await shot(alfa, 'terminal-sign-in')
  await Promise.all([signInAt(alfa, 'alfa'), signInAt(beta, 'beta')])

  await ticketOf(beta).getByLabel('Sprzedaż').check()
  await place(beta, '100 MWh', '25,40')
  await expectTexts(alfa.getByRole('group', { name: 'Sell orders' })).toContain('25.40100 000')
  // A mistyped price is corrected, and one click sends the order.
  await place(alfa, '40000', '25.5x')
  await ticketOf(alfa).locator('.field-error').waitFor()
  await ticketOf(alfa).getByLabel('Limit price').fill('25.50')
  await press(ticketOf(alfa), 'Buy PMOZE_A')
  await expectTexts(ticketOf(alfa)).toContain('has traded 40 000 rights (40 MWh)')
  await expectTexts(rowsOf(beta, 'Zlecenia')).toMatch(/60 000.*40 000.*w tabeli/)
  await tab(beta, 'Transakcje')
  await expectTexts(rowsOf(beta, 'Transakcje')).toMatch(/sprzedaż25,4040 000.*1 016,00/)
  expect(await beta.locator('body').textContent()).not.toMatch(/alfa/i)

  line.breaksAtAnswer = true
  await place(alfa, '10000', '25.40')
  await inBanners(alfa).getByText('No connection to the venue').waitFor()
  await desk.getByRole('button', { name: /^Suspend…/ }).click()
  await desk.getByRole('dialog').getByLabel('Reason').fill('The gateway drops orders')
  await press(desk.getByRole('dialog'), 'Suspend trading')
  await inBanners(beta).getByText('Obrót jest zawieszony: PMOZE_A, PMEF_F').waitFor()
  line.isDown = false
  await inBanners(alfa).getByText('Trading is suspended in PMOZE_A, PMEF_F').waitFor()
  await expectTexts(ticketOf(alfa)).toContain('has traded 10 000 rights (10 MWh)')
  expect(live.venue.state.counters).toMatchObject({ order: 3, trade: 2 })

  await press(alfa, 'Read the announcement')
  await onScreen(alfa).getByText('The gateway drops orders').waitFor()
  await place(alfa, '1000', '25.40')
  await expectTexts(ticketOf(alfa).getByRole('alert')).toMatch(/suspended.*§/)
  await shot(alfa, 'terminal-suspended')
  await expectAccessible(alfa)
  await tab(beta, 'Zlecenia')
  await shot(beta, 'terminal-dark-pl')
  await expectAccessible(beta)
  await press(beta, 'Anuluj')
  await expectTexts(alfa.getByRole('group', { name: 'Sell orders' })).toBe('No orders')

  // A futures order goes through every state that a member can give it.
  await alfa.getByRole('row', { name: FUTURE }).click()
  await tab(alfa, 'Orders')
  await ticketOf(alfa).getByLabel('As local').check()
  await ticketOf(alfa).getByLabel('Validity').selectOption('timed')
  await ticketOf(alfa).getByLabel('Until').fill('12:30')
  await place(alfa, '5', '159')
  await press(alfa, 'Put on the market')
  await expectTexts(rowsOf(alfa, 'Orders')).toMatch(/159.005.*timed to 12:30in the book/)
  await press(alfa, 'Change…')
  await alfa.getByRole('dialog').getByLabel('Limit price').fill('159.50')
  await press(alfa, 'Change the order')
  await expectTexts(beta.getByRole('row', { name: FUTURE })).toContain('159,50')
  await expectTexts(rowsOf(alfa, 'Orders')).toContain('159.50')
  await press(alfa, 'Change…')
  await alfa.getByRole('dialog').getByLabel('Remaining').fill('3')
  await press(alfa, 'Change the order')
  await expectTexts(rowsOf(alfa, 'Orders')).toMatch(/159.503/)
  await press(alfa, 'Take off the market')
  await ticketOf(alfa).getByLabel('With a condition').check()
  await ticketOf(alfa).getByLabel('Trigger price').fill('158')
  await place(alfa, '2', '158')
  await expectTexts(rowsOf(alfa, 'Orders')).toMatch(/last trade at or below 158.00.*\|.*159.50.*local/)
  await shot(alfa, 'terminal-futures')

  await tab(alfa, 'Trades')
  await press(alfa, 'Statement…')
  await alfa.getByLabel('CSV').check()
  const [download] = await Promise.all([alfa.waitForEvent('download'), press(alfa, 'Download')])
  expect(download.suggestedFilename()).toMatch(/^member-statement.*ALFA.*\.csv$/)
  const next = 'a broker’s own password'
  await press(alfa, 'Change the password…')
  await alfa.getByLabel('Current password').fill(PASSWORD)
  for (const label of ['New password', 'The same again']) await alfa.getByLabel(label).fill(next)
  await press(alfa, 'Change the password')
  await press(alfa, 'Sign out')
  await signInAt(alfa, 'alfa', next)
  await ticketOf(alfa).waitFor()

  const deskScript = readdirSync(shippedPath('out/renderer/assets')).find((name) => /^index-.*\.js$/.test(name))
  for (const path of ['index.html', `assets/${deskScript}`]) expect((await fetch(url + path)).status).toBe(404)
})

test('OTC-2 a class makes an OTC deal in a rehearsal, and stays signed in across a crash', async () => {
  const scenario = [{ at: '2017-06-12T10:00', cmd: 'venue.open', seed: 'class', name: 'Giełda Przykładowa' }, ...MARKET]
  const desk = await openDesk({ scenario, language: 'pl' })
  await desk.page.goto(`${desk.host.url}#/venue?tab=terminal`)
  await press(desk.page, 'Włącz…')
  const settings = desk.page.getByRole('dialog')
  await settings.getByLabel('Port').fill('0')
  await settings.getByLabel('Sieć, przez TLS').check()
  await settings.getByLabel('Adres IP tego komputera').fill('127.0.0.1')
  for (const label of ['Plik certyfikatu', 'Plik klucza']) await settings.getByLabel(label).fill('sesja.pem')
  await press(settings, 'Włącz')
  await expectTexts(settings.getByRole('alert')).toContain('Nie można odczytać pliku sesja.pem')
  await desk.shot('terminal-settings-pl')
  await desk.expectAccessible()
  await settings.getByLabel('Tylko ten komputer').check()
  await press(settings, 'Włącz')
  const url = await onScreen(desk.page)
    .getByText(/^http:.*class=/)
    .innerText()

  async function enterAs(member: string, language: 'pl' | 'en'): Promise<Page> {
    const page = await desk.newPage({ url, language })
    await page.getByRole('combobox').selectOption(member)
    await page.getByRole('button', { name: /Start trading|Zacznij handel/ }).click()
    return page
  }
  const [seller, buyer] = [await enterAs('BETA', 'pl'), await enterAs('ALFA', 'en')]
  await tab(seller, 'Pozasesyjne')
  await press(seller, 'Nowa transakcja…')
  const dialog = seller.getByRole('dialog')
  await dialog.getByLabel('Kod OTC kontrahenta').fill('A-71')
  await dialog.getByLabel('Ilość').fill('200 000')
  await dialog.getByLabel('Cena').fill('80,5')
  await desk.shot('terminal-deal-pl', seller)
  await press(dialog, 'Zgłoś transakcję')

  await tab(buyer, 'OTC deals')
  await press(buyer, 'Confirm…')
  await press(seller, 'Zmień…')
  await dialog.getByLabel('Cena').fill('81')
  await press(dialog, 'Zmień transakcję')
  await expectTexts(rowsOf(seller, 'Transakcje pozasesyjne')).toContain('81,00')
  await press(buyer, 'Confirm the deal')
  await expectTexts(buyer.getByRole('dialog').getByRole('alert')).toMatch(/now stands at .* 81.00/)
  await buyer.keyboard.press('Escape')

  await desk.host.kill()
  await inBanners(buyer).getByText('No connection to the venue').waitFor()
  await desk.host.start()
  await inBanners(buyer).getByText('No connection to the venue').waitFor({ state: 'hidden' })
  await expectTexts(rowsOf(buyer, 'OTC deals')).toContain('81.00')
  await desk.shot('terminal-deals', buyer)
  await press(buyer, 'Confirm…')
  await expectTexts(buyer.getByRole('dialog')).toContain('81.00 PLN/MWhValue16 200.00 PLN')
  await press(buyer, 'Confirm the deal')
  await expectTexts(rowsOf(seller, 'Transakcje pozasesyjne')).toMatch(/A-7181,00.*potwierdzona/)
  await press(buyer, 'Withdraw…')
  await press(buyer, 'Withdraw the deal')
  await expectTexts(rowsOf(seller, 'Transakcje pozasesyjne')).toContain('wycofana')
  await tab(seller, 'Pokrycie i pozycje')
  await expectTexts(rowsOf(seller, 'Prawa majątkowe')).toContain('PMOZE_A500 000 praw')
  await desk.shot('terminal-cover-pl', seller)
  await desk.expectAccessible(seller)

  await expectTexts(desk.page.getByRole('main')).toContain('Podłączone terminale2')
  await desk.shot('terminal-door-pl')

  // Another program takes the port while Parkiet is down.
  await desk.host.kill()
  const other = createServer((socket) => socket.destroy()).listen(Number(new URL(url).port), '127.0.0.1')
  onTestFinished(() => void other.close())
  await desk.host.start()
  const fault = inBanners(desk.page).getByText(/Nie udało się uruchomić terminala.*jest zajęty/)
  await fault.waitFor()
  await desk.shot('terminal-fault-pl')
  await press(desk.page, 'Wyłącz…')
  await press(settings, 'Wyłącz')
  await fault.waitFor({ state: 'hidden' })
})

test('ORD-7 ORD-8 ERR-4 COR-1 at 1024 pixels: a double click acts once, a change meets a trade, and a notice comes twice', async () => {
  const live = await openLive('2017-06-13T11:10', MARKET)
  const send = (member: string, command: object) => asExchange(live, { ...command, member })
  const statusOf = (id: string) => live.venue.state.members.get('BETA')?.orders.get(id)?.status ?? 'gone'
  for (const id of ['s1', 's2', 's3']) await send('BETA', order(id, 'PMOZE_A', 'sell', 40_000, '25.40'))
  const page = await openTerminal(await switchTerminalOn(live), {
    language: 'pl',
    viewport: { width: 1024, height: 768 },
  })
  const rows = rowsOf(page, 'Zlecenia')
  const dialog = page.getByRole('dialog')
  const first = (name: string) => rows.first().getByRole('button', { name, exact: true })
  /** Whatever has to be scrolled sideways. */
  const tooWide = () =>
    page.evaluate(() =>
      [
        ...document.querySelectorAll(
          'html, .terminal, main, .panel, header, .table-scroller, .panel-body, .choices, tr',
        ),
      ]
        .filter((one) => one.scrollWidth > one.clientWidth + 1)
        .map((one) => `${one.className}: ${one.textContent.slice(0, 30)}`),
    )
  await signInAt(page, 'beta')
  await doubleClick(first('Anuluj'), () => expect.poll(() => rows.count()).toBe(2))
  await doubleClick(first('Zawieś'), () => first('Aktywuj').waitFor())
  expect(await coveredByToasts(page)).toEqual([])
  expect(await tooWide()).toEqual([])
  await shot(page, 'terminal-1024')

  await press(rows.last(), 'Zmień…')
  await send('ALFA', order('b1', 'PMOZE_A', 'buy', 35_000, '25.40'))
  await dialog.getByLabel('Pozostało').fill('30 MWh')
  await press(dialog, 'Zmień zlecenie')
  await expectTexts(dialog.getByRole('alert')).toMatch(/pozostaje teraz 5 000 praw .*, a nie 40 000/)
  // Commands are answered in order, so a second click's would have been done by now.
  expect(['s1', 's2', 's3'].map(statusOf)).toEqual(['resting', 'local', 'gone'])
  await dialog.getByText('Zlecenie zmieniło się').waitFor()
  await shot(page, 'terminal-change')
  await press(dialog, 'Zacznij od pozostałej ilości')
  await dialog.getByLabel('Pozostało').fill('3 MWh')
  await press(dialog, 'Zmień zlecenie')
  await expectTexts(rows.last()).toMatch(/3 000.*35 000/)

  const rowBefore = await rows.first().boundingBox()
  await place(page, '900 MWh', '25,40')
  const answer = await ticketOf(page).getByRole('alert').boundingBox()
  const ticket = await ticketOf(page).boundingBox()
  expect(answer!.y + answer!.height).toBeLessThanOrEqual(ticket!.y + ticket!.height + 1)
  expect((await rows.first().boundingBox())!.y).toBe(rowBefore!.y)
  await shot(page, 'terminal-1024-refused')

  await page.getByRole('row', { name: FUTURE }).click()
  const wide = { account: 'KONTO-KLIENTA-1', validity: 'date', until: '2017-06-20' }
  await asExchange(live, { cmd: 'clearing.holding', member: 'BETA', instrument: 'PMOZE_A', quantity: 13_000_000 })
  await send('BETA', order('Z-170613-large', 'PMOZE_A', 'sell', 12_000_000, '26.00', wide))
  await send('BETA', order('Z-170613-future', FUTURE, 'sell', 2, '163.00', wide))
  await expectTexts(rows).toContain('Z-170613-future')
  expect(await tooWide()).toEqual([])
  for (const id of ['f1', 'f2']) await send('BETA', order(id, FUTURE, 'sell', 2, '161.00'))
  await send('ALFA', order('wrong', FUTURE, 'buy', 4, '161.00'))
  const notify = { cmd: 'cancellation.notify', id: 'B', sentAt: '11:10', via: 'email' }
  await send('ALFA', { cmd: 'cancellation.request', id: 'B', order: 'wrong', error: 'price', receivedAt: '11:10' })
  await asExchange(live, notify)
  await page.getByRole('tab', { name: /Komunikaty\s*2/ }).waitFor()
  for (const trades of [[2], [2, 3]]) {
    await asExchange(live, { cmd: 'cancellation.correct', id: 'B', trades, reason: 'A slip' })
    await asExchange(live, notify)
  }
  await page.getByRole('tab', { name: /Komunikaty\s*10/ }).waitFor()
  expect(await coveredByToasts(page)).toEqual([])
  await shot(page, 'terminal-1024-futures')
  for (const name of ['Komunikaty', 'Transakcje', 'Pozasesyjne', 'Pokrycie i pozycje', 'Wyniki']) {
    await tab(page, name)
    await page.getByRole('tabpanel', { name }).waitFor()
    await expect.poll(tooWide).toEqual([])
    await shot(page, `terminal-1024-${name.split(' ')[0]}`)
  }
})
