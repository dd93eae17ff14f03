import { expect, test } from 'vitest'
import { openDuties } from '#main/engine/duties/reconcile.ts'
import { dealLines } from '#main/service/otc/deal-lines.ts'
import { ownDeals } from '#main/service/terminal/deals.ts'
import { twinsOf } from '#renderer/screens/otc/forms/pairing.ts'
import { whyRemoved } from '#shared/records/otc.ts'
import { tellDuty } from '#shared/story/duties.ts'
import { tellEvent } from '#shared/story/events/index.ts'
import { fax, otcMonday, venueAfter, type Line } from '#test/support/otc-venue.ts'

const reason = 'Mistyped'
const at = (time: string) => Date.parse(`2017-06-19T${time}+02:00`)
const ACCEPT = { at: '13:30', cmd: 'otc.accept' }
const join = (id: string, from: string) => ({ cmd: 'fax.join', id, from })
const keyedIn = (id: string, kind = 'tpnr'): Line => ({
  cmd: 'otc.enter',
  member: 'ALFA',
  id,
  instrument: 'PMEF_F',
  kind,
  side: 'sell',
  counterparty: 'BETA',
  quantity: 2_000_000,
  price: '1250.00',
})

function inOutage(...lines: Line[]) {
  const venue = venueAfter(
    ...otcMonday(),
    { at: '12:00', cmd: 'outage.start', reason: 'Down', since: '10:00' },
    ...lines,
  )
  return { ...venue, lines: () => dealLines(venue.state, venue.state.records.deals.onDates('2017-06-19')) }
}

test('FAX-5: two lone halves that agree after a correction are joined as of the later receipt, and make one trade', () => {
  const venue = inOutage(fax('A', 'notification', '10:40'), fax('B', 'confirmation', '10:20', { price: '1520.00' }))
  expect(venue.lines().map(({ otherHalf }) => otherHalf)).toEqual([null, null])
  expect(venue.refusalOf(join('A', 'B'))).toBe('fax-halves-differ')
  venue.run({ cmd: 'fax.correct', id: 'B', form: 'confirmation', price: '1250.00', reason })
  expect(venue.lines()).toMatchObject([
    { id: 'A', otherHalf: 'B' },
    { id: 'B', otherHalf: 'A' },
  ])

  venue.run(join('A', 'B'))
  expect(venue.deal('A')).toMatchObject({
    status: 'confirmed',
    confirmation: { at: at('10:40') },
    forms: [{ form: 'notification' }, { joined: { from: 'B' }, corrections: [{ before: { price: 1520_00 } }] }],
  })
  expect(venue.deal('B')).toMatchObject({ status: 'removed', removal: 'joined', joinedTo: 'A', forms: [] })
  expect(venue.duties(/fax/)).toEqual([])
  expect(venue.refusalOf(fax('B', 'notification', '10:50'))).toBe('deal-wrong-status')
  expect(venue.run(ACCEPT).filter(({ type }) => type === 'trade')).toMatchObject([{ deal: 'A' }])
})

test('FAX-4 FAX-5: a lone confirmation joins a TPNR entered in the system, once, and only until the acceptance', () => {
  const venue = inOutage(...['B', 'C'].map((id) => fax(id, 'confirmation', '10:20')), keyedIn('T'), keyedIn('R', 'tpr'))
  expect(venue.lines().map(({ id, otherHalf }) => `${id} ${otherHalf}`)).toEqual(['B T', 'C null', 'T B', 'R null'])
  expect(venue.refusalOf(join('R', 'B'))).toBe('fax-for-tpr')
  for (const [id, from] of [
    ['B', 'C'],
    ['B', 'B'],
    ['B', 'T'],
  ] as const)
    expect(venue.refusalOf(join(id, from))).toBe('fax-not-two-halves')
  venue.run(join('T', 'B'))
  expect(venue.deal('T')).toMatchObject({ status: 'confirmed', confirmation: { at: at('12:00') } })
  expect(venue.refusalOf(join('T', 'C'))).toBe('fax-not-two-halves')

  venue.run({ cmd: 'fax.void', id: 'T', form: 'confirmation', reason })
  expect(venue.duties(/fax/)).toEqual(['await-fax C'])
  venue.run(ACCEPT)
  expect(venue.refusalOf(join('T', 'C'))).toBe('fax-after-acceptance')
})

const faxDuties = ({ state }: ReturnType<typeof inOutage>) =>
  openDuties(state).flatMap((duty) => (duty.kind === 'await-fax' ? tellDuty(duty).title.finished.en : []))

