import { readFileSync } from 'node:fs'
import type { Page } from 'playwright-core'
import { beforeAll, expect, test } from 'vitest'
import { singleByte, workbook } from '#test/files/making.ts'
import { expectText, openDesk, type Desk } from '#test/support/desk.ts'
import { chooseFile, dropFile } from '#test/support/files.ts'
import { findByKey } from '#test/support/keyboard.ts'
import { inToasts, onScreen, openScreen } from '#test/support/on-screen.ts'

const order = { cmd: 'order.place', instrument: 'PMOZE_A', quantity: 100_000 }
const SCENARIO = [
  { at: '2017-06-13T11:30', cmd: 'venue.open', seed: 'import' },
  ...['ALFA', 'BETA', 'ŻUBR', 'DELTA'].flatMap((id) => [
    { cmd: 'member.add', id },
    { cmd: 'clearing.limit', member: id, amount: '50000.00' },
  ]),
  { cmd: 'instrument.list', code: 'PMOZE_A', rulebook: 'oze' },
  { cmd: 'clearing.holding', member: 'BETA', instrument: 'PMOZE_A', quantity: 500_000 },
  { ...order, member: 'BETA', id: 's1', side: 'sell', price: '25.40' },
  { ...order, member: 'ALFA', id: 'b1', side: 'buy', price: '25.40' },
  { ...order, member: 'ŻUBR', id: 'z1', side: 'buy', price: '25.00' },
]

let desk: Desk
beforeAll(async () => {
  desk = await openDesk({ scenario: SCENARIO })
})

const ask = async (command: object) =>
  ((await desk.host.request('command', { command })) as { result?: unknown }).result
const expectRegion = (page: Page, name: string) => expectText(page.getByRole('region', { name }))

async function openImport(page = desk.page) {
  await openScreen(page, 'Import')
  return page
}

test('COV-1, COV-4: a Windows-1250 limits file shows what it removes, and is applied whole', async () => {
  const page = await openImport(await desk.newPage({ language: 'pl' }))
  await onScreen(page).getByText('Upuść tu plik').waitFor()
  await desk.shot('import-empty', page)
  const file =
    'Limity transakcyjne na dzień 13.06.2017;;\r\nLp.;Członek;Limit\r\n1;alfa;1\u00a0250\u00a0000,00 zł\r\n2;BETA;50000\r\n3;ŻUBR;980,5\r\n;Razem;1 300 980,50\r\n'
  await chooseFile(page.getByRole('button', { name: 'Wybierz plik…' }), 'limity.csv', singleByte(file))

  await expectRegion(page, 'Co się stanie').toMatch(/1 zlecenie straci pokrycie.*z1.*Członkowie: ALFA, BETA/)
  await expectRegion(page, 'Co się stanie').toContain('pozostaną bez zmian: DELTA')
  await expectRegion(page, 'Co się stanie').toContain('w pliku: 1 300 980,50 zł; dotychczas 150 000,00 zł')
  await expectRegion(page, 'Limity transakcyjne').toMatch(
    /Windows-1250, średniki.*ŻUBR 980,5 980,50 zł 50 000,00 zł zmiana.*suma, pominięta/,
  )
  await desk.shot('import-limits', page)
  await desk.expectAccessible(page)
  expect(await ask({ cmd: 'show.order', member: 'ŻUBR', id: 'z1' })).toMatchObject({ status: 'resting' })

  await page.getByLabel('Sprawdzone: tak ma być').check()
  await page.getByRole('button', { name: 'Wprowadź 3 wiersze' }).click()
  await inToasts(page).getByText('Wprowadzono 3 wiersze: limity.csv').waitFor()
  expect(await ask({ cmd: 'show.account', member: 'ALFA' })).toMatchObject({ limit: '1250000.00' })
  expect(await ask({ cmd: 'show.order', member: 'ŻUBR', id: 'z1' })).toMatchObject({ status: 'removed' })
})

