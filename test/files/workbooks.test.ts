import { expect, test } from 'vitest'
import { commandsOf, readTable } from '#main/files/imports/read-table.ts'
import { template } from '#main/files/imports/templates.ts'
import { IMPORT_KINDS } from '#shared/files/reading.ts'
import { LANGUAGES } from '#shared/text/message.ts'
import { fixture, read, sheetXml, workbook, workbookParts, zip, type MadeCell } from './making.ts'

const limits = (cell: MadeCell) =>
  workbook({
    S: [
      ['member', 'limit'],
      ['A', cell],
    ],
  })

test('a broker’s workbook: a cover sheet, a hidden one, merged cells, formulas, dates and times', () => {
  const shared = { cmd: 'order.place', member: 'ŻUBR', instrument: 'PMOZE_A' }
  expect(read('orders', fixture('orders.xlsx'))).toEqual([
    {
      ...shared,
      at: '2017-06-13T10:15',
      id: '007',
      side: 'buy',
      quantity: 300,
      price: '25.40',
      validity: 'date',
      until: '2017-06-20',
    },
    {
      ...shared,
      at: '11:05:30',
      id: '8',
      side: 'sell',
      quantity: 1_500_250,
      price: '25.30',
      validity: 'timed',
      until: '13:00',
    },
  ])
  expect(readTable(fixture('orders.xlsx'))).toMatchObject({
    kind: 'orders',
    title: 'Zlecenia na 13.06.2017',
    headerRow: 3,
    source: { sheet: 'Zlecenia', sheets: ['Zlecenia'] },
  })
})

test.each([
  [1.125, '“1.125” has more than 2 decimal places'],
  [{ xml: '<c t="e"><f>1/0</f><v>#DIV/0!</v></c>' }, 'formula error #DIV/0!'],
  [{ xml: '<c><f>1+1</f><v/></c>' }, 'saved without its result'],
  [{ xml: '<c s="1"><v>42867</v></c>' }, 'holds a date or time (2017-05-12)'],
  ['1.000', 'ambiguous'],
])('a cell that gives no figure is refused: %j', (cell, cause) => {
  const said = read('limits', limits(cell))
  expect(said).toMatch(/^Row 2, column B/)
  expect(said).toContain(cause)
})

test.each([
  ['#,##0.000\\ &quot;MWh&quot;', 1_500_000],
  ['0\\ \\t\\o\\e', 1_500_000],
  ['#,##0.000,\\ &quot;MWh&quot;', 1500],
  ['0\\ &quot;szt.&quot;', 1500],
  ['0.00\\ &quot;zł/MWh&quot;', 1500],
  ['_-* #,##0.00\\ [$zł-415]_-', 1500],
  ['0\\ &quot;GWh&quot;', '“1500 GWh” is not a number'],
  ['#,##0.00\\ [$€-1]', '“1500 €” is not a number'],
])('a unit that only the format %s shows counts as if it were typed', (format, expected) => {
  const rows = [
    ['member', 'instrument', 'quantity'],
    ['A', 'X', { xml: '<c s="0"><v>1500</v></c>' }],
  ]
  const styles = `<styles><numFmt numFmtId="164" formatCode="${format}"/><cellXfs><xf numFmtId="164"/></cellXfs></styles>`
  const said = read('holdings', zip({ ...workbookParts({ S: rows }), 'xl/styles.xml': styles }))
  expect(said).toEqual(
    typeof expected === 'string'
      ? expect.stringContaining(expected)
      : [expect.objectContaining({ quantity: expected })],
  )
})

test('the residue of binary fractions is no part of a figure', () => {
  expect(read('limits', limits(1_250_000.1 - 1_249_999.9))).toMatchObject([{ amount: '0.20' }])
})

test('a Mac’s dates count from 1904', () => {
  const rows = [
    ['member', 'id', 'instrument', 'side', 'quantity', 'price', 'until'],
    ['A', 1, 'X', 'K', 1, 1, { xml: '<c s="1"><v>41437</v></c>' }],
  ]
  expect(read('orders', workbook({ S: rows }, 'date1904="1"'))).toMatchObject([{ until: '2017-06-13' }])
})

test('each kind finds its own sheet, and sheets of one kind are listed', () => {
  const book = workbook({
    Stany: [
      ['member', 'instrument', 'quantity'],
      ['A', 'X', 5],
    ],
    Wtorek: [
      ['member', 'limit'],
      ['A', 1],
    ],
    Czwartek: [
      ['member', 'limit'],
      ['A', 2],
    ],
    Członkowie: [
      ['kod', 'nazwa'],
      ['A', 'R&D <b>'],
    ],
  })
  expect(read('holdings', book)).toMatchObject([{ quantity: 5 }])
  expect(read('members', book)).toEqual([{ cmd: 'member.add', id: 'A', name: 'R&D <b>' }])
  expect(readTable(book, { kind: 'limits' }).source).toMatchObject({ sheets: ['Wtorek', 'Czwartek'] })
  expect(read('limits', book, 'Czwartek')).toMatchObject([{ amount: '2.00' }])
  expect(read('limits', book, 'Piątek')).toContain('no visible sheet')
})

test('what is not a workbook is named', () => {
  expect(read('limits', zip({ 'content.xml': '' }))).toContain('ODS')
  expect(read('limits', zip({ 'limits.csv': 'a' }))).toContain('Unpack it first')
  expect(read('limits', limits(1).subarray(0, 300))).toContain('damaged or cut short')
})

test('a workbook that unpacks hugely is refused unopened, and one that lies about it is stopped', () => {
  const parts = workbookParts({ S: [['member', 'limit']] })
  expect(read('limits', zip(parts, 300e6))).toContain('more than 250 MB')
  expect(read('limits', zip({ ...parts, 'xl/workbook.xml': Buffer.alloc(20e6, ' ') }, 1000))).toContain('damaged')
})

test('a sheet of too many rows names the limit', () => {
  const xml = sheetXml([
    ['member', 'limit'],
    ['A', 1],
  ]).replace('r="2"', 'r="1000002"')
  expect(read('limits', workbook({ S: xml }))).toContain('1 000 000 rows')
})

test.each(IMPORT_KINDS)('the template of %s reads back alike as CSV and XLSX, in both languages', async (kind) => {
  for (const language of LANGUAGES) {
    const [csv, xlsx] = [
      readTable(await template(kind, 'csv', language)),
      readTable(await template(kind, 'xlsx', language)),
    ]
    expect(csv).toMatchObject({ kind, ignoredColumns: [] })
    expect(csv.rows.map(({ outcome }) => outcome)).toEqual(['read', 'read'])
    expect(commandsOf(xlsx)).toEqual(commandsOf(csv))
  }
})