test('FAX-5: halves that agree are one duty, to join them, for as long as they agree', () => {
  const venue = inOutage(fax('A', 'notification', '10:40'), fax('B', 'confirmation', '10:20'))
  const correct = (price: string) => venue.run({ cmd: 'fax.correct', id: 'A', form: 'notification', price, reason })
  expect(faxDuties(venue)).toEqual(['Join A and B'])
  correct('1520.00')
  expect(faxDuties(venue)).toEqual(['Get the notification of deal B', 'Get the confirmation of deal A'])
  correct('1250.00')
  expect(faxDuties(venue)).toEqual(['Join A and B'])
  venue.run({ cmd: 'fax.void', id: 'B', form: 'confirmation', reason })
  expect(faxDuties(venue)).toEqual(['Get the confirmation of deal A'])

  const mixed = inOutage(fax('B', 'confirmation', '10:20'), keyedIn('T'))
  expect(faxDuties(mixed)).toEqual(['Join T and B'])
  mixed.run({ cmd: 'otc.confirm', member: 'BETA', id: 'T' })
  expect(faxDuties(mixed)).toEqual(['Get the notification of deal B'])
})

test('FAX-5: the chair’s word that a form is for another deal is on the record, and then no joining is owed', () => {
  const venue = inOutage(fax('A', 'notification', '10:40'))
  const form = fax('B', 'confirmation', '10:20')
  expect(venue.refusalOf({ ...form, otherThan: ['X'] })).not.toBeNull()
  const [recorded] = venue.run({ ...form, otherThan: ['A'] })
  expect(tellEvent(recorded!, () => 'toe').finished.en).toContain(
    '. Checked: the terms are those of A, but this is another deal. The',
  )
  expect(venue.deal('B').forms).toMatchObject([{ vouched: [{ at: at('12:00'), otherThan: ['A'] }] }])
  expect(faxDuties(venue)).toEqual(['Get the confirmation of deal A', 'Get the notification of deal B'])
  expect(venue.refusalOf(join('A', 'B'))).toBeNull()
})

test('FAX-5: a deal in the system is a twin, and a removed one is not', () => {
  const venue = inOutage(
    keyedIn('R', 'tpr'),
    fax('F', 'notification', '10:10'),
    fax('F', 'confirmation', '10:20', { price: '1.00' }),
  )
  expect(twinsOf(venue.deal('F'), venue.lines()).map(({ id }) => id)).toEqual(['R'])
})

test('OTC-6: a lone confirmation is removed for want of the notification, and is still `unconfirmed` to programs', () => {
  const venue = inOutage(fax('A', 'notification', '10:10', { buyer: 'GAMA' }), fax('B', 'confirmation', '10:20'))
  const told = venue
    .run(ACCEPT)
    .flatMap((event) => (event.type === 'deal.removed' ? tellEvent(event, () => 'toe').finished.en : []))
  expect(told).toEqual(['Deal A is removed: never confirmed.', 'Deal B is removed: no notification from the seller.'])
  expect([venue.deal('B').removal, whyRemoved(venue.deal('B'))]).toEqual(['unconfirmed', 'removal.unnotified'])
  expect(ownDeals(venue.state, 'BETA', at('15:00'))).toMatchObject([{ reason: 'unconfirmed', lacksNotification: true }])
})

test('FAX-2: a form stamped in the minute in which the outage began counts, and holds that outage in place', () => {
  const venue = venueAfter(
    ...otcMonday(),
    { at: '10:20:35', cmd: 'outage.start', reason: 'Down' },
    { at: '10:30', cmd: 'wait' },
  )
  for (const early of ['10:19', '10:20:00', '10:20:34'])
    expect(venue.refusalOf(fax('F', 'notification', early))).toBe('fax-no-outage')
  venue.run(fax('F', 'notification', '2017-06-19T10:20'), {
    cmd: 'fax.correct',
    id: 'F',
    form: 'notification',
    price: '1.00',
    reason,
  })
  expect(venue.deal('F').entry.at).toBe(at('10:20'))
  expect(venue.refusalOf({ cmd: 'outage.void', outage: 1, reason })).toBe('outage-has-forms')
  expect(venue.refusalOf({ cmd: 'outage.correct', outage: 1, since: '10:21', reason })).toBe('outage-has-forms')
  venue.run({ cmd: 'outage.correct', outage: 1, since: '10:20:50', reason })
})
