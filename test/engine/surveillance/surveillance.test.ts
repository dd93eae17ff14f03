import { describe, expect, test } from 'vitest'
import { findOrder } from '#main/engine/state/lookup.ts'
import { at, crossing, MONTH, opening, order, testVenue } from '#test/engine/venue.ts'

const GREEN = 'PMOZE_A'

function venueWith(lines: Record<string, unknown>[]) {
  const venue = testVenue([...opening('2017-06-13T09:00'), ...lines])
  return {
    ...venue,
    alerts: () => venue.state.records.alerts.onDates('2017-06-13', venue.state.today),
    statusOf: (member: string, id: string) => findOrder(venue.state, member, id)?.status,
  }
}
const CONTINUOUS = { at: '11:30', cmd: 'wait' }

describe('HALT-9: interventions', () => {
  const BOOK = [
    CONTINUOUS,
    order('ALFA', 'buy', GREEN, 10, '25.00', { id: 'green' }),
    order('ALFA', 'buy', MONTH, 1, '159.00', { id: 'future' }),
    order('ALFA', 'buy', MONTH, 1, '159.00', { id: 'local', local: true }),
    order('BETA', 'buy', MONTH, 1, '159.00', { id: 'other' }),
  ]

  test.each([
    [{ member: 'ALFA' }, ['green', 'future', 'local']],
    [{ instrument: MONTH }, ['future', 'local', 'other']],
    [{ member: 'ALFA', instrument: MONTH }, ['future', 'local']],
  ])('cancelling all orders of %o takes just those', (whose, ids) => {
    const events = venueWith(BOOK).run({ cmd: 'orders.cancel', ...whose, reason: 'Runaway robot' })
    expect(events.flatMap((event) => (event.type.startsWith('order.') && 'id' in event ? event.id : []))).toEqual(ids)
  })

  test('a blocked member leaves the books, its stops wait, it may cancel, and trades again only once released', () => {
    const stop = order('ALFA', 'buy', MONTH, 1, '161.00', { id: 'stop', stop: { when: 'last>=', price: '160.00' } })
    const venue = venueWith([...BOOK, stop, { cmd: 'member.block', member: 'ALFA', reason: 'Runaway robot' }])
    const activate = { cmd: 'order.activate', member: 'ALFA', id: 'future' }
    expect([venue.statusOf('ALFA', 'green'), venue.statusOf('ALFA', 'future')]).toEqual(['local', 'local'])
    for (const line of [activate, order('ALFA', 'buy', GREEN, 1, '25.00')])
      expect(venue.attempt(line).refusal?.reason).toBe('member-blocked')
    const events = venue.run(order('BETA', 'sell', MONTH, 2, '160.00'), order('GAMA', 'buy', MONTH, 1, '160.00'))
    expect(events.flatMap((event) => (event.type === 'trade' ? event.buyer : []))).toEqual(['GAMA'])
    expect(venue.statusOf('ALFA', 'stop')).toBe('waiting')
    venue.run({ cmd: 'order.cancel', member: 'ALFA', id: 'green' }, { cmd: 'member.release', member: 'ALFA' }, activate)
    expect(venue.statusOf('ALFA', 'stop')).toBe('filled')
    expect(venue.statusOf('ALFA', 'future')).toBe('resting')
    expect(venue.refused({ cmd: 'member.release', member: 'ALFA' })).toBe('wrong-state')
  })

  test('MEM-5: the exchange’s order in a member’s name says why, works on the RPM only, and is not stopped by a block', () => {
    const closing = (id: string, instrument = GREEN, price = '25.00') =>
      order('ALFA', 'buy', instrument, 1, price, { id, onBehalf: 'Closing the RTPM position' })
    const venue = venueWith([
      CONTINUOUS,
      closing('before'),
      { cmd: 'member.block', member: 'ALFA', reason: 'Default' },
      closing('after'),
    ])
    expect(findOrder(venue.state, 'ALFA', 'after')).toMatchObject({
      status: 'resting',
      onBehalf: 'Closing the RTPM position',
    })
    expect(venue.refused(closing('future', MONTH, '160.00'))).toBe('not-allowed')
    expect(venue.statusOf('ALFA', 'before')).toBe('resting')
  })
})

