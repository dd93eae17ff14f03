import { expect, test } from 'vitest'
import { outlookOf } from '#main/service/rules/outlook.ts'
import { outlookMethod, type OutlookParams } from '#shared/api/rules.ts'
import { timeOfDay } from '#shared/time.ts'
import { play, venueOf } from '#test/papers/venue.ts'
import { amended } from '#test/support/amendments.ts'
import { FUTURE, market, openVenue, order, type Line } from '#test/support/scenarios.ts'

const venueWith = (...lines: Line[]) => venueOf([openVenue('2017-06-13T10:00', 'outlook'), ...market(), ...lines])
const outlook = ({ state }: ReturnType<typeof venueOf>, asked: Omit<OutlookParams, 'before'>) =>
  outlookOf(state, outlookMethod.params.parse({ before: {}, ...asked }))

test('AMD-2 TIM-3: the calendar and the next session are shown before and after, and a decided day stays', () => {
  const venue = venueWith({ cmd: 'calendar.set', by: 'board', market: 'RPM', date: '2017-06-27', day: 'session' })
  const set = { sessionDays: ['wed' as const], otcDays: ['mon' as const], sessionStart: '10:00' }
  const own = { rulebook: 'oze' as const, set: { sessionEnd: '12:00' } }
  const { calendar, hours, bands } = outlook(venue, {
    market: 'RPM',
    from: '2017-06-19',
    after: { with: [{ set }, own] },
  })

  expect(calendar.weeks.slice(0, 5).map(({ before, after }) => `${before} ${after}`)).toEqual([
    'otc otc',
    'session business',
    'otc session',
    'session business',
    'business business',
  ])
  expect(calendar.changed.slice(0, 4)).toEqual(['2017-06-20', '2017-06-21', '2017-06-22', '2017-06-28'])
  expect(calendar.kept).toEqual(['2017-06-27'])
  expect(
    hours.map(({ instruments, before, after }) => [
      instruments,
      before?.date,
      after?.date,
      after?.fixing,
      after?.stretches.at(-1)?.to,
    ]),
  ).toEqual([
    [['PMOZE_A'], '2017-06-20', '2017-06-21', timeOfDay(10), timeOfDay(12)],
    [['PMEF_F'], '2017-06-20', '2017-06-21', timeOfDay(10), timeOfDay(13, 30)],
  ])
  expect(bands).toEqual([])
  expect(venue.state.amendments).toEqual([])
})

test('AMD-2 BAND-1: the orders that it names are those that become local when the date comes', () => {
  const resting = (id: string, side: string, price: string, rest: object = { validity: 'expiry' }) => ({
    ...order('ALFA', id, FUTURE, side, 1, price),
    ...rest,
  })
  const venue = venueWith(
    resting('edge', 'buy', '152.00'),
    resting('low', 'buy', '151.99'),
    resting('today', 'buy', '150.00', { validity: 'day' }),
    resting('ends', 'buy', '150.00', { validity: 'date', until: '2017-06-26' }),
    resting('lasts', 'sell', '175.00', { validity: 'date', until: '2017-06-27' }),
  )
  const set = { staticBand: '5', dynamicBand: { month: '1' } }
  const { bands, local } = outlook(venue, { market: 'RIF', from: '2017-06-27', after: { with: [{ set }] } })
  expect(bands).toEqual([
    {
      instrument: FUTURE,
      price: 160_00,
      static: { before: [144_00, 176_00], after: [152_00, 168_00] },
      dynamic: { before: [155_20, 164_80], after: [158_40, 161_60] },
    },
  ])
  expect(local).toMatchObject({ count: 2, first: [{ price: 151_99 }, { price: 175_00 }] })

  play(venue, [amended('U1', 'RIF', '2017-06-27', set)])
  const withdrawn = outlook(venue, { market: 'RIF', from: '2017-06-27', after: { without: ['U1'] } })
  expect(withdrawn).toMatchObject({ bands: [{ static: { after: [144_00, 176_00] } }], local: { count: 0 } })

  play(venue, [{ at: '2017-06-27T08:00', cmd: 'wait' }])
  const locals = [...venue.state.instruments.get(FUTURE)!.book.locals].map(({ number }) => number)
  expect(locals.toSorted((a, b) => a - b)).toEqual(local.first.map(({ number }) => number))
})
