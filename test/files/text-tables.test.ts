import { describe, expect, test } from 'vitest'
import { readTable } from '#main/files/imports/read-table.ts'
import { read, singleByte } from './making.ts'

const limit = (member: string, amount: string) => ({ cmd: 'clearing.limit', member, amount })
const LIMITS = [limit('ALFA', '1250000.00'), limit('BETA', '980.50'), limit('ŻUBR', '0.00')]
const ROWS = 'ALFA;1250000\nBETA;980,5\nŻUBR;0\n'

const ENCODINGS: Record<string, (text: string) => Buffer> = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a BOM': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16LE with a BOM': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(text, 'utf16le').swap16(),
  'UTF-16BE with a BOM': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'Windows-1250': singleByte,
}

describe('the same rows', () => {
  test.each(Object.entries(ENCODINGS))('in %s, with every separator, number style and line end', (_, encode) => {
    const styles = [
      ['1250000.00', '980.5', '0'],
      ['1 250 000,00 zł', '980,50 zł', '0,00 zł'],
      ['1\u00a0250\u00a0000.00 PLN', 'PLN 980.50', '0PLN'],
    ]
    for (const separator of [';', ',', '\t']) {
      for (const amounts of styles) {
        for (const [first, end] of [
          ['', '\n'],
          [`sep=${separator}\r\n`, '\r\n'],
          ['Limity, stan na 13.06.2017\r\r', '\r'],
        ]) {
          const rows = [['Członek', 'Limit'], ...LIMITS.map(({ member }, at) => [member, amounts[at]!])]
          const lines = rows.map((row) =>
            row.map((cell) => (cell.includes(separator) ? `"${cell}"` : cell)).join(separator),
          )
          expect(read('limits', encode(first + lines.join(end))), lines.join('|')).toEqual(LIMITS)
        }
      }
    }
  })

  test.each([
    [
      'a title, numbering, empty rows and a total',
      'Limity;;\n;;\nLp.;CZŁONEK;Kwota (PLN)\n1;ALFA;1 250 000,00\n2;BETA;980,50\n;;\n3;ŻUBR;0,00\n;Razem;1 250 980,50\n',
    ],
    ['a header without diacritics', `czlonek;kwota w zl\n${ROWS}`],
    ['a longer header', `Kod członka;Limit transakcyjny [PLN]\n${ROWS}`],
    ['a row of units', `członek;limit\n;[zł]\n${ROWS}`],
    ['a header repeated on each page', 'członek;limit\nALFA;1250000\nczłonek;limit\nBETA;980,5\nŻUBR;0'],
    ['a signature below', `członek;limit\n${ROWS}RAZEM:;1250980,50\nAnna Przykładowa;\nSporządziła: AP`],
    ['a row repeated exactly', `członek;limit\n${ROWS}BETA;980,50 zł`],
    ['an earlier figure beside', 'członek;limit (poprzedni);limit\nALFA;1;1250000\nBETA;2;980,5\nŻUBR;3;0'],
    ['a stale sep= line', `sep=,\nczłonek;limit\n${ROWS}`],
    ['spaces before quotes', 'member, limit\n"ALFA", "1,250,000.00"\n"BETA", "980.50"\n"ŻUBR", "0"'],
    [
      'decomposed accents and invisible marks',
      'członek;limit\nALFA\u200b;1\u202f250\u2009000\nBETA\0;980,5\nZ\u0307UBR;0\n\x1a',
    ],
    ['a million empty rows below', `członek;limit\n${ROWS}${';\n'.repeat(1_048_000)}`],
  ])('with %s', (_, text) => {
    expect(read('limits', text)).toEqual(LIMITS)
  })
})

