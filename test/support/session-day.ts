import { market, openVenue, order } from '#test/support/scenarios.ts'

/** A Tuesday at 10:50, with crossed books waiting for the fixing, and a futures contract trading. */
export const SESSION_DAY = [
  openVenue('2017-06-13T09:30', 'desk'),
  ...market(),
  { at: '10:15', ...order('ALFA', 'green-1', 'PMOZE_A', 'buy', 100_000, '25.40') },
  order('BETA', 'green-2', 'PMOZE_A', 'sell', 100_000, '25.40'),
  order('ALFA', 'white-1', 'PMEF_F', 'buy', 20_000, '1250.00'),
  order('BETA', 'white-2', 'PMEF_F', 'sell', 20_000, '1250.00'),
  order('ALFA', 'future-1', 'M-07-17', 'buy', 5, '160.50'),
  order('BETA', 'future-2', 'M-07-17', 'sell', 3, '160.50'),
  { at: '10:50', cmd: 'wait' },
]
