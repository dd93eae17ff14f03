import { describe, expect, test } from 'vitest'
import { fax, greenDeal, otcMonday, venueAfter } from '#test/support/otc-venue.ts'

const reason = 'Mistyped'
const at = (time: string, date = '2017-06-19') => Date.parse(`${date}T${time}+02:00`)
const inOutage = (mode?: 'live') =>
  venueAfter(...otcMonday(mode), { at: '12:00', cmd: 'outage.start', reason: 'Down', since: '10:00' })
const correct = (id: string, form: string, fields: object) => ({ cmd: 'fax.correct', id, form, reason, ...fields })
const ACCEPT = { at: '13:30', cmd: 'otc.accept' }

describe('faxes', () => {
  test.each(['notification', 'confirmation'] as const)(
    'COR-1 FAX-3: correcting the %s undoes a mismatch, and both versions stay',
    (form) => {
      const venue = inOutage()
      const priced = (own: string) => ({ price: own === form ? '1520.00' : '1250.00' })
      venue.run(
        fax('F', 'notification', '10:10', priced('notification')),
        fax('F', 'confirmation', '10:20', priced('confirmation')),
      )
      expect(venue.deal('F')).toMatchObject({ status: 'removed', removal: 'mismatch' })
      venue.run(correct('F', form, { price: '1250.00' }))
      expect(venue.deal('F')).toMatchObject({
        status: 'confirmed',
        removal: null,
        price: 1250_00,
        confirmation: { at: at('10:20') },
      })
      expect(venue.deal('F').forms.flatMap(({ corrections }) => corrections)).toMatchObject([
        { reason, before: { price: 1520_00 } },
      ])
    },
  )

  test('COR-1 OTC-6: a corrected pair keeps its place before one received in the same minute', () => {
    const venue = inOutage()
    venue.run(
      fax('FIRST', 'notification', '10:10'),
      fax('FIRST', 'confirmation', '10:20', { quantity: 200_000 }),
      fax('SECOND', 'notification', '10:10', { buyer: 'GAMA' }),
      fax('SECOND', 'confirmation', '10:20', { buyer: 'GAMA' }),
      correct('FIRST', 'confirmation', { quantity: 2_000_000 }),
      ACCEPT,
    )
    expect([venue.deal('FIRST').status, venue.deal('SECOND').removal]).toEqual(['accepted', 'holdings-exceeded'])
  })

  test('COR-1: a correction can reveal a mismatch, and is checked like a form', () => {
    const venue = inOutage()
    venue.run(fax('F', 'notification', '10:10'), fax('F', 'confirmation', '10:20'))
    expect(venue.refusalOf(correct('F', 'confirmation', { receivedAt: '09:45' }))).toBe('fax-no-outage')
    expect(venue.refusalOf(correct('F', 'confirmation', { buyer: 'GAMA' }))).toBe('fax-wrong-issuer')
    expect(venue.refusalOf(correct('F', 'confirmation', { price: '1250.00' }))).toBe('nothing-to-correct')
    venue.run(correct('F', 'confirmation', { price: '1251.00' }))
    expect(venue.deal('F').removal).toBe('mismatch')
    venue.run(ACCEPT)
    expect(venue.refusalOf(correct('F', 'confirmation', { price: '1250.00' }))).toBe('fax-after-acceptance')
    expect(venue.refusalOf({ cmd: 'fax.void', id: 'F', form: 'confirmation', reason })).toBe('fax-after-acceptance')
  })

  test('COR-1 FAX-3: a voided half is awaited again, and a deal without forms falls', () => {
    const venue = inOutage()
    venue.run(fax('F', 'notification', '10:10'))
    expect(venue.duties(/fax/)).toEqual(['await-fax F'])
    venue.run(fax('F', 'confirmation', '10:20', { price: '1.00' }))
    expect(venue.duties(/fax/)).toEqual([])
    venue.run({ cmd: 'fax.void', id: 'F', form: 'notification', reason })
    expect(venue.deal('F')).toMatchObject({ status: 'entered', enteredBy: null, price: 1_00, confirmation: null })
    expect(venue.duties(/fax/)).toEqual(['await-fax F'])
    venue.run({ cmd: 'fax.void', id: 'F', form: 'confirmation', reason })
    expect(venue.deal('F')).toMatchObject({ status: 'removed', removal: 'voided' })
    expect(venue.duties(/fax/)).toEqual([])
  })

  test('COR-1 FAX-4: a confirmation given in the system holds only for the terms that it saw', () => {
    const venue = inOutage()
    venue.run(fax('F', 'notification', '10:10'), { cmd: 'otc.confirm', member: 'BETA', id: 'F' })
    venue.run(correct('F', 'notification', { receivedAt: '10:11' }))
    expect(venue.deal('F').status).toBe('confirmed')
    venue.run(correct('F', 'notification', { price: '1300.00' }))
    expect(venue.deal('F').status).toBe('entered')
  })

  test('FAX-1: a blocked member cannot deal by fax either', () => {
    const venue = inOutage()
    venue.run({ cmd: 'member.block', member: 'BETA', reason: 'Runaway' }, fax('F', 'notification', '10:10'))
    expect(venue.refusalOf(fax('F', 'confirmation', '10:20'))).toBe('member-blocked')
  })

  test('LIVE-4 LIVE-5 COR-1: the next morning, a live venue still corrects and accepts the day before', () => {
    const venue = inOutage('live')
    const date = '2017-06-19'
    venue.run(fax('F', 'notification', '10:10'), fax('F', 'confirmation', '10:20', { price: '1.00' }))
    venue.run({ at: '2017-06-20T08:00', ...correct('F', 'confirmation', { price: '1250.00' }) })
    venue.run({ ...fax('G', 'notification', `${date}T11:00`), date })
    expect(venue.duties(/fax|accept/).toSorted()).toEqual([`accept-deals ${date}`, 'await-fax G'])
    expect(venue.refusalOf({ cmd: 'otc.accept', date })).toBe('fax-tray-unchecked')
    venue.run({ cmd: 'otc.accept', date, trayEmpty: true })
    expect([venue.deal('F').status, venue.deal('G').removal]).toEqual(['accepted', 'unconfirmed'])
    expect(venue.duties(/fax|accept/)).toEqual([])
  })
})

