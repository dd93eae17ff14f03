import { expect, test } from 'vitest'
import { complianceOn } from '#main/engine/market-makers/compliance.ts'
import { MINUTE } from '#shared/time.ts'
import { MONTH, opening, order, testVenue } from '#test/engine/venue.ts'

const DAY = '2017-06-13'
const SIGN = {
  cmd: 'marketmaker.sign',
  member: 'GAMA',
  instruments: [MONTH],
  minQuantity: 5,
  maxSpread: '1.00',
  presence: '75',
}
const CONFIRM = { cmd: 'marketmaker.confirm', agreement: 1, by: 'clearing' }
const NOTICE = { cmd: 'marketmaker.terminate', agreement: 1, lastDay: DAY }
const quotes = (at: string) => [
  order('GAMA', 'buy', MONTH, 5, '159.50', { at }),
  order('GAMA', 'sell', MONTH, 5, '160.50'),
]

function venueWith(lines: Record<string, unknown>[], mode?: string) {
  const venue = testVenue([...opening(`${DAY}T07:00`, mode), ...lines])
  const lineAt = (at: string) => {
    venue.run({ at, cmd: 'wait' })
    return complianceOn(venue.state, DAY, DAY, venue.state.now)[0]
  }
  return { ...venue, lineAt }
}

test('MM-1: signing and notice are announced to the public and KNF', () => {
  const { state } = venueWith([SIGN, NOTICE])
  const told = [...state.records.notices.live.values()].map(({ facts, recipients }) => [
    facts.kind,
    ...recipients.map(({ to }) => to),
  ])
  expect(told).toEqual([
    ['market-maker-signed', 'public', 'knf'],
    ['market-maker-terminated', 'public', 'knf'],
  ])
})

test('MM-1: nothing is measured until the clearing house confirms, once', () => {
  const venue = venueWith([SIGN])
  expect(venue.lineAt('10:00')).toBeUndefined()
  expect(venue.refused({ ...CONFIRM, by: 'board' })).toBe('not-authorised')
  venue.run(CONFIRM)
  expect(venue.refused(CONFIRM)).toBe('wrong-state')
  expect(venue.lineAt('11:00')).toMatchObject({ askedMs: 60 * MINUTE, share: 0, met: false, isFinal: false })
})

test('MEM-1 MM-1: an agreement needs an admitted member, and a listed contract that no other of its agreements covers', () => {
  const venue = venueWith([SIGN, { cmd: 'member.add', id: 'RPM-ONLY', markets: ['RPM'] }])
  expect(venue.refused({ ...SIGN, member: 'RPM-ONLY' })).toBe('not-admitted')
  expect(venue.refused({ ...SIGN, instruments: ['PMOZE_A'] })).not.toBeNull()
  expect(venue.attempt(SIGN).refusal?.reason).toBe('agreement-overlaps')
  venue.run(NOTICE, SIGN)
  expect(venue.attempt({ ...SIGN, member: 'ALFA', at: '2017-08-03T09:00' }).refusal?.reason).toBe('not-listed')
})

test.each([
  ['09:30', 75_00, true],
  ['09:30:01', 74_99, false],
])('MM-1: quoting from %s to the close is %i hundredths of a percent', (from, share, met) => {
  const venue = venueWith([SIGN, CONFIRM, ...quotes(from)])
  expect(venue.lineAt('2017-06-14T07:00')).toMatchObject({ askedMs: 360 * MINUTE, share, met, isFinal: true })
})

test('MM-1: a quote counts only in the agreed size, within the agreed spread', () => {
  const venue = venueWith([
    SIGN,
    CONFIRM,
    ...quotes('08:00'),
    order('ALFA', 'buy', MONTH, 1, '160.50', { at: '09:00' }),
  ])
  venue.run(order('GAMA', 'sell', MONTH, 1, '160.51', { at: '10:00' }))
  expect(venue.lineAt('11:00')).toMatchObject({ state: 'absent', quotingMs: 60 * MINUTE })
  venue.run(order('GAMA', 'sell', MONTH, 1, '160.40'))
  expect(venue.lineAt('12:00')).toMatchObject({ state: 'quoting', quotingMs: 120 * MINUTE, share: 50_00 })
})

test('MM-1: a suspension is asked of nobody', () => {
  const suspend = { cmd: 'trading.suspend', id: 's', market: 'RIF', ground: 'technical', reason: 'Line', by: 'board' }
  const venue = venueWith([SIGN, CONFIRM, ...quotes('08:00'), { ...suspend, at: '09:00', until: '11:00' }])
  expect(venue.lineAt('14:30')).toMatchObject({ askedMs: 240 * MINUTE, share: 100_00, isFinal: true })
})

test('MM-1 LIVE-2: nor is the time in which the service was down', () => {
  const venue = venueWith([{ ...SIGN, cmd: 'marketmaker.appoint' }], 'live')
  venue.run({ at: '12:00', cmd: 'downtime.record', id: 'gap', since: '09:00' })
  expect(venue.lineAt('12:30')).toMatchObject({ askedMs: 60 * MINUTE, state: 'idle' })
})

test('MM-1 MM-2: an agreement binds to the end of its last day', () => {
  const venue = venueWith([SIGN, CONFIRM, ...quotes('08:00')])
  expect(venue.refused({ ...NOTICE, lastDay: '2017-06-12' })).toBe('too-late')
  venue.run(NOTICE)
  expect(venue.refused(NOTICE)).toBe('wrong-state')
  expect(venue.refused(order('GAMA', 'buy', MONTH, 1, '160.50'))).toBe('self-trade')
  venue.run(...quotes('2017-06-14T09:00'), order('GAMA', 'buy', MONTH, 1, '160.50'))
  expect(complianceOn(venue.state, DAY, '2017-06-14', venue.state.now).map(({ date }) => date)).toEqual([DAY])
})
