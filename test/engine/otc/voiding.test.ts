import { expect, test } from 'vitest'
import { dealsLackingWaiver } from '#main/engine/otc/acceptance.ts'
import { order } from '#test/support/scenarios.ts'
import { fax, greenDeal, otcMonday, venueAfter } from '#test/support/otc-venue.ts'

const reason = 'Mistyped'
const ACCEPT = { at: '13:30', cmd: 'otc.accept' }
const SHORTFALL = { cmd: 'shortfall.record', id: 'N', member: 'BETA', instrument: 'PMOZE_A', quantity: 50_000 }
const REQUEST = {
  cmd: 'tpr.request',
  id: 'W',
  shortfall: 'N',
  seller: 'ALFA',
  quantity: 50_000,
  price: '40',
  date: '2017-06-23',
}
const agree = { cmd: 'tpr.agree', id: 'W', by: 'clearing' }
const approve = { cmd: 'tpr.decide', id: 'W', by: 'board', approve: true }

test('OTC-7 COR-3: one waiver serves the first of two equal deals, and is voided only while unused', () => {
  const small = { quantity: 400_000 }
  const waive = { cmd: 'otc.waive', by: 'board', seller: 'ALFA', buyer: 'BETA', instrument: 'PMEF_F', ...small, reason }
  const venue = venueAfter(
    ...otcMonday(),
    { at: '12:00', cmd: 'outage.start', reason: 'Down', since: '10:00' },
    fax('LONE', 'notification', '10:00', small),
    ...(
      [
        ['LATER', '10:40'],
        ['EARLIER', '10:20'],
      ] as const
    ).flatMap(([id, time]) => [fax(id, 'notification', time, small), fax(id, 'confirmation', time, small)]),
    waive,
  )
  const lacking = () => [...dealsLackingWaiver(venue.state)]
  expect(lacking()).toEqual(['LATER', 'LONE'])
  venue.run(waive)
  expect(lacking()).toEqual(['LONE'])
  venue.run({ cmd: 'waiver.void', waiver: 1, reason })
  expect(lacking()).toEqual(['LATER', 'LONE'])
  expect(venue.run(ACCEPT).filter(({ type }) => type === 'deal.accepted')).toMatchObject([{ id: 'EARLIER', waiver: 2 }])
  expect(venue.deal('LATER').removal).toBe('below-minimum')
  expect([1, 2, 3].map((waiver) => venue.refusalOf({ cmd: 'waiver.void', waiver, reason }))).toEqual([
    'voided-already',
    'waiver-used',
    'unknown',
  ])
})

test('REG-1 COR-3: a number is the same in any case or spacing, and is free again once its entry is voided', () => {
  const enter = (id: string, quantity: number) => ({
    cmd: 'certificate.enter',
    id,
    owner: 'GAMA',
    kind: 'renewable',
    issuedOn: '2017-06-01',
    productionStart: '2017-01-01',
    quantity,
  })
  const voiding = { cmd: 'certificate.void', id: 'pl 17/ś', reason }
  const rights = { member: 'GAMA', instrument: 'PMOZE_A', quantity: 1 }
  const venue = venueAfter(...otcMonday(), enter('PL17/Ś', 50_000), {
    at: '2017-06-21T10:00',
    cmd: 'rights.block',
    ...rights,
  })
  const held = () => venue.state.members.get('GAMA')?.holdings.get('PMOZE_A')?.held
  expect(venue.refused(enter(' pl 17/ś', 1))).toBe('duplicate-id')

  // What it has bought and not yet received does not stand in for the blocked right.
  venue.run(...greenDeal('T', 'tpnr', 'GAMA', 70_000), ACCEPT)
  expect(venue.refusalOf(voiding)).toBe('certificate-rights-not-free')
  venue.run({ cmd: 'rights.unblock', ...rights, reason }, voiding)
  expect([held(), venue.refusalOf(voiding)]).toEqual([0, 'voided-already'])

  venue.run(enter('PL17/Ś', 5000), { at: '2017-06-22T08:00', cmd: 'wait' })
  expect(held()).toBe(75_000)
  expect(venue.state.records.certificates.onDates('2017-06-19', '2017-06-22')).toMatchObject([
    { quantity: 50_000, voided: { reason } },
    { quantity: 5000, voided: null },
  ])
})

