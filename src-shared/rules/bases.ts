import type { SuspensionRules } from '../rulebooks/rulebook.ts'
import type { Authority, Ground } from '../vocabulary.ts'
import type { RuleId } from './ids.ts'

/** What a suspension rests on: its ground, or the chair's own power in a technical fault. */
export type Basis = Ground | 'chair'

export const basisOf = (ground: Ground, by: Authority): Basis =>
  ground === 'technical' && by === 'chair' ? 'chair' : ground

/** The one place, of the several that a rule on suspensions has, that bears on this basis. */
export function placeOfBasis(rule: RuleId, { citations }: SuspensionRules, basis: unknown): string | undefined {
  return Object.entries(citations).find(([each]) => each === basis)?.[1][rule]
}
