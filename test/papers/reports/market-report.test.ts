import { parse } from 'csv-parse/sync'
import { expect, test } from 'vitest'
import { periodBefore } from '#main/papers/reports/market-figures.ts'
import type { PaperRequest } from '#shared/api/papers.ts'
import type { Trade } from '#shared/records/trading.ts'
import { strayRuns } from '#test/support/pdf.ts'
import { contract } from '#test/support/scenarios.ts'
import { FUTURE, generatedDay, order, twoDays } from '#test/papers/scenarios.ts'
import { paperBytes, paperPdf, venueOf } from '#test/papers/venue.ts'

const venue = venueOf([
  ...twoDays(),
  ...['2017-06-20', '2017-06-22', '2017-06-27'].flatMap((date, seed) => generatedDay(date, seed, 60)),
])
const events = [...venue.journal.entries()].flatMap((entry) => entry.events)
const cancelled = new Set(events.flatMap((event) => (event.type === 'trade.cancelled' ? event.number : [])))
const journaled = (from: string, to: string): Trade[] =>
  events
    .filter((event) => event.type === 'trade')
    .filter(({ number, date }) => !cancelled.has(number) && date >= from && date <= to)

const rowsOf = async (request: PaperRequest): Promise<Record<string, string>[]> =>
  parse(await paperBytes(venue, request, 'csv'), { bom: true, columns: true })
const sum = (trades: Trade[], of: (trade: Trade) => number) => trades.reduce((total, trade) => total + of(trade), 0)
const inZloty = (grosze: number) => (Math.round(grosze) / 100).toFixed(2)
const quantityOf = (trades: Trade[]) => sum(trades, ({ quantity }) => quantity)
const valueOf = (trades: Trade[]) => sum(trades, ({ value }) => value)
const priceOf = (trades: Trade[]) =>
  trades.length === 0 ? '' : inZloty(sum(trades, ({ price, quantity }) => price * quantity) / quantityOf(trades))

test.each([
  ['2017-06-01', '2017-06-30', '2017-05-01', '2017-05-31'],
  ['2017-06-20', '2017-06-27', '2017-06-12', '2017-06-19'],
])('PUB-1 ERR-8: the market report from %s to %s has the journal’s totals', async (date, to, ...before) => {
  const rows = await rowsOf({ paper: 'market-report', date, to })
  const [now, earlier] = [journaled(date, to), journaled(...before)]
  const isCompared = before[1] >= '2017-06-12'
  const expected = ['PMOZE_A', 'PMEF_F', FUTURE].flatMap((code) =>
    ['together', 'session', 'OTC'].flatMap((trading) => {
      const counts = (trade: Trade) => trade.instrument === code && trading !== ('deal' in trade ? 'session' : 'OTC')
      const [own, ownBefore] = [now.filter(counts), earlier.filter(counts)]
      if (own.length + ownBefore.length === 0) return []
      const change = (100 * valueOf(own)) / valueOf(ownBefore) - 100
      return {
        Instrument: code,
        Trading: trading,
        'Weighted price': priceOf(own),
        'Rights or contracts': String(quantityOf(own)),
        'Value (PLN)': inZloty(valueOf(own)),
        Trades: String(own.length),
        'Price before': priceOf(ownBefore),
        'Value before (PLN)': isCompared ? inZloty(valueOf(ownBefore)) : '',
        'Change in value (%)': ownBefore.length === 0 ? '' : change.toFixed(2),
      }
    }),
  )
  expect([cancelled.size, expected.length]).toEqual([4, 7])
  expect(rows).toMatchObject(expected)
  const { text } = await paperPdf(venue, { paper: 'market-report', date, to })
  expect(text.replaceAll(' ', '')).toContain(
    `Total${inZloty(valueOf(now))}${isCompared ? inZloty(valueOf(earlier)) : now.length}`,
  )
})

