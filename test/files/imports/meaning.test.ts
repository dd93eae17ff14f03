import { describe, expect, test } from 'vitest'
import { read, type MadeCell } from '../making.ts'
import { book, formatted, warnings } from './making.ts'

const LIMITS = ['Członek', 'Limit']
const HOLDINGS = ['Członek', 'Instrument', 'Ilość']
const ORDERS = ['Członek', 'Numer', 'Instrument', 'Strona', 'Ilość', 'Cena', 'Do']
const limitIn = (cell: MadeCell, extras?: Parameters<typeof book>[1]) => book([LIMITS, ['A', cell]], extras)

describe('NUM-2: a unit outside the header', () => {
  test.each([
    ['członek;instrument;ilość;jednostka\nA;X;2;MWh\nB;X;3;szt.', [2000, 3]],
    ['J.m.;członek;instrument;ilość\ntoe;A;X;2,5', [2500]],
    ['członek;instrument;ilość;\nA;X;2;MWh', [2000]],
    ['członek;instrument;ilość;uwagi\nA;X;2;w MWh', [2000]],
    ['członek;instrument;liczba praw;wolumen;jednostka\nA;X;2000;2;MWh', [2000]],
    ['członek;instrument;liczba praw;energia;jednostka\nA;X;2000;2;MWh', [2000]],
    ['Stan praw majątkowych w MWh\n\nczłonek;instrument;ilość\nA;X;2', [2000]],
    ['Jednostka:;toe\nczłonek;instrument;ilość\nA;X;2', [2000]],
    [';;[MWh];tys. zł\nczłonek;instrument;ilość;wartość\nA;X;2;7', [2000]],
    [';;szt.;MWh\nczłonek;instrument;ilość;energia\nA;X;2;7', [2]],
    ['Stany w MWh\nczłonek;instrument;liczba praw\nA;X;2', [2]],
    ['Prawa majątkowe (1 MWh = 1000 praw), ceny w zł/MWh\nczłonek;instrument;ilość\nA;X;2', [2]],
    ['członek;instrument;ilość\n1;2;3\n;;MWh\nA;X;2', [2000]],
    ['członek;instrument;ilość\nA;X;2 MWh\nRazem;;2 MWh', [2000]],
  ])('is followed in %j', (file, quantities) => {
    expect(read('holdings', file)).toMatchObject(quantities.map((quantity) => ({ quantity })))
  })

  test.each([
    ['członek;instrument;ilość;jednostka\nA;X;2;GWh', 'in column D, “GWh” is not rights'],
    ['członek;instrument;ilość;jednostka\nA;X;2;kg', '“kg” is not rights'],
    ['członek;instrument;ilość;jednostka\nA;X;2;MWh\nB;X;3;', 'gives no unit for this row'],
    ['członek;instrument;ilość (MWh);jednostka\nA;X;2;kWh', 'may or may not'],
    ['członek;instrument;ilość;energia;jednostka\nA;X;2;7;MWh', 'may or may not'],
    ['w tys. szt.\nczłonek;instrument;ilość\nA;X;2', 'Row 1 says “w tys. szt.”'],
    ['członek;instrument;ilość\nA;X;2\n\n* ilości w MWh', 'Row 4 says “* ilości w MWh”, which may'],
    ['członek;instrument;ilość\nw MWh\nA;X;2', 'Row 2 says “w MWh”'],
    ['Salda od 5 MWh\nczłonek;instrument;ilość\nA;X;2', 'may or may not'],
  ])('is refused in %j', (file, cause) => {
    expect(read('holdings', file)).toContain(cause)
  })

  test('a comma before three digits is a fraction only with a warning, and not beside whole numbers if it ends in 0', () => {
    const under = 'członek;instrument;ilość;jednostka\nB;X;48;MWh\nA;X;'
    expect(read('holdings', `${under}1,250;MWh`)).toContain('ambiguous')
    expect(warnings(`${under}1,253;MWh`)).toEqual([
      expect.stringContaining('“1,253” and its like are read as fractions'),
    ])
  })

  test('a band speaks of the columns under it, and a sheet’s name of all', () => {
    const rows = [
      ['', '', 'Wolumen w MWh', '', 'Wartość w tys. zł'],
      [...HOLDINGS, 'Blokada', 'Wycena'],
      ['A', 'X', 2, 1, 7],
    ]
    expect(read('holdings', book(rows, { merges: ['C1:D1'] }))).toMatchObject([{ quantity: 2000 }])
    expect(read('holdings', book([HOLDINGS, ['A', 'X', 2]], { name: 'Stany (toe)' }))).toMatchObject([
      { quantity: 2000 },
    ])
    const tall = book(
      [
        ['Członek', 'w tys. zł'],
        ['', 'Limit'],
        ['A', 2],
      ],
      { merges: ['A1:A2'] },
    )
    expect(read('limits', tall)).toContain('w tys. zł')
  })

  test('a format that shows rights as MWh is not multiplied again', () => {
    const rows = [['w MWh'], HOLDINGS, ['A', 'X', formatted(1500)]]
    expect(read('holdings', book(rows, { format: '0.000,' }))).toMatchObject([{ quantity: 1500 }])
  })
})

