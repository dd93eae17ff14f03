import { describe, expect, test } from 'vitest'
import { resultLines } from '#main/engine/clearing/result-lines.ts'
import { readState, writeState } from '#main/engine/state/snapshot.ts'
import { History } from '#main/engine/state/history.ts'
import { execute } from '#main/engine/engine.ts'
import { announcementsTo } from '#main/service/terminal/announcements.ts'
import { tellEvent } from '#shared/story/index.ts'
import { at, testVenue } from '#test/engine/venue.ts'
import { contract } from '#test/support/scenarios.ts'
import {
  APPLICANT,
  CASE,
  errorTrade,
  JULY,
  notified,
  opening,
  order,
  request,
  statement,
} from '#test/support/rif-scenarios.ts'

const reason = 'a slip'
const told = (event) => tellEvent(event, () => 'contract').finished.en.replaceAll('\u00a0', ' ')

describe('ERR-1: a case shows the order as it traded', () => {
  const wrong = { member: APPLICANT.id, id: APPLICANT.order }
  const modify = (fields) => ({ cmd: 'order.modify', ...wrong, ...fields })
  const sell = (id, quantity, price) => order('BETA', id, 'sell', quantity, price)
  const buy = (quantity, price, rest = {}) => order(wrong.member, wrong.id, 'buy', quantity, price, rest)
  const mended = [sell('s', 5, '162.00'), buy(50, '162.00'), modify({ price: '159.00', quantity: 8 })]

  test.each([
    ['mended afterwards', mended, {}, '162.00', 50],
    ['cancelled afterwards', [...mended, { cmd: 'order.cancel', ...wrong }], {}, '162.00', 50],
    [
      'made wrong by a change',
      [sell('s', 5, '162.00'), buy(3, '159.00'), modify({ price: '162.00', quantity: 9 })],
      {},
      '162.00',
      9,
    ],
    ['lowered in its place', [buy(20, '161.00'), modify({ quantity: 6 }), sell('s', 2, '161.00')], {}, '161.00', 20],
    ['of its later trades alone', [...mended, sell('t', 1, '159.00')], { trades: [2] }, '159.00', 8],
    [
      'lowered while local',
      [
        buy(20, '161.00', { local: true }),
        modify({ quantity: 6 }),
        { cmd: 'order.activate', ...wrong },
        sell('s', 2, '161.00'),
      ],
      {},
      '161.00',
      6,
    ],
    ['without a limit', [sell('s', 5, '162.00'), buy(7, undefined, { validity: 'fak' })], {}, null, 7],
  ])('%s', (_, lines, fields, price, quantity) => {
    const venue = testVenue([...opening(), ...lines])
    venue.run(request(fields))
    expect(venue.ask({ cmd: 'show.case', id: CASE })).toMatchObject({ terms: { price, quantity } })
  })

  test('across a restart', () => {
    const { state } = testVenue([...opening(), buy(20, '161.00'), modify({ quantity: 6 })])
    const restarted = readState(writeState(state), state.history)
    for (const line of [sell('s', 2, '161.00'), request()]) execute(restarted, line, state.now)
    expect(restarted.records.cases.find(CASE)?.terms).toMatchObject({ quantity: 20 })
  })
})

test('ORD-8: a change typed against an older remainder is refused, and never raises the order', () => {
  const venue = testVenue([
    ...opening(),
    order('BETA', 's', 'sell', 40, '160.00'),
    order('GAMA', 'b', 'buy', 35, '160.00'),
  ])
  const change = { cmd: 'order.modify', member: 'BETA', id: 's', quantity: 3 }
  expect(venue.refused({ ...change, quantity: 30, seenRemaining: 40 })).toBe('mismatch')
  expect(venue.ask({ cmd: 'show.order', member: 'BETA', id: 's' })).toMatchObject({ remaining: 5 })
  expect(venue.refused({ ...change, seenRemaining: 5 })).toBeNull()
  expect(venue.refused({ ...change, quantity: 30 })).toBeNull()
})