test.each(['ALFA', 'BETA', 'GAMMA'])('the activity of %s has the journal’s totals', async (member) => {
  const rows = await rowsOf({ paper: 'member-activity', member, date: '2017-06-12', to: '2017-06-22' })
  const placed = events.filter((event) => event.type === 'order.placed').filter(({ day }) => day! <= '2017-06-22')
  expect(rows).toHaveLength(3)
  for (const row of rows) {
    const all = journaled('2017-06-12', '2017-06-22').filter(({ instrument }) => instrument === row.Instrument)
    const own = all.filter(({ buyer, seller }) => buyer === member || seller === member)
    expect(row).toMatchObject({
      Orders: String(placed.filter((each) => each.member === member && each.instrument === row.Instrument).length),
      Trades: String(own.length),
      Bought: String(quantityOf(own.filter(({ buyer }) => buyer === member))),
      Sold: String(quantityOf(own.filter(({ seller }) => seller === member))),
      'Share of volume (%)': ((100 * quantityOf(own)) / quantityOf(all)).toFixed(2),
      'Value (PLN)': inZloty(valueOf(own)),
    })
  }
})

test.each([
  ['2024-03-01', '2024-03-31', '2024-02-01', '2024-02-29'],
  ['2024-01-01', '2024-03-31', '2023-10-01', '2023-12-31'],
  ['2023-07-01', '2024-06-30', '2022-07-01', '2023-06-30'],
  ['2024-03-01', '2024-03-10', '2024-02-20', '2024-02-29'],
  ['2027-03-08', '2027-03-12', '2027-03-01', '2027-03-05'],
  ['2027-03-15', '2027-03-26', '2027-03-01', '2027-03-12'],
  ['2024-03-05', '2024-03-05', '2024-03-04', '2024-03-04'],
])('before %s to %s comes %s to %s', (date, to, earlier, earlierTo) => {
  expect(periodBefore({ date, to })).toEqual({ date: earlier, to: earlierTo })
})

test('without dates it is this month’s, and says where the comparison is unequal', async () => {
  const { text } = await paperPdf(venue, { paper: 'market-report' })
  expect(text).toContain('01.06.2017 – 30.06.2017 The period before, 01.05.2017 – 31.05.2017, is not on record')
  expect(text).toMatch(/record begins on 12\.06\.2017.*The period is not over.*PMOZE_A: price by day/)
  expect(text).not.toMatch(/Change|Before|Value before/)
  const partly = await paperPdf(venue, { paper: 'market-report', date: '2017-06-14', to: '2017-06-30' })
  expect(partly.text).toMatch(
    /Changes are against 28\.05\.2017.*not over.*begins on 12\.06\.2017, so it does not cover/,
  )
  const earlier = await paperPdf(venue, { paper: 'market-report', date: '2017-06-22', to: '2017-06-23' })
  expect(earlier.text).toContain('PMOZE_A: trades of 22.06.2017')
  expect(earlier.text).not.toMatch(/not over|record begins/)
})

test('a chart keeps to session trades, or says that it shows OTC ones', async () => {
  const chartOf = async (to: string) => (await paperPdf(venue, { paper: 'market-report', date: '2017-06-12', to })).text
  expect(await chartOf('2017-06-12')).toContain('PMOZE_A, OTC: trades of 12.06.2017')
  expect(await chartOf('2017-06-13')).toContain('PMOZE_A: trades of 13.06.2017')
})

test.each([17, 43])('with %i more contracts it keeps to two pages', async (count) => {
  const codes = Array.from({ length: count }, (_, index) => `F_TGe24_M-${index}`)
  const delivery = (index: number) => new Date(Date.UTC(2017, 7 + index)).toISOString().slice(0, 10)
  const busy = venueOf([
    ...twoDays(),
    ...codes.map((code, index) => contract(code, 'month', delivery(index), '160.00')),
    ...generatedDay('2017-06-20', 1, 20).slice(0, -1),
    ...codes.flatMap((code) => [
      order('ALFA', `b-${code}`, code, 'buy', 50, '160.00'),
      order('BETA', `s-${code}`, code, 'sell', 50, '160.00'),
    ]),
  ])
  const pdf = await paperPdf(busy, { paper: 'market-report' }, 'pl')
  expect(pdf.pages).toHaveLength(2)
  expect(pdf.text).toMatch(/(PMOZE_A|PMEF_F): kurs w kolejnych dniach/)
  expect(strayRuns(pdf)).toEqual([])
})
