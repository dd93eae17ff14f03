import { expect, test } from 'vitest'
import { ownQuote } from '#main/engine/market-makers/own-quote.ts'
import { instrumentOf, memberOf } from '#main/engine/state/lookup.ts'
import { History } from '#main/engine/state/history.ts'
import { readState, writeState } from '#main/engine/state/snapshot.ts'
import { execute } from '#main/engine/engine.ts'
import { printGrosze } from '#shared/money.ts'
import { printTimeOfDay, SECOND, timeOfDay } from '#shared/time.ts'
import { crossing, MONTH, opening, order, testVenue } from './venue.ts'

/** 0 to 100, each twice, in no order. */
const scattered = Array.from({ length: 202 }, (_, index) => (index * 37) % 101)
const buy = (id: string, rest: object) => order('ALFA', 'buy', 'PMOZE_A', 1, '1.00', { id, ...rest })

test('TIM-7 ORD-4: timed orders expire in time order, however they were placed and cancelled', () => {
  const placed = scattered.map((second, index) => ({ id: `t${index}`, time: timeOfDay(13) + second * SECOND }))
  const cancelled = placed.filter(({ time }, index) => index % 5 === 0 || time % (3 * SECOND) === 0)
  const venue = testVenue([
    ...opening('2017-06-06T12:00'),
    ...placed.map(({ id, time }) => buy(id, { validity: 'timed', until: printTimeOfDay(time) })),
    ...cancelled.map(({ id }) => ({ cmd: 'order.cancel', member: 'ALFA', id })),
  ])
  const midnight = venue.state.todayBeganAt
  const ended = venue.run({ at: '13:10', cmd: 'wait' }).filter((event) => event.type === 'order.ended')
  expect(ended.map(({ id, at }) => ({ id, time: at - midnight }))).toEqual(
    placed.filter((one) => !cancelled.includes(one)).toSorted((a, b) => a.time - b.time),
  )
})

test('STP-3: of many stops at many prices, those that are met trigger once each, by priority', () => {
  const stops = scattered.map((step, index) => ({ id: `s${index}`, price: 1000 + step }))
  const venue = testVenue([
    ...opening('2017-06-06T12:00'),
    ...stops.map(({ id, price }) => buy(id, { stop: { when: 'last>=', price: printGrosze(price) } })),
  ])
  const triggered = venue.run(...crossing('PMOZE_A', 1, '10.60')).filter((event) => event.type === 'order.triggered')
  expect(triggered.map(({ id }) => id)).toEqual(stops.filter(({ price }) => price <= 1060).map(({ id }) => id))
})

test('STP-1: a stop that watches the worst bid overlooks a level that has emptied', () => {
  const bid = (id: string, price: string) => order('BETA', 'buy', 'PMOZE_A', 1, price, { id })
  const venue = testVenue([
    ...opening('2017-06-06T12:00'),
    bid('best', '10.00'),
    bid('gone', '5.00'),
    { cmd: 'order.cancel', member: 'BETA', id: 'gone' },
  ])
  const triggeredBy = (line: Record<string, unknown>) => venue.run(line).some(({ type }) => type === 'order.triggered')
  expect(triggeredBy(buy('stop', { stop: { when: 'buy<=', price: '6.00' } }))).toBe(false)
  expect(triggeredBy(bid('above', '6.01'))).toBe(false)
  expect(triggeredBy(bid('at', '6.00'))).toBe(true)
})

test('ORD-11: the ids of finished orders stay taken and the others free, also after a restart', () => {
  const used = Array.from({ length: 100 }, (_, index) => `r${2 * index}`)
  const { state } = testVenue([
    ...opening('2017-06-06T12:00'),
    ...used.flatMap((id) => [buy(id, {}), { cmd: 'order.cancel', member: 'ALFA', id }]),
  ])
  const restored = readState(writeState(state), state.history)
  const ids = Array.from({ length: 202 }, (_, index) => `r${index}`)
  expect(ids.filter((id) => execute(restored, buy(id, {}), state.now).refusal)).toEqual(used)
})

test('HALT-8: after a restart, delivering one of many notices closes its duty and no other', () => {
  const restrict = { cmd: 'trading.restrict', by: 'board', market: 'RPM', reason: 'safety', maxQuantity: 5 }
  const { state } = testVenue([...opening('2017-06-06T12:00'), ...scattered.map(() => restrict)])
  const restored = readState(writeState(state), new History())
  const { events } = execute(restored, { cmd: 'notice.deliver', notice: 77, via: 'fax' }, state.now)
  expect(events.filter(({ type }) => type.startsWith('duty.'))).toMatchObject([
    { type: 'duty.closed', status: 'done', owed: { kind: 'deliver-notice', subject: '77' } },
  ])
})

test('MM-1: a market maker’s quote is the same at the top of the book and behind a crowd', () => {
  const own = ['158.00', '159.00', '157.00'].map((price) => order('ALFA', 'buy', MONTH, 5, price))
  const venue = testVenue([...opening('2017-06-06T12:00'), ...own])
  const quotes = () =>
    [5, 6, 15, 16].map((size) => ownQuote(memberOf(venue.state, 'ALFA'), instrumentOf(venue.state, MONTH), 'buy', size))
  expect(quotes()).toEqual([159_00, 158_00, 157_00, null])
  venue.run(...scattered.map(() => order('BETA', 'buy', MONTH, 1, '159.50')))
  expect(quotes()).toEqual([159_00, 158_00, 157_00, null])
})
