import type { IsoDate } from '../time.ts'
import type { Stamp } from './stamp.ts'

export const INCIDENT_KINDS = ['suspension', 'downtime', 'outage'] as const
export type IncidentKind = (typeof INCIDENT_KINDS)[number]

/** A suspension's or a downtime's id, or an outage's number. */
export interface IncidentName {
  kind: IncidentKind
  id: string
}

/** The chair's account of an incident. A later one replaces it, and the journal keeps both. */
export interface Explanation extends IncidentName {
  date: IsoDate
  rootCause: string
  remedy: string
  written: Stamp
}

/** Also the report's `id`: `suspension:Z-1`. */
export const incidentKey = ({ kind, id }: IncidentName): string => `${kind}:${id}`