describe('money', () => {
  test.each([
    '(dane w tys. zł)',
    'Limity w mln PLN',
    "PLN '000",
    'kPLN',
    'w 1000 zł',
    'Kwoty w euro',
    'Waluta:;EUR',
    'in $',
    'w groszach',
  ])('is refused under or over %s', (note) => {
    expect(read('limits', `${note}\n\nczłonek;limit\nA;5`)).toMatch(/^Row 1 says/)
    expect(read('limits', `członek;limit\nA;5\n\nUwaga: ${note.replace(';', ' ')}`)).toMatch(/^Row 4 says/)
  })

  test.each([
    'Euro-Energia S.A.',
    'Limity do 1 000 000 zł',
    'Stan na 13.06.2017, w złotych',
    'Nr 0001/2017',
    '00-000 Warszawa',
  ])('is read under %s', (title) => {
    expect(read('limits', `${title}\nczłonek;limit;waluta\nA;5;PLN`)).toMatchObject([{ amount: '5.00' }])
  })

  test.each([
    ['członek;limit;waluta\nA;5;PLN\nB;5;EUR', /^Row 3, .*“EUR” is not złoty/],
    ['ccy;członek;limit\nISK;A;5', /“ISK” is not złoty/],
    ['członek;limit;jednostka\nA;5;tys. zł', /“tys. zł” is not złoty/],
    ['członek;limit (€)\nA;5', /Convert the column/],
    ['członek;limit [CZK]\nA;5', /Convert the column/],
  ])('is refused in %j', (file, cause) => {
    expect(read('limits', file)).toMatch(cause)
  })

  test('another figure’s currency is not the limit’s, and a price per kWh is refused', () => {
    expect(read('limits', 'członek;limit;waluta;depozyt;waluta\nA;5;PLN;7;EUR')).toMatchObject([{ amount: '5.00' }])
    expect(read('orders', 'członek;numer;instrument;strona;ilość;cena (zł/kWh)\nA;1;X;K;1;0,25')).toContain('Convert')
  })

  test.each([
    '"$"#,##0.00',
    '[$$-409]#,##0.00',
    '#,##0\\ [$Kč-405]',
    '0" tys. zł"',
    '0"k"',
    '#,##0,\\ "tys. €"',
    7,
    44,
    10,
  ])('is refused in the format %s', (format) => {
    expect(read('limits', limitIn(formatted(5000), { format }))).toContain('is not a number in złoty')
  })

  test.each(['#,##0.00\\ "zł"', '[$-415]0', '[$PLN]\\ 0.00;[Red]\\-0.00', '#,##0,\\ "tys. zł"', 'General\\ "zł"'])(
    'is read in the format %s',
    (format) => {
      expect(read('limits', limitIn(formatted(5000), { format }))).toMatchObject([{ amount: '5000.00' }])
    },
  )

  test('the accounting format’s dash is zero, and a bare one is nothing', () => {
    expect(read('limits', 'członek;limit\nA; -   zł \nB; -   \nC; PLN -   ')).toMatchObject(
      ['A', 'B', 'C'].map((member) => ({ member, amount: '0.00' })),
    )
    expect(read('limits', 'członek;limit\nA;-')).toContain('empty')
    expect(read('orders', `${ORDERS.join(';')}\nA;1;X;K;1; -   zł ;`)).toContain('more than zero')
  })

  test('NUM-1: a figure that the sheet shows rounded is read as shown, with a warning', () => {
    const file = limitIn(formatted(1_049_382.705), { format: 4 })
    expect(read('limits', file)).toMatchObject([{ amount: '1049382.71' }])
    expect(warnings(file)).toEqual([expect.stringContaining('1049382.705 as 1049382.71')])
    expect(read('limits', limitIn(formatted(1.125), { format: '0.000' }))).toContain('more than 2 decimal places')
    expect(read('limits', limitIn(formatted(980.5), { format: 3 }))).toMatchObject([{ amount: '980.50' }])
  })
})

