import { expect, test } from 'vitest'
import { amend } from '#test/engine/amendments/amending.ts'
import { opening } from '#test/engine/venue.ts'
import { paperPdf, venueOf } from '#test/papers/venue.ts'

test('AMD-3: an amendment’s letter has the old and new values in a table, between its reason and its basis', async () => {
  const today = { announcedOn: undefined, reason: 'Calmer prices.\n\nMembers agree' }
  const venue = venueOf([
    ...opening('2017-06-13T10:30'),
    amend('RIF', '2017-07-03', { staticBand: 5, largestOrder: { year: 4 } }, today),
    amend('RPM', '2017-07-03', { otcTo: '14:00' }, today),
  ])
  const letter = async (id: string) => (await paperPdf(venue, { paper: 'notice', id })).text
  expect(await letter('1')).toContain(
    'Members agree”. Term Old New Static band ±10% ±5% Largest order, year 10 contracts 4 contracts Legal basis: the RIF trading rules, §2.',
  )
  expect(await letter('2')).toContain('Members agree”. Term Old New OTC window closes 13:30 14:00')
})
