import { datesBetween } from '#shared/time.ts'
import { MONTH, opening, order } from '#test/engine/venue.ts'

export const QUARTER = 'F_TGe24_Q-03-17'

const ACCOUNTS = ['WL', { name: 'K-1', kind: 'client' }]

/**
 * On Thursday 29 June ALFA buys rights and futures from BETA on two accounts. July is settled at 158.00 on Saturday
 * 5 August: ALFA pays (161 − 158) × 744 × 2 + (160 − 158) × 744 = 5 952.00.
 */
export const SETTLED_MONTH = [
  ...opening('2017-06-29T11:30'),
  {
    cmd: 'instrument.list',
    code: QUARTER,
    rulebook: 'rif-2017',
    tenor: 'quarter',
    delivery: '2017-07-01',
    reference: '160.00',
  },
  { cmd: 'member.accounts', member: 'ALFA', accounts: ACCOUNTS },
  ...(
    [
      [MONTH, 2, '161.00', 'K-1'],
      [MONTH, 1, '160.00', undefined],
      [QUARTER, 1, '162.00', undefined],
      ['PMOZE_A', 3000, '25.00', 'K-1'],
      ['PMOZE_A', 1000, '26.00', undefined],
    ] as const
  ).flatMap(([instrument, quantity, price, account]) => [
    order('BETA', 'sell', instrument, quantity, price, { account: 'TAJNE' }),
    order('ALFA', 'buy', instrument, quantity, price, { account }),
  ]),
  { at: '14:20', cmd: 'clearing.handover', market: 'RIF' },
  { at: '2017-08-05T10:00', cmd: 'wait' },
  ...datesBetween('2017-07-01', '2017-07-31').map((date) => ({ cmd: 'index.record', date, value: '158.00' })),
  { cmd: 'contract.settle', instrument: MONTH },
]