describe('a workbook', () => {
  test('a formula’s zero counts only if it was computed', () => {
    const [zero, calculation] = [{ xml: '<c><f>C2</f><v>0</v></c>' }, 'fullCalcOnLoad="1"']
    expect(read('limits', limitIn(zero, { calculation }))).toContain('saved without its result')
    expect(read('limits', limitIn(zero))).toMatchObject([{ amount: '0.00' }])
    expect(read('limits', limitIn(0, { calculation }))).toMatchObject([{ amount: '0.00' }])
    const array = [LIMITS, ['A', { xml: '<c><f t="array" ref="B2:B3">C2:C3</f><v>5</v></c>' }], ['B', 0]]
    expect(read('limits', book(array, { calculation }))).toMatch(/^Row 3, .*without its result/)
  })

  test('a merged price or end holds for each order, and a merged quantity is refused', () => {
    const rows = [ORDERS, ['A', 1, 'X', 'K', 5, 25.4, formatted(42_906)], ['', 2, 'X', 'K', 6, 99]]
    const merges = ['A2:A3', 'F2:F3', 'G2:G3']
    const shared = { member: 'A', price: '25.40', until: '2017-06-20' }
    expect(read('orders', book(rows, { format: 14, merges }))).toMatchObject([shared, shared])
    expect(read('orders', book(rows, { format: 14, merges: [...merges, 'E2:E3'] }))).toMatch(
      /^Row 3, column E .*merged with row 2/,
    )
    expect(read('orders', book(rows.slice(0, 2), { format: 14, merges: ['E2:F2'] }))).toContain('merged with column E')
  })

  test('a record that is two rows high is read once', () => {
    const rows = [
      [...LIMITS, 'Uwagi'],
      ['A', 5, 'x'],
      ['', '', 'y'],
    ]
    expect(read('limits', book(rows, { merges: ['A2:A3', 'B2:B3'] }))).toHaveLength(1)
  })

  test('a hidden column is never read', () => {
    const columns = '<col min="2" max="2" hidden="1"/>'
    const under = (header: string) =>
      book(
        [
          [...LIMITS, header],
          ['A', 1, 2],
        ],
        { columns },
      )
    expect(read('limits', under('Nowy limit'))).toContain('Column B (Limit) is hidden')
    expect(read('limits', under('Limit'))).toMatchObject([{ amount: '2.00' }])
    expect(warnings('członek;limit;nowy limit\nA;1;2')).toEqual([expect.stringContaining('“nowy limit” was not')])
  })

  test.each([
    ['"RSP-"0000', 42, 'RSP-0042'],
    ['\\R\\-0"/17"', 42, 'R-42/17'],
    ['"M"General', 42, 'M42'],
    ['00\\ 000\\ 00\\ 00', 225_550_101, '22 555 01 01'],
    ['[<=9999999]###\\-####;\\(###\\)\\ ###\\-####', 5_550_101, '555-0101'],
    ['#,##0', 1042, '1042'],
  ])('a code in the format %s is read as it is shown', (format, value, rspCode) => {
    expect(
      read(
        'members',
        book(
          [
            ['kod', 'kod RŚP'],
            ['A', formatted(value)],
          ],
          { format },
        ),
      ),
    ).toMatchObject([{ rspCode }])
  })

  test('a text’s prefix may be in its format too', () => {
    const rows = [
      ['kod', 'kod RŚP'],
      ['A', { xml: '<c s="1" t="inlineStr"><is><t>0042</t></is></c>' }],
    ]
    expect(read('members', book(rows, { format: '"RSP-"@' }))).toMatchObject([{ rspCode: 'RSP-0042' }])
  })

  test.each([
    ['10:59:59.9999999999984025', '11:00'],
    ['1899-12-30T10:15:00', '10:15'],
    ['2017-06-13T10:14:59.99999979045242', '2017-06-13T10:15'],
  ])('Strict XLSX’s %s is %s', (text, at) => {
    const rows = [
      ['Czas', ...ORDERS],
      [{ xml: `<c t="d"><v>${text}</v></c>` }, 'A', 1, 'X', 'K', 1, 1],
    ]
    expect(read('orders', book(rows))).toMatchObject([{ at }])
  })
})

