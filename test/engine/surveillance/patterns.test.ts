import { describe, expect, test } from 'vitest'
import { History } from '#main/engine/state/history.ts'
import { readState, writeState } from '#main/engine/state/snapshot.ts'
import { printGrosze } from '#shared/money.ts'
import { isPattern } from '#shared/records/surveillance.ts'
import { tellFinding } from '#shared/story/events/surveillance.ts'
import { MONTH, opening, order, testVenue } from '#test/engine/venue.ts'

type Line = Record<string, unknown>

const GREEN = 'PMOZE_A'
const wait = (at: string): Line => ({ at, cmd: 'wait' })
const CLOSE = wait('14:00')
const times = <Item>(count: number, make: (index: number) => Item[]): Item[] =>
  Array.from({ length: count }, (_, index) => make(index)).flat()

const trade = (buyer: string, seller: string, quantity: number, price: number, instrument = MONTH): Line[] => [
  order(seller, 'sell', instrument, quantity, printGrosze(price)),
  order(buyer, 'buy', instrument, quantity, printGrosze(price)),
]

function venueWith(lines: Line[]) {
  const venue = testVenue([...opening('2017-06-13T09:00'), ...lines])
  const alerts = () =>
    venue.state.records.alerts
      .onDates('2017-06-13')
      .flatMap(({ finding, ...alert }) => (isPattern(finding) ? { ...alert, finding } : []))
  const told = (language: 'en' | 'pl' = 'en') =>
    alerts().map((alert) => tellFinding(alert, () => 'contract').finished[language].replaceAll(/\s/g, ' '))
  return { ...venue, alerts, told }
}

describe('HALT-9 CLR-3: trades that move the settlement price', () => {
  const MORNING = times(10, () => trade('GAMA', 'BETA', 5, 160_00))
  const walk = (count: number, step: number, buyer = 'ALFA', seller = 'BETA') =>
    times(count, (index) => trade(buyer, seller, 1, 160_00 + (index + 1) * step))

  test.each([
    [10, 1_00, 165_50, 'ALFA'],
    [10, 30, 161_65, 'ALFA'],
    [5, 1_50, 162_25, 'ALFA'],
    [3, 3_00, 161_80, 'ALFA'],
    [25, 20, 164_10, 'ALFA'],
    [10, -1_00, 154_50, 'BETA'],
  ])('%i in the last minute, each %i grosze on, make it %i and name %s', (count, step, price, member) => {
    const venue = venueWith([...MORNING, wait('13:59'), ...walk(count, step), CLOSE])
    expect(venue.alerts()).toMatchObject([
      { member, finding: { kind: 'settlement-move', price, without: 160_00, count } },
    ])
    expect(venue.results(MONTH).settlement).toBe(printGrosze(price))
    expect(venue.duties('review-alert')).toHaveLength(1)
  })

  test('one member’s run is seen though it ended an hour before the close', () => {
    const venue = venueWith([...MORNING, wait('13:00'), ...walk(10, 1_00), CLOSE])
    expect(venue.told()).toEqual([
      `10 trades in ${MONTH} moved the settlement price from 160.00 to 165.50. ALFA bought the most in them.`,
    ])
    expect(venue.told('pl')[0]).toContain('10 transakcji przesunęło kurs rozliczeniowy')
  })

  test.each([
    ['a move of under 1%', [wait('13:59'), ...walk(10, 28)]],
    [
      'a run that the market has traded past',
      [
        wait('11:00'),
        ...walk(10, 20),
        wait('12:00'),
        ...MORNING.map((line) => ({ ...line, id: `${String(line.id)}b` })),
      ],
    ],
    [
      'a price that the chair has set',
      [
        wait('13:59'),
        ...walk(10, 1_00),
        { cmd: 'settlement.set', instrument: MONTH, price: '160.00', reason: 'Pushed' },
      ],
    ],
  ])('%s raises none', (_, lines) => {
    expect(venueWith([...MORNING, ...lines, CLOSE]).alerts()).toEqual([])
  })
})

