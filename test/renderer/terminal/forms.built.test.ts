import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Locator, Page } from 'playwright-core'
import { expect, onTestFinished, test } from 'vitest'
import { readPages } from '#main/files/scans/read-pages.ts'
import { makePaper } from '#main/papers/make.ts'
import { formFor } from '#main/service/terminal/forms.ts'
import { parseCode } from '#shared/forms/code.ts'
import { commandOf } from '#shared/forms/command.ts'
import { asExchange, FUTURE, MARKET, order, switchTerminalOn } from '#test/service/terminal/venue.ts'
import { expectAccessible, openPage, shot, type PageOptions } from '#test/support/browser.ts'
import { expectText } from '#test/support/desk.ts'
import { throughFax } from '#test/support/fax.ts'
import { PILE_DAY } from '#test/support/fax-pile.ts'
import { chooseFile } from '#test/support/files.ts'
import { confirmByKey } from '#test/support/keyboard.ts'
import { openDeskOn, signInAt } from '#test/support/live-desk.ts'
import { openLive } from '#test/support/live.ts'
import { button, go, inBanners } from '#test/support/on-screen.ts'
import { tempFolder } from '#test/support/temp.ts'

async function open(url: string, options: PageOptions = {}): Promise<Page> {
  const page = await openPage(url, options)
  onTestFinished(() => page.context().close())
  return page
}

async function downloaded(pressed: Locator): Promise<Buffer> {
  const [download] = await Promise.all([pressed.page().waitForEvent('download'), pressed.click()])
  return readFileSync(await download.path())
}

/** The command on a scan's only page. */
async function commandIn(bytes: Uint8Array) {
  const [, page, ...more] = await Array.fromAsync(readPages({ bytes, wanted: 'codes' }))
  expect(more).toEqual([])
  return commandOf(parseCode((page as { code: string }).code)!)
}

test('FAX-1 FAX-3 OTC-7 NUM-4 two members make their forms offline, one goes by fax, and the deal is booked', async () => {
  const name = 'Ciepłownia </script><b> & Syn'
  const secrets = { rspCode: 'R-90817', otcCode: 'TAJNY-7', phone: '22 000 77 88', email: 'biuro@gama.example' }
  const live = await openLive('2017-06-19 09:00', [
    ...PILE_DAY,
    { at: '13:35', cmd: 'member.update', id: 'GAMA', name, ...secrets },
  ])
  const { bytes } = await makePaper(live.venue.stored, {
    request: { paper: 'outage-pack' },
    format: 'html',
    language: 'pl',
  })
  expect(Object.values(secrets).filter((secret) => Buffer.from(bytes).includes(secret))).toEqual([])
  const onDisk = (file: Uint8Array): string => {
    const path = join(tempFolder(), 'formularz.html')
    writeFileSync(path, file)
    return pathToFileURL(path).href
  }
  const fetched: string[] = []
  const page = await open(onDisk(bytes), {
    async prepare(opening) {
      opening.on('request', (request) => fetched.push(new URL(request.url()).protocol))
      await opening.context().setOffline(true)
    },
  })
  const form = page.locator('form')
  const field = (label: string) => form.getByLabel(label, { exact: true })
  await field('Instrument').selectOption('PMEF_F')
  await field('Sprzedający').selectOption('ALFA')
  await field('Kupujący').selectOption({ label: name })
  await field('Kod RŚP sprzedającego').fill('R-101')
  await field('Liczba praw').fill('500 toe')
  await field('Cena (zł za toe albo MWh)').fill('1.250')
  await form.getByRole('button', { name: 'Drukuj' }).click()
  await form.getByText('z najwyżej dwoma miejscami').waitFor()
  expect(await page.locator('.sheet svg').count()).toBe(0)
  await field('Cena (zł za toe albo MWh)').fill('1 250,5')
  await expectText(form.getByRole('status')).toMatch(/wartość 625 250,00 zł.*mniej niż minimum, czyli 1 000 000/)
  await shot(page, 'offline-form')
  await field('Liczba praw').fill('2 000 000')
  await expectAccessible(page)
  const notification = await page.pdf({ preferCSSPageSize: true })
  const line = await page.locator('.sheet .line').innerText()

  await page.goto(onDisk(await downloaded(form.getByRole('button', { name: 'Zapisz kopię dla kupującego' }))))
  await form.getByRole('button', { name: 'English' }).click()
  await shot(page, 'offline-form-buyer')
  const confirmation = await page.pdf({ preferCSSPageSize: true })
  const confirmed = await page.locator('.sheet .line').innerText()
  await field('Number of rights').fill('1')
  await form.getByLabel('paste the line').fill(line.replace('|L|', '|R|'))
  await form.getByText('This is not the line').waitFor()
  await form.getByLabel('paste the line').fill(line)
  await expectText(page.locator('.sheet .line')).toBe(confirmed)
  expect(fetched).toEqual(['file:', 'file:'])

  const { page: desk } = await openDeskOn(live)
  await signInAt(desk, 'chair')
  await go(desk, 'fax')
  const files = { 'seller.tif': await throughFax(notification, 7), 'buyer.pdf': confirmation }
  for (const [fileName, content] of Object.entries(files)) {
    await chooseFile(button(desk, 'Add files…'), fileName, content)
    await desk.getByRole('main').getByText(`${fileName}, p. 1`).waitFor()
    await desk.getByRole('region', { name: 'Needs you' }).getByText('in the tray').waitFor()
    await desk.keyboard.press('F3')
    await desk.getByRole('dialog').getByLabel('Received at').and(desk.locator(':focus')).waitFor()
    await desk.keyboard.type('1100')
    await desk.locator('.fax-comparison').waitFor()
    await desk.locator('.scan-stage[aria-busy="false"] canvas').waitFor()
    await shot(desk, `offline-form-${fileName}`)
    await confirmByKey(desk)
    await desk.getByRole('dialog').waitFor({ state: 'detached' })
  }
  const booked = { status: 'confirmed', seller: 'ALFA', buyer: 'GAMA', quantity: 2_000_000, price: 125_050 }
  expect(live.venue.state.records.deals.onDates('2017-06-19')).toMatchObject([booked])
})