test('TPR-4 COR-3: an approved request that has become too large is voided, and a smaller one is executed', () => {
  const venue = venueAfter(...otcMonday(), SHORTFALL, REQUEST, agree, approve)
  venue.run(
    { at: '2017-06-20T11:05', ...order('ALFA', 's', 'PMOZE_A', 'sell', 20_000, '40') },
    order('BETA', 'b', 'PMOZE_A', 'buy', 20_000, '40'),
    { at: '2017-06-23T10:00', cmd: 'wait' },
  )
  expect(venue.refusalOf({ cmd: 'tpr.execute', id: 'W' })).toBe('tpr-too-large')
  venue.run({ cmd: 'tpr.void', id: 'W', reason })
  expect(venue.duties(/tpr/)).toEqual([])
  venue.run(
    ...[{ ...REQUEST, quantity: 30_000 }, agree, approve, { cmd: 'tpr.execute' }].map((line) => ({
      ...line,
      id: 'W2',
    })),
  )
  expect(venue.shortfall('N').status).toBe('covered')
  expect(venue.refusalOf({ cmd: 'tpr.void', id: 'W2', reason })).toBe('tpr-wrong-status')
})

test('COR-4 TPR-3: no step of a request lies before the one that it answers, to the minute', () => {
  const venue = venueAfter(...otcMonday(), SHORTFALL, { at: '10:30:40', ...REQUEST })
  expect(venue.refusalOf({ ...agree, decidedAt: '09:15' })).toBe('step-before-paper')
  expect(venue.refusalOf({ ...approve, approve: false, decidedAt: '10:29' })).toBe('step-before-paper')
  venue.run({ cmd: 'tpr.correct', id: 'W', receivedAt: '09:05', reason }, { ...agree, decidedAt: '09:15:20' })
  expect(venue.refusalOf({ ...approve, decidedAt: '09:14' })).toBe('step-out-of-order')
  expect(venue.refusalOf({ ...approve, decidedAt: '09:15' })).toBeNull()
})

test('COR-1 TPR-1: a covering report is voided, and recorded again with its true time', () => {
  const report = (receivedAt: string) => ({ cmd: 'shortfall.report', id: 'N', receivedAt })
  const voiding = { cmd: 'shortfall.void-report', id: 'N', reason }
  const venue = venueAfter(...otcMonday(), SHORTFALL, { at: '11:00', cmd: 'wait' })
  expect(venue.refusalOf(voiding)).toBe('shortfall-not-reported')
  venue.run(report('01:10'), voiding, report('10:10'))
  expect(venue.shortfall('N')).toMatchObject({
    reported: { receivedAt: Date.parse('2017-06-19T10:10+02:00') },
    voidedReports: [{ voided: { reason } }],
  })
})

test('OTC-4 COR-3: a letter of withdrawal recorded by mistake is voided, but not a member’s own request', () => {
  const voiding = (member: string) => ({ cmd: 'withdrawal.void', id: 'T', member, reason })
  const venue = venueAfter(...otcMonday(), { at: '10:00', cmd: 'wait' }, ...greenDeal('T', 'tpnr', 'BETA', 1000))
  venue.run(
    { cmd: 'otc.withdraw', id: 'T', member: 'ALFA' },
    { cmd: 'otc.withdraw', id: 'T', member: 'BETA', ref: 'B/7' },
  )
  expect([venue.deal('T').status, venue.refusalOf(voiding('ALFA'))]).toEqual(['withdrawn', 'withdrawal-letter-absent'])
  venue.run(voiding('BETA'))
  expect(venue.deal('T')).toMatchObject({ status: 'confirmed', withdrawalAskedBy: ['ALFA'] })
  venue.run({ cmd: 'otc.withdraw', id: 'T', member: 'BETA', ref: 'B/8' }, ACCEPT)
  expect(venue.refusalOf(voiding('BETA'))).toBe('fax-after-acceptance')
})
