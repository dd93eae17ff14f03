import { describe, expect, test } from 'vitest'
import { distinct } from '#main/engine/duties/distinct.ts'
import { withAlertsGrouped } from '#main/engine/duties/grouping.ts'
import { replay } from '#main/engine/engine.ts'
import { publishedResults } from '#main/service/terminal/results.ts'
import { tellDuty } from '#shared/story/index.ts'
import { printInstant } from '#shared/time.ts'
import { at, crossing, MONTH, opening, order, testVenue } from '#test/engine/venue.ts'

type Venue = ReturnType<typeof testVenue>

const DATE = '2017-06-13'
const publish = (market?: string, rest = {}) => ({ cmd: 'results.publish', publication: 'session', market, ...rest })
const dueOf = (venue: Venue, kind: string) =>
  Object.fromEntries(venue.duties(kind).map(({ subject, dueAt }) => [subject, printInstant(dueAt ?? 0).slice(11, 16)]))
const titlesOf = (venue: Venue, kind?: string) =>
  withAlertsGrouped(venue.duties(kind)).map(
    (duty) => tellDuty(distinct(venue.state, duty, venue.state.today)).title.finished.en,
  )
const atTerminal = (venue: Venue, date = DATE) => publishedResults(venue.state, date, venue.state.now)

describe('each market by itself', () => {
  test('PUB-2: the RPM’s results go out while the RIF still trades, and the rest later', () => {
    const venue = testVenue([...opening(`${DATE}T12:00`), { at: '13:35', cmd: 'wait' }])
    expect(dueOf(venue, 'publish-results')).toEqual({ [`session ${DATE} RPM`]: '14:30' })
    expect([publish('RIF'), publish('RPM'), publish('RPM')].map(venue.refused)).toEqual([
      'too-early',
      null,
      'wrong-state',
    ])
    expect(atTerminal(venue).instruments.map(({ instrument }) => instrument)).toEqual(['PMOZE_A'])
    const events = venue.run({ at: '14:00', ...publish() })
    expect(events.filter(({ type }) => type === 'results.published')).toMatchObject([{ market: 'RIF' }])
    expect(venue.refused({ cmd: 'results.publish', publication: 'otc-public', market: 'RPM' })).toBe('invalid')
  })

  test('PUB-2, CLR-1: a late close moves its own market’s deadlines by as much, and an early one moves none', () => {
    const venue = testVenue([
      ...opening(`${DATE}T12:00`),
      { cmd: 'session.reschedule', by: 'board', market: 'RPM', date: DATE, end: '14:45', reason: 'fault' },
      { cmd: 'session.end', by: 'board', market: 'RIF', reason: 'fault' },
      {
        at: '15:00',
        cmd: 'instrument.list',
        code: 'Q',
        rulebook: 'rif-2017',
        tenor: 'quarter',
        delivery: '2017-10-01',
        reference: '160.00',
      },
    ])
    expect(dueOf(venue, 'publish-results')).toEqual({
      [`session ${DATE} RPM`]: '15:45',
      [`session ${DATE} RIF`]: '14:30',
    })
    expect(dueOf(venue, 'hand-over')).toEqual({ [`RPM ${DATE}`]: '17:15', [`RIF ${DATE}`]: '16:00' })
  })

  test('PUB-2, BAL-6: balancing that outlasts the close moves them too', () => {
    const venue = testVenue([...opening(`${DATE}T13:55`), ...crossing(MONTH, 1, '172.00')])
    venue.run({ at: '14:40', cmd: 'balancing.end', instrument: MONTH, reference: '172.00' })
    expect(dueOf(venue, 'publish-results')[`session ${DATE} RIF`]).toBe('15:10')
    expect(dueOf(venue, 'hand-over')[`RIF ${DATE}`]).toBe('16:40')
  })

  test('PUB-2: format 1’s one duty for both markets carries on, and its one event published both', () => {
    const venue = testVenue([...opening(`${DATE}T12:00`), { at: '14:05', cmd: 'wait' }])
    const { state } = venue
    const [first, second] = venue.duties('publish-results')
    first!.subject = `session ${DATE}`
    state.records.duties.edit(second!.number).status = 'dropped'
    const events = venue.run(publish('RPM'))
    expect(events.map(({ type }) => type)).toEqual(['results.published', 'duty.changed'])
    expect(venue.duties('publish-results')).toMatchObject([{ number: first!.number, subject: `session ${DATE} RIF` }])

    const old = testVenue([...opening(`${DATE}T12:00`), ...crossing(MONTH, 1, '161.00'), { at: '14:05', cmd: 'wait' }])
    const { stamp } = events.find((event) => event.type === 'results.published')!
    replay(
      old.state,
      [{ type: 'results.published', at: state.now, date: DATE, publication: 'session', stamp }],
      state.now,
    )
    expect(old.refused(publish('RIF'))).toBe('wrong-state')
    expect(atTerminal(old).instruments).toMatchObject([{ instrument: 'PMOZE_A' }, { session: { close: '161.00' } }])
  })
})

