import { expect, test } from 'vitest'
import { draftOf, errorsOf, NO_TERMS, partsOf, type TermsDraft } from '#renderer/screens/rules/amend/draft.ts'
import { readTypedHolidays } from '#renderer/screens/rules/amend/typed-holidays.ts'
import { warningsOf } from '#renderer/screens/rules/amend/warnings.ts'
import type { Market } from '#shared/vocabulary.ts'
import { venueOf } from '#test/papers/venue.ts'
import { amended } from '#test/support/amendments.ts'
import { market as listings, openVenue } from '#test/support/scenarios.ts'

const TODAY = '2017-06-13'
const recorded = (...lines: ReturnType<typeof amended>[]) =>
  venueOf([openVenue(`${TODAY}T10:00`, 'draft'), ...listings(), ...lines]).state.amendments
const amendments = recorded(amended('U1', 'RPM', '2017-09-01', { sessionEnd: '12:00' }, { ref: '9/2017' }))

function errors(market: Market, draft: Partial<TermsDraft>, from = '2017-07-03') {
  const setting = { amendments, market, from, announcedOn: TODAY, today: TODAY, hasInstruments: true }
  const found = errorsOf(partsOf({ ...NO_TERMS, ...draft }, market), setting)
  return Object.fromEntries([...found].map(([field, { finished }]) => [field, finished.en]))
}
const says = (words: RegExp) => expect.stringMatching(words)

test('AMD-1: a resolution becomes the market’s amendment, then one for each rulebook that it names', () => {
  const draft: TermsDraft = {
    sets: {
      RPM: { sessionStart: '10:00', otcTo: undefined },
      'ee-2017': { otcMinimum: undefined },
      RIF: { dynamicBand: { month: undefined } },
    },
    codes: [{ code: ' PMGM ', indexName: '', rulebook: 'oze' }],
    apart: [],
  }
  expect(partsOf(draft, 'RPM')).toEqual([
    { set: { sessionStart: '10:00' } },
    { rulebook: 'oze', set: { codes: [{ code: 'PMGM' }] } },
  ])
  expect(partsOf(draft, 'RIF')).toEqual([])
})

test('AMD-1 AMD-3: every wrong or contradictory term has its cause in its own field', () => {
  expect(errors('RPM', { sets: { RPM: { sessionDays: ['wed'], otcTo: '09:00' } } })).toEqual({
    'RPM sessionDays': says(/Wednesdays would be both session days and OTC days/),
    'RPM otcTo': says(/09:30.*would not be before.*09:00/),
  })
  expect(
    errors('RPM', { sets: { RPM: { sessionDays: [], suspensionHours: 73, otcTo: '09:00' }, oze: { otcMinimum: 0 } } }),
  ).toEqual({
    'RPM sessionDays': 'Tick at least one day.',
    'RPM suspensionHours': says(/Longest suspension.*from 1 to 72, not 73/),
    'RPM otcTo': says(/would not be before/),
    'oze otcMinimum': says(/Smallest OTC deal/),
  })
  expect(errors('RPM', { sets: { oze: { sessionStart: '12:30' } } })).toEqual({
    'oze sessionStart': says(/From 01\.09\.2017.*12:30.*12:00.*resolution 9\/2017/),
  })
  const code = { code: 'PMGM', indexName: '', rulebook: 'oze' } as const
  expect(errors('RPM', { codes: [code, code] })).toEqual({ 'oze codes': 'PMGM is given twice.' })
  expect(errors('RIF', { sets: { RIF: { dynamicBand: { month: '2', year: '101' } } } }, '2017-06-26')).toEqual({
    'RIF dynamicBand year': says(/Dynamic band/),
    from: says(/14 days.*27\.06\.2017/),
  })
  expect(errors('RPM', { sets: { RPM: { sessionDays: ['wed'], otcDays: [], sessionStart: '10:00' } } })).toEqual({})
})

test('a likely slip is queried, and an ordinary amendment is not', () => {
  const warnings = (...given: Parameters<typeof amended>) =>
    warningsOf(amendments, [recorded(amended(...given))[0]!], TODAY).map(({ finished }) => finished.en)
  expect(warnings('U2', 'RPM', '2017-07-03', { sessionStart: '10:00', otcMinimum: 500_000 })).toEqual([])
  expect(warnings('U2', 'RPM', '2017-07-03', { otcMinimum: 500 }, { rulebook: 'ee-2017' })).toEqual([says(/far from/)])
  expect(warnings('U2', 'RPM', '2071-07-03', { entryFrom: '02:00' })).toEqual([
    says(/year ahead/),
    ...Array(3).fill(says(/night/)),
  ])
  expect(warnings('U2', 'RPM', '2017-09-01', { sessionEnd: '12:00' }, { ref: '9/2017' })).toEqual([
    says(/nothing changes/),
    says(/9\/2017 is already recorded/),
  ])
  expect(warnings('U2', 'RPM', '2017-07-03', { codes: [{ code: 'PMEF_F' }] }, { rulebook: 'oze' })).toEqual([
    'The EE rulebook lists PMEF_F already.',
  ])
  expect(warnings('U2', 'RPM', '2017-07-03', { codes: [{ code: 'pmef_f' }] }, { rulebook: 'oze' })).toEqual([
    'The EE rulebook lists PMEF_F already.',
    says(/small letters/),
  ])
})

test('AMD-3: a decision that is dated after its announcement is queried', () => {
  const old = recorded(amended('U2', 'RPM', '2017-07-03', { sessionStart: '10:00' }, { announcedOn: '2017-06-01' }))
  const warnings = (decidedOn: string) => warningsOf([], [old[0]!], TODAY, decidedOn).map(({ finished }) => finished.en)
  expect(warnings(TODAY)).toEqual([says(/dated 13\.06\.2017, but it was announced on 01\.06\.2017/)])
  expect(warnings('2017-06-01')).toEqual([])
})

test('AMD-1: a recorded resolution fills the form, each figure in a field that the form has', () => {
  const draft = draftOf(
    recorded(
      amended('U2', 'RPM', '2017-07-03', { sessionStart: '10:00', otcMinimum: 500 }),
      amended('U3', 'RPM', '2017-07-03', { sessionEnd: '12:00', codes: [{ code: 'PMGM' }] }, { rulebook: 'oze' }),
    ),
  )
  expect(draft).toMatchObject({
    sets: { 'ee-2017': { otcMinimum: 500 }, oze: { otcMinimum: 500, sessionEnd: '12:00' } },
    codes: [{ code: 'PMGM', indexName: '', rulebook: 'oze' }],
    apart: ['oze'],
  })
  expect(draft.sets.RPM).toEqual({ sessionStart: '10:00' })
})

test.each([
  ['31.12, 2.05; 2.5.', '05-02,12-31'],
  ['29.02', '02-29'],
  ['31.04', null],
  ['31.12.2027', null],
  ['12-31', null],
])('TIM-2: the days off %s are read as %s', (typed, read) => expect(readTypedHolidays(typed)).toBe(read))
