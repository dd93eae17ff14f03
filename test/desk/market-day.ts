import type { Locator } from 'playwright-core'
import { expect } from 'vitest'

export const expectText = (locator: Locator): ReturnType<typeof expect.poll<string>> =>
  expect.poll(async () => (await locator.innerText()).replaceAll(/\s+/g, ' '))

const order = (member: string, id: string, side: string, mwh: number, price: string) => ({
  cmd: 'order.place',
  member,
  id,
  instrument: 'PMOZE_A',
  side,
  quantity: mwh * 1000,
  price,
})

/** A Tuesday at 10:50. Only 25.40 would trade 2 700 MWh at the fixing. */
export const BEFORE_THE_FIXING = [
  { at: '2017-06-13T09:30', cmd: 'venue.open', seed: 'markets', name: 'Giełda Przykładowa' },
  { cmd: 'member.add', id: 'ALFA', name: 'Alfa Energia Przykładowa', phone: '22 000 00 01' },
  { cmd: 'member.add', id: 'BETA', name: 'Łąkowa Farma Wiatrowa' },
  { cmd: 'instrument.list', code: 'PMOZE_A', rulebook: 'oze' },
  {
    cmd: 'instrument.list',
    code: 'M-07-17',
    rulebook: 'rif-2017',
    tenor: 'month',
    delivery: '2017-07-01',
    reference: '160.00',
  },
  { cmd: 'clearing.limit', member: 'ALFA', amount: '500000.00' },
  { cmd: 'clearing.holding', member: 'BETA', instrument: 'PMOZE_A', quantity: 20_000_000 },
  { at: '10:15', ...order('ALFA', 'b1', 'buy', 1200, '25.80') },
  order('ALFA', 'b2', 'buy', 1500, '25.40'),
  order('ALFA', 'b3', 'buy', 2000, '25.10'),
  order('ALFA', 'b4', 'buy', 900, '24.70'),
  order('BETA', 's1', 'sell', 1000, '24.90'),
  order('BETA', 's2', 'sell', 1500, '25.30'),
  order('BETA', 's3', 'sell', 2200, '25.40'),
  order('BETA', 's4', 'sell', 1800, '26.00'),
  { at: '10:50', cmd: 'wait' },
]

export const AFTER_THE_FIXING = [
  ...BEFORE_THE_FIXING,
  { at: '11:20', ...order('ALFA', 'b5', 'buy', 2100, '26.00') },
  { at: '11:45', ...order('BETA', 's5', 'sell', 300, '25.10') },
  { at: '12:00', ...order('ALFA', 'b6', 'buy', 90_000, '25.00'), expect: { refused: 'limit-exceeded' } },
]