describe('figures', () => {
  test.each([
    ['1.250.000,5', '1250000.50'],
    ['1,250,000', '1250000.00'],
    ["1'250.00", '1250.00'],
    ['100,-', '100.00'],
    ['1250,500', '1250.50'],
    ['0,500', '0.50'],
    ['1e+06', '1000000.00'],
    ['9.8050E+02', '980.50'],
    ['0.30000000000000004', '0.30'],
    ['980,4999999999999', '980.50'],
    ['10 000 000 000', '10000000000.00'],
  ])('%s is %s', (text, amount) => {
    expect(read('limits', `member;limit\nA;${text}`)).toEqual([limit('A', amount)])
  })

  test.each([
    ['1.000', 'ambiguous: it may mean 1000 or 1;'],
    ['12,500 zł', 'ambiguous: it may mean 12500 or 12,5;'],
    ['1,25E+06', 'shortened by a spreadsheet'],
    ['980,504', 'ambiguous'],
    ['1980,504', 'more than 2 decimal places'],
    ['-5,00', 'negative'],
    ['(5,00)', 'negative'],
    ['12 34', 'not a number'],
    ['100 EUR', 'not a number'],
    ['100²', 'not a number'],
    ['#N/D!', 'formula error'],
    ['', 'empty'],
    ['10000000000,01', 'more than the greatest allowed'],
  ])('NUM-4: “%s” is refused: %s', (text, cause) => {
    const said = read('limits', `członek;limit\nB;5,00\nA;${text}`)
    expect(said).toMatch(/^Row 3, column B \(limit\): /)
    expect(said).toContain(cause)
  })

  test('other figures of the column settle what a point means', () => {
    expect(read('limits', 'member;limit\nA;1.000\nB;1.250.000,00')).toEqual([
      limit('A', '1000.00'),
      limit('B', '1250000.00'),
    ])
    expect(read('limits', 'member;limit\nA;1.000\nB;980.50')).toContain('ambiguous')
  })

  test.each([
    ['wolumen (MWh/toe)', '1 500,25', 1_500_250],
    ['ilość [toe]', '0,73', 730],
    ['wolumen_mwh', '12,345', 12_345],
    ['wolumen\n;;MWh', '2', 2000],
    ['wolumen (kWh)', '2', 2],
    ['liczba praw', '12 500', 12_500],
    ['wolumen', '2,5 MWh', 2500],
    ['liczba;wolumen (MWh)', '2500;2,5', 2500],
    ['wolumen (MWh);wolumen (toe)', ';2,5', 2500],
  ])('NUM-2: under “%s”, %s is %i rights', (header, text, quantity) => {
    expect(read('holdings', `członek;instrument;${header}\nA;PMOZE;${text}`)).toMatchObject([{ quantity }])
  })

  test.each([
    ['liczba', '12,5', 'not a whole number'],
    ['wolumen (MWh)', '0,0005', 'more than 3 decimal places'],
    ['wolumen (MWh)', '1.000', 'ambiguous'],
    ['wolumen (MWh)', '1,000', 'ambiguous'],
    ['wolumen (GWh)', '1', 'Convert the column'],
    ['liczba (tys.)', '1', 'Convert the column'],
    ['liczba;wolumen', '2500;3', 'disagrees with column C'],
  ])('NUM-1: under “%s”, %s is refused', (header, text, cause) => {
    expect(read('holdings', `członek;instrument;${header}\nA;PMOZE;${text}`)).toContain(cause)
  })
})