test('OTC-4: in a live venue the chair withdraws only a confirmed TPNR, on both parties’ letters', () => {
  const venue = inOutage('live')
  const letter = (id: string, member: string) => ({ cmd: 'otc.withdraw', id, member, ref: 'L/1' })
  venue.run(
    ...greenDeal('SETTLED', 'tpr', 'BETA', 10),
    ...greenDeal('UNSETTLED', 'tpnr', 'BETA', 10),
    letter('UNSETTLED', 'BETA'),
  )
  expect(venue.refusalOf(letter('SETTLED', 'ALFA'))).toBe('withdrawn-in-system')
  expect(venue.deal('UNSETTLED').status).toBe('confirmed')
  venue.run(letter('UNSETTLED', 'ALFA'))
  expect(venue.deal('UNSETTLED').status).toBe('withdrawn')
})

describe('outages', () => {
  test('COR-1 FAX-2: its times can change, but never so as to strand a form', () => {
    const venue = inOutage()
    venue.run(fax('F', 'notification', '10:30'))
    expect(venue.refusalOf({ cmd: 'outage.correct', outage: 1, since: '10:31', reason })).toBe('outage-has-forms')
    expect(venue.refusalOf({ cmd: 'outage.end', until: '10:30' })).toBe('outage-has-forms')
    expect(venue.refusalOf({ cmd: 'outage.end', until: '09:00' })).toBe('outage-ends-first')
    expect(venue.refusalOf({ cmd: 'outage.void', outage: 1, reason })).toBe('outage-has-forms')
    expect(venue.refusalOf({ cmd: 'outage.correct', outage: 1, since: '10:00', reason })).toBe('nothing-to-correct')
    expect(venue.duties(/outage/)).toEqual(['end-outage 1'])
    venue.run({ cmd: 'outage.correct', outage: 1, since: '09:40', reason }, { cmd: 'outage.end', until: '11:00' })
    expect(venue.state.records.outages.find(1)).toMatchObject({
      since: at('09:40'),
      until: at('11:00'),
      corrections: [{ before: { since: at('10:00'), until: null } }],
    })
    expect(venue.duties(/outage/)).toEqual([])
    expect(venue.refusalOf(fax('F', 'confirmation', '11:00'))).toBe('fax-no-outage')
    venue.run(fax('F', 'confirmation', '09:45'), ACCEPT)
    expect(venue.refusalOf({ cmd: 'outage.correct', outage: 1, until: '11:30', reason })).toBe('fax-after-acceptance')
  })

  test('COR-1: a voided outage covers nothing and is owed no end', () => {
    const venue = inOutage()
    venue.run({ cmd: 'outage.void', outage: 1, reason })
    expect(venue.duties(/outage/)).toEqual([])
    expect(venue.refusalOf(fax('F', 'notification', '10:30'))).toBe('fax-no-outage')
  })

  test('COR-1: one that runs over midnight keeps its start once that day is accepted', () => {
    const venue = inOutage()
    venue.run(ACCEPT, { at: '2017-06-20T08:00', cmd: 'wait' })
    const correction = { cmd: 'outage.correct', outage: 1, reason }
    expect(venue.refusalOf({ ...correction, since: '2017-06-19T11:00' })).toBe('fax-after-acceptance')
    expect(venue.refusalOf({ ...correction, cmd: 'outage.void' })).toBe('fax-after-acceptance')
    expect(venue.refusalOf({ ...correction, until: '07:00' })).toBeNull()
  })
})

