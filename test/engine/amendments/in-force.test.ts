import { describe, expect, test } from 'vitest'
import { dayKind, nearestOtcDay } from '#main/engine/venue/calendar.ts'
import { refusal, tellRefusal } from '#shared/refusals/index.ts'
import { at, crossing, MONTH, opening, order, testVenue } from '../venue.ts'
import { amend, dutyTexts, plain, refusalText } from './amending.ts'

const deal = (id: string, quantity: number) => ({
  cmd: 'otc.enter',
  member: 'BETA',
  id,
  instrument: 'PMOZE_A',
  kind: 'tpnr',
  side: 'sell',
  counterparty: 'ALFA',
  quantity,
  price: '25.00',
})

/** Opened on a Friday, with these terms from the Monday. */
function amended(rpm: object | null, rif?: object, mode?: string) {
  const venue = testVenue(opening('2017-06-09T08:00', mode))
  if (rpm) venue.run(amend('RPM', '2017-06-12', rpm))
  if (rif) venue.run(amend('RIF', '2017-06-12', rif, { ref: 'Uchwała 8' }))
  return venue
}

const dueAt = (venue: ReturnType<typeof testVenue>, kind: string, subject: string) =>
  venue.duties(kind).find((duty) => duty.subject.includes(subject))?.dueAt

describe('what goes by its own date', () => {
  test('AMD-2 TIM-2: further days off hold in every year, for one market, and a later list replaces them', () => {
    const venue = amended({ holidays: ['good-friday', '02-29'] })
    venue.run(amend('RPM', '2025-01-01', { holidays: [] }))
    const dates = ['2018-03-30', '2019-04-19', '2024-02-29', '2025-04-18']
    expect(dates.map((date) => dayKind(venue.state, 'RPM', date))).toEqual([
      'holiday',
      'holiday',
      'holiday',
      'business',
    ])
    expect(dayKind(venue.state, 'RIF', '2018-03-30')).toBe('session')
  })

  test('AMD-2 TIM-3: without OTC days there is no next one', () => {
    const { state } = amended({ otcDays: [] })
    expect([nearestOtcDay(state, '2017-06-20', -1), nearestOtcDay(state, '2017-06-09')]).toEqual([
      '2017-06-07',
      undefined,
    ])
  })

  test('AMD-2 HALT-6: a moved session keeps both its times, and can still be moved at its other end', () => {
    const venue = testVenue(opening('2017-06-09T08:00'))
    const move = { cmd: 'session.reschedule', by: 'board', market: 'RIF', date: '2017-06-13', reason: 'Works' }
    const phaseAt = (time: string) => venue.ask({ at: time, cmd: 'show.instrument', instrument: MONTH })
    venue.run({ ...move, end: '12:00' }, amend('RIF', '2017-06-12', { sessionStart: '13:00', sessionEnd: '17:00' }))
    venue.run({ ...move, end: '12:30' })
    expect(refusalText(venue, { ...move, date: '2017-06-14', start: '12:59' })).toContain(
      'before 13:00 (resolution 7/2017).',
    )
    expect(['2017-06-12T08:00', '2017-06-13T08:00', '12:30'].map(phaseAt)).toMatchObject([
      { phase: 'closed' },
      { phase: 'continuous' },
      { phase: 'closed' },
    ])
  })

  test('AMD-2 HALT-2: a running suspension keeps its end', () => {
    const venue = amended({ suspensionHours: 1 })
    const suspend = { cmd: 'trading.suspend', market: 'RPM', ground: 'technical', reason: 'Fault' }
    venue.run({ ...suspend, at: '2017-06-11T23:00', id: 'old' }, { ...suspend, at: '2017-06-12T05:00', id: 'new' })
    expect(['old', 'new'].map((id) => venue.state.records.suspensions.find(id)?.until)).toEqual([
      at('2017-06-12T11:00'),
      at('2017-06-12T06:00'),
    ])
    expect(refusalText(venue, { ...suspend, id: 'long', until: '06:01' }, 'pl')).toContain(
      'najwyżej 1 godzinę (uchwała 7/2017),',
    )
  })

  test('AMD-2 LIVE-5 OTC-7: yesterday’s deals are accepted under yesterday’s minimum', () => {
    const venue = amended(null, undefined, 'live')
    venue.run(amend('RPM', '2017-06-13', { otcMinimum: 5000 }))
    venue.run({ at: '2017-06-12T10:00', ...deal('d', 100) }, { cmd: 'otc.confirm', member: 'ALFA', id: 'd' })
    venue.run({ at: '2017-06-13T08:00', cmd: 'otc.accept', date: '2017-06-12' })
    expect(venue.ask({ cmd: 'show.deal', id: 'd' })).toMatchObject({ status: 'accepted' })
  })

  test('AMD-2 ERR-2 ERR-5 CLR-1: the time limits of an error trade', () => {
    const venue = amended(null, { requestMinutes: 37, statementMinutes: 22 })
    venue.run({ at: '2017-06-12T13:50', ...order('BETA', 'sell', MONTH, 1, '160.00') })
    venue.run(order('ALFA', 'buy', MONTH, 1, '160.00', { id: 'slip' }))
    expect(refusalText(venue, { at: '14:27', cmd: 'clearing.handover', market: 'RIF' })).toContain(
      'until 14:27 (Uchwała 8).',
    )
    venue.run({
      cmd: 'cancellation.request',
      id: 'c',
      member: 'ALFA',
      order: 'slip',
      error: 'price',
      signedBy: 'Broker',
    })
    expect(dutyTexts(venue, 'notify-parties', 'pl')).toEqual([
      expect.stringMatching(/biegną ich 22 minuty.*Uchwała 8\.$/),
    ])
    venue.run({ cmd: 'cancellation.notify', id: 'c' })
    expect(dueAt(venue, 'collect-statements', 'c')).toBe(at('2017-06-12T14:49'))
  })
})