describe('rows', () => {
  test('one key twice with different figures names both rows', () => {
    expect(read('limits', 'członek;limit\nALFA;100\nBETA;5\nALFA;200')).toMatch(/^Row 4, column A .*ALFA.*row 2/)
    expect(read('holdings', 'member,instrument,quantity\nA,X,1\nA,Y,2\nA,X,3')).toMatch(
      /^Row 4, column B .*A \/ X.*row 2/,
    )
  })

  test('a decimal comma that splits a cell is refused', () => {
    expect(read('limits', 'member,limit\nA,980,50')).toMatch(/^Row 2, column B .*“50” has slipped into column C/)
    expect(read('limits', 'member,limit,\nA,980,50,')).toContain('slipped')
    expect(read('limits', 'member,limit,note\nA,980,50,')).toContain('slipped')
  })

  test('a member called TOTAL is not taken for a total', () => {
    expect(read('limits', 'member,limit\nA,5\nTOTAL,7')).toEqual([limit('A', '5.00'), limit('TOTAL', '7.00')])
    expect(read('limits', 'member,limit\nA,5\nB,2\nTOTAL,7')).toHaveLength(2)
    expect(read('holdings', 'member,instrument,quantity\nTOTAL,X,7\nTOTAL,,7')).toHaveLength(1)
    expect(read('members', 'id,name\nTOTAL,Total Energia\nRazem,1')).toEqual([
      { cmd: 'member.add', id: 'TOTAL', name: 'Total Energia' },
    ])
    expect(read('members', 'id,name\n,Total Energia')).toContain('empty')
  })

  test('a total that does not add up is a warning', () => {
    const { warnings } = readTable(Buffer.from('członek;limit\nA;5\nRazem;7'))
    expect(warnings.map(({ finished }) => finished.pl)).toEqual([expect.stringMatching(/Wiersz 3 .* 7,00.* 5,00/)])
  })

  test('names keep their quotes, line breaks and formulas, and rows keep their line numbers', () => {
    const text =
      'kod;nazwa;kod RSP\nA;"Alfa\r\nEnergia; S.A.";="007"\nB;Firma "Beta" S.A.;-\nC;\'=1+1;\nD;"Delta" S.A.;'
    expect(read('members', text)).toEqual([
      { cmd: 'member.add', id: 'A', name: 'Alfa\nEnergia; S.A.', rspCode: '007' },
      { cmd: 'member.add', id: 'B', name: 'Firma "Beta" S.A.' },
      { cmd: 'member.add', id: 'C', name: '=1+1' },
      { cmd: 'member.add', id: 'D', name: '"Delta" S.A.' },
    ])
    expect(read('members', `${text}\n;Bez kodu;`)).toMatch(/^Row 7, column A/)
  })

  test('empty lines count in a row’s number, wherever they stand', () => {
    const start = `${'\n'.repeat(150)}kod;nazwa\r\n\r\nA;"Al\n\nfa"\n${'\n'.repeat(5000)}`
    expect(read('members', `${start};Bez kodu`)).toMatch(/^Row 5156, column A/)
    expect(read('members', `${start}B;"Beta`)).toMatch(/^Row 5156: a quotation mark/)
  })

  test('a stray quotation mark cannot swallow rows', () => {
    expect(read('members', 'kod;nazwa\nA;"Alfa\nB;Beta')).toMatch(/^Row 2: a quotation mark/)
    expect(read('members', 'kod;nazwa\nA;"Alfa\nB;Beta "B" S.A.\nC;Gamma')).toMatch(/^Row 2: a quotation mark/)
  })

  test('pasted cells keep their empty ones', () => {
    expect(read(undefined, 'kod\tnazwa\tkod RŚP\tkod OTC\r\nA\t\t\tX1\r\nB\t "Beta"\t\tX2\r\n')).toMatchObject([
      { otcCode: 'X1' },
      { otcCode: 'X2' },
    ])
  })

  test('code pages that look alike are told apart', () => {
    expect(read('members', singleByte('id;name\nA;SPÓŁKA'))).toMatchObject([{ name: 'SPÓŁKA' }])
    expect(read('members', singleByte('id;name\nA;Śląsk', 'iso-8859-2'))).toMatchObject([{ name: 'Śląsk' }])
    expect(read('members', singleByte('id;name\nA;Śląsk'))).toMatchObject([{ name: 'Śląsk' }])
    expect(read('members', Buffer.concat([Buffer.from('id;name\nA;Żubr\n'), singleByte('B;Łoś')]))).toMatch(
      /^Row 3: .*another encoding/,
    )
  })
})

