import type { Decision, DecisionRequest, Mandate, MandateTerms } from '../records/decisions.ts'
import type { Explanation } from '../records/incidents.ts'
import type { Reasoned, Stamp } from '../records/stamp.ts'
import type { Event } from './event.ts'

export type DecisionEvent =
  | Event<'mandate.added', { mandate: Mandate; stamp: Stamp }>
  | Event<'mandate.changed', MandateTerms & { number: number; stamp: Reasoned }>
  | Event<'mandate.voided', { number: number; name: string; stamp: Reasoned }>
  | Event<'request.made', { request: DecisionRequest }>
  | Event<'request.answered', { number: number; decision: number; isRefusal: boolean }>
  | Event<'request.declined', { number: number; stamp: Reasoned }>
  | Event<'request.dropped', { number: number; stamp: Reasoned }>
  | Event<'countersigning.set', { active: boolean; stamp: Stamp }>
  | Event<'decision.registered', { decision: Decision }>
  | Event<'decision.countersigned', { number: number; signedBy: string; note: string | null }>
  | Event<'incident.explained', { explanation: Explanation }>
