import { expect, test } from 'vitest'
import { paperNamed } from '#main/papers/catalogue.ts'
import { composeBlank } from '#main/papers/compose.ts'
import { render } from '#main/papers/render/render.ts'
import type { PaperRequest } from '#shared/api/papers.ts'
import type { Language } from '#shared/text/message.ts'
import { paperPdf, venueOf } from '#test/papers/venue.ts'
import { AWKWARD_NAMES, readPdf, strayRuns } from '#test/support/pdf.ts'
import { ACCOUNTS, fax, greenDeal, otcMonday, type Line } from '#test/support/otc-venue.ts'

const board = { by: 'board', decider: 'Żaneta Ćwik', ref: '14/2017' }
const date = '2017-06-19'
const scanned = (number: number) => ({ mediaType: 'image/tiff', bytes: 9, sha256: String(number).repeat(64) })
const WEEK: Line[] = [
  { cmd: 'member.update', id: 'GAMA', phone: '22 000 03 03' },
  { cmd: 'clearing.holding', member: 'ALFA', instrument: 'PMEF_F', quantity: 2_500_000 },
  {
    at: '10:00',
    cmd: 'order.place',
    member: 'ALFA',
    id: 'resting-7',
    instrument: 'PMEF_F',
    side: 'sell',
    quantity: 900_000,
    price: '1300.00',
  },
  ...greenDeal('T-1', 'tpr', 'GAMA', 100_000),
  ...greenDeal('T-2', 'tpr', 'GAMA', 850_000),
  { at: '12:00', cmd: 'outage.start', reason: 'Zerwane łącze', since: '10:05' },
  fax('F-1', 'notification', '10:10'),
  fax('F-1', 'confirmation', '10:20', { price: '1520.00' }),
  { cmd: 'fax.correct', id: 'F-1', form: 'confirmation', price: '1250.00', reason: 'Czeski błąd' },
  fax('F-2', 'notification', '10:30', { buyer: 'GAMA', quantity: 400_000 }),
  fax('F-2', 'confirmation', '10:40', { buyer: 'GAMA', quantity: 400_000 }),
  {
    cmd: 'otc.waive',
    seller: 'ALFA',
    buyer: 'GAMA',
    instrument: 'PMEF_F',
    quantity: 400_000,
    reason: 'Końcówka świadectwa',
    ...board,
  },
  { cmd: 'outage.end' },
  { at: '13:35', cmd: 'otc.accept' },
  {
    at: '2017-06-22T14:00',
    cmd: 'shortfall.record',
    id: 'N-1',
    member: 'BETA',
    instrument: 'PMOZE_A',
    quantity: 50_000,
  },
  {
    cmd: 'tpr.request',
    id: 'W-1',
    shortfall: 'N-1',
    seller: 'ALFA',
    quantity: 50_000,
    price: '14.50',
    date: '2017-06-23',
  },
  { cmd: 'tpr.correct', id: 'W-1', price: '41.50', reason: 'Przestawione cyfry' },
  {
    cmd: 'tpr.request',
    id: 'W-2',
    shortfall: 'N-1',
    seller: 'GAMA',
    quantity: 50_000,
    price: '99.00',
    date: '2017-06-23',
  },
  { cmd: 'tpr.request', id: 'W-3', shortfall: 'N-1', seller: 'GAMA', quantity: 1, price: '99.00', date: '2017-06-23' },
  { cmd: 'tpr.decide', id: 'W-2', approve: false, reason: 'Kurs odbiega od rynku', ...board },
  { cmd: 'tpr.agree', id: 'W-1', by: 'clearing', ref: 'IR/88' },
  { cmd: 'tpr.decide', id: 'W-1', approve: true, ...board },
  { at: '2017-06-23T10:00', cmd: 'tpr.execute', id: 'W-1' },
]
const venue = venueOf([...otcMonday(), ...WEEK])
const textOf = async (request: PaperRequest, language: Language = 'pl') =>
  (await paperPdf(venue, request, language)).text