describe('the deadlines that follow', () => {
  test('AMD-4 PUB-2 OTC-5 CLR-1 COV-5: move with a later end', () => {
    const venue = amended({ otcTo: '19:00', sessionEnd: '15:30' })
    venue.run({ at: '2017-06-12T19:00', cmd: 'wait' })
    expect(dutyTexts(venue, 'accept-deals')).toEqual([expect.stringContaining('follows resolution 7/2017.')])
    expect(dueAt(venue, 'accept-deals', '')).toBe(at('2017-06-12T19:30'))
    expect(dueAt(venue, 'get-figures', 'evening')).toBe(at('2017-06-12T19:30'))
    venue.run({ cmd: 'otc.accept' })
    expect(dueAt(venue, 'publish-results', 'otc-parties')).toBe(at('2017-06-12T20:30'))
    expect(dueAt(venue, 'hand-over', 'RPM')).toBe(at('2017-06-12T21:30'))
    venue.run({ at: '2017-06-13T15:29', cmd: 'wait' })
    expect(dueAt(venue, 'get-figures', 'evening')).toBeUndefined()
    venue.run({ at: '15:30', cmd: 'wait' })
    expect(dueAt(venue, 'get-figures', 'evening')).toBe(at('2017-06-13T18:30'))
    expect(dueAt(venue, 'hand-over', 'RPM')).toBe(at('2017-06-13T18:00'))
    expect(dutyTexts(venue, 'hand-over').filter((text) => text.includes('7/2017'))).toEqual([
      expect.stringContaining('RPM'),
    ])
  })

  test('AMD-2 PUB-2: stay where they are after an earlier end', () => {
    const venue = amended({ otcTo: '11:00' })
    venue.run({ at: '2017-06-12T11:00', cmd: 'wait' })
    expect(dueAt(venue, 'accept-deals', '')).toBe(at('2017-06-12T14:00'))
    expect(dutyTexts(venue, 'accept-deals').join()).not.toContain('resolution')
  })
})

describe('a refusal', () => {
  test('AMD-4: gives the figure in force, and its resolution', () => {
    const venue = amended(
      { otcFrom: '10:07', otcTo: '12:53', entryFrom: '08:11', entryTo: '12:17' },
      { staticBand: 5, dynamicBand: { month: 1 }, largestOrder: { month: 7 } },
    )
    venue.run(amend('RPM', '2017-07-03', { codes: [{ code: 'PMGM' }] }, { rulebook: 'oze', ref: '9/2017' }))
    venue.run({ at: '2017-06-12T09:00', cmd: 'wait' }, ...crossing(MONTH, 1, '163.00'))
    const texts = [
      deal('d', 1),
      { cmd: 'otc.accept' },
      order('ALFA', 'buy', MONTH, 8, '160.00'),
      order('ALFA', 'buy', MONTH, 1, '151.99'),
      { cmd: 'balancing.end', instrument: MONTH },
      { cmd: 'instrument.list', code: 'PMGM', rulebook: 'oze' },
      { at: '12:17', ...order('ALFA', 'buy', 'PMOZE_A', 1, '25.00', { validity: 'expiry' }) },
    ].map((line) => refusalText(venue, line))
    expect(texts).toEqual(
      [
        'from 10:07 and before 12:53 (resolution 7/2017).',
        'closes at 12:53 (resolution 7/2017).',
        'at most 7 contracts (Uchwała 8), not 8.',
        '152.00 to 168.00 (Uchwała 8).',
        '158.40 to 161.60 (Uchwała 8).',
        'from 03.07.2017 (resolution 9/2017).',
        'from 08:11 to 12:17 (resolution 7/2017).',
      ].map((text) => expect.stringContaining(text)),
    )
  })

  test('AMD-4: that was journaled without figures has the rulebook’s own', () => {
    expect(plain(tellRefusal(refusal('otc-closed')))).toMatch(/from 09:30 and before 13:30\.$/)
    const old = refusal('suspension-over-12-hours', { latest: { dateTime: at('2017-06-12T22:00') } })
    expect(plain(tellRefusal(old), 'pl')).toContain('najwyżej 12 godzin, czyli')
  })
})

test('AMD-2 INS-1 PUB-1: an added code is listed with its index, and its listing can be corrected', () => {
  const venue = testVenue(opening('2017-06-09T08:00'))
  venue.run(amend('RPM', '2017-06-12', { codes: [{ code: 'PMGM', indexName: 'KGMX' }] }, { rulebook: 'oze' }))
  venue.run({ at: '2017-06-12T00:00', cmd: 'instrument.list', code: 'PMGM', rulebook: 'oze', lastDay: '2018-01-31' })
  venue.run({ cmd: 'instrument.correct', instrument: 'PMGM', lastDay: null, reason: 'A slip' })
  expect(venue.state.instruments.get('PMGM')?.listing).toMatchObject({ indexName: 'KGMX', lastDay: null })
  expect(refusalText(venue, { cmd: 'instrument.list', code: 'X', rulebook: 'oze' })).toContain(
    'PMOZE-BIO, PMGM (resolution 7/2017).',
  )
})
