import { describe, expect, test } from 'vitest'
import { sessionDayOf } from '#main/engine/supervision/session-day.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import { citation } from '#shared/rules/citations.ts'
import { tellDuty, tellEvent, tellNotice } from '#shared/story/index.ts'
import { tellSessionDay } from '#shared/story/session-day.ts'
import { at, MONTH, opening, testVenue } from '#test/engine/venue.ts'

const WHITE = { cmd: 'instrument.list', code: 'PMEF_F', rulebook: 'ee-2017' }
const tuesday = (...lines: Record<string, unknown>[]) => testVenue([...opening('2017-06-13T10:00'), WHITE, ...lines])
type Venue = ReturnType<typeof tuesday>

const fault = { cmd: 'trading.suspend', id: 'z', market: 'RPM', ground: 'technical', reason: 'a fault' }
const demand = { ...fault, by: 'officer', ground: 'clearing' }
const extend = { cmd: 'trading.extend', by: 'board', id: 'z', until: '2017-06-14T12:00', reason: 'not mended' }
const release = { cmd: 'clearing.release', by: 'clearing', id: 'z' }
const resume = { cmd: 'trading.resume', by: 'board', id: 'z' }
const retract = { cmd: 'trading.retract', id: 'z', reason: 'a slip' }
const board = { by: 'board', reason: 'works' }

const notices = (venue: Venue) => venue.state.records.notices.onDates('2017-06-01', '2017-06-30')
const lastNotice = (venue: Venue) => tellNotice(notices(venue).at(-1)!).body.finished.en
const endings = (events: VenueEvent[], kind: string) =>
  events.flatMap((event) => (event.type === 'duty.closed' && event.owed.kind === kind ? [event.status] : []))

describe('extending', () => {
  test('HALT-3: the chair’s suspension becomes the Board’s, stops lapsing, and everybody is told', () => {
    const venue = tuesday(fault)
    expect(venue.refused({ ...extend, by: 'officer' })).toBe('not-authorised')
    expect(venue.refused({ ...extend, until: '10:00' })).toBe('invalid')
    venue.run(extend)
    expect(lastNotice(venue)).toMatch(/extended.*14\.06\.2017 12:00.*§47a\.4\.$/s)
    expect(venue.ask({ at: '2017-06-15T09:00', cmd: 'show.suspension', id: 'z' })).toEqual({
      status: 'active',
      until: '2017-06-14T12:00:00.000+02:00',
      notify: ['members', 'knf', 'clearing'],
    })
    expect(venue.refused({ ...resume, by: 'chair' })).toBe('not-authorised')
    venue.run(resume)
    expect(venue.refused({ ...extend, until: '2017-06-16T12:00' })).toBe('wrong-state')
  })

  test('HALT-3 ERR-4: members do not read why a suspension over an error trade is extended', () => {
    const venue = tuesday(
      { ...fault, by: 'board', market: 'RIF', ground: 'error-trade' },
      { ...extend, reason: 'ALFA' },
    )
    expect(lastNotice(venue)).not.toContain('ALFA')
  })

  test.each([
    ['21:59', extend, 'done'],
    ['21:59', release, 'dropped'],
    ['22:01', release, 'missed'],
  ])('HALT-2: the extension is owed by an unreleased suspension’s end (%s, %o)', (time, command, ending) => {
    const venue = tuesday(demand)
    expect(venue.duties('extend-suspension')).toMatchObject([{ rule: 'HALT-2', dueAt: at('2017-06-13T22:00') }])
    expect(endings(venue.run({ ...command, at: time }), 'extend-suspension')).toEqual([ending])
    expect(venue.ask({ cmd: 'show.instrument', instrument: 'PMOZE_A' })).toMatchObject({ suspended: true })
  })

  test('HALT-3 HALT-4: an extension after the release puts the resumption off, and the duty names its scope', () => {
    const venue = tuesday({ ...demand, market: undefined, instruments: ['PMEF_F'] }, release, extend)
    const [duty] = venue.duties('resume-trading')
    expect(duty).toMatchObject({ atOnce: false, dueAt: at(extend.until) })
    expect(tellDuty(duty!).title.finished).toEqual({ en: 'Resume trading in PMEF_F', pl: 'Wznów obrót PMEF_F' })
    expect(tellDuty(tuesday(demand).duties('resume-trading')[0]!).title.finished.en).toBe('Resume trading on the RPM')
  })
})

