import { july, openVenue, type Line } from '#test/support/scenarios.ts'

export const JULY = 'F_TGe24_M-07-17'

/** Each word of the applicant's is found nowhere else, so a search for it can tell a leak. */
export const APPLICANT = {
  id: 'ZORZA',
  name: 'Zorza Polarna Obrót',
  rspCode: 'RSP-9471',
  account: 'KONTO-8832',
  order: 'pomylka-5519',
  broker: 'Kunegunda Przykładna',
  phone: '+48 22 555 01 00',
}

export const PARTIES = { BETA: 'Łąkowa Farma Wiatrowa', GAMA: 'Gama Dom Maklerski', DELTA: 'Delta Ciepło' }

export const order = (member: string, id: string, side: string, quantity: number, price: string, rest = {}): Line => ({
  cmd: 'order.place',
  member,
  id,
  instrument: JULY,
  side,
  quantity,
  price,
  ...rest,
})

const supervisor = (member: string, name: string, phone: string): Line[] => [
  { cmd: 'broker.add', member, id: member, name, phone, bond: 'employee', examPassed: true, knfLicence: member },
  { cmd: 'broker.supervise', member, id: member },
]

export const opening = (day = '2017-06-13', mode = 'rehearsal'): Line[] => [
  openVenue(`${day}T09:00`, 'rif', { mode }),
  { cmd: 'venue.describe', phone: '+48 22 555 00 00', fax: '+48 22 555 00 01', email: 'sesja@gielda.example' },
  { cmd: 'member.add', id: APPLICANT.id, name: APPLICANT.name, rspCode: APPLICANT.rspCode, email: 'zorza@example.com' },
  { cmd: 'member.accounts', member: APPLICANT.id, accounts: [APPLICANT.account] },
  ...Object.entries(PARTIES).map(([id, name]) => ({
    cmd: 'member.add',
    id,
    name,
    email: `${id.toLowerCase()}@example.com`,
  })),
  ...supervisor(APPLICANT.id, APPLICANT.broker, APPLICANT.phone),
  ...supervisor('BETA', 'Barbara Wzorcowa', '+48 22 555 02 00'),
  ...supervisor('GAMA', 'Gustaw Próbny', '+48 22 555 03 00'),
  july(JULY),
]

/** Trade 1 is sound, at 160.00. At 10:00 the applicant's wrong order makes trades 2 to 4, with three other parties. */
export const errorTrade = (day?: string, mode?: string): Line[] => [
  ...opening(day, mode),
  { at: '09:30', ...order('BETA', 'b1', 'sell', 2, '160.00') },
  order('GAMA', 'g1', 'buy', 2, '160.00'),
  order('BETA', 'b2', 'sell', 12, '162.00'),
  order('GAMA', 'g2', 'sell', 6, '163.00'),
  order('DELTA', 'd1', 'sell', 2, '164.00'),
  { at: '10:00', ...order(APPLICANT.id, APPLICANT.order, 'buy', 20, '164.50', { account: APPLICANT.account }) },
]

export const CASE = 'B-1'

export const request = (rest = {}): Line => ({
  cmd: 'cancellation.request',
  id: CASE,
  member: APPLICANT.id,
  order: APPLICANT.order,
  error: 'price',
  signedBy: APPLICANT.broker,
  ...rest,
})

export const statement = (member: string, rest = {}): Line => ({
  cmd: 'cancellation.statement',
  id: CASE,
  member,
  consent: true,
  ...rest,
})

/** The parties have until 10:20. */
export const notified = (): Line[] => [
  ...errorTrade(),
  request({ at: '10:04' }),
  { at: '10:05', cmd: 'cancellation.notify', id: CASE, via: 'email' },
]
