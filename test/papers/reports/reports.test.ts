import { hash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { parse } from 'csv-parse/sync'
import readExcelFile from 'read-excel-file/node'
import { describe, expect, test } from 'vitest'
import { PAPERS } from '#main/papers/catalogue.ts'
import { reports } from '#main/papers/reports/index.ts'
import type { StoredVenue } from '#main/store/stored-venue.ts'
import type { PaperRequest } from '#shared/api/papers.ts'
import type { EventOf } from '#shared/events/index.ts'
import type { Trade } from '#shared/records/trading.ts'
import { MINUTE } from '#shared/time.ts'
import { errorTrade, JULY } from '#test/support/rif-scenarios.ts'
import { AWKWARD_NAMES, strayRuns } from '#test/support/pdf.ts'
import { contract } from '#test/support/scenarios.ts'
import { FUTURE, generatedDay, order, setUp, twoDays } from '#test/papers/scenarios.ts'
import { paperBytes, paperPdf, play, venueOf } from '#test/papers/venue.ts'

const [MONDAY, TUESDAY, THURSDAY] = ['2017-06-12', '2017-06-13', '2017-06-22']
const venue = venueOf(twoDays())

const csvRows = async (of: StoredVenue, request: PaperRequest): Promise<Record<string, string>[]> =>
  parse(await paperBytes(of, request, 'csv'), { bom: true, columns: true })

const pageText = async (of: StoredVenue, request: PaperRequest) =>
  String(await paperBytes(of, request, 'html'))
    .replaceAll(/<style>.*?<\/style>|<[^>]*>/gs, ' ')
    .replaceAll(/\s+/g, ' ')

test('every paper has a name of its own, and what its formats need', () => {
  expect(new Set(PAPERS.map(({ name }) => name)).size).toBe(PAPERS.length)
  expect(PAPERS.filter(({ formats, mail }) => formats.includes('eml') !== Boolean(mail))).toEqual([])
  expect(PAPERS.filter(({ formats, archive }) => formats.includes('zip') !== Boolean(archive))).toEqual([])
  expect(PAPERS.filter(({ formats }) => !formats.includes('pdf'))).toEqual([])
})

describe('results', () => {
  test('PUB-1 PUB-3 LIVE-7: a session’s, as the market knows them, without the cancelled trade', async () => {
    const { text } = await paperPdf(venue, { paper: 'session-results' }, 'pl')
    // (100 000 × 25,60 + 50 500 × 25,75) / 150 500 = 25,6503
    expect(text).toContain('TGEozea PMOZE_A 25,65 - 150,5 MWh -')
    expect(text).toContain('PMOZE_A 25,60 25,65 25,60 25,75 150,5 150 500 3 860,38 2')
    expect(text).toContain('PMOZE-BIO - - - - - 0 0,00 0')
    expect(text).toContain(`${FUTURE} 160,50 160,50 160,50 160,50 160,50 3 2 232 358 236,00 1`)
    expect(text).toContain('PMOZE_A: kursy transakcji (PLN/MWh)')
    expect(text).toMatch(/\(AUC-5\).*\(CLR-3\)/)
  })

  test('PUB-1: instruments stand as on the desk’s board, whenever they were listed', async () => {
    const late = venueOf([
      ...setUp(`${TUESDAY}T07:00`),
      contract('Y-18', 'year', '2018-01-01', '160.00'),
      contract('M-09', 'month', '2017-09-01', '160.00'),
      contract('M-08', 'month', '2017-08-01', '160.00'),
      { cmd: 'instrument.list', code: 'PMOZE', rulebook: 'oze' },
    ])
    const rows = await csvRows(late, { paper: 'session-results', date: TUESDAY })
    expect(rows.map((row) => row.Contract)).toEqual([
      'PMOZE_A',
      'PMOZE-BIO',
      'PMEF_F',
      'PMOZE',
      FUTURE,
      'M-08',
      'M-09',
      'Y-18',
    ])
  })

  test('PUB-1: an index changes against the last day with trades', async () => {
    const trade = (at: string, quantity: number, price: string) => [
      { at, ...order('ALFA', 'b', 'PMOZE_A', 'buy', quantity, price) },
      order('BETA', 's', 'PMOZE_A', 'sell', quantity, price),
    ]
    const later = venueOf([
      ...setUp(`${TUESDAY}T09:30`),
      ...trade('12:00', 4000, '25.00'),
      ...trade(`${THURSDAY}T12:00`, 5000, '24.00'),
    ])
    const rows = await csvRows(later, { paper: 'session-results', date: TUESDAY, to: THURSDAY })
    const green = rows.filter((row) => row.Contract === 'PMOZE_A')
    expect(
      green.map((row) => [row.Date, row['Mean price'], row['Change in price (%)'], row['Change in volume (%)']]),
    ).toEqual([
      [TUESDAY, '25.00', '', ''],
      ['2017-06-20', '', '', ''],
      [THURSDAY, '24.00', '-4.00', '25.00'],
    ])
    expect(await pageText(later, { paper: 'session-results' })).toContain(
      'Provisional: trading on 22.06.2017 is not over.',
    )
  })

  test('PUB-2: OTC results reach the public page only on the next session day, once published', async () => {
    const lines = twoDays()
    const tuesday = lines.findIndex(({ cmd }) => cmd === 'day.open')
    const own = venueOf(lines.slice(0, tuesday))
    const page = (date?: string) => pageText(own, { paper: 'public-results', date })
    play(own, [{ cmd: 'results.publish', publication: 'session' }])
    expect(await pageText(own, { paper: 'otc-results' })).toMatch(
      /not for the public before 13.06.2017.*TGEozeaTP PMOZE_A 75.66/,
    )
    expect(await page()).not.toContain('75.66')

    play(own, [...lines.slice(tuesday), { cmd: 'index.record', date: TUESDAY, value: '173.08' }])
    expect(await page()).not.toMatch(/75\.66|25\.65|173\.08/)
    play(own, [
      { cmd: 'results.publish', publication: 'session' },
      { cmd: 'results.publish', publication: 'otc-public', date: MONDAY },
    ])
    expect(await page()).toMatch(
      /TGEozea PMOZE_A 25\.65.*TGe24 index.*173\.08.*OTC results 12\.06\.2017.*TGEozeaTP PMOZE_A 75\.66/,
    )
    expect(await page()).not.toMatch(/ALFA|BETA|GAMMA|Alfa|Łąkowa|Gamma/)
    expect(await page(MONDAY)).toMatch(/OTC results 12\.06\.2017 Published 13\.06\.2017.*75\.66/)
  })
})

describe.each([1, 2])('NUM-3 ERR-8: on generated days (seed %i)', (seed) => {
  const busy = venueOf([
    ...setUp(`${TUESDAY}T09:30`),
    ...generatedDay(TUESDAY, seed, 60),
    ...generatedDay(THURSDAY, seed + 10, 60),
  ])
  const events = [...busy.journal.entries()].flatMap((entry) => entry.events)
  const cancelled = events.flatMap((event) => (event.type === 'trade.cancelled' ? event.number : []))
  const all = events.filter((event) => event.type === 'trade')
  const standing = all.filter(({ number }) => !cancelled.includes(number))
  const valueOf = (trades: Trade[]) => trades.reduce((sum, { value }) => sum + value, 0)
  const sumOf = (rows: Record<string, string>[]) =>
    rows.reduce((sum, row) => sum + Number(row['Value (PLN)']!.replace('.', '')), 0)
  const range = { date: TUESDAY, to: THURSDAY }

  test('every report’s total is the journal’s, to the grosz', async () => {
    expect(cancelled).toHaveLength(2)
    const stands = (row: Record<string, string>) => row.Status === 'stands'
    expect(sumOf((await csvRows(busy, { paper: 'trades', ...range })).filter(stands))).toBe(valueOf(standing))
    expect(sumOf(await csvRows(busy, { paper: 'session-results', ...range }))).toBe(valueOf(standing))
    const tuesday = valueOf(standing.filter(({ date }) => date === TUESDAY))
    expect(sumOf(await csvRows(busy, { paper: 'hand-over', date: TUESDAY }))).toBe(tuesday)
    const { packed } = await paperPdf(busy, { paper: 'protocol', date: TUESDAY })
    expect(packed).toContain(`Total60${(tuesday / 100).toFixed(2)}`)
    for (const member of ['ALFA', 'BETA', 'GAMMA']) {
      const rows = (await csvRows(busy, { paper: 'member-statement', member, ...range })).filter(stands)
      expect(sumOf(rows.filter((row) => row.Side === 'buy'))).toBe(
        valueOf(standing.filter(({ buyer }) => buyer === member)),
      )
      expect(sumOf(rows.filter((row) => row.Side === 'sell'))).toBe(
        valueOf(standing.filter(({ seller }) => seller === member)),
      )
    }
  })

  test('the list of trades reads back from XLSX with the same values', async () => {
    const [sheet] = await readExcelFile(await paperBytes(busy, { paper: 'trades', ...range }, 'xlsx'))
    const [, ...rows] = sheet!.data
    expect(rows.pop()?.[11]).toBe(valueOf(standing) / 100)
    expect(rows.map((row) => [row[0], row[1], row[3], row[5], row[7], row[10], row[11]])).toEqual(
      all.map((trade) => [
        trade.number,
        new Date(trade.date),
        trade.instrument,
        trade.buyer,
        trade.quantity,
        trade.price / 100,
        trade.value / 100,
      ]),
    )
  })

  test('CLR-2 MEM-4: the hand-over file has the engine’s movements, and accounts of orders whose ids were used again', async () => {
    const request = { paper: 'hand-over', date: TUESDAY, part: 'RPM' }
    expect(new Set((await csvRows(busy, request)).map((row) => row['Buyer’s account']))).toEqual(
      new Set([`K-${TUESDAY}`]),
    )
    const [, nets] = await readExcelFile(await paperBytes(busy, request, 'xlsx'))
    const { movements } = events.find(
      (event) => event.type === 'trades.handed-over' && event.market === 'RPM',
    ) as EventOf<'trades.handed-over'>
    expect(movements).toHaveLength(3)
    for (const { member, money, rights } of movements) {
      const own = nets!.data.filter((row) => row[0] === member)
      expect(own.reduce((sum, row) => sum + Number(row[4]), 0).toFixed(2)).toBe(money)
      expect(own.map((row) => ({ instrument: row[2], quantity: row[3] }))).toEqual(expect.arrayContaining(rights))
    }
  })
})

test('PUB-2: a member’s statement holds its own trades and nothing of another member', async () => {
  const { text } = await paperPdf(venue, { paper: 'member-statement', member: 'ALFA', date: MONDAY, to: TUESDAY })
  expect(text).toContain('fixing buy a1 K-7 100 000 100 MWh 25.60 2 560.00')
  // The TPNR's 9 200.00 is bought, but not paid through the exchange.
  expect(text).toContain('PMOZE_A 450 500 26 558.38 0 0.00 450 500 -17 358.38')
  expect(text).not.toMatch(/BETA|GAMMA|Łąkowa|Gamma|R-201|R-301|\b[bg][12]\b|E-1/)
})

test('AUC-5 HALT-8 COR-1: the protocol tells the day, and nothing of the day before', async () => {
  const { text, packed } = await paperPdf(venue, { paper: 'protocol' })
  expect(text).toContain('11:01:00 continuous trading PMOZE_A, PMOZE-BIO, PMEF_F')
  expect(text).toContain('Draw no. 0, between 25.40 and 25.60')
  expect(packed).toContain(hash('sha256', 'papers|PMOZE_A|0'))
  expect(text).toContain(
    '11:20:00 11:50:00 PMEF_F technical reasons (§47a.3): Awaria łącza 13.06.2017 11:20, the chair lapsed',
  )
  expect(text).toMatch(/Cases.*E-1.*14\/2017.*Corrections.*Pomyłka w liczbie/)
  expect(text).toMatch(/KNF 11:40:00, fax.*Duties done late.*11:25:00 11:40:00/)
  expect(packed).toContain(venue.journal.head().hash)
  expect(text).not.toContain('D-1')

  const monday = await paperPdf(venue, { paper: 'protocol', date: MONDAY })
  expect(monday.text).toContain('OTC acceptance 12.06.2017 13:35')
  expect(monday.text).not.toMatch(/Awaria|E-1/)
})

test('KNF gets every order event of a day, refusals included', async () => {
  const rows = await csvRows(venue, { paper: 'order-events' })
  const of = (id: string) =>
    rows
      .filter((row) => row['Order id'] === id)
      .map((row) => [row['Date and time'], row.Event, row['Rights or contracts']].join(' '))
  expect(of('a4')).toEqual([
    `${TUESDAY} 12:00:00.000 placed 60000`,
    `${TUESDAY} 12:00:00.000 executed 50500`,
    `${TUESDAY} 12:05:00.000 cancelled 9500`,
  ])
  expect(of('too-dear')).toEqual([`${TUESDAY} 10:00:00.000 refused 1000000000`])
  expect(rows.filter((row) => row.Event === 'trade cancelled').map((row) => row['Trade no.'])).toEqual(['7'])
  expect(await csvRows(venue, { paper: 'order-events', date: MONDAY })).toEqual([])
})

test('MEM-4: each event of an order names its account, also days later and once its id is used again', async () => {
  const place = (account: string) => ({ ...order('ALFA', 'a', 'PMEF_F', 'buy', 5, '1.00'), account })
  const its = { member: 'ALFA', id: 'a' }
  const own = venueOf([
    ...setUp(`${TUESDAY}T12:00`),
    { ...place('FIRST'), validity: 'date', until: THURSDAY },
    { cmd: 'order.modify', ...its, quantity: 4 },
    { at: `${THURSDAY}T12:00`, cmd: 'order.cancel', ...its },
    place('SECOND'),
    { at: '14:00', cmd: 'wait' },
  ])
  const accounts = async (date: string) =>
    (await csvRows(own, { paper: 'order-events', date })).map((row) => `${row.Event} ${row.Account}`)
  expect(await accounts(TUESDAY)).toEqual(['placed FIRST', 'modified FIRST'])
  expect(await accounts(THURSDAY)).toEqual(['cancelled FIRST', 'placed SECOND', 'expired SECOND'])
})

test('COR-4 LIVE-5: the results’ workbook has what was added after the day, and their CSV keeps its one table', async () => {
  const own = venueOf([
    ...errorTrade(TUESDAY, 'live'),
    { at: '2017-06-14T08:00', cmd: 'settlement.set', instrument: JULY, date: TUESDAY, price: '161.00', reason: 'Thin' },
  ])
  const request = { paper: 'session-results', date: TUESDAY }
  const sheets = await readExcelFile(await paperBytes(own, request, 'xlsx'))
  const added = sheets.find(({ sheet }) => sheet === 'Added after the day')
  expect(added?.data.map(([, what]) => what)).toEqual(['What was recorded', expect.stringMatching(/set at 161.00/)])
  expect(String(await paperBytes(own, request, 'csv'))).not.toContain('Correction')
})

test('what the rules do to an order is put down to no sender, even at the instant of a command', async () => {
  const own = venueOf(setUp(`${TUESDAY}T12:00`))
  own.execute({ command: order('ALFA', 'a', 'PMEF_F', 'buy', 1, '1.00'), at: own.state.now, sender: 'Broker' })
  own.execute({ command: { cmd: 'wait' }, at: own.state.now + 90 * MINUTE, sender: 'Chair' })
  own.commit()
  const rows = await csvRows(own, { paper: 'order-events' })
  expect(rows.map((row) => [row['Date and time'], row.Event, row['Sent by']])).toEqual([
    [`${TUESDAY} 12:00:00.000`, 'placed', 'Broker'],
    [`${TUESDAY} 13:30:00.000`, 'expired', ''],
  ])
  expect(rows[1]?.Details).toMatch(/^§\d/)
})

// `what-if` needs a replay, and is checked with one.
test.each(PAPERS.filter(({ name, formats }) => formats.includes('csv') && name !== 'what-if').map(({ name }) => name))(
  'the CSV of %s has the columns that the docs promise, with rows or without',
  async (paper) => {
    const promised = readFileSync('docs/papers.md', 'utf8').split('## The columns')[1]
    for (const date of ['2017-06-11', TUESDAY]) {
      const request = { paper, date, member: paper.startsWith('member-') ? 'ALFA' : undefined }
      const [header] = parse(await paperBytes(venue, request, 'csv'), { bom: true })
      expect(promised).toContain(`| \`${paper}\` | ${header?.slice(0, -1).join(', ')} |`)
    }
  },
)

test('TIM-8: what lapses at 24:00 is an event of the day that ends', async () => {
  const own = venueOf([
    ...setUp(`${MONDAY}T09:30`),
    order('ALFA', 'late', 'PMEF_F', 'buy', 1, '1.00'),
    { at: `${THURSDAY}T09:00`, cmd: 'wait' },
  ])
  expect((await csvRows(own, { paper: 'order-events', date: MONDAY })).map((row) => row.Event)).toEqual([
    'placed',
    'expired',
  ])
  expect(await csvRows(own, { paper: 'order-events', date: TUESDAY })).toEqual([])
})

test('TIM-2 TIM-3: the calendar has holidays and the Board’s changes', async () => {
  const own = venueOf([
    ...setUp(`${MONDAY}T09:30`),
    { cmd: 'calendar.set', by: 'board', market: 'RPM', date: '2018-06-01', day: 'session' },
  ])
  const rows = await csvRows(own, { paper: 'calendar', date: '2018-01-01' })
  expect(rows).toHaveLength(365)
  expect(rows.slice(149, 152).map((row) => [row.Date, row.RPM, row.RIF])).toEqual([
    ['2018-05-30', 'OTC day', 'session day'],
    ['2018-05-31', 'day off', 'day off'],
    ['2018-06-01', 'session day', 'session day'],
  ])
})

test('long and unbroken names stay inside every report’s boxes, and no page is left empty', async () => {
  const awkward = venueOf(twoDays([AWKWARD_NAMES.unbroken, AWKWARD_NAMES.long, AWKWARD_NAMES.markup]))
  for (const { name, picks } of reports) {
    const request = {
      paper: name,
      member: picks?.member && 'ALFA',
      ...(name === 'notice' && { id: '2', part: 'member:BETA' }),
      ...(name === 'incident-report' && { id: 'Z-1' }),
    }
    const pdf = await paperPdf(awkward, request, 'pl')
    const hasBody = (page: number) =>
      pdf.runs.some((run) => run.page === page && run.top > 50 && run.top < pdf.height - 50)
    expect(strayRuns(pdf), name).toEqual([])
    expect(
      pdf.pages.every((_, index) => hasBody(index + 1)),
      name,
    ).toBe(true)
  }
})

test.each([
  [{ paper: 'trades', date: TUESDAY, to: MONDAY }, 'before it begins'],
  [{ paper: 'trades', date: '2015-01-01', to: MONDAY }, 'a year at most'],
  [{ paper: 'protocol', date: THURSDAY }, '22.06.2017 has not come yet'],
  [{ paper: 'member-statement' }, 'needs a choice: Member'],
  [{ paper: 'member-statement', member: 'OMEGA' }, 'no member “OMEGA”'],
  [{ paper: 'notice', id: '99' }, 'no notice “99”'],
  [{ paper: 'notice', id: '1', part: 'clearing' }, 'its recipients are: members, knf'],
  [{ paper: 'hand-over', part: 'RDN' }, 'RPM or RIF'],
])('%j is refused with its cause', async (request, cause) => {
  await expect(paperBytes(venue, request, 'pdf')).rejects.toThrow(cause)
})

test('COR-4: a protocol gives each deed’s own time, and what came after its day stands apart', async () => {
  const own = venueOf([
    ...setUp(`${TUESDAY}T09:30`),
    {
      at: '11:20',
      cmd: 'trading.suspend',
      id: 'Z-1',
      market: 'RPM',
      ground: 'technical',
      reason: 'Łącze',
      until: '11:50',
    },
    { at: '11:45', cmd: 'notice.deliver', notice: 1, via: 'fax', deliveredAt: '11:22' },
    { at: '11:51', cmd: 'notice.deliver', notice: 1.1, via: 'fax' },
    {
      at: '12:00',
      cmd: 'trading.suspend',
      id: 'Z-2',
      market: 'RPM',
      ground: 'technical',
      reason: 'Łącze',
      until: '12:30',
    },
    { at: '14:10', cmd: 'results.publish', publication: 'session', market: 'RPM' },
    { at: '2017-06-14T08:00', cmd: 'wait' },
  ])
  const print = async (date = TUESDAY) => (await paperPdf(own, { paper: 'protocol', date })).text
  const first = await print()
  expect(first).toMatch(/11:22:00 \(entered 11:45\), fax/)
  const late = /Duties done late or not done.*?This protocol rests/.exec(first)![0]
  expect(late).toMatch(/from\s12:00\).*Publish RIF session results/)
  expect(late).not.toContain('11:20')
  expect(first).not.toContain('Added after the day')

  play(own, [
    { at: '09:00', cmd: 'notice.deliver', notice: 2, via: 'fax' },
    { cmd: 'results.publish', publication: 'session', date: TUESDAY },
    { cmd: 'day.close', date: TUESDAY },
  ])
  const again = await print()
  expect(again).toContain(late)
  expect(again).toMatch(
    /ended without being closed.*Added after the day.*Published: RIF session results: 14.06.2017 09:00/,
  )
  expect(await print('2017-06-14')).toContain('Published: RIF session results of 13.06.2017.')
})
