import { parse } from 'csv-parse/sync'
import { strFromU8, unzipSync } from 'fflate'
import readExcelFile from 'read-excel-file/node'
import { describe, expect, test } from 'vitest'
import { column, paragraph, signatures, summed, table } from '#main/papers/blocks.ts'
import { REGULAR } from '#main/papers/render/fonts.ts'
import { renderInWorker } from '#main/papers/render/in-worker.ts'
import { render } from '#main/papers/render/render.ts'
import { fits, requireFit } from '#main/papers/row-limits.ts'
import { AWKWARD_NAMES, readPdf, strayRuns } from '#test/support/pdf.ts'
import { documentOf, specimen, tradesTable } from '#test/papers/specimen.ts'

const NAMES = Object.values(AWKWARD_NAMES)
const textOf = (bytes: Uint8Array) => Buffer.from(bytes).toString()

describe('PDF', () => {
  test('LIVE-7: A4 in Polish, with page numbers, a watermark and the note on a ruling', async () => {
    const bytes = await render({ document: specimen('Alfa Śląsk'), format: 'pdf', language: 'pl' })
    const pdf = await readPdf(bytes)
    expect([Math.round(pdf.width), Math.round(pdf.height)]).toEqual([595, 842])
    expect(pdf.text).toContain('Wzór zażółcony Alfa Śląsk')
    expect(pdf.text).toContain('1 500 250 praw (1 500,25 MWh)')
    expect(pdf.text).toContain('☒ zgłoszenie ☐ potwierdzenie')
    expect(pdf.text).toContain('Razem 3 000 500 3 000,5 2 271,76')
    expect(pdf.text).toContain('założeniu przyjętym w Parkiecie (CLR-3)')
    expect(pdf.pages.at(-1)).toContain(`Strona ${pdf.pages.length} z ${pdf.pages.length}`)
    expect(pdf.watermarks).toEqual(pdf.pages.map(() => 'PRÓBA'))
    expect(Buffer.from(bytes).includes('/FontFile2')).toBe(true)
  })

  test('a live venue’s paper has no watermark, and a long table repeats its header', async () => {
    const document = documentOf({ blocks: [tradesTable(Array(70).fill('Alfa'))] }, false)
    const pdf = await readPdf(await render({ document, format: 'pdf', language: 'en' }))
    expect(pdf.watermarks).toEqual([])
    expect(pdf.text).not.toContain('REHEARSAL')
    expect(pdf.pages[1]).toContain('Trades No. Time Buyer Seller')
  })

  test('a row set as one line stands in the same columns as a row set cell by cell', async () => {
    // Cyrillic is not set as one line.
    const rows = [
      { name: 'Żółta Łąka', size: 7 },
      { name: 'Жёлтый', size: 1_250_000 },
      { name: '', size: 30 },
    ]
    const columns = [
      column<(typeof rows)[number]>('Name', ({ name }) => name),
      column<(typeof rows)[number]>('Size', ({ size }) => size),
      column<(typeof rows)[number]>('Kind', () => 'plain'),
    ]
    const document = documentOf({ blocks: [table(rows, columns)] })
    const pdf = await readPdf(await render({ document, format: 'pdf', language: 'en' }))
    expect(pdf.text).toContain('Żółta Łąka 7 plain Жёлтый 1 250 000 plain 30 plain')
    for (const [texts, edge, count] of [
      [/^Ż|^Ж/, 'left', 2],
      [/^(7|30)$|000$/, 'right', 3],
      [/^plain$/, 'left', 3],
    ] as const) {
      const edges = pdf.runs.filter(({ text }) => texts.test(text)).map((run) => run[edge])
      expect(edges).toHaveLength(count)
      expect(Math.max(...edges) - Math.min(...edges)).toBeLessThan(0.05)
    }
  })

  test('figures, which are set a character at a time, come out as the font would shape them', () => {
    const characters = Array.from('0123456789.,:\u00a0')
    const pairs = characters.flatMap((first) => characters.map((second) => first + second))
    const advances = (features?: string[]) =>
      pairs.map((pair) => REGULAR.font.layout(pair, features).positions.map(({ xAdvance }) => xAdvance))
    expect(advances()).toEqual(advances([]))
  })

  test.each([31, 34, 37, 40])('after %i rows, the total, its note and the signature keep two rows', async (rows) => {
    const blocks = [tradesTable(Array(rows).fill('Alfa')), paragraph('A note', 'small'), signatures({ label: 'Chair' })]
    const document = documentOf({ subtitle: 'Tuesday', blocks })
    const { pages } = await readPdf(await render({ document, format: 'pdf', language: 'en' }))
    expect(pages.at(-1)).toMatch(new RegExp(`${998 + rows} .* ${999 + rows} .*Total .*A note Chair`))
    expect(pages.filter((page) => !page.includes('Tuesday'))).toEqual([])
  })

  test('the decimal marks of volumes line up', async () => {
    const volumes = table([7_000, 7_500, 7_125], [column('Volume', (volume) => ({ volume }))])
    const { runs } = await readPdf(
      await render({ document: documentOf({ blocks: [volumes] }), format: 'pdf', language: 'pl' }),
    )
    const shown = runs.filter(({ text }) => text.startsWith('7'))
    expect(shown.map(({ text }) => text)).toEqual(['7', '7,5', '7,125'])
    for (const { left } of shown) expect(left).toBeCloseTo(shown[0]!.left, 1)
  })

  test.each(Object.entries(AWKWARD_NAMES))('a %s name stays text, inside its box', async (_, name) => {
    const pdf = await readPdf(await render({ document: specimen(name), format: 'pdf', language: 'pl' }))
    // It stands in nine places, but a list draws its number after an item's first line.
    expect(pdf.packed.split(name.replaceAll(/\s/g, '')).length - 1).toBeGreaterThanOrEqual(8)
    expect(strayRuns(pdf)).toEqual([])
  })

  test('a table of many wide figures gets smaller type instead of leaving the page', async () => {
    const columns = Array.from({ length: 10 }, () => summed('Value', () => ({ money: '123456789012.34' })))
    const document = documentOf({ blocks: [table([1], columns)] })
    const pdf = await readPdf(await render({ document, format: 'pdf', language: 'pl' }))
    expect(pdf.runs.filter((run) => run.text.endsWith('012,34') && run.text.startsWith('123'))).toHaveLength(10)
    expect(strayRuns(pdf)).toEqual([])
  })
})