describe('corrections', () => {
  const published = () =>
    testVenue([
      ...opening(`${DATE}T13:50`),
      ...crossing(MONTH, 2, '160.00'),
      order('BETA', 'sell', MONTH, 1, '162.00'),
      { at: '13:55', ...order('ALFA', 'buy', MONTH, 1, '162.00', { id: 'slip' }) },
      { cmd: 'index.record', date: DATE, value: '170.00' },
      { at: '14:02', ...publish() },
    ])
  const request = { cmd: 'cancellation.request', id: 'c', member: 'ALFA', order: 'slip', error: 'price' }
  const settle = (price: string) => ({ cmd: 'settlement.set', instrument: MONTH, price, reason: 'thin trading' })

  test.each([
    {
      what: 'a cancelled trade',
      lines: [
        request,
        { cmd: 'cancellation.notify', id: 'c' },
        { cmd: 'cancellation.statement', id: 'c', member: 'BETA', consent: true },
        { at: '14:14', cmd: 'cancellation.decide', by: 'board', id: 'c', cancel: true },
      ],
      change: { of: MONTH, figure: 'close', before: '162.00', after: '160.00' },
    },
    {
      what: 'a late request',
      lines: [{ at: '14:14', ...request }],
      change: { of: MONTH, figure: 'settlement', before: '161.00', after: '160.00' },
    },
    {
      what: 'a settlement price',
      lines: [{ at: '14:14', ...settle('160.40') }],
      change: { of: MONTH, figure: 'settlement', before: '161.00', after: '160.40' },
    },
    {
      what: 'a corrected TGe24 value',
      lines: [{ at: '14:14', cmd: 'index.correct', date: DATE, value: '171.00', reason: 'misread' }],
      change: { of: DATE, figure: 'tge24', before: '170.00', after: '171.00' },
    },
  ])('PUB-2, PUB-3: $what after publication owes a correction, and is marked as one', ({ lines, change }) => {
    const venue = published()
    const before = atTerminal(venue)
    expect(venue.refused(publish('RIF', { correction: true }))).toBe('wrong-state')
    venue.run(...lines)
    expect(dueOf(venue, 'correct-results')).toEqual({ [`session ${DATE} RIF`]: '14:44' })
    expect(atTerminal(venue)).toEqual(before)
    expect(venue.refused(publish())).toBe('wrong-state')

    const events = venue.run({ at: '14:20', ...publish(undefined, { correction: true }) })
    expect(events).toMatchObject([{ market: 'RIF' }, { type: 'duty.closed', status: 'done' }])
    expect(atTerminal(venue).corrections).toContainEqual({ at: printInstant(at(`${DATE}T14:20`)), ...change })
  })

  test('PUB-2: what changes no published figure, or changes it back, owes nothing', () => {
    const venue = published()
    venue.run(settle('165.00'), settle('161.00'), { at: '14:30', cmd: 'clearing.handover', market: 'RIF' })
    expect(venue.duties('correct-results')).toEqual([])
    expect(atTerminal(venue).instruments.at(-1)).toMatchObject({ settlement: '161.00' })
  })

  test('PUB-3: a correction stays owed when its day has left memory', () => {
    const venue = published()
    venue.run({ at: '2017-07-03T09:00', cmd: 'index.correct', date: DATE, value: '171.00', reason: 'misread' })
    venue.run({ at: '2017-07-05T09:00', cmd: 'wait' })
    expect(titlesOf(venue, 'correct-results')).toEqual(['Publish a correction: RIF session results (13.06.2017)'])
  })

  test('PUB-2, TPR-4: an additional TPR after the parties have their results owes them a correction', () => {
    const date = '2017-06-09'
    const approved = (id: string) => [
      { cmd: 'tpr.request', id, shortfall: 'n', seller: 'BETA', quantity: 50, price: '25.00', date },
      { cmd: 'tpr.agree', by: 'clearing', id },
      { cmd: 'tpr.decide', by: 'board', id, approve: true },
      { cmd: 'tpr.execute', id },
    ]
    const venue = testVenue([
      ...opening(`${date}T13:00`),
      { cmd: 'shortfall.record', id: 'n', member: 'ALFA', instrument: 'PMOZE_A', quantity: 100 },
      { cmd: 'shortfall.report', id: 'n' },
      ...approved('t1'),
      { at: '14:05', cmd: 'results.publish', publication: 'otc-parties' },
      ...approved('t2'),
    ])
    expect(dueOf(venue, 'correct-results')).toEqual({ [`otc-parties ${date}`]: '14:35' })
  })
})

