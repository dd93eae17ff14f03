import { describe, expect, test } from 'vitest'
import { rulesOf } from '#main/engine/amendments/terms.ts'
import { replay } from '#main/engine/engine.ts'
import { History } from '#main/engine/state/history.ts'
import { readState, writeState } from '#main/engine/state/snapshot.ts'
import { createState } from '#main/engine/state/state.ts'
import { isYearPublished } from '#main/engine/venue/calendar.ts'
import { printTerms, termsSchema } from '#shared/commands/amendments.ts'
import { citation } from '#shared/rules/citations.ts'
import { tellNotice } from '#shared/story/index.ts'
import { timeOfDay } from '#shared/time.ts'
import { at, MONTH, opening, testVenue } from '../venue.ts'
import { amend, dutyTexts, plain, refusalText, withdraw } from './amending.ts'

/** A Monday. */
const venueNow = () => testVenue(opening('2017-06-12T08:00'))
const today = { announcedOn: undefined }

describe('the rules of a date', () => {
  test('AMD-2: the latest date prevails, then the last recorded; codes add up, and other tenors keep their figures', () => {
    const { state, run } = venueNow()
    run(
      amend('RPM', '2017-07-01', { sessionStart: '12:00' }, { ref: 'late' }),
      amend('RPM', '2017-06-20', { sessionStart: '10:00', codes: [{ code: 'A' }] }, { rulebook: 'oze' }),
      amend('RPM', '2017-06-20', { sessionStart: '10:30', codes: [{ code: 'B' }] }, { rulebook: 'oze', ref: 'last' }),
      amend('RIF', '2017-06-20', { largestOrder: { month: 7 } }),
      amend('RIF', '2017-06-21', { largestOrder: { year: 3 } }),
    )
    const starts = (rulebook: 'oze' | 'ee-2017') =>
      ['2017-06-19', '2017-06-20', '2017-07-01'].map((date) => {
        const { value, source } = rulesOf(state, date)[rulebook].sessionStart
        return [value / timeOfDay(1), source?.resolution]
      })
    expect(starts('oze')).toEqual([
      [11, undefined],
      [10.5, 'last'],
      [12, 'late'],
    ])
    expect(starts('ee-2017')).toEqual([
      [11, undefined],
      [11, undefined],
      [12, 'late'],
    ])
    const rules = rulesOf(state, '2017-07-01')
    expect(rules.oze.codes.value.map(({ code }) => code)).toEqual(['A', 'B'])
    expect(rules['rif-2017'].largestOrder).toMatchObject({
      month: { value: 7, own: 50 },
      quarter: { value: 25 },
      year: { value: 3 },
    })
  })

  test('AMD-2: a snapshot and a replay both give an instrument the terms of their day', () => {
    const venue = testVenue()
    const events = venue.run(...opening('2017-06-12T08:00'), amend('RIF', '2017-06-13', { staticBand: '4' }), {
      at: '2017-06-13T09:00',
      cmd: 'wait',
    })
    const replayed = createState(new History())
    replay(replayed, events, venue.state.now)
    for (const state of [replayed, readState(writeState(venue.state), new History())]) {
      expect(state.instruments.get(MONTH)?.termsToday.staticBand?.value).toBe(4_00)
      expect(writeState(state)).toBe(writeState(venue.state))
    }
  })

  test('AMD-3: in a market without instruments an old amendment changes today, and its withdrawal changes it back', () => {
    const venue = testVenue([{ at: '2017-06-14T11:30', cmd: 'venue.open', seed: 'x' }])
    const wednesdays = (id: string) => amend('RPM', '2016-01-01', { sessionDays: ['wed'], otcDays: [] }, { id })
    const kind = () => venue.state.records.days.find('2017-06-14')?.kinds.RPM
    venue.run(wednesdays('first'))
    expect(kind()).toBe('session')
    venue.run(withdraw('first'))
    expect(kind()).toBe('otc')
    venue.run(wednesdays('again'), { cmd: 'instrument.list', code: 'PMOZE', rulebook: 'oze' })
    expect(venue.ask({ cmd: 'show.instrument', instrument: 'PMOZE' })).toMatchObject({ phase: 'continuous' })
    expect(venue.refused(withdraw('again'))).toBe('too-late')
  })

  test('AMD-1: terms are printed as they were read', () => {
    const set = {
      otcFrom: '08:05',
      sessionEnd: '14:00:30',
      staticBand: '7.50',
      dynamicBand: { year: '1.25' },
      otcDays: [],
    }
    expect(printTerms(termsSchema.parse(set))).toEqual(set)
  })
})

