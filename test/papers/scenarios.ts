import { hash } from 'node:crypto'
import { GREEN, july, openVenue, order, WHITE, type Line } from '#test/support/scenarios.ts'

export { order, type Line }

const MEMBERS = ['ALFA', 'BETA', 'GAMMA']
const NAMES = ['Alfa Energia', 'Łąkowa Farma Wiatrowa', 'Gamma Obrót']
export const FUTURE = 'F_TGe24_M-07-17'

/** Three members with ample cover, two kinds of rights and one future. */
export const setUp = (at: string, names = NAMES): Line[] => [
  openVenue(at, 'papers'),
  {
    cmd: 'venue.describe',
    address: 'ul. Przykładowa 1, Warszawa',
    phone: '+48 22 000 00 00',
    email: 'sesja@gielda.example',
    knfEmail: 'nadzor@knf.example',
    clearingEmail: 'izba@izba.example',
  },
  GREEN,
  { cmd: 'instrument.list', code: 'PMOZE-BIO', rulebook: 'oze' },
  WHITE,
  july(FUTURE),
  ...MEMBERS.flatMap((member, index) => [
    {
      cmd: 'member.add',
      id: member,
      name: names[index],
      rspCode: `R-${index + 1}01`,
      email: `${member.toLowerCase()}@member.example`,
    },
    { cmd: 'clearing.limit', member, amount: '900000000.00' },
    ...['PMOZE_A', 'PMEF_F'].map((instrument) => ({ cmd: 'clearing.holding', member, instrument, quantity: 1e9 })),
  ]),
]

const deal = (id: string, kind: string, quantity: number, price: string): Line[] => [
  {
    cmd: 'otc.enter',
    member: 'BETA',
    id,
    instrument: 'PMOZE_A',
    kind,
    side: 'sell',
    counterparty: 'ALFA',
    quantity,
    price,
  },
  { cmd: 'otc.confirm', member: 'ALFA', id },
]

/** GAMMA's mistyped sale to BETA, which the Board cancels. */
const errorTrade = (id: string): Line[] => [
  { at: '12:30', ...order('BETA', `${id}-bid`, FUTURE, 'buy', 7, '159.00') },
  order('GAMMA', `${id}-slip`, FUTURE, 'sell', 7, '159.00'),
  { at: '12:35', cmd: 'cancellation.request', id, member: 'GAMMA', order: `${id}-slip`, error: 'price' },
  { cmd: 'cancellation.notify', id },
  { at: '12:40', cmd: 'cancellation.statement', id, member: 'BETA', consent: true },
  { cmd: 'cancellation.decide', by: 'board', ref: '14/2017', id, cancel: true },
]

/** Monday 12 June 2017 with two OTC deals; then Tuesday, until after its sessions, with something of every kind. */
export const twoDays = (names?: string[]): Line[] => [
  ...setUp('2017-06-12T09:30', names),
  ...deal('D-1', 'tpr', 200_000, '67.49'),
  ...deal('D-2', 'tpnr', 100_000, '92.00'),
  { at: '13:35', cmd: 'otc.accept' },
  { at: '14:05', cmd: 'results.publish', publication: 'otc-parties' },
  { at: '2017-06-13T09:30', cmd: 'day.open' },
  { cmd: 'clearing.confirm' },
  { at: '10:00', ...order('ALFA', 'a1', 'PMOZE_A', 'buy', 100_000, '25.60'), account: 'K-7' },
  order('BETA', 'b1', 'PMOZE_A', 'sell', 100_000, '25.40'),
  order('ALFA', 'a2', 'PMEF_F', 'buy', 20_001, '1250.55'),
  order('GAMMA', 'g1', 'PMEF_F', 'sell', 20_001, '1250.55'),
  { ...order('ALFA', 'too-dear', 'PMEF_F', 'buy', 1e9, '2000.00'), expect: 'refused' },
  { at: '10:10', ...order('ALFA', 'a3', FUTURE, 'buy', 3, '160.50') },
  order('BETA', 'b2', FUTURE, 'sell', 3, '160.50'),
  {
    at: '11:20',
    cmd: 'trading.suspend',
    id: 'Z-1',
    instruments: ['PMEF_F'],
    ground: 'technical',
    reason: 'Awaria łącza',
    until: '11:50',
  },
  { at: '11:22', cmd: 'notice.deliver', notice: 1, to: 'members', via: 'system' },
  { at: '11:40', cmd: 'notice.deliver', notice: 1, to: 'knf', via: 'fax' },
  { at: '12:00', ...order('GAMMA', 'g2', 'PMOZE_A', 'sell', 50_500, '25.75') },
  order('ALFA', 'a4', 'PMOZE_A', 'buy', 60_000, '25.75'),
  { at: '12:05', cmd: 'order.cancel', member: 'ALFA', id: 'a4' },
  { cmd: 'shortfall.record', id: 'N-1', member: 'BETA', instrument: 'PMOZE_A', quantity: 5000 },
  { cmd: 'shortfall.correct', id: 'N-1', quantity: 500, reason: 'Pomyłka w liczbie' },
  ...errorTrade('E-1'),
  { at: '14:10', cmd: 'wait' },
]

/** A session day of random pairs of orders, each of which trades, and one cancelled trade. Order ids recur daily. */
export function generatedDay(date: string, seed: number, pairs: number): Line[] {
  const trading = Array.from({ length: pairs }, (_, index) => {
    const bytes = hash('sha256', `${seed} ${index}`, 'buffer')
    const draw = (which: number, below: number) => bytes.readUInt32BE(4 * which) % below
    const instrument = ['PMOZE_A', 'PMEF_F', FUTURE][draw(0, 3)]!
    const quantity = 1 + draw(1, instrument === FUTURE ? 50 : 99_999)
    const price = ((15_900 + draw(2, 200)) / 100).toFixed(2)
    return [
      { ...order(MEMBERS[draw(3, 3)]!, `b${index}`, instrument, 'buy', quantity, price), account: `K-${date}` },
      order(MEMBERS[draw(4, 3)]!, `s${index}`, instrument, 'sell', quantity, price),
    ]
  }).flat()
  return [{ at: `${date}T11:05`, cmd: 'wait' }, ...trading, ...errorTrade(`E-${date}`), { at: '14:10', cmd: 'wait' }]
}