test('COR-4 ERR-7: the Board’s steps in a case cannot be dated before what they answer', () => {
  const consents = ['BETA', 'GAMA'].map((member, index) => statement(member, { at: `10:0${7 + index}` }))
  const venue = testVenue([...notified(), ...consents, { at: '10:15', cmd: 'wait' }])
  const board = (decidedAt, fields) => ({ by: 'board', id: CASE, decidedAt, ...fields })
  const decide = (decidedAt, cancel) => board(decidedAt, { cmd: 'cancellation.decide', cancel })
  const early = [
    decide('10:03', false),
    decide('10:07', true),
    board('10:04', { cmd: 'cancellation.extend', until: '10:40' }),
  ]
  expect(early.map((line) => venue.attempt(line).refusal?.reason)).toEqual([
    'step-before-paper',
    'step-out-of-order',
    'step-out-of-order',
  ])
  expect(
    execute(
      readState(writeState(venue.state), new History(venue.state.history)),
      decide('10:08', true),
      venue.state.now,
    ).refusal,
  ).toBeFalsy()

  const drafted = venue.run(decide('10:04', false)).filter(({ type }) => type === 'notice.drafted')
  expect(drafted[0]).toMatchObject({ notice: { facts: { cancelled: false, decidedAt: at('2017-06-13T10:04') } } })
})

test('ERR-4 COR-1: a notification sent again at the same instant stays the newest, after its correction', () => {
  const notify = { cmd: 'cancellation.notify', id: CASE, via: 'email' }
  const correct = { cmd: 'cancellation.correct', id: CASE, trades: [2, 3], reason }
  const { state } = testVenue([...errorTrade(), request(), notify, correct, notify])
  const own = announcementsTo('BETA', state.records.notices.onDates(state.today)).filter(({ personal }) => personal)
  expect(own.map(({ subject }) => /correction/i.test(subject.en))).toEqual([false, true, false])
  expect(own.map(({ number }) => number)).toEqual(own.map(({ number }) => number).toSorted((a, b) => b - a))
})

test('HALT-9: an open alert names each further order, and the worst even among very many', () => {
  const far = (id, price) => order('BETA', id, 'buy', 1, price)
  const venue = testVenue([...opening(), far('first', '169.00')])
  expect(venue.run(far('second', '172.00')).map(told).join()).toMatch(/alert 1 .*“second” of BETA .* 172\.00/)
  venue.run(...Array.from({ length: 60 }, (_, index) => far(`mild${index}`, '169.00')), far('worst', '175.00'))
  const { later, worst, repeats } = venue.state.records.alerts.find(1)!
  expect([repeats, later.length]).toEqual([62, 51])
  expect([later[0], later[worst!]]).toMatchObject([{ finding: { order: 'second' } }, { finding: { order: 'worst' } }])
})