test('ERR-1 ERR-3 ERR-4 ERR-5 a broker prints annex 3 for its order, and the other party annex 4', async () => {
  const live = await openLive('2017-06-13T11:10', MARKET)
  for (const member of ['BETA', 'DELTA']) await asExchange(live, { ...order('s', FUTURE, 'sell', 2, '161.00'), member })
  await asExchange(live, { ...order('wrong', FUTURE, 'buy', 4, '161.00'), member: 'ALFA' })
  const url = await switchTerminalOn(live)
  const [alfa, beta] = await Promise.all([open(url), open(url, { language: 'pl' })])
  await Promise.all([signInAt(alfa, 'alfa'), signInAt(beta, 'beta')])

  await alfa.getByRole('tab', { name: 'Trades' }).click()
  await alfa.getByRole('button', { name: 'Request cancellation…' }).first().click()
  await alfa.getByRole('dialog').getByLabel('price').check()
  await alfa.getByLabel('Supervising broker').fill('Żaneta Ćwik')
  await shot(alfa, 'terminal-annex-3')
  const request = await commandIn(await downloaded(alfa.getByRole('button', { name: 'Download the form' })))
  expect(request).toEqual({
    cmd: 'cancellation.request',
    member: 'ALFA',
    order: 'wrong',
    error: 'price',
    trades: [1, 2],
    signedBy: 'Żaneta Ćwik',
  })
  await asExchange(live, { ...request, id: 'B', receivedAt: '11:10' })
  await asExchange(live, { cmd: 'cancellation.notify', id: 'B', sentAt: '11:10', via: 'email' })

  const asking = beta.getByRole('button', { name: 'Wypełnij załącznik 4…' })
  await asking.click()
  await expectText(inBanners(beta).last()).toContain(
    `do 11:25 na Twoje oświadczenie w sprawie anulowania transakcji na ${FUTURE}: 1.`,
  )
  await beta.getByLabel('nie wyrażamy zgody').check()
  await beta.getByLabel('Uzasadnienie').fill('Pozycję już zamknięto')
  await beta.getByLabel('Makler nadzorujący').fill('Jan Próbny')
  await shot(beta, 'terminal-annex-4')
  const statement = await commandIn(await downloaded(beta.getByRole('button', { name: 'Pobierz formularz' })))
  expect(statement).toEqual({
    cmd: 'cancellation.statement',
    member: 'BETA',
    consent: false,
    reason: 'Pozycję już zamknięto',
    signedBy: 'Jan Próbny',
  })
  await asExchange(live, { ...statement, id: 'B', receivedAt: '11:10' })
  await asking.waitFor({ state: 'detached' })

  const signed = { signedBy: 'Jan Próbny', language: 'en' } as const
  const notOwn = formFor(live.venue, 'BETA', {
    paper: 'cancellation-request',
    order: 'wrong',
    errors: ['price'],
    ...signed,
  })
  await expect(notOwn).rejects.toThrow('You have no order wrong')
  const notAsked = formFor(live.venue, 'DELTA', { paper: 'cancellation-statement', trade: 1, consent: true, ...signed })
  await expect(notAsked).rejects.toThrow('does not await your statement on trade 1')
})
