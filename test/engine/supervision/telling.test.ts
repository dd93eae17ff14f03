import { describe, expect, test } from 'vitest'
import { addresseesOf } from '#shared/records/deliveries.ts'
import { tellNotice } from '#shared/story/index.ts'
import { at, opening, testVenue } from '#test/engine/venue.ts'

const WHITE = { cmd: 'instrument.list', code: 'PMEF_F', rulebook: 'ee-2017' }
const tuesday = (...lines: Record<string, unknown>[]) => testVenue([...opening('2017-06-13T10:00'), WHITE, ...lines])
type Venue = ReturnType<typeof tuesday>

const fault = { cmd: 'trading.suspend', id: 'z', market: 'RPM', ground: 'technical', reason: 'a fault' }
const resume = { cmd: 'trading.resume', id: 'z' }
const deliver = (more: object, notice = 1) => ({ cmd: 'notice.deliver', notice, via: 'email', ...more })
const board = { by: 'board', reason: 'works' }

const noticeOf = (venue: Venue, number: number) => venue.state.records.notices.find(number)!
const textOf = (venue: Venue, number: number) => tellNotice(noticeOf(venue, number)).body.finished.en
const standing = (venue: Venue, number: number) =>
  noticeOf(venue, number)
    .recipients.flatMap(addresseesOf)
    .map(({ to, member, status, delivery }) => `${member ?? to} ${delivery?.via ?? status}`)
const owed = (venue: Venue) => venue.duties('deliver-notice').map(({ subject }) => subject)

describe('HALT-8: member by member', () => {
  test('the duty closes with the last member, and only a terminal delivers through the system', () => {
    const venue = tuesday(fault, deliver({ to: 'knf' }), { cmd: 'notice.show', notice: 1, members: ['ALFA'] })
    expect(venue.refused(deliver({ member: 'BETA', via: 'system' }))).toBe('wrong-state')
    expect(venue.refused(deliver({ member: 'ALFA' }))).toBe('wrong-state')
    venue.run(deliver({ members: ['ALFA', 'BETA'] }))
    expect(standing(venue, 1).slice(0, 3)).toEqual(['ALFA system', 'BETA email', 'GAMA owed'])
    expect(owed(venue)).toEqual(['1'])
    venue.run(deliver({ to: 'members', via: 'telephone' }))
    expect(standing(venue, 1).slice(0, 3)).toEqual(['ALFA system', 'BETA email', 'GAMA telephone'])
    expect(owed(venue)).toEqual([])
  })

  test('a delivery that bounced is taken back and owed again, but not a terminal’s, nor once it is corrected', () => {
    const bounce = (more: object) => ({ cmd: 'notice.undeliver', notice: 1, reason: 'bounced', ...more })
    const venue = tuesday(fault, { cmd: 'notice.show', notice: 1, members: ['ALFA'] }, deliver({}))
    expect(owed(venue)).toEqual([])
    expect(venue.refused(bounce({ member: 'ALFA' }))).toBe('wrong-state')
    venue.run(bounce({ member: 'BETA' }))
    venue.run(bounce({ to: 'knf' }))
    expect(venue.refused(bounce({ member: 'BETA' }))).toBe('wrong-state')
    expect(standing(venue, 1).filter((line) => line.endsWith('owed'))).toEqual(['BETA owed', 'knf owed'])
    expect(owed(venue)).toEqual(['1'])
    venue.run(deliver({ via: 'telephone' }))
    expect(standing(venue, 1)).toEqual(expect.arrayContaining(['ALFA system', 'BETA telephone', 'GAMA email']))
    expect(owed(venue)).toEqual([])
    venue.run({ cmd: 'trading.retract', id: 'z', reason: 'a slip' })
    expect(venue.refused(bounce({ member: 'GAMA' }))).toBe('wrong-state')
  })

  test('HALT-6: hours that are recorded anew withdraw the notice of the old ones, unless some of those still hold', () => {
    const move = (hours: object) => ({
      cmd: 'session.reschedule',
      market: 'RPM',
      date: '2017-06-13',
      ...board,
      ...hours,
    })
    const venue = tuesday(move({ end: '12:30' }), deliver({ member: 'BETA' }), move({ end: '14:30' }))
    expect(standing(venue, 1).slice(0, 2)).toEqual(['BETA email', 'ALFA withdrawn'])
    venue.run(move({ start: '11:30' }))
    expect(owed(venue)).toEqual(['2', '3'])
    // As a scenario of the first release may do.
    venue.run(deliver({}))
    expect(standing(venue, 1).slice(0, 2)).toEqual(['BETA email', 'ALFA email'])
  })

  test('a program that records the members whole is not refused because terminals were quicker', () => {
    const venue = tuesday(fault)
    venue.run({ cmd: 'notice.show', notice: 1, members: [...venue.state.members.keys()] })
    venue.run(deliver({ to: 'members', via: 'system' }))
    expect(noticeOf(venue, 1).recipients[0]).toMatchObject({ status: 'delivered', delivery: { atTerminal: true } })
  })

  test('COR-2: a correction goes only to the members who were told', () => {
    const venue = tuesday(fault, deliver({ member: 'BETA' }), { cmd: 'trading.retract', id: 'z', reason: 'a slip' })
    expect(standing(venue, 2)).toEqual(['BETA owed'])
    expect(textOf(venue, 1)).toMatch(/was suspended.*entered in error/s)
  })
})

