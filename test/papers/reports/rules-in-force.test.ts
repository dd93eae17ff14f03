import { expect, test } from 'vitest'
import { paperBytes, paperPdf, venueOf } from '#test/papers/venue.ts'
import { amended } from '#test/support/amendments.ts'
import { strayRuns } from '#test/support/pdf.ts'
import { market, openVenue } from '#test/support/scenarios.ts'

const first = { ref: '12/2017', decider: 'Łucja Prezesowa' }
const venue = venueOf([
  openVenue('2017-06-13T10:00', 'rules'),
  ...market(),
  amended('U1', 'RPM', '2017-07-03', { sessionStart: '10:00', sessionDays: ['wed'], otcDays: ['mon'] }, first),
  amended('U1-2', 'RPM', '2017-07-03', { codes: [{ code: 'PMGM' }] }, { ...first, rulebook: 'oze' }),
  amended('U2', 'RPM', '2017-09-01', { sessionStart: '10:20' }, { ref: '15/2017', rulebook: 'oze' }),
  amended('U3', 'RIF', '2017-07-03', { staticBand: '5' }, { ref: '16/2017' }),
  { cmd: 'amendment.withdraw', by: 'board', id: 'U3', reason: 'Too narrow' },
])
const csvOn = async (date: string) => String(await paperBytes(venue, { paper: 'rules-in-force', date }, 'csv'))

test('AMD-2 AMD-4: each term has its value on the date, its resolution, the rulebook’s own, and what comes later', async () => {
  const eve = await csvOn('2017-07-02')
  expect(eve).toContain(
    'RPM: the OZE rulebook,Session starts,11:00,,,11:00,"10:00 from 03.07.2017 (resolution 12/2017)\n10:20 from 01.09.2017 (resolution 15/2017)"',
  )
  const after = await csvOn('2017-07-03')
  expect(after).toContain(
    'RPM: the whole market,Session days,Wednesdays,2017-07-03,12/2017,Tuesdays and Thursdays,,REHEARSAL',
  )
  expect(after).toContain('RPM: the EE rulebook,Session starts,10:00,2017-07-03,12/2017,11:00,,REHEARSAL')
  expect(after).toContain('"PMOZE, PMOZE_A, PMOZE-BIO, PMGM",2017-07-03,12/2017,"PMOZE, PMOZE_A, PMOZE-BIO"')
  expect(after).toContain('Static band,±10%,,,±10%,,REHEARSAL')
})

test('AMD-3: the history has each resolution once, a withdrawn one too', async () => {
  const pdf = await paperPdf(venue, { paper: 'rules-in-force', date: '2017-07-03' }, 'pl')
  const history = pdf.text.slice(pdf.text.indexOf('Historia zmian'))
  expect(history.match(/weszła w życie|oczekuje|wycofana/g)).toEqual(['weszła w życie', 'wycofana', 'oczekuje'])
  expect(history).toMatch(/11:00 → 10:00.*PMGM.*Łucja Prezesowa.*±10% → ±5%.*Too narrow.*10:00 → 10:20/s)
  const lefts = pdf.runs.filter(({ text }) => text.startsWith('Późniejsze')).map(({ left }) => Math.round(left))
  expect([lefts.length > 5, new Set(lefts).size]).toEqual([true, 1])
  expect(strayRuns(pdf)).toEqual([])
})
