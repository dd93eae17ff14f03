import { describe, expect, test } from 'vitest'
import { applyEvent } from '#main/engine/apply.ts'
import { complianceOn } from '#main/engine/market-makers/compliance.ts'
import { tradesOn } from '#main/engine/state/lookup.ts'
import { admission } from '#test/support/admission.ts'
import { MONTH, opening, order, testVenue } from '#test/engine/venue.ts'

const ACCOUNTS = [
  { name: 'K-1', kind: 'client' },
  { name: 'AN', kind: 'market-making' },
  'WL',
  { name: 'WL-2', kind: 'own' },
]
const register = (member: string, accounts: unknown[] = ACCOUNTS) => ({ cmd: 'member.accounts', member, accounts })
const venueWith = (...lines: Record<string, unknown>[]) => testVenue([...opening('2017-06-13T11:30'), ...lines])
const future = (account?: string, rest = {}) => order('ALFA', 'buy', MONTH, 1, '159.00', { account, ...rest })
const rights = (account?: string) => order('ALFA', 'buy', 'PMOZE_A', 1000, '25.00', { account })
const TERMS = { member: 'ALFA', instruments: [MONTH], minQuantity: 5, maxSpread: '2.00', presence: '70' }

describe('accounts', () => {
  test('MEM-4: an order without one goes on the first own account, and a trade keeps each side’s', () => {
    const venue = venueWith(register('ALFA'), future(undefined, { id: 'b', quantity: 2 }))
    expect(venue.ask({ cmd: 'show.order', member: 'ALFA', id: 'b' })).toMatchObject({ account: 'WL' })
    venue.run(order('BETA', 'sell', MONTH, 1, '159.00'), order('ALFA', 'sell', MONTH, 1, '159.00', { account: 'K-1' }))
    venue.run(register('ALFA', []))
    expect(tradesOn(venue.state, '2017-06-13').map((trade) => [trade.buyAccount, trade.sellAccount])).toEqual([
      ['WL', undefined],
      ['WL', 'K-1'],
    ])
  })

  test('MEM-4: without an own account one must be named, on either market', () => {
    const venue = venueWith(register('ALFA', ACCOUNTS.slice(0, 2)))
    expect([future(), rights(), future('AN'), rights('K-1'), rights('WL')].map(venue.refused)).toEqual([
      'account-required',
      'account-required',
      null,
      null,
      'unknown',
    ])
  })

  test('MEM-4: events of format 1 hold bare names, and leave a trade’s accounts to its orders', () => {
    const lines = [
      ...opening('2017-06-13T11:30'),
      register('ALFA', ['A', 'B']),
      future('B'),
      order('BETA', 'sell', MONTH, 1, '159.00'),
    ]
    const stored = JSON.stringify(testVenue().run(...lines), (key, value) =>
      ['kinds', 'buyAccount'].includes(key) && !value.RPM ? undefined : value,
    )
    const { state } = testVenue()
    for (const event of JSON.parse(stored)) applyEvent(state, event)
    expect(state.members.get('ALFA')?.details.accounts.map(({ kind }) => kind)).toEqual(['own', 'own'])
    expect(tradesOn(state, '2017-06-13')).toMatchObject([{ buyAccount: 'B' }])
  })

  test('MEM-4: a name has one kind, and a kind is one of three', () => {
    const venue = venueWith()
    expect(venue.refused(register('ALFA', ['A', { name: 'A', kind: 'client' }]))).toBe('duplicate-id')
    expect(venue.refused(register('ALFA', [{ name: 'A', kind: 'house' }]))).toBe('invalid')
    venue.run(register('ALFA', ['A', { name: 'A', kind: 'own' }]))
    expect(venue.state.members.get('ALFA')?.details.accounts).toEqual([{ name: 'A', kind: 'own' }])
  })

  test.each([
    ['clients only', false, true, ['account-required', 'not-admitted', 'not-admitted', null]],
    ['its own account only', true, false, [null, null, null, 'not-admitted']],
    ['both', true, true, [null, null, null, null]],
  ])(
    'MEM-2 MEM-4: an admission for %s binds RIF orders, and not the RPM’s',
    (_, ownAccount, clientAccount, answers) => {
      const venue = venueWith(register('ALFA'), ...admission('ALFA', { ownAccount, clientAccount }))
      const named = [undefined, 'WL', 'AN', 'K-1']
      expect(named.map((account) => venue.refused(future(account)))).toEqual(answers)
      expect(named.map((account) => venue.refused(rights(account)))).toEqual([null, null, null, null])
    },
  )

  test('MEM-4: a clients-only member names an account even while it is free text', () => {
    const venue = venueWith(...admission('ALFA', { ownAccount: false, clientAccount: true }))
    expect([future(), future('any')].map(venue.refused)).toEqual(['account-required', null])
  })

  test('MEM-4: after the scope has narrowed, an order on the lost kind can only shrink or go', () => {
    const venue = venueWith(
      register('ALFA'),
      future('K-1', { id: 'a', quantity: 3 }),
      future('K-1', { id: 'b', local: true }),
      ...admission('ALFA', { ownAccount: true, clientAccount: false }),
    )
    const member = 'ALFA'
    expect(venue.refused({ cmd: 'order.activate', member, id: 'b' })).toBe('not-admitted')
    expect(venue.refused({ cmd: 'order.modify', member, id: 'a', price: '160.00' })).toBe('not-admitted')
    venue.run({ cmd: 'order.modify', member, id: 'a', quantity: 2 }, { cmd: 'order.cancel', member, id: 'a' })
  })

  test('MEM-4 STP-4: a stop on a kind that was lost while it waited is removed, and trades nothing', () => {
    const stop = { when: 'last>=', price: '159.00' }
    const venue = venueWith(
      register('ALFA'),
      future('K-1', { id: 'lost', stop }),
      future('WL', { id: 'kept', stop }),
      ...admission('ALFA', { ownAccount: true, clientAccount: false }),
      order('BETA', 'sell', MONTH, 3, '159.00'),
    )
    const { events } = venue.attempt(future('WL'))
    expect(events.filter(({ type }) => type === 'order.triggered')).toMatchObject([{ id: 'kept' }])
    expect(events).toContainEqual(expect.objectContaining({ id: 'lost', status: 'removed', rule: 'MEM-4' }))
    expect(tradesOn(venue.state, '2017-06-13').map(({ buyAccount }) => buyAccount)).toEqual(['WL', 'WL'])
  })
})