describe('HALT-9: alerts', () => {
  test('trades with oneself count up in one alert until it is reviewed', () => {
    const wash = () => [order('ALFA', 'sell', MONTH, 1, '160.00'), order('ALFA', 'buy', MONTH, 1, '160.00')]
    const venue = venueWith([...crossing(MONTH, 1, '160.00'), ...wash(), ...wash()])
    expect(venue.alerts()).toMatchObject([{ member: 'ALFA', finding: { kind: 'self-trade', trade: 2 }, repeats: 1 }])
    expect(venue.duties('review-alert')).toHaveLength(1)
    const review = { cmd: 'alert.review', alert: 1, reason: 'Two clients' }
    venue.run(review)
    expect(venue.duties('review-alert')).toEqual([])
    expect(venue.attempt(review).refusal?.reason).toBe('done-already')
    venue.run(...wash())
    expect(venue.alerts()).toHaveLength(2)
  })

  test.each([
    [MONTH, 'buy', '168.00', 0],
    [MONTH, 'buy', '168.01', 1],
    [MONTH, 'sell', '151.99', 1],
    [MONTH, 'sell', '168.01', 0],
    [GREEN, 'buy', '192.00', 0],
    [GREEN, 'buy', '192.01', 1],
  ])('with %s at 160.00, an order to %s at %s raises %i', (instrument, side, price, count) => {
    const venue = venueWith([
      CONTINUOUS,
      ...crossing(instrument, 1, '160.00'),
      order('GAMA', side, instrument, 1, price),
    ])
    expect(venue.alerts().map(({ finding }) => finding.kind)).toEqual(Array(count).fill('far-price'))
  })

  test('an order is judged before the fixing too, by the last session’s price', () => {
    const venue = venueWith([CONTINUOUS, ...crossing(GREEN, 1, '25.00')])
    venue.run(order('GAMA', 'sell', GREEN, 1, '2.50', { at: '2017-06-20T10:00' }))
    expect(venue.alerts()).toMatchObject([{ finding: { kind: 'far-price', marketPrice: 25_00 } }])
  })

  test('an order is large at ten times the largest of at least five trades', () => {
    const venue = venueWith([CONTINUOUS, ...[1, 2, 3, 4].flatMap((size) => crossing(GREEN, size, '25.00'))])
    venue.run(
      order('GAMA', 'buy', GREEN, 1000, '24.00'),
      ...crossing(GREEN, 5, '25.00'),
      order('GAMA', 'buy', GREEN, 49, '24.00'),
    )
    expect(venue.alerts()).toEqual([])
    venue.run(order('GAMA', 'buy', GREEN, 50, '24.00'))
    expect(venue.alerts()).toMatchObject([{ finding: { kind: 'large-order', quantity: 50, usual: 5 } }])
  })

  const suspend = (id: string, market: string, from: string, rest = {}) => ({
    at: from,
    cmd: 'trading.suspend',
    id,
    market,
    ground: 'technical',
    reason: 'Line down',
    by: 'board',
    ...rest,
  })
  test.each([
    ['RPM', {}, '21:10', {}, true],
    ['RPM', {}, '21:16', {}, false],
    ['RPM', { until: '10:00' }, '10:05', { until: '21:00' }, false],
    ['RPM', { until: '10:00' }, '10:05', { until: '21:01' }, true],
    ['RPM', {}, '20:00', { extended: true, until: '2017-06-16T10:00' }, false],
    ['RIF', {}, '2017-06-14T08:05', {}, true],
    ['RIF', {}, '2017-06-14T09:00', {}, false],
    ['RIF', { until: '10:00' }, '10:00', {}, false],
  ])(
    'HALT-2: on the %s, one from 9:00 %o and another from %s %o are a chain: %s',
    (market, first, from, second, isChain) => {
      const venue = venueWith([suspend('a', market, '09:00', first), suspend('b', market, from, second)])
      const chain = { finding: { kind: 'chained-suspensions', suspensions: ['a', 'b'], since: at('2017-06-13T09:00') } }
      expect(venue.alerts()).toMatchObject(isChain ? [chain] : [])
    },
  )

  test('HALT-2: a short suspension inside a long one neither hides the chain nor makes one', () => {
    const venue = venueWith([suspend('a', 'RPM', '09:00'), suspend('inner', 'RPM', '20:50', { until: '20:55' })])
    expect(venue.alerts()).toEqual([])
    venue.run(suspend('b', 'RPM', '21:14', { until: '23:00' }))
    expect(venue.alerts()).toMatchObject([{ finding: { suspensions: ['a', 'b'] } }])
  })
})

describe('publication', () => {
  const DELAY = { cmd: 'publication.delay', market: 'RIF', reason: 'Faulty feed', by: 'board' }
  const PUBLISH = { cmd: 'results.publish', publication: 'session' }

  test('PUB-3: only the Board delays it, and the public is told why', () => {
    const venue = venueWith([])
    expect(venue.refused({ ...DELAY, by: 'chair' })).toBe('not-authorised')
    expect(venue.refused({ ...DELAY, until: '09:00' })).toBe('invalid')
    venue.run(DELAY)
    expect([...venue.state.records.notices.live.values()]).toMatchObject([
      { facts: { reason: 'Faulty feed', until: null }, recipients: [{ to: 'public' }] },
    ])
  })

  test('PUB-3: results wait until the delay runs out, and their deadline moves', () => {
    const venue = venueWith([
      { ...DELAY, until: '15:00' },
      { at: '14:10', cmd: 'wait' },
    ])
    expect(venue.refused(PUBLISH)).toBe('suspended')
    expect(venue.duties('publish-results')).toMatchObject([
      { dueAt: at('2017-06-13T14:30') },
      { dueAt: at('2017-06-13T15:30') },
    ])
    expect(venue.refused({ ...PUBLISH, at: '15:00' })).toBeNull()
  })

  test('PUB-3: without an end, they wait for the Board', () => {
    const venue = venueWith([DELAY, { at: '16:00', cmd: 'wait' }])
    const resume = { cmd: 'publication.resume', market: 'RIF', by: 'board' }
    expect(venue.duties('publish-results')).toMatchObject([{ dueAt: at('2017-06-13T14:30') }, { dueAt: null }])
    expect(venue.refused({ ...resume, by: 'chair' })).toBe('not-authorised')
    expect(venue.refused({ ...resume, market: 'RPM' })).toBe('wrong-state')
    venue.run(resume)
    expect(venue.duties('publish-results')[1]).toMatchObject({ dueAt: at('2017-06-13T16:30') })
    expect(venue.refused(PUBLISH)).toBeNull()
  })
})