test.each([
  ['RPM', 'technical', 'chair', '§47a.3'],
  ['RPM', 'technical', 'officer', '§47a.2'],
  ['RPM', 'market', 'board', '§47a.2'],
  ['RPM', 'clearing', 'board', '§47b.1'],
  ['RIF', 'market', 'board', '§39.2'],
  ['RIF', 'clearing', 'officer', '§40.1'],
  ['RIF', 'index', 'chair', '§42'],
  ['RIF', 'error-trade', 'board', '§54'],
])('HALT-1: on the %s, ground %s, by %s, the notice and its duty cite %s alone', (market, ground, by, place) => {
  const venue = tuesday({ ...fault, market, ground, by })
  expect(lastNotice(venue).split('trading rules, ')[1]).toBe(`${place}.`)
  const { rule, rulebook, values } = venue.duties('deliver-notice')[0]!
  expect(citation(rule, rulebook, 'en', values.basis)).toBe(place)
})

describe('a slip', () => {
  test('COR-2: a suspension that lapsed days ago is marked once, and whoever got its notice gets a correction', () => {
    const venue = tuesday(fault, { cmd: 'notice.deliver', notice: 1, to: 'knf', via: 'fax' })
    const events = venue.run({ at: '2017-06-19T09:00', ...retract })
    expect(endings(events, 'deliver-notice')).toEqual(['dropped', 'dropped'])
    expect(notices(venue).map(({ recipients }) => recipients.map(({ to, status }) => `${to} ${status}`))).toEqual([
      ['members withdrawn', 'knf delivered'],
      ['knf withdrawn'],
      ['knf owed'],
    ])
    expect(venue.ask({ cmd: 'show.suspension', id: 'z' })).toMatchObject({ status: 'lapsed' })
    expect(venue.refused(retract)).toBe('wrong-state')
    venue.run({ ...fault, id: 'next' })
    expect(venue.ask({ cmd: 'show.instrument', instrument: 'PMOZE_A' })).toMatchObject({ suspended: true })
  })

  test('COR-2: a demand that nobody knows of needs no release; one that a terminal showed does', () => {
    expect(tuesday(demand).refused(retract)).toBeNull()
    const venue = tuesday(demand, { cmd: 'notice.show', notice: 1 })
    expect(venue.refused(retract)).toBe('no-release')
    venue.run(release, retract)
    expect(notices(venue).at(-1)).toMatchObject({ facts: { kind: 'correction' }, recipients: [{ to: 'members' }] })
  })

  test('COR-3: a session is restored whole and only before its date, with its pre-auction and its moved hours', () => {
    const thursday = { ...board, date: '2017-06-22' }
    const restore = { cmd: 'session.restore', ...thursday, instruments: ['PMOZE_A'] }
    const cancel = { ...restore, cmd: 'session.cancel' }
    const venue = tuesday({ ...restore, cmd: 'session.reschedule', start: '12:00' }, cancel)
    const phase = (time: string) => venue.ask({ at: time, cmd: 'show.instrument', instrument: 'PMOZE_A' })
    expect(phase('2017-06-21T10:00')).toMatchObject({ phase: 'closed' })
    expect(venue.refused({ ...restore, by: 'officer' })).toBe('not-authorised')
    expect(venue.refused({ ...restore, instruments: undefined, market: 'RPM' })).toBe('wrong-state')
    venue.run(restore)
    expect(venue.duties('deliver-notice').map(({ values }) => values.kind)).toEqual([
      'session-moved',
      'session-restored',
    ])
    expect(phase('10:00')).toMatchObject({ phase: 'pre-auction' })
    expect(phase('2017-06-22T11:30')).toMatchObject({ phase: 'pre-auction' })
    venue.run(cancel)
    expect(venue.refused(restore)).toBe('too-late')
  })
})

