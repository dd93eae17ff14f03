import { GREEN, holding, july, limit, NAMES, openVenue, order } from '#test/support/scenarios.ts'

const green = (member: string, id: string, side: string, mwh: number, price: string) =>
  order(member, id, 'PMOZE_A', side, mwh * 1000, price)

/** A Tuesday at 10:50. Only 25.40 would trade 2 700 MWh at the fixing. */
export const BEFORE_THE_FIXING = [
  openVenue('2017-06-13T09:30', 'markets'),
  { cmd: 'member.add', id: 'ALFA', name: 'Alfa Energia Przykładowa', phone: '22 000 00 01' },
  { cmd: 'member.add', id: 'BETA', name: NAMES.BETA },
  GREEN,
  july(),
  limit('ALFA', '500000.00'),
  holding('BETA', 'PMOZE_A', 20_000_000),
  { at: '10:15', ...green('ALFA', 'b1', 'buy', 1200, '25.80') },
  green('ALFA', 'b2', 'buy', 1500, '25.40'),
  green('ALFA', 'b3', 'buy', 2000, '25.10'),
  green('ALFA', 'b4', 'buy', 900, '24.70'),
  green('BETA', 's1', 'sell', 1000, '24.90'),
  green('BETA', 's2', 'sell', 1500, '25.30'),
  green('BETA', 's3', 'sell', 2200, '25.40'),
  green('BETA', 's4', 'sell', 1800, '26.00'),
  { at: '10:50', cmd: 'wait' },
]

export const AFTER_THE_FIXING = [
  ...BEFORE_THE_FIXING,
  { at: '11:20', ...green('ALFA', 'b5', 'buy', 2100, '26.00') },
  { at: '11:45', ...green('BETA', 's5', 'sell', 300, '25.10') },
  { at: '12:00', ...green('ALFA', 'b6', 'buy', 90_000, '25.00'), expect: { refused: 'limit-exceeded' } },
]
