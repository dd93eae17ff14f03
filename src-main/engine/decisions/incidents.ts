import type { IncidentKind, IncidentName } from '#shared/records/incidents.ts'
import type { Outage } from '#shared/records/otc.ts'
import type { Downtime, Suspension } from '#shared/records/supervision.ts'
import { dateOf, type Instant, type IsoDate } from '#shared/time.ts'
import { refuseUnknown } from '../state/lookup.ts'
import type { State } from '../state/state.ts'
import type { Handlers } from '../turn.ts'

export interface Incident extends IncidentName {
  since: Instant
  /** Null while it lasts. Downtime lasts until trading has resumed. */
  until: Instant | null
  reason: string
  /** Its own. */
  suspensions: Suspension[]
  downtime?: Downtime
  outage?: Outage
}

const ofSuspension = (halt: Suspension): Incident => ({
  kind: 'suspension',
  id: halt.id,
  since: halt.since,
  until: halt.endedAt,
  reason: halt.imposed.reason,
  suspensions: [halt],
})

function ofDowntime({ records }: State, downtime: Downtime): Incident {
  const suspensions = downtime.suspensions.flatMap((id) => records.suspensions.find(id) ?? [])
  const until = Math.max(downtime.until, ...suspensions.map(({ endedAt }) => endedAt ?? Infinity))
  const { id, since } = downtime
  const reason = suspensions[0]?.imposed.reason ?? ''
  return { kind: 'downtime', id, since, until: until === Infinity ? null : until, reason, suspensions, downtime }
}

const ofOutage = (outage: Outage): Incident => ({
  kind: 'outage',
  id: String(outage.number),
  since: outage.since,
  until: outage.until,
  reason: outage.declared.reason,
  suspensions: [],
  outage,
})

/** A suspension that downtime brought leads to that downtime. */
export function findIncident(state: State, kind: IncidentKind, id: string): Incident | undefined {
  const { suspensions, downtimes, outages } = state.records
  if (kind === 'outage') {
    const outage = outages.find(id)
    return outage && ofOutage(outage)
  }
  const halt = kind === 'suspension' ? suspensions.find(id) : undefined
  if (kind === 'suspension' && !halt?.afterDowntime) return halt && ofSuspension(halt)
  const downtime = halt
    ? downtimes.onDates(dateOf(halt.since), state.today).find((one) => one.suspensions.includes(id))
    : downtimes.find(id)
  return downtime && ofDowntime(state, downtime)
}

/** Those recorded from a date on, and those that still last; newest first. */
export function incidentsFrom(state: State, from: IsoDate): Incident[] {
  const { suspensions, downtimes, outages } = state.records
  const halts = new Set([...suspensions.onDates(from, state.today), ...suspensions.live.values()])
  return [
    ...[...halts].filter(({ afterDowntime }) => !afterDowntime).map(ofSuspension),
    ...downtimes.onDates(from, state.today).map((downtime) => ofDowntime(state, downtime)),
    ...outages
      .onDates(from, state.today)
      .filter(({ voided }) => !voided)
      .map(ofOutage),
  ].toSorted((a, b) => b.since - a.since)
}

export const incidentHandlers: Handlers<'incident.explain'> = {
  'incident.explain'(turn, command) {
    const { kind, id } =
      findIncident(turn.state, command.kind, command.id) ?? refuseUnknown('thing.incident', command.id)
    const [rootCause, remedy] = [command.rootCause.trim(), command.remedy.trim()]
    const explanation = { kind, id, date: turn.state.today, rootCause, remedy, written: turn.stamp(command) }
    turn.emit({ type: 'incident.explained', at: turn.now, explanation })
  },
}
