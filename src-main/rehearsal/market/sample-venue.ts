import type { CommandInput } from '#shared/commands/index.ts'
import type { Grosze } from '#shared/money.ts'
import type { MemberAccount } from '#shared/records/accounts.ts'
import { MONTHS_IN } from '#shared/records/contracts.ts'
import { addMonths, type IsoDate } from '#shared/time.ts'
import type { Market, RulebookId, Tenor } from '#shared/vocabulary.ts'
import type { Cast, CastInstrument, Role } from './cast.ts'
import { contractListing } from './contracts.ts'
import { INVENTED_VENUE, inventedContacts, supervisingBroker } from './invented.ts'

interface SampleMember {
  id: string
  name: string
  role: Role
  markets: Market[]
  /** Its supervising broker, who signs its forms. */
  broker: string
}

const BOTH: Market[] = ['RPM', 'RIF']

/** Every name here is invented. */
export const SAMPLE_MEMBERS: readonly SampleMember[] = [
  { id: 'ALFA', name: 'Alfa Wiatr S.A.', role: 'producer', markets: BOTH, broker: 'Anna Próbna' },
  { id: 'BETA', name: 'Beta Biogaz sp. z o.o.', role: 'producer', markets: ['RPM'], broker: 'Bartosz Zmyślony' },
  { id: 'GAMMA', name: 'Gamma Elektrownie S.A.', role: 'producer', markets: BOTH, broker: 'Grażyna Testowa' },
  { id: 'DELTA', name: 'Delta Ciepło sp. z o.o.', role: 'producer', markets: BOTH, broker: 'Dariusz Umowny' },
  { id: 'ZETA', name: 'Zeta Sprzedaż S.A.', role: 'obliged', markets: BOTH, broker: 'Zofia Przykładowa' },
  { id: 'ETA', name: 'Eta Huta S.A.', role: 'obliged', markets: BOTH, broker: 'Edward Fikcyjny' },
  { id: 'THETA', name: 'Theta Prąd sp. z o.o.', role: 'obliged', markets: BOTH, broker: 'Teresa Wzorcowa' },
  { id: 'KAPPA', name: 'Kappa Obrót sp. z o.o.', role: 'trader', markets: BOTH, broker: 'Karol Pozorny' },
  { id: 'LAMBDA', name: 'Lambda Dom Maklerski S.A.', role: 'trader', markets: BOTH, broker: 'Lidia Ćwiczebna' },
  { id: 'OMEGA', name: 'Omega Trading sp. z o.o.', role: 'trader', markets: BOTH, broker: 'Olaf Szkolny' },
  { id: 'SIGMA', name: 'Sigma Animator S.A.', role: 'trader', markets: ['RIF'], broker: 'Sylwia Makietowa' },
]

const MAKER = 'SIGMA'
const OWN: MemberAccount = { name: 'WL', kind: 'own' }

/** MEM-4: the brokerage house has clients, the market maker quotes on an account apart, and the rest need none. */
const ACCOUNTS: Partial<Record<string, MemberAccount[]>> = {
  LAMBDA: [OWN, ...['K-101', 'K-102', 'K-103'].map((name): MemberAccount => ({ name, kind: 'client' }))],
  [MAKER]: [OWN, { name: 'ANIM', kind: 'market-making' }],
}

export const SAMPLE_CERTIFICATES: readonly (CastInstrument & { rulebook: RulebookId })[] = [
  // Green certificates change hands under old long-term contracts, at prices far above the session's.
  { code: 'PMOZE_A', rulebook: 'oze', price: 27_80, usualOrder: 600, interest: 6, otcReach: 3.8 },
  { code: 'PMOZE-BIO', rulebook: 'oze', price: 315_00, usualOrder: 60, interest: 2 },
  { code: 'PMOZE', rulebook: 'oze', price: 41_50, usualOrder: 120, interest: 1 },
  { code: 'PMEF', rulebook: 'ee-2017', price: 720_00, usualOrder: 25, interest: 2 },
  { code: 'PMEF_F', rulebook: 'ee-2017', price: 1480_00, usualOrder: 12, interest: 2 },
]

export const USUAL_IN_ROLE: Record<Role, { buying: number; limit: Grosze }> = {
  producer: { buying: 0.08, limit: 12_000_000_00 },
  trader: { buying: 0.5, limit: 25_000_000_00 },
  obliged: { buying: 0.92, limit: 40_000_000_00 },
}

export const SAMPLE_CAST: Cast = {
  members: SAMPLE_MEMBERS.map(({ id, role, markets }) => ({
    id,
    role,
    markets,
    isMaker: id === MAKER,
    activity: 1,
    ...USUAL_IN_ROLE[role],
  })),
  instruments: SAMPLE_CERTIFICATES.map(({ rulebook: _rulebook, ...instrument }) => instrument),
  pace: 1,
  pricedAt: null,
}

/** The first `count` periods of a tenor whose delivery begins after `date`. */
function deliveriesAfter(date: IsoDate, tenor: Tenor, count: number): IsoDate[] {
  const months = MONTHS_IN[tenor]
  const first = (Math.floor((Number(date.slice(5, 7)) - 1) / months) + 1) * months
  return Array.from({ length: count }, (_, index) => addMonths(`${date.slice(0, 4)}-01-01`, first + index * months))
}

/** The commands that give an open venue the sample's members, and its instruments as they are on a date. */
export function* sampleSetUp(date: IsoDate): Generator<CommandInput> {
  yield { cmd: 'venue.describe', ...INVENTED_VENUE.contacts }
  for (const [index, { id, name, markets, broker }] of SAMPLE_MEMBERS.entries()) {
    yield { cmd: 'member.add', id, name, markets, ...inventedContacts(id, index, markets) }
    const accounts = ACCOUNTS[id]
    if (accounts) yield { cmd: 'member.accounts', member: id, accounts }
    yield* supervisingBroker(id, index, broker)
  }
  for (const { code, rulebook } of SAMPLE_CERTIFICATES) yield { cmd: 'instrument.list', code, rulebook }

  const listed = (tenor: Tenor, count: number): ReturnType<typeof contractListing>[] =>
    deliveriesAfter(date, tenor, count).map((delivery) => contractListing(tenor, delivery))
  const months = listed('month', 2)
  yield* [...months, ...listed('quarter', 2), ...listed('year', 1)]
  yield {
    cmd: 'marketmaker.appoint',
    member: MAKER,
    instruments: months.map(({ code }) => code),
    minQuantity: 5,
    maxSpread: '2.00',
    presence: '70',
  }
}
