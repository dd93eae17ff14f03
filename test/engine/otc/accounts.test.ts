import { expect, test } from 'vitest'
import { tradesOn } from '#main/engine/state/lookup.ts'
import { ACCOUNTS, fax, greenDeal, otcMonday, venueAfter } from '#test/support/otc-venue.ts'

const reason = 'Mistyped'
const ACCEPT = { at: '13:30', cmd: 'otc.accept' }
const open = () =>
  venueAfter(...otcMonday(), ...ACCOUNTS, { at: '12:00', cmd: 'outage.start', reason: 'Down', since: '10:00' })
const accountsTraded = ({ state }: ReturnType<typeof open>) =>
  tradesOn(state, '2017-06-19', state.today).map(({ sellAccount, buyAccount }) => `${sellAccount} → ${buyAccount}`)

test('MEM-4: each side of a deal goes on its own account, whoever enters it, in the system or by fax', () => {
  const venue = open()
  const [enter, confirm] = greenDeal('T', 'tpr', 'BETA', 1000)
  expect(venue.refused({ ...enter!, account: 'K-1' })).toBe('unknown')
  venue.run(enter!)
  expect(venue.refused(confirm!)).toBe('account-required')
  venue.run({ ...confirm!, account: 'K-2' })
  venue.run(
    { ...enter!, id: 'U', member: 'BETA', side: 'buy', counterparty: 'ALFA', account: 'K-1' },
    { cmd: 'otc.confirm', id: 'U', member: 'ALFA', account: 'A-K' },
  )

  expect(venue.refused(fax('F', 'confirmation', '12:00'))).toBe('account-required')
  venue.run(
    fax('F', 'confirmation', '12:00', { account: 'K-1' }),
    fax('F', 'notification', '12:00', { account: 'A-K' }),
  )
  venue.run(
    { cmd: 'fax.correct', id: 'F', form: 'confirmation', account: 'K-2', reason },
    { cmd: 'fax.correct', id: 'F', form: 'notification', account: '', reason },
    { cmd: 'fax.correct', id: 'F', form: 'confirmation', receivedAt: '11:59', reason },
    ACCEPT,
  )
  expect(accountsTraded(venue)).toEqual(['A-WL → K-2', 'A-K → K-1', 'A-WL → K-2'])
})

test('TPR-1 MEM-4: a client’s shortfall is reduced only on its account, on which its additional TPR buys', () => {
  const venue = open()
  const shortfall = { cmd: 'shortfall.record', member: 'BETA', instrument: 'PMOZE_A', quantity: 5000 }
  expect(venue.refused({ ...shortfall, id: 'X', account: 'K-9' })).toBe('unknown')
  venue.run({ ...shortfall, id: 'CLIENT', account: 'K-1' }, { ...shortfall, id: 'ANY' })
  for (const [account, quantity] of [
    ['K-2', 2000],
    ['K-1', 1000],
  ] as const) {
    const [enter, confirm] = greenDeal(account, 'tpr', 'BETA', quantity)
    venue.run(enter!, { ...confirm!, account })
  }
  venue.run(ACCEPT)
  expect([venue.shortfall('CLIENT').missing, venue.shortfall('ANY').missing]).toEqual([4000, 3000])

  const request = { cmd: 'tpr.request', id: 'W', seller: 'ALFA', quantity: 3000, price: '40', date: '2017-06-23' }
  expect(venue.refused({ ...request, shortfall: 'ANY' })).toBe('account-required')
  expect(venue.refusalOf({ ...request, shortfall: 'CLIENT', buyAccount: 'K-2' })).toBe('tpr-other-account')
  venue.run(
    { ...request, shortfall: 'CLIENT' },
    { cmd: 'tpr.agree', id: 'W', by: 'clearing' },
    { cmd: 'tpr.decide', id: 'W', by: 'board', approve: true },
    { at: '2017-06-23T10:00', cmd: 'tpr.execute', id: 'W' },
  )
  expect(accountsTraded(venue).at(-1)).toBe('A-WL → K-1')
  expect([venue.shortfall('CLIENT').missing, venue.shortfall('ANY').missing]).toEqual([1000, 3000])
})