test('every wrong cell is named, and nothing can be applied', async () => {
  const page = await openImport()
  await dropFile(
    onScreen(page).getByText('Drop a CSV or XLSX file here'),
    'old.xls',
    Buffer.from('d0cf11e0a1b11ae1', 'hex'),
  )
  await onScreen(page).getByText('old Excel 97–2003').waitFor()
  const file = 'member;instrument;wolumen (MWh)\nALFA;PMOZE_A;12 500\nBETA;PMOZE_A;1.000\nOMEGA;PMOZE_A;0,73'
  await dropFile(onScreen(page).getByText('Drop a CSV or XLSX file here'), 'holdings.csv', file)
  await expectRegion(page, 'Holdings').toMatch(/12 500 000 rights.*Column C: “1.000” is ambiguous.*Column A: .*OMEGA/)
  await expectRegion(page, 'What will happen').toContain('2 rows are wrong')
  await expect.poll(() => page.getByRole('button', { name: 'Apply' }).isDisabled()).toBe(true)
  await desk.shot('import-wrong')
  await desk.expectAccessible()
})

test('pasted cells add and update members, whose names stay text', async () => {
  const { page } = desk
  await openScreen(page, 'Members')
  await page.getByRole('button', { name: 'Import members…' }).click()
  await onScreen(page).getByText('Drop a CSV or XLSX file here').waitFor()
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write'])
  await page.evaluate(() =>
    navigator.clipboard.writeText('kod\tnazwa\r\nALFA\tAlfa Energia\r\nBETA\t\r\nNOWY\t<b>x</b>\r\n'),
  )
  await page.keyboard.press('ControlOrMeta+V')
  await onScreen(page).getByText('New members: 1. Updated: 1. Unchanged: 1.').waitFor()
  await page.getByRole('cell', { name: '<b>x</b>' }).waitFor()
  await page.getByRole('button', { name: 'Apply 2 rows' }).click()
  await inToasts(page).getByText('Applied 2 rows').waitFor()
  const { members } = (await desk.host.view('venue', {})) as { members: object[] }
  expect(members).toMatchObject([{ name: 'Alfa Energia' }, {}, {}, {}, { id: 'NOWY', name: '<b>x</b>' }])

  await page.getByRole('button', { name: 'Import members…' }).click()
  await onScreen(page).getByText('Drop a CSV or XLSX file here').waitFor()
  await page.evaluate(() => navigator.clipboard.writeText('kod\tnazwa\r\nAL FA\tInna\r\nZETA\tZ\r\nbeta\tB 2\r\n'))
  await page.keyboard.press('ControlOrMeta+V')
  await expectRegion(page, 'What will happen').toMatch(/AL FA differs from ALFA.*New members: 2. Updated: 1/)
  const apply = page.getByRole('button', { name: 'Apply 3 rows' })
  await expect.poll(() => apply.isDisabled()).toBe(true)
  await desk.shot('import-lookalikes')
  await page.getByLabel('I have checked').check()
  await expect.poll(() => apply.isEnabled()).toBe(true)
  await page.getByRole('dialog').getByRole('button', { name: 'Close' }).click()
})

test('COV-2: one refused order stops the whole sheet, and another sheet goes in', async () => {
  const { page } = desk
  const header = ['time', 'member', 'id', 'instrument', 'side', 'quantity', 'price', 'validity', 'until', 'konto']
  const first = ['9:45', 'DELTA', 'd1', 'PMOZE_A', 'K', 1000, 20.5, 'do dnia', '20.06.2017', 'K-7']
  const book = workbook({
    Large: [header, first, ['9:46', 'DELTA', 'd2', 'PMOZE_A', 'K', 9e6, 20]],
    Small: [header, first],
  })
  await findByKey(page, 'Import orders')
  const dialog = page.getByRole('dialog', { name: 'Import orders' })
  await chooseFile(dialog.getByRole('button', { name: 'Choose a file…' }), 'orders.xlsx', book)
  await dialog.getByText('Row 3 would be refused').waitFor()
  await desk.shot('import-orders')
  expect(await ask({ cmd: 'show.order', member: 'DELTA', id: 'd1' })).toBeUndefined()

  await dialog.getByLabel('Sheet').selectOption('Small')
  await dialog.getByRole('button', { name: 'Apply 1 row' }).click()
  await dialog.waitFor({ state: 'detached' })
  expect(await ask({ cmd: 'show.order', member: 'DELTA', id: 'd1' })).toMatchObject({
    status: 'resting',
    account: 'K-7',
    price: '20.50',
  })
})