test('FAX-1: the blank form has every field of annex 4, in its order, on one page and without a venue', async () => {
  const document = composeBlank(paperNamed('otc-fax-form'), null)
  const { text, pages } = await readPdf(await render({ document, format: 'pdf', language: 'pl' }))
  expect(pages).toHaveLength(1)
  expect(text).toMatch(
    /Miejscowość.*Data.*☐ zgłoszenie.*☐ potwierdzenie.*Wystawiający.*Kod RŚP.*Sprzedający.*Kod RŚP.*Kupujący.*Kod RŚP.*Liczba praw.*Cena.*Podpis maklera/,
  )
})

test('COR-1: a filled form shows both versions of a corrected slip', async () => {
  const { pages, watermarks } = await paperPdf(venue, { paper: 'otc-fax-form', id: 'F-1' }, 'pl')
  expect(pages).toHaveLength(2)
  expect(watermarks).toHaveLength(2)
  expect(pages[0]).toMatch(
    /☒ zgłoszenie.*Alfa Energia.*R-101.*Łąkowa Farma Wiatrowa.*R-202.*2 000 000 praw \(2 000 toe\).*1 250,00.*PMEF_F.*10:10/,
  )
  expect(pages[1]).toMatch(/☒ potwierdzenie.*1 250,00.*Czeski błąd.*po 1 520,00/)
  expect(await textOf({ paper: 'otc-fax-form', id: 'F-1', part: 'confirmation' }, 'en')).not.toContain('☒ seller')
})

test('FAX-2: the outage pack has the steps, codes, telephones, a log and forms', async () => {
  const { pages } = await paperPdf(venue, { paper: 'outage-pack' }, 'pl')
  expect(pages).toHaveLength(4)
  expect(pages[0]).toMatch(/Zanotuj, kiedy zaczęła się awaria.*PMEF_F.*Ciepłownia Źródlana GAMA R-303 22 000 03 03/)
  expect(pages[0]).not.toContain('PMOZE_A')
  expect(pages[1]).toContain('Wykaz otrzymanych faksów')
  expect(pages[3]).toContain('Podpis maklera')
})

test('OTC-6 OTC-7: the acceptance report gives each outcome, the displaced order, the waiver and the slip', async () => {
  const text = await textOf({ paper: 'otc-acceptance', date })
  expect(text).toMatch(/T-1 TPR.*4 000,00.*F-1 TPNR, faks.*2 500 000,00.*F-2.*500 000,00.*Razem 3 004 000,00/)
  expect(text).toMatch(
    /T-2 TPR.*sprzedającemu brakuje praw.*z braku pokrycia.*resting-7.*Końcówka świadectwa.*Zerwane łącze.*Czeski błąd/,
  )
})

test('TPR-2 TPR-3: the request and the decisions', async () => {
  expect(await textOf({ paper: 'tpr-request', id: 'W-1' })).toMatch(
    /Łąkowa Farma Wiatrowa.*50 000 praw \(50 MWh\).*41,50.*23.06.2017.*Alfa Energia.*Przestawione cyfry.*14,50/,
  )
  expect(await textOf({ paper: 'tpr-decision', id: 'W-1' })).toMatch(
    /zezwala na tę dodatkową TPR w dniu 23.06.2017.*2 075,00.*§.*IR\/88.*Żaneta Ćwik, 14\/2017.*transakcja nr 4/,
  )
  expect(await textOf({ paper: 'tpr-decision', id: 'W-2' }, 'en')).toMatch(/does not allow.*Kurs odbiega od rynku/)
})

test.each([
  [{ paper: 'tpr-decision', id: 'W-3' }, 'has not decided'],
  [{ paper: 'otc-acceptance', date: '2017-06-20' }, 'No acceptance has run for 20.06.2017'],
  [{ paper: 'otc-fax-form', id: 'T-1' }, 'has no faxed form'],
  [{ paper: 'otc-fax-form', id: 'F-1', part: 'x' }, 'not “x”'],
])('%j is refused with its cause', async (request, cause) => {
  await expect(textOf(request)).rejects.toThrow(cause)
})