describe('shortfalls', () => {
  const shortfall = (id: string, quantity: number) => ({
    cmd: 'shortfall.record',
    id,
    member: 'BETA',
    instrument: 'PMOZE_A',
    quantity,
  })
  const purchase = (quantity: number) => [
    { at: '10:00', cmd: 'wait' },
    ...greenDeal('D', 'tpr', 'BETA', quantity),
    ACCEPT,
  ]
  const REQUEST = {
    cmd: 'tpr.request',
    id: 'W',
    shortfall: 'N',
    seller: 'ALFA',
    quantity: 1000,
    price: '40.00',
    date: '2017-06-23',
  }

  test.each([
    ['voided', { cmd: 'shortfall.void' }, 0, 200],
    ['lowered below the purchases', { cmd: 'shortfall.correct', quantity: 100 }, 0, 300],
    ['lowered a little', { cmd: 'shortfall.correct', quantity: 900 }, 600, 500],
  ])(
    'COR-1 TPR-1: when a shortfall is %s, purchases that it no longer needs go to the next',
    (_, change, first, second) => {
      const venue = venueAfter(...otcMonday(), shortfall('N', 1000), shortfall('M', 500), ...purchase(300))
      venue.run({ at: '14:00', ...shortfall('LATER', 500) }, { ...change, id: 'N', reason })
      expect(['N', 'M', 'LATER'].map((id) => venue.shortfall(id).missing)).toEqual([first, second, 500])
    },
  )

  test('COR-1 TPR-3: a corrected request needs the clearing house’s agreement again, and a decided one cannot be corrected', () => {
    const venue = venueAfter(...otcMonday(), shortfall('N', 1000), REQUEST)
    const [agree, approve] = [
      { cmd: 'tpr.agree', id: 'W', by: 'clearing' },
      { cmd: 'tpr.decide', id: 'W', by: 'board', approve: true },
    ]
    expect(venue.duties(/tpr/)).toEqual(['get-tpr-agreement W'])
    expect(venue.refusalOf({ cmd: 'shortfall.void', id: 'N', reason })).toBe('shortfall-has-request')
    venue.run(agree)
    expect(venue.refusalOf({ cmd: 'tpr.correct', id: 'W', price: '40.00', reason })).toBe('nothing-to-correct')
    expect(venue.duties(/tpr/)).toEqual(['get-tpr-decision W'])
    venue.run({ cmd: 'tpr.correct', id: 'W', price: '41.00', reason })
    expect(venue.refusalOf(approve)).toBe('tpr-no-agreement')
    venue.run(agree, approve)
    expect(venue.duties(/tpr/)).toEqual(['execute-tpr W'])
    expect(venue.refusalOf({ cmd: 'tpr.correct', id: 'W', price: '1.00', reason })).toBe('tpr-wrong-status')
  })

  test('TPR-1 TPR-4: once the shortfall is covered in the usual way, its request asks nothing more of the chair', () => {
    const venue = venueAfter(...otcMonday(), shortfall('N', 1000), REQUEST)
    expect(venue.duties(/tpr|shortfall/)).toEqual(['cover-shortfall N', 'get-tpr-agreement W'])
    venue.run(...purchase(1000))
    expect(venue.duties(/tpr|shortfall/)).toEqual([])
    expect(venue.refusalOf({ cmd: 'shortfall.correct', id: 'N', quantity: 5, reason })).toBe('shortfall-closed')
  })
})