test('COV-4: an order that came after the preview is shown before it is removed', async () => {
  const page = await openImport()
  await dropFile(onScreen(page).getByText('Drop a CSV or XLSX file here'), 'limits.csv', 'member,limit\nŻUBR,0')
  await onScreen(page).getByText('Limits that change: 1.').waitFor()
  await ask({ ...order, member: 'ŻUBR', id: 'z2', side: 'buy', quantity: 1000, price: '20.00' })
  await page.getByLabel('I have checked').check()
  await page.getByRole('button', { name: 'Apply 1 row' }).click()
  await expectRegion(page, 'What will happen').toMatch(/The consequences have changed.*z2/)
  expect(await ask({ cmd: 'show.order', member: 'ŻUBR', id: 'z2' })).toMatchObject({ status: 'resting' })
  await page.getByRole('button', { name: 'Discard' }).click()
})

test('a file that is dropped beside its target does not replace the desk', async () => {
  expect(await dropFile(desk.page.getByRole('link', { name: 'Import', exact: true }), 'a.csv', 'a')).toBe('handled')
})

test('the desk’s own limit is named', async () => {
  const base64 = Buffer.from(`member,limit\n${'A,1\n'.repeat(10_001)}`).toString('base64')
  await expect(desk.host.request('imports.read', { base64 })).rejects.toThrow('more than 10 000 rows')
})

test('a saved template is read back', async () => {
  const page = await openImport()
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'members, XLSX' }).click(),
  ])
  await chooseFile(
    page.getByRole('button', { name: 'Choose a file…' }),
    download.suggestedFilename(),
    readFileSync(await download.path()),
  )
  await expectRegion(page, 'What will happen').toContain('New members: 2.')
})

async function bring(page: Page, file: string) {
  await dropFile(onScreen(page).getByText(/Drop a CSV or XLSX file here|Upuść tu plik/), 'table.csv', file)
}

test('a holding in the wrong unit is queried as a hundredfold change, beside the file’s total', async () => {
  const { page } = desk
  await page.getByRole('button', { name: 'Discard' }).click()
  await bring(page, 'member;instrument;quantity;unit\nbeta;pmoze_a;500 000;MWh')
  await expectRegion(page, 'What will happen').toMatch(
    /1 figure changes a hundredfold.*PMOZE_A adds up to 500 000 000 .* against 500 000 /,
  )
  await desk.shot('import-hundredfold')
  await page.getByRole('button', { name: 'Discard' }).click()
})

