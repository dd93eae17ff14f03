import { parse } from 'csv-parse/sync'
import { describe, expect, test } from 'vitest'
import { alertDetails } from '#main/papers/activity/evidence.ts'
import { gatherActivity } from '#main/papers/activity/gather.ts'
import { paperNamed } from '#main/papers/catalogue.ts'
import { paramsOf } from '#main/papers/compose.ts'
import type { PaperRequest } from '#shared/api/papers.ts'
import { AWKWARD_NAMES, strayRuns } from '#test/support/pdf.ts'
import { FUTURE, order, setUp, twoDays, type Line } from '#test/papers/scenarios.ts'
import { paperBytes, paperPdf, play, venueOf } from '#test/papers/venue.ts'

const [MONDAY, TUESDAY, WEDNESDAY] = ['2017-06-12', '2017-06-13', '2017-06-14']
const PERIOD = { date: MONDAY, to: WEDNESDAY }

const cross = (buyer: string, seller: string, id: string, price: string): Line[] => [
  order(seller, `${id}-s`, FUTURE, 'sell', 1, price),
  order(buyer, `${id}-b`, FUTURE, 'buy', 1, price),
]

const venue = venueOf([
  ...twoDays(AWKWARD_NAMES),
  { at: `${WEDNESDAY}T10:00`, ...order('ALFA', 'w1', FUTURE, 'buy', 5, '150.00') },
  order('ALFA', 'w2', FUTURE, 'buy', 5, '150.00'),
  order('ALFA', 'w3', FUTURE, 'buy', 5, '150.00'),
  { cmd: 'order.modify', member: 'ALFA', id: 'w1', quantity: 4 },
  { cmd: 'order.modify', member: 'ALFA', id: 'w1', quantity: 0, expect: 'refused' },
  { cmd: 'orders.cancel', member: 'ALFA', reason: 'Awaria' },
  order('ALFA', 'w4', FUTURE, 'buy', 5, '150.00'),
  { cmd: 'order.cancel', member: 'ALFA', id: 'w4' },
  ...cross('ALFA', 'ALFA', 'self', '160.00'),
])
const rowsOf = async (request: PaperRequest): Promise<Record<string, string>[]> =>
  parse(await paperBytes(venue, request, 'csv'), { bom: true, columns: true })

describe('a member’s activity', () => {
  test('counts its orders, and holds no sweep against it', async () => {
    const { total, instruments } = await gatherActivity(venue, { member: 'ALFA', ...PERIOD })
    expect(total).toMatchObject({ placed: 10, modified: 1, cancelled: 2, swept: 3, cancelRatio: 20, trades: 7 })
    expect(instruments).toMatchObject([
      { instrument: 'PMOZE_A', placed: 2, cancelRatio: 50, trades: 4, bought: 450_500, sold: 0, volumeShare: 100 },
      { instrument: 'PMEF_F', placed: 1, cancelRatio: 0 },
      { instrument: FUTURE, placed: 7, cancelRatio: 14.29, trades: 2, bought: 4, sold: 1, quantity: 4 },
    ])
  })

  test('ERR-8: its share and its counterparties leave a cancelled trade out', async () => {
    const { instruments, counterparties } = await gatherActivity(venue, { member: 'BETA', ...PERIOD })
    // 400 000 of 450 500 rights, and 3 of 4 contracts.
    expect(instruments.map(({ volumeShare }) => volumeShare)).toEqual([88.79, 75])
    expect(counterparties).toMatchObject([{ member: 'ALFA', trades: 4, otcTrades: 2, boughtFor: '0.00', share: 100 }])
  })

  test('lists its own alerts of the period, and no other’s', async () => {
    const kinds = async (member: string, to: string) =>
      (await gatherActivity(venue, { member, date: MONDAY, to })).alerts.map(({ finding }) => finding.kind)
    expect(await kinds('ALFA', WEDNESDAY)).toContain('self-trade')
    expect(await kinds('ALFA', TUESDAY)).not.toContain('self-trade')
    expect(await kinds('BETA', WEDNESDAY)).not.toContain('self-trade')
  })

  test('lists an alert about two members for both', async () => {
    const trips = [1, 2, 3].flatMap((trip) => [
      ...cross('ALFA', 'BETA', `out${trip}`, '160.00'),
      ...cross('BETA', 'ALFA', `back${trip}`, '160.00'),
    ])
    const own = venueOf([...setUp(`${TUESDAY}T09:00`), ...trips, { at: '14:00', cmd: 'wait' }])
    for (const member of ['ALFA', 'BETA']) {
      const { alerts } = await gatherActivity(own, { member, date: TUESDAY, to: TUESDAY })
      expect(alerts.map(({ finding }) => finding.kind)).toContain('back-and-forth')
    }
    const { text } = await paperPdf(own, { paper: 'member-activity', member: 'BETA', date: TUESDAY })
    expect(text).toMatch(/the evidence of.*Trade 1: ALFA from BETA 160\.00 1.*Trade 6: BETA from ALFA 160\.00 1/)
  })

  test('HALT-9: prints each time that an alert was seen in the period, and none from outside it', async () => {
    const own = venueOf([
      ...setUp(`${TUESDAY}T09:00`),
      ...cross('ALFA', 'ALFA', 'first', '160.00'),
      { at: `${WEDNESDAY}T09:00`, cmd: 'wait' },
      ...cross('ALFA', 'ALFA', 'second', '160.10'),
      ...cross('ALFA', 'ALFA', 'third', '160.20'),
    ])
    const { text } = await paperPdf(own, { paper: 'member-activity', member: 'ALFA', date: WEDNESDAY })
    expect(text.split('each time that it was seen')[1]?.match(/trade \d/g)).toEqual(['trade 2', 'trade 3'])
  })

  test('LIVE-7: is printed whole, whatever the members are called', async () => {
    const pdf = await paperPdf(venue, { paper: 'member-activity', member: 'ALFA', ...PERIOD }, 'pl')
    expect(pdf.text).toMatch(/Razem 10 1 2 20,00% 3 7.*po obu stronach.*on sam.*\(CLR-3\)/)
    expect(strayRuns(pdf)).toEqual([])
  })

  test('CLR-3 ERR-2: has its part in the last ten trades that count, as they were when the price became final', async () => {
    const own = venueOf([
      ...setUp(`${TUESDAY}T09:00`),
      ...cross('ALFA', 'BETA', 'early', '160.00'),
      ...Array.from({ length: 7 }, (_, index) => cross('BETA', 'GAMMA', `calm${index}`, '160.00')).flat(),
      ...Array.from({ length: 4 }, (_, index) => cross('ALFA', 'GAMMA', `push${index}`, '162.00')).flat(),
    ])
    const part = async () => (await gatherActivity(own, { member: 'ALFA', date: TUESDAY, to: TUESDAY })).settlements
    expect(await part()).toMatchObject([
      { basis: 'provisional', price: 16_080, counted: 10, own: 4, share: 40, without: 16_000 },
    ])
    const late = { cmd: 'cancellation.request', id: 'E-1', member: 'ALFA', order: 'push3-b', error: 'price' }
    play(own, [
      { at: '10:00', ...late },
      { at: `${WEDNESDAY}T09:00`, cmd: 'wait' },
    ])
    expect(await part()).toMatchObject([{ basis: 'trades', price: 16_060, counted: 10, own: 3, share: 30 }])

    play(own, [
      ...cross('ALFA', 'BETA', 'next', '161.00'),
      { cmd: 'settlement.set', instrument: FUTURE, price: '160.10', reason: 'Jedna transakcja' },
    ])
    const { settlements } = await gatherActivity(own, { member: 'ALFA', date: WEDNESDAY, to: WEDNESDAY })
    expect(settlements).toMatchObject([{ basis: 'chair', price: 16_010, counted: 0, share: null }])
  })
})