test('COV-5: limits and holdings are each owed until they come or are confirmed', () => {
  const venue = testVenue([...opening('2017-06-13T12:00'), { at: '17:00', cmd: 'wait' }])
  expect(titlesOf(venue, 'get-figures')).toEqual(['Enter limits and holdings for 14.06.2017'])
  venue.run(
    { cmd: 'clearing.limit', member: 'ALFA', amount: '7.00', single: true },
    { cmd: 'clearing.holding', member: 'ALFA', instrument: 'PMOZE_A', quantity: 7, single: true },
  )
  expect(titlesOf(venue, 'get-figures')).toEqual(['Enter limits and holdings for 14.06.2017'])
  venue.run({ cmd: 'clearing.limit', member: 'ALFA', amount: '5.00' }, { cmd: 'clearing.confirm', only: 'limits' })
  expect(titlesOf(venue, 'get-figures')).toEqual(['Enter holdings for 14.06.2017'])
  venue.run({ cmd: 'clearing.holding', member: 'ALFA', instrument: 'PMOZE_A', quantity: 5 })
  expect(titlesOf(venue, 'get-figures')).toEqual([])
})

test('HALT-8, LIVE-2, ERR-4: no two open duties read alike', () => {
  const halt = { cmd: 'trading.suspend', ground: 'technical', reason: 'fault', until: '15:00' }
  const slip = (id: string) => [
    order('BETA', 'sell', MONTH, 1, '160.00'),
    order('ALFA', 'buy', MONTH, 1, '160.00', { id }),
    { cmd: 'cancellation.request', id, member: 'ALFA', order: id, error: 'price', receivedAt: '12:00' },
  ]
  const venue = testVenue([
    ...opening('2017-06-12T12:00', 'live'),
    { cmd: 'instrument.list', code: 'PMOZE', rulebook: 'oze' },
    ...slip('c1'),
    ...slip('c2'),
    { at: '12:10', cmd: 'downtime.record', id: 'g1', since: '12:05' },
    { at: '12:20', cmd: 'downtime.record', id: 'g2', since: '12:15' },
    { at: '2017-06-13T12:00', ...halt, id: 'h1', instruments: ['PMOZE'] },
    { ...halt, id: 'h2', instruments: ['PMOZE_A'] },
    { at: '14:10', cmd: 'wait' },
  ])
  const titles = titlesOf(venue)
  expect(titles.filter((title, index) => titles.indexOf(title) !== index)).toEqual([])
  expect(titles.join('\n')).toMatch(/\(RIF, downtime from 12.06.2017 12:05\)[^]*\(PMOZE, from 12:00\)/)
  expect(titles).toContain(`Notify the parties of an error trade (${MONTH}, case c2)`)
})
