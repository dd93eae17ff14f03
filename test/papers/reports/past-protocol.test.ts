import { expect, test } from 'vitest'
import { FUTURE, order, setUp } from '#test/papers/scenarios.ts'
import { paperPdf, play, venueOf } from '#test/papers/venue.ts'

const DATES = ['2017-06-12', '2017-06-13']

async function protocolOf(venue: ReturnType<typeof venueOf>, date: string) {
  const { text } = await paperPdf(venue, { paper: 'protocol', date })
  return text
}

test('COR-4: a protocol gives its members the names that they had on its day', async () => {
  const rename = (at: string, name: string) => ({ at, cmd: 'member.update', id: 'BETA', name })
  const venue = venueOf([
    ...setUp('2017-06-13T12:00'),
    order('BETA', 'bid', FUTURE, 'buy', 7, '159.00'),
    order('GAMMA', 'slip', FUTURE, 'sell', 7, '159.00'),
    { cmd: 'cancellation.request', id: 'E-1', member: 'GAMMA', order: 'slip', error: 'price' },
    { cmd: 'cancellation.notify', id: 'E-1' },
    rename('12:10', 'Beta Wtorkowa'),
    rename('2017-06-14T09:00', 'Beta Środowa'),
    rename('2017-06-15T09:00', 'Beta Czwartkowa'),
  ])
  const text = await protocolOf(venue, '2017-06-13')
  expect(text).toMatch(/Name on that day BETA Beta Wtorkowa GAMMA Gamma Obrót/)
  expect(text).toContain('Trades in the case: no. 1.')
  expect(text).not.toMatch(/Środowa|Czwartkowa|Alfa Energia/)
})

test.each([
  ['is over', [{ at: '2017-06-13T12:00', cmd: 'trading.resume', id: 'Z-1', by: 'board' }]],
  ['still runs', []],
])('COR-2 COR-4: marking a suspension that %s as an error leaves past notices and late duties', async (_, ending) => {
  const venue = venueOf([
    ...setUp('2017-06-12T10:00'),
    {
      cmd: 'trading.suspend',
      by: 'board',
      id: 'Z-1',
      market: 'RIF',
      ground: 'technical',
      reason: 'Łącze',
      until: '11:00',
    },
    { at: '10:30', cmd: 'notice.deliver', notice: 1, to: 'knf', via: 'fax' },
    { at: '10:50', cmd: 'trading.extend', id: 'Z-1', by: 'board', until: '2017-06-13T11:00', reason: 'Łącze' },
    ...ending,
    { at: '2017-06-14T09:00', cmd: 'wait' },
  ])
  const tables = async (date: string) =>
    /Notices No\..*Duties done late.*This protocol rests|Duties done late.*This protocol rests/
      .exec(await protocolOf(venue, date))![0]
      .replaceAll(/ [^.]*Page \d+ of \d+/g, '')
  const before = await Promise.all(DATES.map(tables))
  expect(before[0]).toMatch(/not delivered.*Deliver the notice/)

  play(venue, [{ cmd: 'trading.retract', id: 'Z-1', reason: 'Wrong market' }])
  expect(await Promise.all(DATES.map(tables))).toEqual(before)
  for (const date of DATES)
    expect(await protocolOf(venue, date)).toMatch(/Correction of 14.06.2017.*Added after the day.*No longer owed/)
})

test('CLR-1 OTC-5 COV-5: a protocol credits the chair with nothing that the clock did, and names all that was late', async () => {
  const venue = venueOf([
    ...setUp('2017-06-13T12:00'),
    { at: '2017-06-14T10:00', cmd: 'clearing.confirm', only: 'limits' },
    { at: '10:30', cmd: 'clearing.confirm', only: 'holdings' },
    { at: '2017-06-15T09:00', cmd: 'wait' },
  ])
  const text = await protocolOf(venue, '2017-06-14')
  expect(text).toMatch(/OTC acceptance by itself.*RPM handed over by itself.*RIF handed over by itself/)
  expect(text).toMatch(/Enter limits and holdings for 14.06.2017 \S+ \S+ 09:30:00 10:30:00/)
  expect(text).toContain('Hand the RIF over to clearing §51 16:00:00 not done')
})