test('COR-4: no step lies before the one that it answers, and notices and the journal give a decision’s own time', () => {
  const venue = tuesday()
  const [imposed] = venue.run({ ...demand, at: '10:30:40', decidedAt: '09:15' })
  expect(tellEvent(imposed!, () => 'MWh').finished.en).toContain('an authorised officer, 13.06.2017 09:15.')
  expect(lastNotice(venue)).toContain('The decision was taken at 13.06.2017 09:15.')
  expect(venue.refused({ ...release, decidedAt: '09:14' })).toBe('invalid')
  expect(venue.refused({ ...extend, decidedAt: '09:14' })).toBe('invalid')
  venue.run(release)
  expect(venue.refused({ ...resume, decidedAt: '10:29' })).toBe('invalid')
  venue.run({ ...resume, decidedAt: '10:30' })

  const early = { by: 'board', market: 'RPM', decidedAt: '10:00' }
  venue.run(
    { cmd: 'trading.restrict', ...board, market: 'RPM', maxQuantity: 5000 },
    { cmd: 'session.cancel', ...board, market: 'RPM', date: '2017-06-20' },
    { cmd: 'publication.delay', ...board, market: 'RIF' },
    { cmd: 'member.block', member: 'ALFA', reason: 'debt' },
  )
  expect(venue.refused({ cmd: 'trading.unrestrict', ...early })).toBe('invalid')
  expect(venue.refused({ cmd: 'session.restore', ...board, ...early, date: '2017-06-20' })).toBe('invalid')
  expect(venue.refused({ cmd: 'publication.resume', ...early, market: 'RIF' })).toBe('invalid')
  expect(venue.refused({ cmd: 'member.release', member: 'ALFA', decidedAt: '10:00' })).toBe('invalid')
})

test('HALT-6 HALT-7 COR-4: a day says what became of its session, and reads the same later', () => {
  const cancel = { cmd: 'session.cancel', ...board, date: '2017-06-20' }
  const venue = tuesday(
    { ...cancel, instruments: ['PMEF_F'] },
    { cmd: 'trading.restrict', ...board, market: 'RIF', maxQuantity: 5 },
    { at: '12:10', cmd: 'session.end', ...board, instruments: [MONTH] },
  )
  const day = (market: 'RPM' | 'RIF', date: string) => sessionDayOf(venue.state, market, date)
  const told = (market: 'RPM' | 'RIF', date: string) => tellSessionDay(day(market, date)).finished.en
  expect(told('RIF', '2017-06-13')).toBe('session day; session ended early, at 12:10; trading restricted')
  expect(told('RPM', '2017-06-20')).toBe('session day; session cancelled (PMEF_F)')
  venue.run({ ...cancel, instruments: ['PMOZE_A'] })
  expect(told('RPM', '2017-06-20')).toBe('session cancelled')

  const before = [day('RIF', '2017-06-13'), day('RPM', '2017-06-20')]
  venue.run(
    { at: '2017-06-14T09:00', cmd: 'trading.unrestrict', by: 'board', market: 'RIF' },
    { at: '2017-06-28T09:00', cmd: 'instrument.list', code: 'PMOZE', rulebook: 'oze' },
  )
  expect([day('RIF', '2017-06-13'), day('RPM', '2017-06-20')]).toEqual(before)
  expect(day('RIF', '2017-06-14').restrictions).toMatchObject([{ endedAt: at('2017-06-14T09:00') }])
  expect([told('RIF', '2017-06-12'), told('RIF', '2017-06-16')]).toEqual(['session day', 'session day'])
})
