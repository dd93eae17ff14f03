import type { Authority, Ground } from '../vocabulary.ts'

/** What a suspension rests on: its ground, or the chair's own power in a technical fault. */
export type Basis = Ground | 'chair'

export const basisOf = (ground: Ground, by: Authority): Basis =>
  ground === 'technical' && by === 'chair' ? 'chair' : ground

type Places = readonly [oze: string, rif: string]

const GROUND_PLACES: Record<Basis, Places> = {
  market: ['47a.2', '39.2'],
  technical: ['47a.2', '39.2'],
  chair: ['47a.3', '39.2'],
  clearing: ['47b.1', '40.1'],
  index: ['', '42'],
  'error-trade': ['', '54'],
}

const isBasis = (basis: unknown): basis is Basis => typeof basis === 'string' && Object.hasOwn(GROUND_PLACES, basis)

/** The one place, of the several that a rule on suspensions has, that bears on this basis. */
export function placeOfBasis(rule: string, isRif: boolean, basis: unknown): string | undefined {
  if (!isBasis(basis)) return undefined
  const own = GROUND_PLACES[basis]
  const places: Partial<Record<string, Places>> = {
    'HALT-1': own,
    'HALT-2': [own[0], '39.2'],
    'HALT-4': basis === 'clearing' ? ['47b.2', '40.2'] : own,
  }
  return places[rule]?.[isRif ? 1 : 0]
}
