import { expect, test } from 'vitest'
import { greenDeal, otcMonday, venueAfter } from '#test/support/otc-venue.ts'

const certificate = (fields: object) => ({
  cmd: 'certificate.enter',
  id: 'S',
  owner: 'GAMA',
  issuedOn: '2017-06-01',
  quantity: 5000,
  ...fields,
})
const LISTINGS = [
  ...['PMEF', 'PMEF-2017'].map((code) => ({ cmd: 'instrument.list', code, rulebook: 'ee-2017' })),
  ...['PMOZE', 'PMOZE-BIO'].map((code) => ({ cmd: 'instrument.list', code, rulebook: 'oze' })),
]

test.each([
  ['efficiency-2011', undefined, 'PMEF'],
  ['efficiency-2016', undefined, 'PMEF_F'],
  ['efficiency-transitional', undefined, 'PMEF-2017'],
  ['renewable', '2009-02-28', 'PMOZE'],
  ['renewable', '2009-03-01', 'PMOZE_A'],
  ['agricultural-biogas', '2016-06-30', 'PMOZE_A'],
  ['agricultural-biogas', '2016-07-01', 'PMOZE-BIO'],
])('REG-1: a certificate of the kind %s, produced from %s, gives rights in %s', (kind, productionStart, instrument) => {
  const { state } = venueAfter(...otcMonday(), ...LISTINGS, certificate({ kind, productionStart }))
  expect(state.members.get('GAMA')?.holdings.get(instrument)?.held).toBe(5000)
})

test('REG-1: a certificate is entered once, for a listed instrument, and not from the future', () => {
  const venue = venueAfter(...otcMonday())
  expect(venue.refusalOf(certificate({ kind: 'efficiency-2011' }))).toBe('certificate-instrument-absent')
  expect(venue.refusalOf(certificate({ kind: 'efficiency-2016', issuedOn: '2017-06-20' }))).toBe(
    'certificate-from-future',
  )
  expect(venue.refusalOf(certificate({ kind: 'renewable', productionStart: '2017-06-02' }))).toBe(
    'certificate-before-production',
  )
  venue.run(certificate({ kind: 'efficiency-2016' }))
  expect(venue.refusalOf(certificate({ kind: 'efficiency-2016' }))).toBe('certificate-entered-already')
})

test('REG-1 COV-3: blocked rights cannot be sold, redeemed ones cease, and the account keeps each step', () => {
  const rights = (step: string, quantity: number) => ({
    cmd: `rights.${step}`,
    member: 'ALFA',
    instrument: 'PMOZE_A',
    quantity,
  })
  const venue = venueAfter(...otcMonday(), { at: '10:00', ...rights('block', 800_000) })
  expect(venue.refusalOf(rights('block', 100_001))).toBe('block-not-free')
  expect(venue.refusalOf(rights('redeem', 800_001))).toBe('not-blocked')
  expect(venue.refused(greenDeal('T', 'tpr', 'BETA', 100_001)[0]!)).toBe('holdings-exceeded')
  venue.run(
    rights('redeem', 500_000),
    { ...rights('unblock', 200_000), reason: 'Not needed' },
    ...greenDeal('T', 'tpr', 'BETA', 300_000),
  )
  venue.run({ at: '13:30', cmd: 'otc.accept' }, { cmd: 'clearing.handover', market: 'RPM' })
  const entries = venue.state.records.accountEntries
    .onDates('2017-06-19')
    .filter(({ member, instrument }) => member === 'ALFA' && instrument === 'PMOZE_A')
  expect(entries.map(({ kind, held, blocked }) => [kind, held, blocked])).toEqual([
    ['figure', 900_000, 0],
    ['blocked', 900_000, 800_000],
    ['redeemed', 400_000, 300_000],
    ['unblocked', 400_000, 100_000],
    ['hand-over', 100_000, 100_000],
  ])
})