describe('what is refused', () => {
  test.for([
    [
      'RPM',
      { holidays: ['02-30'] },
      {},
      'Further days off” needs a month and a day, such as 12-31, or good-friday, not "02-30"',
    ],
    ['RPM', { suspensionHours: 73 }, {}, 'hours from 1 to 72, not 73'],
    ['RIF', { requestMinutes: 0 }, {}, 'minutes from 1 to 240, not 0'],
    ['RPM', { sessionDays: [] }, {}, 'Session days'],
    ['RPM', { sesionStart: '10:00' }, {}, 'sesionStart'],
    ['RPM', {}, {}, 'sets nothing'],
    ['RIF', { dynamicBand: {} }, {}, '“Dynamic band” needs a figure'],
    ['RIF', { otcDays: [] }, {}, 'The RIF rules have no term “OTC days”'],
    ['RIF', { sessionEnd: '15:00' }, { rulebook: 'oze' }, 'OZE is not one of the RIF’s'],
    ['RPM', { entryTo: '15:00' }, { rulebook: 'oze-legacy' }, 'The early OZE rules have no term “Order entry closes”'],
    ['RPM', { otcTo: '15:00' }, { rulebook: 'oze' }, 'holds for the whole RPM'],
    ['RPM', { codes: [{ code: 'A' }] }, {}, 'Name that rulebook'],
    ['RPM', { codes: [{ code: 'A' }, { code: 'A' }] }, { rulebook: 'oze' }, 'A is given twice'],
    ['RPM', { sessionDays: ['wed'] }, {}, 'From 20.06.2017, Wednesdays would be both session days and OTC days.'],
    ['RPM', { sessionStart: '09:30' }, {}, '“Order entry opens” (09:30) would not be before “Session starts” (09:30)'],
    ['RPM', { otcFrom: '13:30' }, {}, '“OTC window opens” (13:30) would not be before “OTC window closes” (13:30)'],
    ['RPM', { otcFrom: '10:00' }, { from: '2017-06-12' }, 'from 13.06.2017 at the earliest'],
    ['RPM', { otcFrom: '10:00' }, { announcedOn: '2017-06-13' }, 'cannot be after today'],
    ['RIF', { staticBand: 5 }, today, 'Announced on 12.06.2017, it can apply from 26.06.2017'],
  ] as const)('AMD-1 AMD-3: %s %j %j', ([market, set, rest, cause]) => {
    const venue = venueNow()
    expect(refusalText(venue, amend(market, '2017-06-20', set, rest))).toContain(cause)
    expect(venue.state.amendments).toEqual([])
  })

  test('AMD-3: only the RIF’s refusals cite its §2', () => {
    const venue = venueNow()
    const cited = ['RPM', 'RIF'].map((market) => {
      const { rule, rulebook } = venue.attempt(amend(market, '2017-06-20', { sessionStart: '23:00' })).refusal!
      return citation(rule!, rulebook!, 'en')
    })
    expect(cited).toEqual([null, '§2'])
  })

  test('AMD-3: a contradiction on a later amendment’s date names that resolution', () => {
    const venue = venueNow()
    venue.run(amend('RPM', '2017-09-01', { otcFrom: '12:00' }, { ref: '9/2017' }))
    expect(refusalText(venue, amend('RPM', '2017-06-20', { otcTo: '11:00' }))).toMatch(
      /^From 01\.09\.2017.*\(resolution 9\/2017\)\.$/,
    )
  })
})

