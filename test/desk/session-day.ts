const order = (member: string, id: string, instrument: string, side: string, quantity: number, price: string) => ({
  cmd: 'order.place',
  member,
  id,
  instrument,
  side,
  quantity,
  price,
})

/** A Tuesday at 10:50, with crossed books waiting for the fixing, and a futures contract trading. */
export const SESSION_DAY = [
  { at: '2017-06-13T09:30', cmd: 'venue.open', seed: 'desk', name: 'Giełda Przykładowa' },
  { cmd: 'member.add', id: 'ALFA', name: 'Alfa Energia', rspCode: 'R-101' },
  { cmd: 'member.add', id: 'BETA', name: 'Łąkowa Farma Wiatrowa', rspCode: 'R-202' },
  { cmd: 'instrument.list', code: 'PMOZE_A', rulebook: 'oze' },
  { cmd: 'instrument.list', code: 'PMEF_F', rulebook: 'ee-2017' },
  {
    cmd: 'instrument.list',
    code: 'M-07-17',
    rulebook: 'rif-2017',
    tenor: 'month',
    delivery: '2017-07-01',
    reference: '160.00',
  },
  { cmd: 'clearing.limit', member: 'ALFA', amount: '500000.00' },
  { cmd: 'clearing.holding', member: 'BETA', instrument: 'PMOZE_A', quantity: 500_000 },
  { cmd: 'clearing.holding', member: 'BETA', instrument: 'PMEF_F', quantity: 50_000 },
  { at: '10:15', ...order('ALFA', 'green-1', 'PMOZE_A', 'buy', 100_000, '25.40') },
  order('BETA', 'green-2', 'PMOZE_A', 'sell', 100_000, '25.40'),
  order('ALFA', 'white-1', 'PMEF_F', 'buy', 20_000, '1250.00'),
  order('BETA', 'white-2', 'PMEF_F', 'sell', 20_000, '1250.00'),
  order('ALFA', 'future-1', 'M-07-17', 'buy', 5, '160.50'),
  order('BETA', 'future-2', 'M-07-17', 'sell', 3, '160.50'),
  { at: '10:50', cmd: 'wait' },
]