describe('COR-3: a listing without an order or deal', () => {
  const AUGUST = 'F_TGe24_M-08-17'
  const list = (reference, rest = {}) => ({ ...contract(AUGUST, 'month', '2017-08-01', reference), ...rest })
  const correct = (fields, instrument = AUGUST) => ({ cmd: 'instrument.correct', instrument, reason, ...fields })
  const voiding = (instrument = AUGUST) => ({ cmd: 'instrument.void', instrument, reason })
  const shown = { cmd: 'show.instrument', instrument: AUGUST }
  const bid = order('BETA', 'a', 'buy', 1, '170.00', { instrument: AUGUST })
  const linesOn = ({ state }, date) =>
    resultLines(state, 'session', date).map((line) => [line.listing.code, line.settlement])

  test('its reference is corrected even the next day, and the past day keeps its price', () => {
    const venue = testVenue([...opening(), list('18.00'), { at: '2017-06-14T09:00', cmd: 'wait' }])
    expect(venue.refused(bid)).toBe('outside-band')
    expect(told(venue.run(correct({ reference: '170.00' }))[0])).toContain('170.00, not 18.00')
    expect(venue.ask(shown)).toMatchObject({ reference: '170.00', staticBand: ['153.00', '187.00'] })
    expect(linesOn(venue, '2017-06-13')).toContainEqual([AUGUST, 1800])
    expect(venue.refused(correct({ reference: '170.00' }))).toBe('invalid')
    venue.run(bid, { cmd: 'order.cancel', member: 'BETA', id: 'a' })
    expect([correct({ reference: '171.00' }), voiding()].map(venue.refused)).toEqual(['too-late', 'too-late'])
  })

  test('INS-1 INS-2: a corrected last day gives today’s session, or takes it away', () => {
    const venue = testVenue([...opening(), list('170.00', { lastDay: '2016-08-31' })])
    expect(venue.refused(bid)).toBe('not-listed')
    venue.run(correct({ lastDay: null }))
    expect(venue.state.instruments.get(AUGUST)?.listing.lastDay).toBe('2017-08-31')
    expect(venue.ask(shown)).toMatchObject({ phase: 'continuous' })
    venue.run(correct({ lastDay: '2017-06-12' }))
    expect(venue.ask(shown)).toMatchObject({ phase: 'closed' })
    expect(linesOn(venue, '2017-06-13')).toEqual([[JULY, 16_000]])
  })

  test('COR-4: once voided it is gone, but from no past day, and its code is free', () => {
    const venue = testVenue([...opening(), list('18.00'), { at: '2017-06-14T09:00', cmd: 'wait' }])
    const yesterday = resultLines(venue.state, 'session', '2017-06-13')
    venue.run(voiding())
    expect(venue.refused(shown)).toBe('unknown')
    expect(linesOn(venue, '2017-06-14')).toEqual([[JULY, 16_000]])
    venue.run(list('170.00'), bid)
    expect(linesOn(venue, '2017-06-14')).toContainEqual([AUGUST, 17_000])
    expect(resultLines(venue.state, 'session', '2017-06-13')).toEqual(yesterday)
  })

  test.each([true, false])('HALT-4: a suspension that names it still ends cleanly (listed anew: %s)', (anew) => {
    const suspend = { cmd: 'trading.suspend', by: 'board', id: 'Z', market: 'RIF', ground: 'technical', reason }
    const venue = testVenue([...opening(), list('18.00'), suspend, voiding(), ...(anew ? [list('170.00')] : [])])
    expect(venue.refused(bid)).toBe(anew ? 'suspended' : 'unknown')
    venue.run({ cmd: 'trading.resume', by: 'board', id: 'Z' }, ...(anew ? [] : [list('170.00')]), bid)
    expect(venue.state.instruments.get(AUGUST)?.suspensions).toBe(0)
  })

  test('PUB-2: today’s results keep it only if its own market’s have gone out', () => {
    const green = { cmd: 'instrument.list', code: 'PMOZE_A', rulebook: 'oze' }
    const publish = (time, market) => ({ at: time, cmd: 'results.publish', publication: 'session', market })
    const venue = testVenue([
      ...opening(),
      green,
      list('18.00'),
      publish('13:40', 'RPM'),
      voiding(),
      voiding('PMOZE_A'),
    ])
    expect(linesOn(venue, '2017-06-13')).toEqual([
      ['PMOZE_A', null],
      [JULY, 16_000],
    ])
  })

  test('a market’s only instrument leaves nothing to publish or hand over', () => {
    const venue = testVenue([...opening(), voiding(JULY), { at: '14:10', cmd: 'wait' }])
    expect(
      venue
        .duties()
        .map(({ kind }) => kind)
        .join(),
    ).not.toMatch(/publish|hand-over/)
    expect(
      testVenue([...opening(), { at: '14:10', cmd: 'wait' }])
        .duties()
        .map(({ kind }) => kind)
        .join(),
    ).toMatch(/publish/)
  })

  test('what rests on it is named, and must go first', () => {
    const holding = (quantity) => ({ cmd: 'clearing.holding', member: 'BETA', instrument: 'PMEF_F', quantity })
    const green = { cmd: 'instrument.list', code: 'PMEF_F', rulebook: 'ee-2017' }
    const stop = order('GAMA', 'w', 'buy', 1, '160.00', {
      stop: { when: 'last>=', price: '171.00', instrument: AUGUST },
    })
    const venue = testVenue([...opening('2017-06-12'), green, holding(5), list('170.00'), stop])
    expect(venue.attempt(voiding('PMEF_F')).refusal?.values).toMatchObject({ what: 'holding', member: 'BETA' })
    expect(venue.attempt(voiding()).refusal?.values).toMatchObject({ what: 'stop', member: 'GAMA' })
    expect(venue.refused(correct({ reference: '1.00' }, 'PMEF_F'))).toBe('invalid')
    const parties = { seller: 'BETA', buyer: 'GAMA' }
    venue.run(holding(0), { cmd: 'otc.waive', by: 'board', ...parties, instrument: 'PMEF_F', quantity: 5, reason })
    expect(venue.attempt(voiding('PMEF_F')).refusal?.values).toMatchObject({ what: 'waiver' })
    venue.run({ cmd: 'waiver.void', waiver: 1, reason }, voiding('PMEF_F'), green)
    const deal = { cmd: 'otc.enter', member: 'BETA', id: 'd', instrument: 'PMEF_F', kind: 'tpnr', side: 'sell' }
    venue.run({ at: '10:00', ...deal, counterparty: 'GAMA', quantity: 1_000_000, price: '900.00' })
    expect(venue.refused(voiding('PMEF_F'))).toBe('too-late')
  })
})