describe('telling members and the chair', () => {
  const resolution = (from: string) => ({
    cmd: 'batch',
    commands: [
      amend('RPM', from, { sessionDays: ['wed'], otcDays: ['mon'], sessionStart: '10:00' }, { ...today, id: 'U' }),
      amend('RPM', from, { codes: [{ code: 'PMGM' }] }, { ...today, id: 'U/2', rulebook: 'oze' }),
    ],
  })
  const notices = ({ state }: ReturnType<typeof testVenue>) => state.records.notices.onDates('2017-06-12')

  test('AMD-3: one resolution has one notice, with the old and the new figures', () => {
    const venue = venueNow()
    venue.run(resolution('2017-06-19'), amend('RIF', '2017-06-19', { staticBand: 5 }))
    expect(notices(venue)).toMatchObject([{ recipients: [{ to: 'members' }], dueAt: at('2017-06-13T00:00') }])
    expect(plain(tellNotice(notices(venue)[0]!).body).split('\n\n')).toEqual([
      'The Board has amended the rules of the RPM with effect from 19.06.2017 (resolution 7/2017). Reason: “Members asked”.',
      'Session days. Old: Tuesdays and Thursdays. New: Wednesdays.',
      'OTC days. Old: Mondays and Wednesdays. New: Mondays.',
      'Session starts (EE, OZE, early OZE). Old: 11:00. New: 10:00.',
      'Further instruments (OZE). Old: none. New: PMGM.',
    ])
  })

  test('AMD-3: a withdrawal has its notice, and the first is stopped once nothing of it is left', () => {
    const venue = venueNow()
    const statuses = () => notices(venue).map(({ recipients }) => recipients[0]?.status)
    venue.run(resolution('2017-06-19'), withdraw('U/2'))
    expect(statuses()).toEqual(['owed', 'owed'])
    expect(plain(tellNotice(notices(venue)[1]!).body, 'pl')).toContain(
      'Dodatkowe instrumenty (OZE). Pozostaje: brak. Wycofano: PMGM.',
    )
    venue.run(withdraw('U'))
    expect(statuses()).toEqual(['withdrawn', 'owed', 'owed'])
  })

  test('AMD-2: the last business day before the date says what changes, until the chair takes note', () => {
    const venue = venueNow()
    const eve = () => dutyTexts(venue, 'note-amendment')
    const note = { cmd: 'amendment.note', market: 'RPM', from: '2017-06-19' }
    venue.run(amend('RPM', '2017-06-19', { otcTo: '14:00' }), { at: '2017-06-15T23:59', cmd: 'wait' })
    expect(eve()).toEqual([])
    venue.run({ at: '2017-06-16T00:00', cmd: 'wait' })
    expect(eve()).toEqual([
      'Note the RPM’s new rules from 19.06.2017 | OTC window closes: 13:30 → 14:00 (resolution 7/2017).',
    ])
    expect(venue.run(note).at(-1)).toMatchObject({ type: 'duty.closed', status: 'done' })
    expect(venue.refused(note)).toBe('wrong-state')
    venue.run(amend('RPM', '2017-06-19', { suspensionHours: 2 }, { id: 'more' }))
    expect(eve()).toEqual([expect.stringContaining('Longest suspension: 12 hours → 2 hours')])
    expect(venue.run(withdraw('more'))).toContainEqual(
      expect.objectContaining({ type: 'duty.closed', status: 'dropped' }),
    )
    expect(eve()).toEqual([])
  })

  test('TIM-3 AMD-2: a published calendar is owed again only while its days differ', () => {
    const venue = venueNow()
    const owed = () => venue.duties('publish-calendar').map(({ subject, dueAt }) => [subject, dueAt])
    venue.run({ cmd: 'calendar.publish', year: 2017 }, amend('RPM', '2017-06-19', { sessionStart: '10:00' }))
    venue.run(amend('RPM', '2017-06-19', { holidays: ['12-31'] }))
    expect(owed()).toEqual([])
    venue.run(amend('RIF', '2017-06-19', { holidays: ['08-14'] }, { id: 'bridge' }))
    expect(owed()).toEqual([['2017', at('2017-08-14T00:00')]])
    expect(isYearPublished(venue.state, 2017)).toBe(false)
    venue.run(withdraw('bridge'))
    expect(owed()).toEqual([])
    venue.run(amend('RIF', '2017-06-19', { holidays: ['08-14'] }, { id: 'again' }), {
      cmd: 'calendar.publish',
      year: 2017,
    })
    expect([owed(), isYearPublished(venue.state, 2017)]).toEqual([[], true])
    venue.run(withdraw('again'))
    expect(dutyTexts(venue, 'publish-calendar')).toEqual([expect.stringMatching(/2017 again.*wrong from 14\.08\.2017/)])
  })
})
