import { z } from 'zod'
import { serial } from '../commands/fields.ts'
import type { VenueEvent } from '../events/index.ts'
import type { Decision, DecisionRequest, Mandate } from '../records/decisions.ts'
import type { Explanation, IncidentName } from '../records/incidents.ts'
import type { Instant } from '../time.ts'
import { noParams, view } from './endpoint.ts'
import type { ScanPlace } from './scans.ts'

export interface Deciders {
  mandates: Mandate[]
  isCountersigning: boolean
  /** How many people could countersign. */
  signatories: number
  waiting: DecisionRequest[]
}

export const decidersView = view('decisions.deciders', noParams).returning<Deciders>()

export interface ListedDecision extends Decision {
  /** Where its resolution is kept. */
  place: ScanPlace
  hasResolution: boolean
}

/** Those of the last year and all that await a countersignature, newest first. */
export const decisionsView = view('decisions', noParams).returning<ListedDecision[]>()

/** With what its journal entry says; null if there is no such decision. */
export const decisionView = view('decisions.one', z.strictObject({ number: serial })).returning<
  (ListedDecision & { events: VenueEvent[] }) | null
>()

export interface ListedIncident extends IncidentName {
  since: Instant
  /** Null while it lasts. */
  until: Instant | null
  reason: string
  /** The ids of its own. */
  suspensions: string[]
  explanation: Explanation | null
}

/** Those of the last year, newest first. */
export const incidentsView = view('incidents', noParams).returning<ListedIncident[]>()