const ALL: PaperRequest[] = [
  { paper: 'otc-fax-form', id: 'F-1' },
  { paper: 'outage-pack' },
  { paper: 'otc-acceptance', date },
  { paper: 'tpr-request', id: 'W-1' },
  { paper: 'tpr-decision', id: 'W-1' },
]
const awkward = venueOf([
  ...otcMonday(),
  { cmd: 'member.update', id: 'ALFA', name: AWKWARD_NAMES.long },
  { cmd: 'member.update', id: 'BETA', name: AWKWARD_NAMES.markup },
  { cmd: 'member.update', id: 'GAMA', name: AWKWARD_NAMES.unbroken },
  ...WEEK,
])

test.each(ALL)('$paper prints long names and markup as text, inside their boxes', async (request) => {
  const pdf = await paperPdf(awkward, request, 'pl')
  expect(pdf.packed).toContain(AWKWARD_NAMES.long.replaceAll(' ', ''))
  expect(pdf.text).toContain(AWKWARD_NAMES.markup)
  expect(strayRuns(pdf)).toEqual([])
})

test('COR-4 COR-3 FAX-5 MEM-4: the papers give own times, accounts, a joining, a missing notification and a voiding', async () => {
  const slipped = venueOf([
    ...otcMonday(),
    ...ACCOUNTS,
    { cmd: 'shortfall.record', id: 'N', member: 'BETA', instrument: 'PMOZE_A', quantity: 5000, account: 'K-1' },
    {
      at: '10:30',
      cmd: 'tpr.request',
      id: 'W',
      shortfall: 'N',
      seller: 'ALFA',
      quantity: 5000,
      price: '40',
      date: '2017-06-23',
      receivedAt: '09:05',
    },
    { cmd: 'tpr.agree', id: 'W', by: 'clearing', decidedAt: '09:15' },
    { cmd: 'tpr.decide', id: 'W', approve: true, ...board, decidedAt: '10:00' },
    { cmd: 'tpr.void', id: 'W', reason: 'Another member’s letter' },
    { cmd: 'outage.start', reason: 'Down', since: '10:00' },
    fax('A', 'notification', '10:10', { quantity: 400_000 }),
    fax('B', 'confirmation', '10:20', { quantity: 400_000, account: 'K-2' }),
    fax('C', 'confirmation', '10:25', { buyer: 'GAMA' }),
    { cmd: 'fax.join', id: 'A', from: 'B' },
    {
      cmd: 'otc.waive',
      seller: 'ALFA',
      buyer: 'BETA',
      instrument: 'PMEF_F',
      quantity: 400_000,
      reason: 'A remnant',
      ...board,
      decidedAt: '08:45',
    },
    {
      cmd: 'tray.add',
      ...scanned(0),
      name: 'f.tif',
      pages: 3,
      source: 'desk',
      contents: [1, 2, 3].map((page) => ({ ...scanned(page), page })),
    },
    { cmd: 'tray.set-aside', sheets: [2], ground: 'cover' },
    { at: '13:30', cmd: 'otc.accept' },
    { cmd: 'tray.set-aside', sheets: [3], ground: 'repeat' },
  ])
  const printed = async (request: PaperRequest) => (await paperPdf(slipped, request, 'en')).text
  expect(await printed({ paper: 'tpr-decision', id: 'W' })).toMatch(
    /has been voided.*Buyer’s account K-1.*Seller’s account A-WL.*09:05 \(entered 10:30\).*09:15 \(entered 10:30\).*10:00 \(entered 10:30\).*Another member’s letter/,
  )
  expect(await printed({ paper: 'tpr-request', id: 'W' })).toMatch(
    /K-1.*A-WL.*Received 19.06.2017 09:05 \(entered 10:30\)/,
  )
  expect(await printed({ paper: 'otc-fax-form', id: 'A', part: 'confirmation' })).toMatch(/K-2.*First recorded as B/)
  expect(await printed({ paper: 'otc-acceptance', date })).toMatch(
    /A-WL.*K-2.*joined to A.*no notification.*08:45 \(entered 10:30\).*recorded as B/,
  )
  expect(await printed({ paper: 'otc-acceptance', date })).toContain('Pages left in the tray, by number 1, 3')
})