describe('market makers', () => {
  test.each([0, 20])('MM-1: orders on a client’s account are no quotes, behind %i orders of others', (others) => {
    const venue = venueWith(register('ALFA'), { cmd: 'marketmaker.appoint', ...TERMS })
    const state = () => complianceOn(venue.state, '2017-06-13', '2017-06-13', venue.state.now)[0]?.state
    venue.run(...Array.from({ length: others }, () => order('BETA', 'buy', MONTH, 1, '159.50')))
    venue.run(order('ALFA', 'sell', MONTH, 5, '161.00', { account: 'AN' }), future('K-1', { quantity: 5 }))
    venue.run(future('WL', { quantity: 4 }))
    expect(state()).toBe('absent')
    venue.run(future('AN'))
    expect(state()).toBe('quoting')
  })

  test('MM-1: a clients-only member does not become one, nor one a clients-only member', () => {
    const clientsOnly = admission('ALFA', { ownAccount: false, clientAccount: true })
    const broker = venueWith(...clientsOnly)
    expect(broker.refused({ cmd: 'marketmaker.sign', ...TERMS })).toBe('not-admitted')
    expect(broker.refused({ cmd: 'marketmaker.appoint', ...TERMS })).toBe('not-admitted')

    const maker = venueWith({ cmd: 'marketmaker.appoint', ...TERMS }, ...clientsOnly.slice(0, -1))
    const approval = clientsOnly.at(-1)!
    maker.run({ cmd: 'marketmaker.terminate', agreement: 1, lastDay: '2017-06-13' })
    expect(maker.refused(approval)).toBe('not-admitted')
    expect(maker.refused({ ...approval, at: '2017-06-14T07:00' })).toBeNull()
  })

  test('MM-1 COR-4: neither the confirmation nor the notice lies before the signing', () => {
    const venue = venueWith({ cmd: 'marketmaker.sign', ...TERMS, decidedAt: '08:00' })
    for (const step of [
      { cmd: 'marketmaker.confirm', agreement: 1, by: 'clearing' },
      { cmd: 'marketmaker.terminate', agreement: 1, lastDay: '2017-06-30' },
    ]) {
      expect(venue.attempt({ ...step, decidedAt: '07:59' }).refusal).toMatchObject({ code: 'invalid', rule: 'COR-4' })
      venue.run({ ...step, decidedAt: '08:00' })
    }
  })
})
