import { incidentsFrom, type Incident } from '#main/engine/decisions/incidents.ts'
import type { State } from '#main/engine/state/state.ts'
import type { Entry, Head } from '#main/store/journal.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import type { Decision } from '#shared/records/decisions.ts'
import { addresseesOf } from '#shared/records/deliveries.ts'
import type { Notice } from '#shared/records/notices.ts'
import type { Suspension } from '#shared/records/supervision.ts'
import { isBookkeeping } from '#shared/story/index.ts'
import { addDays, dateOf, MINUTE, type Instant } from '#shared/time.ts'
import { entriesOn, type Source } from '../source.ts'
import { OrderTally } from './orders.ts'

/** The calls and requests that led to an incident come shortly before it. */
export const LEAD_IN_MINUTES = 30
/** A fixing that was put off, and the last deliveries, come after its end. */
const DAYS_AFTER = 1

/** What the journal holds about one incident. */
export interface IncidentRecord {
  state: State
  incident: Incident
  now: Instant
  /** Its end, or now. */
  until: Instant
  /** Its own; for an outage, those that held meanwhile. */
  suspensions: Suspension[]
  notices: Notice[]
  timeline: VenueEvent[]
  /** Those of the register that its own steps made. */
  decisions: Decision[]
  orders: OrderTally
  lastEntry: Head
}

function suspensionsOf(state: State, incident: Incident, until: Instant): Suspension[] {
  if (!incident.outage) return incident.suspensions
  return incidentsFrom(state, addDays(dateOf(incident.since), -366))
    .flatMap(({ suspensions }) => suspensions)
    .filter(({ since, endedAt }) => since < until && (endedAt ?? Infinity) > incident.since)
}

function noticesOf(state: State, { since, downtime }: Incident, suspensions: Suspension[], until: Instant): Notice[] {
  const ids = new Set(suspensions.map(({ id }) => id))
  const from = Math.min(since, ...suspensions.map((halt) => halt.since))
  return state.records.notices.onDates(dateOf(from), state.today).filter(({ subject, draftedAt, facts }) => {
    if (subject.thing === 'suspension') return ids.has(subject.id)
    if (subject.thing === 'restore') return draftedAt === downtime?.until
    // A withdrawal goes with its announcement, whenever it came.
    const madeAt = facts.kind === 'correction' ? facts.correctsDraftedAt : draftedAt
    return subject.thing === 'announcement' && madeAt >= since && madeAt <= until
  })
}

/** The incident's own steps, whenever they were taken. */
function isOwnStep({ downtime, outage }: Incident, suspensions: Suspension[], event: VenueEvent): boolean {
  if ('downtime' in event) return event.downtime.id === downtime?.id
  if (event.type === 'outage.declared') return event.outage.number === outage?.number
  if (event.type.startsWith('outage.')) return 'number' in event && event.number === outage?.number
  const id = event.type === 'suspension.imposed' ? event.suspension.id : 'id' in event && event.id
  return event.type.startsWith('suspension.') && suspensions.some((halt) => halt.id === id)
}

const MEANWHILE =
  /^(?:phase|session|trading|fixing|auction|orders|request|outage|downtime|restore|suspension|shift)\.|^member\.(?:blocked|released)$/

function instrumentsIn(event: VenueEvent): readonly (string | null)[] {
  if (event.type === 'suspension.imposed') return event.suspension.instruments
  return 'instruments' in event ? event.instruments : 'instrument' in event ? [event.instrument] : []
}

/** The last time at which one of its own steps or deliveries was typed. */
function lastTyped({ outage }: Incident, suspensions: Suspension[], notices: Notice[]): Instant {
  const stamps = [
    ...suspensions.flatMap(({ imposed, voided, lifted }) => [imposed, voided, lifted]),
    ...(outage ? [outage.declared, outage.voided, ...outage.corrections] : []),
    ...notices.map(({ voided }) => voided),
    ...notices.flatMap(({ recipients }) => recipients.flatMap(addresseesOf)).map(({ delivery }) => delivery),
  ]
  return stamps.reduce((last, stamp) => Math.max(last, stamp?.at ?? 0), 0)
}

export async function readIncident(source: Source, incident: Incident): Promise<IncidentRecord> {
  const { state, now = state.now } = source
  const until = incident.until ?? now
  const suspensions = suspensionsOf(state, incident, until)
  const notices = noticesOf(state, incident, suspensions, until)
  const codes = new Set<string | null>(suspensions.flatMap(({ instruments }) => instruments))
  const from = incident.since - LEAD_IN_MINUTES * MINUTE
  const orders = new OrderTally(source, suspensions)
  const timeline: VenueEvent[] = []
  const decisions: Decision[] = []
  const putOff = new Set<string>()

  function belongs(event: VenueEvent): boolean {
    if (event.type === 'log.written') {
      const { number, happenedAt } = event.entry
      return happenedAt >= from && happenedAt <= until && !state.records.log.find(number)?.voided
    }
    if (event.type === 'notice.drafted') return notices.some(({ number }) => number === event.notice.number)
    if (event.type === 'announcement.voided' || event.type === 'notice.undelivered')
      return notices.some(({ number }) => number === event.notice)
    const isAwaitedFixing = event.type === 'auction.held' || event.type === 'fixing.deferred'
    if (isAwaitedFixing && putOff.has(event.instrument)) return true
    if (event.at < (event.type.startsWith('request.') ? from : incident.since) || event.at > until) return false
    const named = instrumentsIn(event).filter((code) => code !== null)
    return (
      MEANWHILE.test(event.type) &&
      !isBookkeeping(event) &&
      (named.length === 0 || named.some((code) => codes.has(code)))
    )
  }

  function read(entry: Entry): void {
    orders.count(entry)
    let isOwn = false
    for (const event of entry.events) {
      if (event.type === 'decision.registered' && isOwn)
        decisions.push(state.records.decisions.find(event.decision.number) ?? event.decision)
      const isStep = isOwnStep(incident, suspensions, event)
      // A lapse is the clock's, and only shares its entry with whatever command came next.
      isOwn ||= isStep && event.type !== 'suspension.lapsed'
      if (!isStep && !belongs(event)) {
        if (event.type === 'session.closed') putOff.delete(event.instrument)
        continue
      }
      timeline.push(event)
      if (event.type === 'fixing.deferred') putOff.add(event.instrument)
      if (event.type === 'auction.held') putOff.delete(event.instrument)
    }
  }

  const first = Math.min(from, ...suspensions.map(({ since }) => since))
  const last = dateOf(Math.max(until, lastTyped(incident, suspensions, notices)))
  for await (const entry of entriesOn(source, dateOf(first), addDays(last, DAYS_AFTER))) read(entry)
  return {
    state,
    incident,
    now,
    until,
    suspensions,
    notices,
    timeline,
    decisions,
    orders,
    lastEntry: source.journal.head(),
  }
}