test('a table too long for a PDF is refused with the limit, and still fits a sheet', () => {
  const document = documentOf({ blocks: [table(Array(30_001).fill(1), [column('No.', () => 1)])] })
  expect(() => requireFit(document, 'pdf')).toThrow(/30\s001 rows, and PDF takes 30\s000 at most/)
  expect(fits(document, 'xlsx')).toBe(true)
})

describe('sheets and pages', () => {
  const document = documentOf({ blocks: [tradesTable(NAMES)] })

  test('an XLSX has real numbers and dates, and names stay text', async () => {
    const bytes = await render({ document, format: 'xlsx', language: 'en' })
    const [trades, about] = await readExcelFile(Buffer.from(bytes), { trim: false })
    expect(trades?.sheet).toBe('REHEARSAL Trades')
    const [number, time, ...rest] = trades?.data[1] ?? []
    expect([number, ...rest]).toEqual([1000, NAMES[0], NAMES[0], 1_500_250, 1500.25, -5])
    expect(Number(time) / 1000).toBeCloseTo(Date.parse('2017-06-13T11:00Z') / 1000, 1)
    expect(trades?.data.slice(1, -1).map((row) => row[2])).toEqual(NAMES)
    expect(trades?.data.at(-1)?.at(-1)).toBe(9102.04)
    expect(about?.data[0]?.[0]).toBe('REHEARSAL')
    expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml']!)).not.toContain('<f>')
  })

  test('an XLSX keeps every row of a long, wide table, and text that looks like an escape', async () => {
    const columns = Array.from({ length: 28 }, (_, place) =>
      column(`C${place}`, (n: number) => (place ? n + place : `_x0041_ <${n}>`)),
    )
    const numbers = Array.from({ length: 3000 }, (_, n) => n)
    const bytes = await render({
      document: documentOf({ blocks: [table(numbers, columns)] }),
      format: 'xlsx',
      language: 'en',
    })
    const [sheet] = await readExcelFile(Buffer.from(bytes))
    expect(sheet?.data.slice(1).map((row) => row[27])).toEqual(numbers.map((n) => n + 27))
    expect(strFromU8(unzipSync(bytes)['xl/sharedStrings.xml']!)).toContain('_x005F_x0041_ &#60;2999&#62;')
  })

  test('a PDF is the same whatever was printed before it', async () => {
    const print = async (name: string) =>
      readPdf(await render({ document: specimen(name), format: 'pdf', language: 'pl' }))
    const first = await print('Alfa fiord')
    await print('ĄŻŹĆŃÓŁĘŚ ąż ﬁ Ǎǎ ř')
    expect(await print('Alfa fiord')).toEqual(first)
    expect((await print('AZCNOLES azr fi')).text).toContain('AZCNOLES azr fi')
  })

  test('NUM-4: a total too long for a spreadsheet’s number stays exact', async () => {
    const sums = table([1, 2], [column('No.', (n) => n), summed('Value', () => ({ money: '90071992547409.93' }))])
    const bytes = await render({ document: documentOf({ blocks: [sums] }), format: 'xlsx', language: 'en' })
    const [sheet] = await readExcelFile(Buffer.from(bytes))
    expect(sheet?.data.at(-1)).toEqual(['Total', '180143985094819.86'])
  })

  test.each([
    ['pl', ';', ['1500,250', '-5,00', 'PRÓBA']],
    ['en', ',', ['1500.250', '-5.00', 'REHEARSAL']],
  ] as const)('a CSV in %s has a BOM, guards formulas and keeps negative numbers', async (language, delimiter, end) => {
    const text = textOf(await render({ document, format: 'csv', language }))
    const [, ...rows] = parse(text, { bom: true, delimiter })
    expect(text.startsWith('\ufeff')).toBe(true)
    expect(rows[0]).toEqual(['1000', '2017-06-13 11:00:00', NAMES[0], NAMES[0], '1500250', ...end])
    expect(rows.map((row) => row[2])).toEqual(NAMES.map((name) => (name === '=1+1' ? "'=1+1" : name)))
  })

  test('a page shows markup as text', async () => {
    const html = textOf(await render({ document: specimen('<b>x</b>'), format: 'html', language: 'en' }))
    expect(html).not.toContain('<b>')
    expect(html.split('&#60;b&#62;x&#60;/b&#62;').length - 1).toBe(9)
  })
})

describe('the worker', () => {
  test('makes several files and an archive', async () => {
    const csv = { document: specimen('Alfa'), format: 'csv', language: 'en' } as const
    const archive = [
      { path: 'a/trades.csv', source: csv },
      { path: 'note.txt', source: Buffer.from('żółć') },
    ]
    const [alone, zip] = await renderInWorker([csv, { archive }])
    expect(unzipSync(zip!)['a/trades.csv']).toEqual(new Uint8Array(alone!))
    expect(strFromU8(unzipSync(zip!)['note.txt']!)).toBe('żółć')
  })

  test('reports progress on a long table, and stops when cancelled', async () => {
    const document = documentOf({ blocks: [tradesTable(Array(5000).fill('Alfa'))] })
    const stop = new AbortController()
    const shares: number[] = []
    const onProgress = (share: number) => shares.push(share) === 2 && stop.abort()
    const making = renderInWorker([{ document, format: 'pdf', language: 'en' }], { signal: stop.signal, onProgress })
    await expect(making).rejects.toThrow('cancelled')
    expect(shares[0]).toBeLessThan(shares[1]!)
    expect(shares[1]).toBeLessThan(0.1)
  })
})