describe('orders', () => {
  const HEADER = 'czas;członek;numer;instrument;strona;ilość;cena;ważność;do\n'
  const order = (time: string, rest = '25,40;;') => read('orders', `${HEADER}${time};A;b1;PMOZE_A;K;100;${rest}`)

  test('a whole row', () => {
    expect(order('13.06.2017 10:15', '25,40 zł;do dnia;20.06.2017')).toEqual([
      {
        at: '2017-06-13T10:15',
        cmd: 'order.place',
        member: 'A',
        id: 'b1',
        instrument: 'PMOZE_A',
        side: 'buy',
        quantity: 100,
        price: '25.40',
        validity: 'date',
        until: '2017-06-20',
      },
    ])
  })

  test.each([
    ['9:05', '09:05'],
    ['10.15', '10:15'],
    ['42899,42708', '2017-06-13T10:15'],
    ['10:15:30,25', '10:15:30.250'],
    ['2017-06-13T10:15:00Z', '2017-06-13T10:15Z'],
    ['2017-06-13 10:15+02:00', '2017-06-13T10:15+02:00'],
    ['6/13/2017 1:05 PM', '2017-06-13T13:05'],
    ['13 czerwca 2017 r., godz. 10:15', '2017-06-13T10:15'],
  ])('the time %s', (text, at) => {
    expect(order(text)).toMatchObject([{ at }])
  })

  test.each([
    ['01/02/2017 10:15', 'ambiguous'],
    ['31.06.2017 10:15', 'no such date'],
    ['25:00', 'no such date or time'],
    ['13.06.17 10:15', 'not a date'],
    ['13.06.2017', 'no time of day'],
  ])('the time %s is refused', (text, cause) => {
    expect(order(text)).toContain(cause)
  })

  test.each([
    ['1;Zlecenie ważne do końca okresu notowań (Good until expiry);', { validity: 'expiry' }],
    ['1;DZIENNE;', { validity: 'day' }],
    ['1;czasowe;12:30', { validity: 'timed', until: '12:30' }],
    ['1;tylko na aukcje;', { validity: 'auction' }],
    ['1;faza sesji;', { validity: 'phase' }],
    ['PKC;zrealizuj i anuluj;', { validity: 'fak' }],
    [';Fill or Kill;', { validity: 'fok' }],
    ['1;;2017-06-20', { validity: 'date', until: '2017-06-20' }],
  ])('ORD-1: %s', (rest, expected) => {
    expect(order('', rest)).toMatchObject([expected])
  })

  test.each([
    ['1;do dnia;', 'needs that date'],
    ['1;czasowe;20.06.2017 12:00', 'needs a Warsaw time'],
    ['1;dzienne;12:00', 'takes no date'],
    ['1;na zawsze;', 'not a validity'],
    ['0;;', 'more than zero'],
    ['#N/A;fak;', 'formula error'],
  ])('ORD-1: %s is refused', (rest, cause) => {
    expect(order('13.06.2017 10:00', rest)).toContain(cause)
  })

  test('futures are not counted in MWh', () => {
    expect(read('orders', 'member;id;instrument;side;wolumen (MWh);price\nA;1;F_TGe24_M-07-17;S;744;160')).toContain(
      'counted in contracts',
    )
  })
})

describe('what is not this table', () => {
  const office = (stream: string) =>
    Buffer.concat([Buffer.from('d0cf11e0a1b11ae1', 'hex'), Buffer.from(stream, 'utf16le')])

  test.each([
    [office('Workbook'), 'old Excel 97–2003'],
    [office('EncryptedPackage'), 'password'],
    ['%PDF-1.7\n', 'a PDF document, not a table'],
    ['<html><table>', 'HTML or XML'],
    ['\ufeff \n', 'empty'],
    ['ALFA;100', 'needs the columns: “member”, “limit”'],
    ['członek;limit\n;\n', 'no rows below'],
    ['członek;suma\nA;1', 'Row 1: the header of a table of transaction limits lacks the column “limit”.'],
    ['member;instrument;quantity\nA;X;1', 'It looks like a table of holdings'],
  ])('case %#', (file, cause) => {
    expect(read('limits', file)).toContain(cause)
  })

  test('orders are not read as holdings, nor limits as members', () => {
    expect(read('holdings', 'member;id;instrument;side;quantity;price\nA;1;X;K;1;1')).toContain('a table of orders')
    expect(read('members', 'member;limit\nA;1')).toContain('a table of transaction limits')
  })

  test('a table past a limit names the limit', () => {
    expect(read('limits', Buffer.alloc(50_000_001, 'a'))).toContain('50 MB')
    expect(read('limits', `member,limit\n${'A,1\n'.repeat(1_000_001)}`)).toContain('1 000 000 rows')
    expect(read('limits', `member,limit\nA${','.repeat(2e6)}1`)).toContain('Row 2 is longer')
  })
})
