// What the tests' scenarios have in common.

export type Line = { at?: string; cmd: string; [field: string]: unknown }

export const FUTURE = 'M-07-17'
export const NAMES = { ALFA: 'Alfa Energia', BETA: 'Łąkowa Farma Wiatrowa' }

export const openVenue = (at: string, seed: string, rest = {}): Line => ({
  at,
  cmd: 'venue.open',
  seed,
  name: 'Giełda Przykładowa',
  ...rest,
})

export const contract = (code: string, tenor: string, delivery: string, reference: string): Line => ({
  cmd: 'instrument.list',
  code,
  rulebook: 'rif-2017',
  tenor,
  delivery,
  reference,
})

export const july = (code = FUTURE): Line => contract(code, 'month', '2017-07-01', '160.00')

export const limit = (member: string, amount: string): Line => ({ cmd: 'clearing.limit', member, amount })

export const holding = (member: string, instrument: string, quantity: number): Line => ({
  cmd: 'clearing.holding',
  member,
  instrument,
  quantity,
})

export const order = (
  member: string,
  id: string,
  instrument: string,
  side: string,
  quantity: number,
  price: string,
): Line => ({ cmd: 'order.place', member, id, instrument, side, quantity, price })

export const GREEN: Line = { cmd: 'instrument.list', code: 'PMOZE_A', rulebook: 'oze' }
export const WHITE: Line = { cmd: 'instrument.list', code: 'PMEF_F', rulebook: 'ee-2017' }

export const MEMBERS: Line[] = [
  { cmd: 'member.add', id: 'ALFA', name: NAMES.ALFA, rspCode: 'R-101' },
  { cmd: 'member.add', id: 'BETA', name: NAMES.BETA, rspCode: 'R-202' },
]

/** Green and white rights and July's future; ALFA has money, and BETA has rights. */
export const market = ({ members = MEMBERS, money = '500000.00', white = 50_000 } = {}): Line[] => [
  ...members,
  GREEN,
  WHITE,
  july(),
  limit('ALFA', money),
  holding('BETA', 'PMOZE_A', 500_000),
  holding('BETA', 'PMEF_F', white),
]
