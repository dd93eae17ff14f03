import { expect, test } from 'vitest'
import { cancelledFills } from '#main/service/today/cancelled-fills.ts'
import { play, venueOf } from '#test/papers/venue.ts'
import { CASE, notified, statement } from '#test/support/rif-scenarios.ts'

test('ERR-8: an order’s cancelled trades are found on both sides, once the Board has decided', () => {
  const venue = venueOf([...notified(), ...['BETA', 'GAMA', 'DELTA'].map((member) => statement(member))])
  const [sound, counterpart, wrong] = [1, 3, 6]
  const of = (order: number) => cancelledFills(venue.state, { order, since: '2017-06-13' })
  expect(of(counterpart)).toEqual([])
  play(venue, [
    { cmd: 'cancellation.decide', by: 'board', id: CASE, cancel: true },
    { at: '2017-06-20T09:00', cmd: 'wait' },
  ])
  expect(of(wrong).map(({ number }) => number)).toEqual([2, 3, 4])
  expect(of(counterpart)).toEqual([{ number: 2, quantity: 12 }])
  expect(of(sound)).toEqual([])
})
