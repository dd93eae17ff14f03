import { testVenue } from '#test/engine/venue.ts'
import { GREEN, holding, limit, MEMBERS, openVenue, WHITE, type Line } from '#test/support/scenarios.ts'

export type { Line }

/** A Monday at 09:00: ALFA holds white and green rights, BETA and GAMA have money. */
export const otcMonday = (mode: 'rehearsal' | 'live' = 'rehearsal'): Line[] => [
  openVenue('2017-06-19T09:00', 'otc', { mode }),
  ...MEMBERS,
  { cmd: 'member.add', id: 'GAMA', name: 'Ciepłownia Źródlana', rspCode: 'R-303' },
  WHITE,
  GREEN,
  holding('ALFA', 'PMEF_F', 3_000_000),
  holding('ALFA', 'PMOZE_A', 900_000),
  limit('BETA', '5000000.00'),
  limit('GAMA', '5000000.00'),
]

/** A form by which ALFA sells BETA 2 000 toe, unless `fields` say otherwise. */
export function fax(id: string, form: 'notification' | 'confirmation', receivedAt: string, fields: object = {}): Line {
  const terms = {
    seller: 'ALFA',
    buyer: 'BETA',
    instrument: 'PMEF_F',
    quantity: 2_000_000,
    price: '1250.00',
    ...fields,
  }
  return {
    cmd: 'fax.record',
    id,
    form,
    issuer: form === 'notification' ? terms.seller : terms.buyer,
    receivedAt,
    ...terms,
  }
}

/** A green deal that ALFA enters and its buyer confirms. */
export const greenDeal = (id: string, kind: 'tpr' | 'tpnr', buyer: string, quantity: number): Line[] => [
  {
    cmd: 'otc.enter',
    member: 'ALFA',
    id,
    instrument: 'PMOZE_A',
    kind,
    side: 'sell',
    counterparty: buyer,
    quantity,
    price: '40.00',
  },
  { cmd: 'otc.confirm', member: buyer, id },
]

export function venueAfter(...opening: Line[]) {
  const venue = testVenue(opening)
  const { records } = venue.state
  return {
    ...venue,
    refusalOf: (line: Line) => venue.attempt(line).refusal?.reason ?? null,
    deal: (id: string) => records.deals.find(id)!,
    shortfall: (id: string) => records.shortfalls.find(id)!,
    duties: (kinds: RegExp) =>
      venue.duties().flatMap(({ kind, subject }) => (kinds.test(kind) ? `${kind} ${subject}` : [])),
  }
}

/** ALFA has an own account and a client's; BETA deals for two clients only. */
export const ACCOUNTS: Line[] = [
  { cmd: 'member.accounts', member: 'ALFA', accounts: [{ name: 'A-K', kind: 'client' }, 'A-WL'] },
  { cmd: 'member.accounts', member: 'BETA', accounts: ['K-1', 'K-2'].map((name) => ({ name, kind: 'client' })) },
]