describe('HALT-9: two members trading back and forth', () => {
  const trips = (count: number, out: number, back = out, instrument = MONTH, price = 160_00) =>
    times(count, () => [
      ...trade('ALFA', 'BETA', out, price, instrument),
      ...trade('BETA', 'ALFA', back, price, instrument),
    ])
  const ANOTHER = () => trade('GAMA', 'BETA', 1, 160_00)

  test.each([
    [2, 1, 1, MONTH, 160_00],
    [3, 20, 19, MONTH, 160_00],
    [40, 50, 50, MONTH, 160_00],
    [2, 10_000, 9500, GREEN, 25_00],
  ])('%i round trips of %i and %i in %s are one alert', (count, out, back, instrument, price) => {
    const venue = venueWith([wait('11:30'), ...trips(count, out, back, instrument, price), CLOSE])
    const finding = { kind: 'back-and-forth', counterparty: 'BETA', bought: count * out, sold: count * back }
    expect(venue.alerts()).toMatchObject([{ member: 'ALFA', instrument, repeats: 0, finding }])
  })

  test('it comes with a later minute’s first trade, grows while it waits, and is not raised again for the same trades', () => {
    const venue = venueWith([...trips(2, 5), wait('11:00'), ...ANOTHER()])
    expect(venue.told()).toEqual([
      `ALFA and BETA traded ${MONTH} back and forth 4 times: ALFA bought 10 contracts and sold 10 contracts.`,
    ])
    venue.run(...trips(2, 5), wait('11:01'), ...ANOTHER(), ...trips(1, 5), wait('11:02'), ...ANOTHER())
    expect(venue.alerts()).toMatchObject([{ repeats: 1, later: [{ finding: { bought: 15, sold: 15 } }] }])
    venue.run({ cmd: 'alert.review', alert: 1, reason: 'Warned' }, wait('11:03'), ...ANOTHER())
    expect(venue.alerts()).toHaveLength(1)
    venue.run(...trips(2, 7), CLOSE)
    expect(venue.alerts().at(-1)).toMatchObject({ number: 2, finding: { bought: 14 } })
  })

  test.each([
    ['one round trip', trips(1, 5)],
    ['trades that leave a position', trips(3, 10, 3)],
    ['round trips an hour apart', [...trips(1, 5), wait('10:00'), ...trips(1, 5)]],
  ])('%s: no alert', (_, lines) => {
    expect(venueWith([...lines, CLOSE]).alerts()).toEqual([])
  })
})

describe('HALT-9: orders layered and pulled around a member’s own trade', () => {
  const layers = (count: number, quantity: number, side = 'buy', instrument = MONTH, price = 160_00) =>
    times(count, (index) => {
      const limit = price + (side === 'buy' ? -5 : 5) * (index + 1)
      return [order('ALFA', side, instrument, quantity, printGrosze(limit), { id: `L${index}` })]
    })
  const pulls = (count: number, cmd = 'order.cancel') =>
    times(count, (index) => [{ cmd, member: 'ALFA', id: `L${index}` }])
  const sale = (quantity: number) => trade('BETA', 'ALFA', quantity, 160_00)

  test.each([
    [3, 1, 1, 'buy', MONTH, 160_00, 'order.cancel'],
    [5, 20, 10, 'sell', MONTH, 160_00, 'order.cancel'],
    [30, 50, 40, 'buy', MONTH, 160_00, 'order.suspend'],
    [4, 50_000, 20_000, 'sell', GREEN, 25_00, 'order.cancel'],
  ])(
    '%i orders of %i against a trade of %i (%s, %s) are one alert',
    (count, size, traded, side, instrument, price, how) => {
      const [buyer, seller] = side === 'buy' ? (['BETA', 'ALFA'] as const) : (['ALFA', 'BETA'] as const)
      const venue = venueWith([
        wait('11:30'),
        ...layers(count, size, side, instrument, price),
        wait('11:31'),
        ...trade(buyer, seller, traded, price, instrument),
        wait('11:32'),
        ...pulls(count, how),
      ])
      expect(venue.alerts()).toMatchObject([
        {
          member: 'ALFA',
          repeats: 0,
          finding: { kind: 'layering', orders: { length: count }, trades: [{ quantity: traded }] },
        },
      ])
    },
  )

  test('it says what was done, and a restart between the pulls forgets none', () => {
    const venue = venueWith([...layers(3, 10), ...sale(2), ...pulls(2)])
    expect(readState(writeState(venue.state), new History()).instruments.get(MONTH)?.pulled).toHaveLength(2)
    venue.run(...pulls(3).slice(2))
    expect(venue.told()).toEqual([
      `ALFA placed 3 buy orders in ${MONTH} for 30 contracts, sold 2 contracts at 160.00, and then pulled them.`,
    ])
  })

  test.each([
    ['no trade', [...layers(5, 10), ...pulls(5)]],
    ['two orders', [...layers(2, 10), ...sale(1), ...pulls(2)]],
    ['orders no larger than the trade', [...layers(3, 5), ...sale(10), ...pulls(3)]],
    ['a trade on the same side', [...layers(3, 10), ...trade('ALFA', 'BETA', 1, 160_00), ...pulls(3)]],
    ['orders placed after the trade', [...sale(1), ...layers(3, 10), ...pulls(3)]],
    ['orders that had long stood', [...layers(3, 10), wait('09:30'), ...sale(1), ...pulls(3)]],
    ['orders pulled much later', [...layers(3, 10), ...sale(1), wait('09:10'), ...pulls(3)]],
    [
      'orders that the chair cancels',
      [...layers(3, 10), ...sale(1), { cmd: 'orders.cancel', member: 'ALFA', reason: 'Asked' }],
    ],
  ])('%s: no alert', (_, lines) => {
    expect(venueWith([...lines, CLOSE]).alerts()).toEqual([])
  })
})
