import type { DecidingAuthority } from '../records/decisions.ts'
import type { IncidentKind } from '../records/incidents.ts'
import { m, type Message } from './message.ts'

export const MANDATE_NAMES: Record<DecidingAuthority, Message> = {
  board: m('member of the Board', 'członek Zarządu'),
  officer: m('authorised officer', 'upoważniony pracownik'),
  clearing: m('the clearing house’s signatory', 'przedstawiciel Izby'),
}

export const INCIDENT_NAMES: Record<IncidentKind, Message> = {
  suspension: m('Suspension of trading', 'Zawieszenie obrotu'),
  downtime: m('Downtime', 'Przerwa w działaniu'),
  outage: m('Outage', 'Awaria'),
}

export const DECISION_WORDS = {
  decisions: m('Decisions', 'Decyzje'),
  decision: m('Decision', 'Decyzja'),
  decidedBy: m('Decided by', 'Kto zdecydował'),
  resolution: m('Resolution', 'Uchwała'),
  countersignature: m('Countersignature', 'Kontrasygnata'),
  awaited: m('awaited', 'oczekiwana'),
  report: m('Incident report', 'Raport z incydentu'),
  rootCause: m('Cause', 'Przyczyna'),
  remedy: m('Remedy', 'Środki zaradcze'),
}
