import { describe, expect, test } from 'vitest'
import { printInstant } from '#shared/time.ts'
import { crossing, opening, order, testVenue } from '#test/engine/venue.ts'

type Venue = ReturnType<typeof testVenue>

const dueOf = (venue: Venue, kind: string) =>
  Object.fromEntries(venue.duties(kind).map(({ subject, dueAt }) => [subject, printInstant(dueAt ?? 0).slice(0, 16)]))
const endingsIn = (events: ReturnType<Venue['run']>, kind: string) =>
  events.flatMap((event) => (event.type === 'duty.closed' && event.owed.kind === kind ? [event.status] : []))
const listing = (at: string, code: string, rulebook: string) =>
  testVenue([
    { at, cmd: 'venue.open', seed: 'test' },
    { cmd: 'instrument.list', code, rulebook },
  ])

describe('the clearing house’s figures', () => {
  test('COV-5: white certificates ask for them by 9:30, anew after each trading day', () => {
    const venue = listing('2017-06-05T08:00', 'PMEF', 'ee-2017')
    expect(dueOf(venue, 'get-figures')).toEqual({ 'morning 2017-06-05': '2017-06-05T09:30' })
    expect(endingsIn(venue.run({ cmd: 'clearing.confirm' }), 'get-figures')).toEqual(['done'])
    venue.run({ at: '2017-06-06T08:00', cmd: 'wait' })
    expect(dueOf(venue, 'get-figures')).toEqual({ 'morning 2017-06-06': '2017-06-06T09:30' })
  })

  test('COV-5: green certificates ask for them by 18:30 on the day before, and not before a day without trading', () => {
    const venue = listing('2017-06-07T14:00', 'PMOZE_A', 'oze')
    expect(dueOf(venue, 'get-figures')).toEqual({ 'evening 2017-06-07': '2017-06-07T18:30' })
    expect(endingsIn(venue.run({ at: '2017-06-08T14:00', cmd: 'wait' }), 'get-figures')).toEqual(['missed'])
    expect(venue.duties('get-figures')).toEqual([])
  })
})

describe('publishing', () => {
  test('PUB-2: session results are owed by 14:30, once every session has closed', () => {
    const venue = testVenue(opening('2017-06-06T13:45'))
    const publish = { cmd: 'results.publish', publication: 'session' }
    expect(venue.refused(publish)).toBe('too-early')
    venue.run({ at: '14:00', cmd: 'wait' })
    expect(dueOf(venue, 'publish-results')).toEqual({
      'session 2017-06-06 RPM': '2017-06-06T14:30',
      'session 2017-06-06 RIF': '2017-06-06T14:30',
    })
    expect(endingsIn(venue.run(publish), 'publish-results')).toEqual(['done', 'done'])
    expect(venue.refused(publish)).toBe('wrong-state')
  })

  test('PUB-2: OTC results go to the parties from 14:00, and to the public on the next session day', () => {
    const venue = listing('2017-06-14T13:30', 'PMOZE_A', 'oze')
    const publish = (publication: string) => ({ cmd: 'results.publish', publication, date: '2017-06-14' })
    venue.run({ cmd: 'otc.accept' })
    expect(venue.refused({ at: '13:59', ...publish('otc-parties') })).toBe('too-early')
    expect(venue.refused({ at: '14:00', ...publish('otc-public') })).toBe('too-early')
    expect(dueOf(venue, 'publish-results')).toEqual({ 'otc-parties 2017-06-14': '2017-06-14T15:00' })
    // Thursday is Corpus Christi.
    venue.run({ at: '2017-06-20T08:00', cmd: 'wait' })
    expect(dueOf(venue, 'publish-results')).toMatchObject({ 'otc-public 2017-06-14': '2017-06-20T14:30' })
  })
})

describe('notices', () => {
  const suspend = { cmd: 'trading.suspend', by: 'board', id: 'h1', market: 'RPM', ground: 'market', reason: 'fairness' }
  const deliver = (to?: string) => ({ cmd: 'notice.deliver', notice: 1, via: 'fax', ...(to && { to }) })
  const waiting = (venue: Venue) => venue.duties('deliver-notice').map(({ values }) => [values.kind, values.recipients])

  test('HALT-8: a notice stays owed, over days too, until each recipient’s delivery is recorded', () => {
    const venue = testVenue([...opening('2017-06-06T10:00'), suspend])
    expect(waiting(venue)).toEqual([['suspension', 5]])
    venue.run(deliver('knf'), { at: '2017-06-09T10:00', cmd: 'wait' })
    expect(waiting(venue)).toEqual([
      ['suspension', 4],
      ['suspension-ended', 1],
    ])
    expect(venue.refused(deliver('knf'))).toBe('wrong-state')
    expect(endingsIn(venue.run(deliver()), 'deliver-notice')).toEqual(['done'])
    expect(waiting(venue)).toEqual([['suspension-ended', 1]])
  })

  test('COR-2: a slip is lifted by the chair, only those who were told get a correction, and the deferral stands', () => {
    const venue = testVenue([...opening('2017-06-06T10:55'), suspend, deliver('members')])
    expect(venue.refused({ at: '11:02', cmd: 'trading.resume', id: 'h1' })).toBe('not-authorised')
    const events = venue.run({ cmd: 'trading.retract', id: 'h1', reason: 'wrong market' })
    expect(endingsIn(events, 'deliver-notice')).toEqual(['dropped'])
    expect(waiting(venue)).toEqual([['correction', 3]])
    const show = { cmd: 'show.instrument', instrument: 'PMOZE_A' }
    expect(venue.ask({ at: '11:06:59', ...show })).toMatchObject({ phase: 'pre-auction', suspended: false })
    expect(venue.ask({ at: '11:07', ...show })).toMatchObject({ phase: 'fixing' })
  })

  test('COR-2: a notice that was delivered on an earlier day is corrected too', () => {
    const venue = testVenue([...opening('2017-06-06T20:00'), suspend, deliver()])
    venue.run({ at: '2017-06-07T07:00', cmd: 'trading.retract', id: 'h1', reason: 'wrong market' })
    expect(waiting(venue)).toEqual([['correction', 5]])
  })
})

describe('a batch', () => {
  const commands = [{ cmd: 'member.add', id: 'DELTA' }, ...crossing('PMOZE_A', 10, '25.00')]

  test('happens in full, as its commands would one by one', () => {
    const [batched, single] = [testVenue(opening('2017-06-06T12:00')), testVenue(opening('2017-06-06T12:00'))]
    expect(batched.run({ cmd: 'batch', commands })).toEqual(single.run(...commands))
    expect(batched.results('PMOZE_A').session.volume).toBe(10)
  })

  test('leaves no trace if one command is refused, and names that one', () => {
    const venue = testVenue(opening('2017-06-06T12:00'))
    const uncovered = order('DELTA', 'buy', 'PMOZE_A', 10, '25.00')
    expect(venue.attempt({ cmd: 'batch', commands: [...commands, uncovered] })).toMatchObject({
      events: [],
      refusal: { code: 'limit-exceeded', index: 3 },
    })
    expect(venue.results('PMOZE_A').session.volume).toBe(0)
    expect(venue.run(...commands)).toContainEqual(expect.objectContaining({ type: 'trade', number: 1 }))
  })
})