describe('rows that are no members', () => {
  test.each([
    'Suma limitów;150',
    'Łączna kwota;150',
    '*;150',
    '**;150',
    '* B;50',
    'Liczba;2',
    'Wartość ogółem;150',
    'Wszyscy członkowie;150',
    'Total limits;150',
    'Liczba członków;2',
    'Średnia;75',
    '\nWydruk z systemu',
    '(2 rows affected)',
  ])('%j ends limits', (footer) => {
    expect(read('limits', `członek;limit\nA;100\nB;50\n${footer}`)).toMatchObject([{ member: 'A' }, { member: 'B' }])
  })

  test.each(['1;3', '2;7', '(4);(2)', 'a;d', 'II;IV'])('so does %s, once columns are deleted or moved', (numbers) => {
    const limits = `członek;limit\n${numbers}\nALFA;100\nczłonek;limit\n${numbers}\nBETA;50`
    expect(read('limits', limits)).toMatchObject([{ member: 'ALFA' }, { member: 'BETA' }])
    expect(warnings(limits)).toEqual([expect.stringMatching(/^Row 2, .* the columns’ numbers/)])
    expect(read('members', `kod;nazwa\n${numbers}\n101;Iks`)).toMatchObject([{ id: '101' }])
  })

  test('among members with numbers for codes, a small limit is a limit', () => {
    expect(read('limits', 'członek;limit\n1;5\n2;1000')).toMatchObject([{ member: '1' }, { member: '2' }])
    expect(read('limits', 'członek;limit\nALFA;1000\n1;5')).toMatchObject([{ member: 'ALFA' }, { member: '1' }])
  })

  test.each(['1;2', '(1);(2)', '-1-;-2-', 'a;b', '0;1', 'I;II'])('%s numbers the columns', (numbers) => {
    expect(read('limits', `członek;limit\n${numbers}\nX;100`)).toMatchObject([{ member: 'X' }])
    expect(read('members', `kod;nazwa\n${numbers}\nX;Iks`)).toMatchObject([{ id: 'X' }])
  })

  test.each([
    'Liczba członków: 2\nStan na 13.06.2017',
    'Sporządził:;Jan Przykładowy',
    '\nDział Operacji',
    '\nPoufne',
    'Data:;13.06.2017',
    '\n13.06.2017',
    '*;2',
    'Strona 1 z 1',
  ])('%j ends members', (footer) => {
    expect(read('members', `kod;nazwa\nA;Alfa\nB;Beta\n${footer}`)).toMatchObject([{ id: 'A' }, { id: 'B' }])
  })

  test('what may be either is refused, and odd codes stay members', () => {
    expect(read('members', 'kod;nazwa\nA;Alfa\nDomy maklerskie\nB;Beta')).toContain('heading or a footer')
    expect(read('limits', 'członek;limit\nA;1\nSuma Energia;7')).toContain('heading or a footer')
    expect(read('limits', 'członek;limit\nA;1\nSUMA-1;1\nBeta Energia;7\n7;8')).toHaveLength(4)
  })

  test('a row that is skipped only for its look or its sum is named', () => {
    expect(warnings('członek;limit\nA;1\nB;1\nCała Izba;2')).toEqual([
      expect.stringContaining('“Cała Izba”, holds the sum'),
    ])
    expect(warnings('członek;limit\nA;1\n\nDział Operacji')).toEqual([expect.stringContaining('stands apart')])
    expect(read('holdings', 'członek;instrument;ilość\nA;X;1\nSuma;X;1')).toHaveLength(1)
  })

  test('a member is one member in any letter case', () => {
    expect(read('limits', 'członek;limit\nŻUBR;1\nżubr;2')).toContain('stands also in row 2')
    expect(read('limits', 'członek;limit\nŻUBR;1\nżubr;1')).toHaveLength(1)
  })
})
