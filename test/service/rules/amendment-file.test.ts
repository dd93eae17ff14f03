import { expect, test } from 'vitest'
import { SAMPLE_CERTIFICATES } from '#main/rehearsal/market/sample-venue.ts'
import { readAmendmentFile } from '#main/service/rules/amendment-file.ts'
import { rulesOn, UNAMENDED_RULES } from '#shared/amendments/in-force.ts'
import { termChanges } from '#shared/amendments/rows.ts'
import { foundingAmendments, printAmendments, transfersInto } from '#shared/amendments/transfer.ts'
import { usualCodes } from '#shared/amendments/usual-rulebook.ts'
import { MARKETS } from '#shared/vocabulary.ts'
import { play, venueOf } from '#test/papers/venue.ts'
import { amended } from '#test/support/amendments.ts'
import { market, openVenue } from '#test/support/scenarios.ts'

const DECIDED = { ref: '7/2019', decider: 'Łucja Prezesowa', decidedAt: '2019-02-01T12:00', announcedOn: '2019-02-01' }
const source = venueOf([
  openVenue('2027-01-11T10:00', 'source'),
  amended('late', 'RPM', '2021-01-01', { sessionStart: '10:15' }, { announcedOn: '2020-12-01' }),
  amended('early', 'RPM', '2019-03-01', { sessionStart: '10:00', holidays: ['good-friday', '12-31'] }, DECIDED),
  amended(
    'code',
    'RPM',
    '2019-03-01',
    { codes: [{ code: 'PMGM', indexName: 'KGMX' }] },
    { ...DECIDED, rulebook: 'oze' },
  ),
  amended('bands', 'RIF', '2020-01-01', { staticBand: '7.5', dynamicBand: { year: '1' }, largestOrder: { month: 5 } }),
  amended('slip', 'RPM', '2027-03-01', { suspensionHours: 1 }),
  { cmd: 'amendment.withdraw', by: 'board', id: 'slip', reason: 'A slip' },
  amended('coming', 'RPM', '2027-06-01', { sessionEnd: '14:00' }),
]).state.amendments
const file = printAmendments(source)
const read = (text: string | Buffer) => readAmendmentFile(Buffer.from(text))

function takeInto(venue: ReturnType<typeof venueOf>): Record<string, string | undefined> {
  const { now, amendments, instruments } = venue.state
  const listed = MARKETS.filter((one) => instruments.values().some(({ listing }) => listing.market === one))
  const transfers = transfersInto({ now, amendments, listed }, read(file))
  play(venue, [{ cmd: 'batch', commands: [{ cmd: 'wait' }, ...transfers.flatMap(({ command }) => command ?? [])] }])
  expect(termChanges(rulesOn(source, '2030-01-01'), rulesOn(venue.state.amendments, '2030-01-01'))).toEqual([])
  return Object.fromEntries(transfers.map(({ given, command }) => [given.id, command?.from]))
}

test('AMD-3: a venue without instruments takes the dates and the decisions as they are, and takes them once', () => {
  const venue = venueOf([openVenue('2027-02-01T09:00', 'new')])
  takeInto(venue)
  expect(printAmendments(venue.state.amendments)).toBe(file)
  expect(venue.state.amendments[0]).toMatchObject({ resolution: '7/2019', recorded: { decider: 'Łucja Prezesowa' } })
  expect(Object.values(takeInto(venue)).filter(Boolean)).toEqual([])
})

test('AMD-3: a running venue takes past amendments from the first day that it can, in their order', () => {
  const venue = venueOf([
    openVenue('2027-01-20T09:00', 'running'),
    ...market(),
    amended('late', 'RPM', '2027-01-21', { sessionStart: '12:00' }),
  ])
  expect(takeInto(venue)).toEqual({
    early: '2027-01-21',
    code: '2027-01-21',
    bands: '2027-01-25',
    late: '2027-01-21',
    coming: '2027-06-01',
  })
  expect(Object.values(takeInto(venue)).filter(Boolean)).toEqual([])
})

test('AMD-3: a rehearsal set in an earlier year gets them at once', () => {
  const running = venueOf([openVenue('2017-06-13T10:00', 'old'), ...market()])
  expect(new Set(Object.values(takeInto(running)))).toEqual(new Set(['2017-06-14']))
  const founded = venueOf([openVenue('2017-06-13T00:00', 'old'), ...foundingAmendments(read(file), '2017-06-13')])
  expect(termChanges(rulesOn(source, '2030-01-01'), rulesOn(founded.state.amendments, '2017-06-13'))).toEqual([])
})

test('a file is read alike however an editor saved it', () => {
  const edited = `# Zarząd\r\n\r\n${file.replaceAll('\n', '\r\n')}`
  for (const bytes of [Buffer.from(`\ufeff${edited}`), Buffer.from(`\ufeff${edited}`, 'utf16le')])
    expect(read(bytes)).toEqual(read(file))
  expect(read(file)).toHaveLength(5)
})

test.each([
  ['', 'holds no amendment'],
  [file.slice(0, -20), 'Line 5 is no whole amendment'],
  [`${file}{"cmd":"wait"}`, 'Line 6 is no whole amendment'],
  [file.replace('"10:15"', '"25:00"'), /Line 4: .*set\.sessionStart.*25:00/],
  [file + file, 'Line 6: an earlier line has the id “early” too'],
  ['#'.repeat(1_000_001), 'larger than 1 MB'],
])('a wrong file is refused with its cause (%#)', (text, cause) => expect(() => read(text)).toThrow(cause))

test('INS-1: the set-up guide and the sample venue put each certificate under the same rulebook', () => {
  expect(SAMPLE_CERTIFICATES.map(({ code }) => code)).toContain('PMOZE')
  for (const { code, rulebook } of SAMPLE_CERTIFICATES)
    expect(usualCodes(UNAMENDED_RULES, rulebook, '2017-06-13')).toContain(code)
  expect(usualCodes(UNAMENDED_RULES, 'ee-2017', '2027-01-11')).toEqual(['PMEF_F', 'PMEF-2027'])
})
