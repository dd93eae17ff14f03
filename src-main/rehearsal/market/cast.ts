import type { Grosze } from '#shared/money.ts'
import type { Market, RulebookId } from '#shared/vocabulary.ts'

export type Role = 'producer' | 'obliged' | 'trader' | 'maker'

export interface SimulatedMember {
  id: string
  name: string
  role: Role
  markets: Market[]
  /** Its supervising broker, who signs its forms. */
  broker: string
}

const BOTH: Market[] = ['RPM', 'RIF']

/** Every name here is invented. */
export const SIMULATED_MEMBERS: readonly SimulatedMember[] = [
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
  { id: 'SIGMA', name: 'Sigma Animator S.A.', role: 'maker', markets: ['RIF'], broker: 'Sylwia Makietowa' },
]

export const MAKER = 'SIGMA'

export const simulatedMember = (id: string): SimulatedMember | undefined =>
  SIMULATED_MEMBERS.find((profile) => profile.id === id)

/** Those who trade in a market on their own view, so not its maker. */
export const TRADERS: Record<Market, readonly SimulatedMember[]> = {
  RPM: SIMULATED_MEMBERS.filter(({ markets }) => markets.includes('RPM')),
  RIF: SIMULATED_MEMBERS.filter(({ markets, role }) => markets.includes('RIF') && role !== 'maker'),
}

export const BUYING_SHARE: Record<Role, number> = { producer: 0.08, obliged: 0.92, trader: 0.5, maker: 0.5 }

export interface Certificate {
  rulebook: RulebookId
  price: Grosze
  /** In MWh or toe. */
  usualOrder: number
  /** How often it is traded, beside the others. */
  interest: number
}

export const CERTIFICATES: ReadonlyMap<string, Certificate> = new Map([
  ['PMOZE_A', { rulebook: 'oze', price: 27_80, usualOrder: 600, interest: 6 }],
  ['PMOZE-BIO', { rulebook: 'oze', price: 315_00, usualOrder: 60, interest: 2 }],
  ['PMOZE', { rulebook: 'oze-legacy', price: 41_50, usualOrder: 120, interest: 1 }],
  ['PMEF', { rulebook: 'ee-2017', price: 720_00, usualOrder: 25, interest: 2 }],
  ['PMEF_F', { rulebook: 'ee-2017', price: 1480_00, usualOrder: 12, interest: 2 }],
])

export const RIGHTS_PER_UNIT = 1000