describe('a narrowed list', () => {
  test('of trades has one member’s, in one instrument, and says so', async () => {
    const request = { paper: 'trades', ...PERIOD, member: 'GAMMA', instrument: 'PMOZE_A' }
    expect(await rowsOf(request)).toMatchObject([{ Seller: 'GAMMA', Instrument: 'PMOZE_A', 'Price (PLN)': '25.75' }])
    expect((await paperPdf(venue, { ...request, member: undefined })).text).toContain('PMOZE_A · 12.06.2017 – 14.06')
    await expect(rowsOf({ ...request, instrument: 'PMOZE_B' })).rejects.toThrow('no instrument “PMOZE_B”')
  })

  test('of order events is the days’ lists put together', async () => {
    const days = await Promise.all([MONDAY, TUESDAY, WEDNESDAY].map((date) => rowsOf({ paper: 'order-events', date })))
    expect(await rowsOf({ paper: 'order-events', ...PERIOD })).toEqual(days.flat())
  })

  test('of order events keeps the cancellation of the member’s trade, and a refused change of its order', async () => {
    const events = async (member: string, instrument: string) =>
      (await rowsOf({ paper: 'order-events', ...PERIOD, member, instrument })).map((row) => row.Event)
    expect(await events('GAMMA', FUTURE)).toEqual(['placed', 'executed', 'trade cancelled'])
    expect(await events('ALFA', FUTURE)).toContain('refused')
    expect(await events('ALFA', FUTURE)).not.toContain('trade cancelled')
    expect(await events('ALFA', 'PMOZE_A')).not.toContain('refused')
  })
})

test.for([10, 11])(
  'HALT-9: of %i sightings, ten have their evidence printed, and the paper says if more had any',
  (count) => {
    const trips = [1, 2, 3].flatMap((trip) => [
      ...cross('ALFA', 'BETA', `out${trip}`, '160.00'),
      ...cross('BETA', 'ALFA', `back${trip}`, '160.00'),
    ])
    const own = venueOf([...setUp(`${TUESDAY}T09:00`), ...trips, { at: '14:00', cmd: 'wait' }])
    const alert = own.state.records.alerts.onDates(TUESDAY).find(({ finding }) => finding.kind === 'back-and-forth')!
    const later = Array.from({ length: count - 1 }, () => ({ at: alert.raisedAt, finding: alert.finding }))
    const seen = { ...alert, later, repeats: count - 1, sightings: count }
    const printed = JSON.stringify(
      alertDetails(
        seen,
        paramsOf(own.state, paperNamed('protocol'), { paper: 'protocol', date: TUESDAY }),
        () => 'MWh',
      ),
    )
    expect(printed.match(/the evidence of/g)).toHaveLength(10)
    expect(printed.includes('Evidence is printed for the first 10 times')).toBe(count > 10)
  },
)