test('MEM-3, MEM-4, CLR-4: members’ particulars, brokers, accounts and TGe24 need no typing', async () => {
  const page = await openImport(await desk.newPage({ language: 'pl' }))
  async function apply(shot: string, file: string, said: string) {
    await bring(page, file)
    await expectRegion(page, 'Co się stanie').toContain(said)
    await desk.shot(`import-${shot}`, page)
    await page.getByRole('button', { name: /^Wprowadź \d/ }).click()
  }
  await apply(
    'members',
    'kod;nazwa;kod RŚP;telefon;faks;e-mail;adres;rynki;LEI;kod ACER\nJAWOR;Jawor Obrót sp. z o.o.;RSP-0042;22 555 01 01;22 555 01 02;sesja@jawor.example;ul. Polna 1, 00-001 Warszawa;RIF;259400PRZYKLAD000089;A0000001X.PL',
    'Nowi członkowie: 1.',
  )
  const brokers =
    'członek;makler;telefon;egzamin;licencja KNF;nadzoruje\njawor;Anna Przykładowa;22 555 01 03;tak;101;tak\n'
  await apply('brokers', `${brokers}JAWOR;Jan Wzorowy;;tak;102;`, 'Nowi maklerzy: 2.')
  await apply('brokers-again', `${brokers}JAWOR;Jan Wzorowy;22 555 01 04;tak;;`, 'Zmienione dane: 1. Bez zmian: 1.')
  const unlicensed = 'członek;makler;data egzaminu\nJAWOR;Ewa Zmyślona;03.03.2015'
  await bring(page, `${unlicensed}\nJAWOR;Olga Fikcyjna;03.03.2018`)
  await expectRegion(page, 'Maklerzy').toMatch(/Ewa.*listy KNF.*Olga.*listy KNF.*03\.03\.2018 jeszcze się nie odbył/i)
  await desk.shot('import-brokers-wrong', page)
  await page.getByRole('button', { name: 'Odrzuć' }).click()
  await apply('category', 'kod;kategoria podmiotu\njawor;własny rachunek', 'Zmienione dane: 1.')
  await apply('unlicensed', unlicensed, 'Nowi maklerzy: 1.')
  await apply('accounts', 'członek;konto;rodzaj\nJAWOR;W-1;\nJAWOR;K-1;klienta', 'Nowe konta: 2.')
  await apply('accounts-again', 'członek;konto\nJAWOR;K-1\nJAWOR;W-2', 'Nowe konta: 1.')
  await apply('tge24', 'data;TGe24\n01.06.2017;160,50\n02.06.2017;170,50', 'Średnia wartości w pliku: 165,50')
  await bring(page, 'data;TGe24\n01.06.2017;160,50\n02.06.2017;171')
  await expectRegion(page, 'TGe24').toMatch(/bez zmian.*zapisano już 170,50/)

  const { members } = (await desk.host.view('venue', {})) as { members: object[] }
  expect(members.at(-1)).toMatchObject({
    markets: ['RIF'],
    fax: '22 555 01 02',
    acerCode: 'A0000001X.PL',
    accounts: [{ name: 'W-1' }, { name: 'K-1', kind: 'client' }, { name: 'W-2', kind: 'own' }],
  })
  expect(await desk.host.view('imports.records', {})).toMatchObject({
    brokers: [
      { member: 'JAWOR', supervises: true },
      { phone: '22 555 01 04', knfLicence: '102', supervises: false },
      { name: 'Ewa Zmyślona', knfLicence: null },
    ],
  })
  await openScreen(page, 'Członkowie')
  await desk.shot('import-member-list', page)
  await page.getByRole('button', { name: 'Inne listy' }).click()
  await page.getByRole('menuitem', { name: 'Konta z pliku…' }).click()
  await page.getByRole('dialog', { name: 'Importuj konta' }).getByRole('button', { name: 'Zamknij' }).click()
  await onScreen(page).getByText('Jawor Obrót sp. z o.o.').click()
  await page.getByRole('tab', { name: 'Dane' }).click()
  await onScreen(page).getByText('A0000001X.PL').waitFor()
  await desk.shot('import-member-card', page)

  const limits = ['ALFA', 'BETA', 'ŻUBR', 'DELTA'].map((member) => ({
    cmd: 'clearing.limit',
    member,
    amount: '9000000',
  }))
  await ask({ cmd: 'batch', ref: 'limity.csv', commands: limits })
  await page.getByRole('link', { name: 'Dziś' }).first().click()
  const events = page.getByRole('table', { name: 'Ostatnie zdarzenia' })
  await expectText(events).toContain('Zapisane limity transakcyjne: 4. Źródło: limity.csv.')
  await expectText(events).not.toContain('9 000 000')
  await desk.shot('import-today', page)
})