describe('HALT-8: ends', () => {
  test('HALT-5: those told learn of the end and the fixing; the rest get one notice in the past tense', () => {
    const venue = tuesday(fault, deliver({ member: 'BETA' }), { ...resume, at: '11:20' })
    expect(standing(venue, 1.1)).toEqual(['BETA owed'])
    expect(textOf(venue, 1.1)).toMatch(/ended at .*11:20.*fixing in PMOZE_A, PMEF_F was set for .*11:25/s)
    expect(textOf(venue, 1)).toMatch(/was suspended from .*10:00 to .*11:20.*11:25/s)
    expect(textOf(venue, 1)).not.toMatch(/is suspended|until trading resumes/)
    expect(venue.run({ cmd: 'wait', at: '11:30' })).toContainEqual(
      expect.objectContaining({ type: 'auction.held', at: at('2017-06-13T11:25') }),
    )
  })

  test('an end takes no number, so a scenario’s later notices keep theirs', () => {
    const venue = tuesday(fault, deliver({}), resume, { ...fault, id: 'y' }, deliver({}, 2))
    expect(noticeOf(venue, 2).subject.id).toBe('y')
    expect(owed(venue)).toEqual(['1.1'])
  })

  test('a delivery from before the end that is typed after it still earns the end', () => {
    const venue = tuesday(fault, { ...resume, at: '10:20' })
    expect(owed(venue)).toEqual(['1'])
    venue.run(deliver({ to: 'knf', deliveredAt: '10:05' }), deliver({}))
    expect([owed(venue), standing(venue, 1.1)]).toEqual([['1.1'], ['knf owed']])
  })

  test('those whose delivery is typed late join the one notice of the end', () => {
    const venue = tuesday(fault, deliver({ member: 'ALFA' }), { ...resume, at: '10:20' }, deliver({}, 1.1))
    for (const late of [{ member: 'BETA' }, { member: 'GAMA', via: 'telephone' }, { to: 'knf' }])
      venue.run(deliver({ ...late, deliveredAt: '10:05' }))
    expect(standing(venue, 1.1)).toEqual(['ALFA email', 'BETA owed', 'GAMA owed', 'knf owed'])
    expect(owed(venue)).toContain('1.1')
    expect(venue.state.records.notices.find(1.2)).toBeUndefined()
  })

  test('it says what another suspension still holds', () => {
    const second = { ...fault, id: 'y', market: undefined, instruments: ['PMEF_F'] }
    expect(textOf(tuesday(fault, deliver({}), second, resume), 1.1)).toContain('still held for PMEF_F.')
  })

  test('a lapse at night is owed by the next session', () => {
    const venue = tuesday(fault, deliver({}), { cmd: 'wait', at: '23:00' })
    expect(venue.duties('deliver-notice')).toMatchObject([{ subject: '1.1', dueAt: at('2017-06-20T11:00') }])
  })

  test('HALT-7: a restriction may be replaced, and lifted in parts', () => {
    const restrict = { cmd: 'trading.restrict', ...board, market: 'RPM', maxQuantity: 10 }
    const lift = (code: string) => ({ cmd: 'trading.unrestrict', by: 'board', instruments: [code] })
    const venue = tuesday(restrict, deliver({}), restrict, deliver({}, 2), lift('PMEF_F'))
    expect(textOf(venue, 1)).toMatch(/had restricted.*a new restriction took its place/s)
    expect(textOf(venue, 2)).toMatch(/has restricted.*For PMEF_F the restriction was lifted/s)
    venue.run(lift('PMOZE_A'))
    expect(owed(venue)).toEqual(['2.1', '2.2'])
    expect(textOf(venue, 2.2)).toContain('lifted the restriction of trading on the RPM in PMOZE_A,')
    expect(textOf(venue, 2)).toContain('had restricted')
  })
})

describe('HALT-8: the chair’s own words', () => {
  const announce = { cmd: 'announcement.make', title: 'Test', text: 'Prosimy {o} <b>telefon</b>.' }

  test('a paragraph can be changed while somebody waits, but never in an error trade’s notice (ERR-4)', () => {
    const append = (text: string) => ({ cmd: 'notice.append', notice: 1, text })
    const venue = tuesday(fault, append('Back at noon.'), append('Back at one.'))
    expect(textOf(venue, 1)).toMatch(/resumes\.\n\nBack at one\.\n\nLegal basis/)
    venue.run(deliver({}))
    expect(venue.refused(append('Later.'))).toBe('wrong-state')
    expect(tuesday({ ...fault, ...board, market: 'RIF', ground: 'error-trade' }).refused(append('ALFA'))).toBe(
      'not-allowed',
    )
  })

  test('COR-1: an announcement to some stays theirs, even when it is withdrawn', () => {
    const venue = tuesday({ ...announce, members: ['ALFA', 'BETA'] }, deliver({ member: 'BETA' }))
    expect(textOf(venue, 1)).toBe(announce.text)
    expect(venue.refused({ ...announce, members: ['ALFA'], public: true })).toBe('invalid')
    expect(venue.refused({ ...announce, members: ['NOBODY'] })).toBe('unknown')
    const withdraw = { cmd: 'announcement.withdraw', notice: 1, reason: 'a slip' }
    venue.run(withdraw)
    expect(noticeOf(venue, 2).recipients).toMatchObject([{ roll: ['BETA'], isChosen: true }])
    expect(textOf(venue, 2)).toContain(`The announcement “${announce.title}” is withdrawn.`)
    expect(venue.refused(withdraw)).toBe('wrong-state')
  })

  test('one for the public is owed to the public too', () => {
    expect(standing(tuesday({ ...announce, public: true }), 1).at(-1)).toBe('public owed')
  })
})
